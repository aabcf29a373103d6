import { buffer } from "node:stream/consumers";
import { crc32 } from "node:zlib";
import yauzl from "yauzl";
import type { Parts } from "../../shared/exchange/tables/workbook.ts";
import { message } from "../../shared/i18n/message.ts";
import { limits } from "../../shared/model/limits.ts";
import { Refusal } from "../../shared/model/refusal.ts";

const mostEntries = 10_000;

async function unzip(bytes: Buffer, file: string): Promise<Parts> {
  const zip = await yauzl.fromBufferPromise(bytes);
  const wanted: yauzl.Entry[] = [];
  let size = 0;
  if (zip.entryCount > mostEntries) throw new RangeError("too many entries");
  for await (const entry of zip.eachEntry()) {
    if (!/^xl\/.*\.(xml|rels)$/i.test(entry.fileName)) continue;
    wanted.push(entry);
    size += entry.uncompressedSize;
    if (size > limits.unpackedBytes)
      throw new Refusal(message("import.unpacked", { file, limit: limits.unpackedBytes / 1e6 }));
  }
  const parts: Parts = new Map();
  for (const entry of wanted) {
    // yauzl stops at the size that the entry declares, but does not compare its checksum.
    const content = await buffer(await zip.openReadStreamPromise(entry));
    if (crc32(content) !== entry.crc32) throw new RangeError("wrong checksum");
    parts.set(
      entry.fileName.toLowerCase(),
      new TextDecoder(content[0] === 0xff ? "utf-16le" : "utf-8").decode(content),
    );
  }
  return parts;
}

/** The XML of a workbook. One that would unpack past the limit is refused before any of it is unpacked. */
export const workbookParts = (bytes: Buffer, file: string): Promise<Parts> =>
  unzip(bytes, file).catch((error: unknown) => {
    throw error instanceof Refusal ? error : new Refusal(message("file.damaged", { file }));
  });
