import Papa from "papaparse";
import { message } from "../../i18n/message.ts";
import { governing, sum } from "../../lists.ts";
import { Refusal } from "../../model/refusal.ts";
import { readWritten } from "../../units/written.ts";
import { sizeGuard, type Sheet, type SheetRow } from "./sheet.ts";

/** A spreadsheet takes text that starts like this for a formula. An apostrophe before it keeps it text. */
const formula = /^'*\s*[=+\-@＝＋－＠]|^'*[\t\r]/;

/** The one that gives the most numbers and splits the most rows; of equals, the one that is rarest inside a cell. */
function delimiterOf(text: string): string {
  return governing(["\t", ";", "|", ","], (delimiter) => {
    const { data } = Papa.parse<string[]>(text.slice(0, 50_000), { delimiter, newline: "\n", preview: 300 });
    const split = data.filter((cells) => cells.length > 1);
    return split.length + sum(split, (cells) => cells.filter((cell) => readWritten(cell)?.unit === "").length);
  });
}

function plainCell(given: string): string {
  const cell = given.replaceAll(/\p{Cf}/gu, "").trim();
  // ="007" is how some programs keep Excel from changing a value.
  return cell.startsWith("'") && formula.test(cell) ? cell.slice(1) : cell.replace(/^="(.*)"$/, "$1");
}

/** CSV, TSV or the clipboard's text. Empty rows are kept, since in a paste they stand for empty cells. */
export function readDelimited(given: string, file: string, known?: string): Sheet {
  const lines = given.replaceAll(/\r+\n?/g, "\n").replace(/\n?\cZ$/, "");
  const [declaration = "", declared] = /^"?sep=(.)"?[,;\t]*(?=\n)/i.exec(lines) ?? [];
  const delimiter = known ?? declared ?? delimiterOf(lines);
  // Papa Parse sees a quoted cell only if nothing comes before its quotation mark.
  const quoted = new RegExp(`(^|[${delimiter.replace(/[\\\]^]/, "\\$&")}]) *("[^"]*(?:""[^"]*)*")`, "gm");
  const text = lines.slice(declaration.length).replaceAll(quoted, "$1$2");
  const [rows, guard]: [SheetRow[], (columns: number) => void] = [[], sizeGuard(file)];
  Papa.parse<string[]>(text, {
    delimiter,
    newline: "\n",
    step({ data, errors }) {
      guard(data.length);
      if (errors.length) throw new Refusal(message("import.quote", { file, row: rows.length + 1 }));
      rows.push({ number: rows.length + 1, cells: data.map(plainCell) });
    },
  });
  if (text.endsWith("\n")) rows.pop();
  return { name: file, rows, delimiter };
}

export function writeDelimited(rows: (string | number)[][], delimiter: string): string {
  // Away from commas, 7.025 could be seven thousand, and 7.0250 cannot. As a string, a negative one would be escaped.
  const clear = (cell: string | number): unknown =>
    typeof cell === "number" && delimiter !== "," && /^-?[1-9]\d{0,2}\.\d{3}$/.test(String(cell))
      ? { toString: () => `${cell}0` }
      : cell;
  return `${Papa.unparse(
    rows.map((cells) => cells.map(clear)),
    { delimiter, newline: "\r\n", escapeFormulae: formula },
  )}\r\n`;
}
