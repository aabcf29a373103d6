import iconv from "iconv-lite";
import type { Encoding } from "../../shared/api.ts";
import { message } from "../../shared/i18n/message.ts";
import { Refusal } from "../../shared/model/refusal.ts";

// Detectors misjudge short Korean files, and Node's own euc-kr lacks the syllables that CP949 added.

function strictly(bytes: Buffer, encoding: string): string | undefined {
  try {
    return new TextDecoder(encoding, { fatal: true }).decode(bytes);
  } catch {
    return undefined;
  }
}

/** By its mark, or by the zero bytes of its digits and commas. */
function wideEncoding(bytes: Buffer): Encoding | undefined {
  if (bytes[0] === 0xff && bytes[1] === 0xfe) return "utf-16le";
  if (bytes[0] === 0xfe && bytes[1] === 0xff) return "utf-16be";
  const start = bytes.subarray(0, 4000);
  const [even = 0, odd = 0] = [0, 1].map(
    (side) => start.filter((byte, index) => byte === 0 && index % 2 === side).length,
  );
  return Math.abs(even - odd) > start.length / 8 ? (odd > even ? "utf-16le" : "utf-16be") : undefined;
}

/** A Western accent and the letter after it can pass for a rare syllable or a Chinese character, but not for a common one. */
function isKorean(bytes: Buffer): boolean {
  if (iconv.decode(bytes, "cp949").includes("\uFFFD")) return false;
  let votes = 0;
  for (let index = 0; index < bytes.length; index++) {
    const [lead = 0, trail = 0, next = 0] = [bytes[index], bytes[index + 1], bytes[index + 2]];
    if (lead < 0x80) continue;
    const isCommon = lead >= 0xa1 && lead <= 0xc8 && trail >= 0xa1;
    votes += isCommon || lead < 0x91 || (trail >= 0x80 && next >= 0x80) ? 1 : -1;
    index++;
  }
  return votes >= 0;
}

/** `hint` is what the file itself claims, and counts only where it is not Unicode. */
export function decodeText(
  bytes: Buffer,
  file: string,
  given?: Encoding,
  hint?: string,
): { text: string; encoding: string } {
  const hasMark = bytes.subarray(0, 3).toString("hex") === "efbbbf";
  const isUtf8 = (): boolean => hasMark || strictly(bytes, "utf-8") !== undefined;
  const encoding =
    given ?? wideEncoding(bytes) ?? (isUtf8() ? "utf-8" : (hint ?? (isKorean(bytes) ? "cp949" : "windows-1252")));
  const text = encoding.startsWith("utf") ? strictly(bytes, encoding) : iconv.decode(bytes, encoding);
  // Some programs pad a file with zeros.
  let end = text?.length ?? 0;
  while (text?.[end - 1] === "\0") end--;
  if (text === undefined || text.slice(0, end).includes("\0"))
    throw new Refusal(message("import.notText", { file, encoding }));
  return { text: text.slice(0, end), encoding };
}

/** The code page that an older DXF file names. Many say 1252 whatever they hold, so that one is not believed. */
export function codePageOf(bytes: Buffer): string | undefined {
  const [, number] = /\$DWGCODEPAGE\s+3\s+ANSI_(\d+)/i.exec(bytes.toString("latin1", 0, 20_000)) ?? [];
  return number && number !== "1252" && iconv.encodingExists(`cp${number}`) ? `cp${number}` : undefined;
}

/** AutoCAD outside Korea keeps a Korean letter as \M+3 and its two bytes. */
export const withKoreanEscapes = (text: string): string =>
  text.replaceAll(/\\M\+3([\dA-F]{4})/gi, (_, code: string) => iconv.decode(Buffer.from(code, "hex"), "cp949"));
