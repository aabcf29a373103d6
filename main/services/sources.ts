import path from "node:path";
import type { Encoding } from "../../shared/api.ts";
import { readDrawing } from "../../shared/exchange/dxf/drawing.ts";
import type { Source } from "../../shared/exchange/source.ts";
import { readDelimited } from "../../shared/exchange/tables/delimited.ts";
import { readWorkbook } from "../../shared/exchange/tables/workbook.ts";
import { message } from "../../shared/i18n/message.ts";
import { Refusal } from "../../shared/model/refusal.ts";
import { workbookParts } from "./archive.ts";
import { codePageOf, decodeText, withKoreanEscapes } from "./encodings.ts";
import { extensionOf, readWhole } from "./files.ts";

/** By what the file holds, whatever it is called. */
export async function sourceFrom(bytes: Buffer, file: string, given?: Encoding): Promise<Source> {
  const [name, start] = [path.basename(file), bytes.toString("latin1", 0, 30)];
  if (bytes.length === 0) throw new Refusal(message("file.empty", { file }));
  if (start.startsWith("PK\u0003\u0004")) return { name, sheets: readWorkbook(await workbookParts(bytes, file), file) };
  if (start.startsWith("\u00d0\u00cf\u0011\u00e0") || /^\s*<(\?xml|html|!doctype|table)/i.test(start))
    throw new Refusal(message("import.notWorkbook", { file }));
  if (/^(AC10\d\d|AutoCAD Binary DXF)/.test(start)) throw new Refusal(message("import.binaryDrawing", { file }));

  const { text, encoding } = decodeText(bytes, file, given, codePageOf(bytes));
  if (extensionOf(file) === "dxf" || /^\s*0\s*[\r\n]SECTION\s/.test(text.slice(0, 100)))
    return { name, encoding, drawing: readDrawing(withKoreanEscapes(text), file) };
  return { name, encoding, sheets: [readDelimited(text, file)] };
}

export const readSource = async (file: string, encoding?: Encoding): Promise<Source> =>
  sourceFrom(await readWhole(file), file, encoding);
