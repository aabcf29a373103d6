import { message } from "../../i18n/message.ts";
import { Refusal } from "../../model/refusal.ts";
import { cellStyles, type CellStyle } from "./cell-styles.ts";
import { columnIndex, sizeGuard, type Cell, type Merge, type Sheet, type SheetRow } from "./sheet.ts";
import { visit } from "./xml.ts";

// The usual readers of XLSX give a cell with an error, or a formula that was never calculated, as an empty one.
// Here both stay text, so that they are refused where a number is wanted.

/** The XML files of a workbook, by their paths in lower case. */
export type Parts = Map<string, string>;

const plain = (text: string): string =>
  text
    .replaceAll(/_x([\da-f]{4})_/gi, (_, code: string) => String.fromCharCode(Number.parseInt(code, 16)))
    .replaceAll(/\p{Cf}/gu, "")
    .trim();

function sharedStrings(xml: string | undefined): string[] {
  const strings: string[] = [];
  let current = "";
  visit(xml, {
    text: (text, within) => void (current += within === "t" ? text : ""),
    close(name) {
      if (name !== "si") return;
      strings.push(plain(current));
      current = "";
    },
  });
  return strings;
}

function placeOf(address: string): [row: number, column: number] {
  const [, letters, digits] = /^\$?([A-Z]{1,3})\$?(\d{1,7})$/i.exec(address) ?? [];
  if (!letters) throw new SyntaxError("not an address");
  return [Number(digits), columnIndex(letters)];
}

interface Context {
  strings: string[];
  styles: CellStyle[];
  guard: (columns: number) => void;
}

function cellOf(type: string, style: number, value: string, formula: string | undefined, context: Context): Cell {
  if (value === "") return formula !== undefined && type !== "str" ? `=${formula}` : "";
  if (type === "s") return context.strings[Number(value)] ?? "#REF!";
  if (type === "b") return value === "1" ? "TRUE" : "FALSE";
  if (type !== "n" || !Number.isFinite(Number(value))) return plain(value);
  const number = Number(Number(value).toPrecision(15));
  return context.styles[style]?.show(number) ?? number;
}

function readSheet(xml: string, context: Context): Pick<Sheet, "rows" | "merges"> {
  const [rows, merges]: [SheetRow[], Merge[]] = [[], []];
  let row: SheetRow = { number: 0, cells: [] };
  let cell: { column: number; type: string; style: number; value: string; formula?: string } | undefined;
  visit(xml, {
    open(name, attribute) {
      if (name === "row") {
        const number = Number(attribute("r") ?? row.number + 1);
        if (!(number > row.number)) throw new SyntaxError("rows out of order");
        [row, cell] = [{ number, cells: [], hidden: /^(1|true)$/.test(attribute("hidden") ?? "") }, undefined];
      } else if (name === "c") {
        const address = attribute("r");
        const column = address ? placeOf(address)[1] : (cell?.column ?? -1) + 1;
        cell = { column, type: attribute("t") ?? "n", style: Number(attribute("s") ?? 0), value: "" };
      } else if (name === "f" && cell) cell.formula = "";
      else if (name === "mergeCell") {
        const [first = "", last = first] = (attribute("ref") ?? "").split(":");
        const [[top, left], [bottom, right]] = [placeOf(first), placeOf(last)];
        merges.push({ top, left, bottom, right });
      }
    },
    text(text, within) {
      if (cell && (within === "v" || within === "t")) cell.value += text;
      if (cell && within === "f") cell.formula += text;
    },
    close(name) {
      if (name === "c" && cell) {
        const content = cellOf(cell.type, cell.style, cell.value.trim(), cell.formula, context);
        if (content === "") return;
        row.cells[cell.column] = content;
        if (context.styles[cell.style]?.struck) row.struck = true;
      } else if (name === "row" && row.cells.length) {
        context.guard(row.cells.length);
        rows.push({ ...row, cells: Array.from(row.cells, (content: Cell | undefined) => content ?? "") });
      }
    },
  });
  return { rows, merges };
}

function sheetsIn(parts: Parts, file: string): Sheet[] {
  const targets = new Map<string | undefined, { type: string; xml: string | undefined }>();
  visit(parts.get("xl/_rels/workbook.xml.rels"), {
    open(_, attribute) {
      const target = (attribute("Target") ?? "").toLowerCase();
      const xml = parts.get(target.startsWith("/") ? target.slice(1) : `xl/${target}`);
      targets.set(attribute("Id"), { type: attribute("Type")?.split("/").at(-1) ?? "", xml });
    },
  });
  const partOf = (wanted: string): string | undefined => [...targets.values()].find(({ type }) => type === wanted)?.xml;
  const context = {
    strings: sharedStrings(partOf("sharedStrings")),
    styles: cellStyles(partOf("styles")),
    guard: sizeGuard(file),
  };
  const sheets: Sheet[] = [];
  visit(parts.get("xl/workbook.xml"), {
    open(name, attribute) {
      if (name !== "sheet") return;
      const { type, xml } = targets.get(attribute("r:id")) ?? {};
      targets.delete(attribute("r:id"));
      if (xml === undefined) throw new SyntaxError("a sheet is missing");
      const hidden = /hidden/i.test(attribute("state") ?? "");
      if (type === "worksheet") sheets.push({ name: attribute("name") ?? "", hidden, ...readSheet(xml, context) });
    },
  });
  return sheets;
}

export function readWorkbook(parts: Parts, file: string): Sheet[] {
  if (!parts.has("xl/workbook.xml")) throw new Refusal(message("import.notWorkbook", { file }));
  try {
    return sheetsIn(parts, file);
  } catch (error) {
    throw error instanceof Refusal ? error : new Refusal(message("file.damaged", { file }));
  }
}
