import { message } from "../../i18n/message.ts";
import { at } from "../../lists.ts";
import type { Findings, Settled } from "../findings.ts";
import type { Column } from "./columns.ts";
import { isNumeric, type Header } from "./header.ts";
import { meaningOf, squeezed } from "./headings.ts";
import { isEmpty, type Cell, type Sheet, type SheetRow } from "./sheet.ts";
import { asTotal } from "./totals.ts";

// Tells the rows of a table from the totals, notes and repeated headings among them.

/** "T4" alone is a row that lacks its values, and "Left web" is a note. */
function isNote({ cells }: SheetRow, used: Column[]): boolean {
  const filled = used.filter(({ index }) => (cells[index] ?? "") !== "");
  const first = cells.find((cell) => cell !== "");
  const isMarked = /^(?:[#*]\s|※|\/\/)/.test(String(first)) && filled.length < used.length;
  if (!filled.length || isMarked || /^[-=_:]{3}/.test(String(first))) return true;
  if (filled.length > 1 && filled.every(({ field }) => field?.type !== "number")) return false;
  const hasNumber = filled.some(
    ({ index, field }) => field?.type === "number" && /^\W?\d[\d.,]*$/.test(String(cells[index])),
  );
  const isName =
    /^\S*\d\S*$|^\p{L}{1,2}[ -]?\d*$/u.test(String(first)) && !/^\d{4}[-./]|^[가-힣]+$|:/.test(String(first));
  const hasValue = filled.some(({ index, field }) => field?.type === "number" && isNumeric(cells[index]));
  return !hasNumber && !isName && filled.length < Math.min(hasValue ? 2 : 3, used.length);
}

function headsColumns({ cells }: SheetRow, used: Column[]): boolean {
  const isHeading = (cell: Cell): boolean =>
    used.some(({ field }) => field && meaningOf([String(cell)], field).rank > 1);
  return (
    !cells.some(isNumeric) && cells.filter((cell) => cell !== "" && isHeading(cell)).length >= Math.min(3, used.length)
  );
}

/** A cell that is merged down holds for each of its rows. */
function withMerges(rows: SheetRow[], { merges = [] }: Sheet): SheetRow[] {
  const byNumber = new Map(rows.map((row) => [row.number, { ...row, cells: [...row.cells] }]));
  let budget = 20 * rows.length;
  for (const { top, bottom, left } of merges) {
    const content = byNumber.get(top)?.cells[left] ?? "";
    for (let number = top + 1; content !== "" && number <= bottom && budget-- > 0; number++) {
      const { cells = [] } = byNumber.get(number) ?? {};
      while (cells.length <= left) cells.push("");
      cells[left] = content;
    }
  }
  return [...byNumber.values()];
}

/** Some tables number their columns in a row under the headings. */
function numbersColumns({ cells }: SheetRow): "yes" | "perhaps" | undefined {
  const texts = cells.map((cell) => String(cell).normalize("NFKC")).filter(Boolean);
  if (texts.length < 2 || !texts.every((text, index) => text.replace(/^[([](.*)[)\]]$/, "$1") === String(index + 1)))
    return undefined;
  return cells.some((cell) => /[^\d]/.test(String(cell))) ? "yes" : texts.length > 3 ? "perhaps" : undefined;
}

/** A comma inside a number, with no quotes around it, moves every later cell to the right. */
function spills({ cells }: SheetRow, columns: Column[], width: number, shortest: number): boolean {
  const last = columns[width - 1];
  const isRemark = !last?.field && /remark|note|comment|비고/i.test(last?.heading ?? "");
  return (
    cells.slice(width).some((cell) => cell !== "") ||
    (isRemark && /^\d{3}(\.\d+)?$/.test(String(cells[width - 1])) && /^-?\d{1,3}$/.test(String(cells[width - 2]))) ||
    (cells.length > Math.max(width, shortest) && !last?.field?.required)
  );
}

const loneText = ({ cells }: SheetRow): string | undefined => {
  const [only, ...others] = cells.filter((cell) => cell !== "");
  return typeof only === "string" && !others.length && only.length <= 30 && !isNumeric(only) && !/^[#*※]|:/.test(only)
    ? only
    : undefined;
};

/** With `grouped`, a row of one word between the rows, such as "T2" or "Live", names those below it. */
export function dataRows(
  sheet: Sheet,
  header: Header,
  columns: Column[],
  grouped: boolean,
  settled: Settled,
  { doubts, faults, notes }: Findings,
): SheetRow[] {
  const used = columns.filter(({ field }) => field);
  const textOf = ({ cells }: SheetRow): string => used.map(({ index }) => squeezed(String(cells[index] ?? ""))).join();
  const headerRows = sheet.rows.slice(header.start, header.end);
  const [headings, width] = [new Set(headerRows.map(textOf)), Math.max(...headerRows.map(({ cells }) => cells.length))];
  const body = withMerges(sheet.rows.slice(header.end), sheet).filter((row) => !isEmpty(row));
  const hasValues = body.map(({ cells }) => cells.some(isNumeric));
  const [first, last] = [hasValues.indexOf(true), hasValues.lastIndexOf(true)];
  const shortest = body.reduce(
    (least, { cells }, index) => (hasValues[index] ? Math.min(least, cells.length) : least),
    Infinity,
  );
  const hasLabels = grouped && body.some((row, index) => index > first && index < last && loneText(row));
  const above = sheet.rows.slice(0, header.start).findLast((row) => !isEmpty(row));
  let label = hasLabels && above ? loneText(above) : undefined;
  const kept: SheetRow[] = [];

  for (const [index, row] of body.entries()) {
    const place = { row: row.number, text: String(row.cells.find((cell) => cell !== "")).slice(0, 40) };
    const ask = (key: "import.mayBeTotal" | "import.mayNumber" | "import.struck"): void =>
      void doubts.push({ about: "row", row: row.number, text: message(key, place) });
    const numbers = used.filter(({ field }) => field?.type === "number");
    const isPlain = numbers.length > 0 && numbers.every((column) => /^-?\d/.test(String(row.cells[column.index])));
    const wanted = settled.rows?.[row.number];
    const [total, numbering] = [
      asTotal(row, kept, used, index === body.length - 1),
      index === first ? numbersColumns(row) : undefined,
    ];
    if (wanted === false) notes.push(message("import.rowLeft", place));
    else if (wanted) kept.push({ ...row, label });
    else if (row.struck) ask("import.struck");
    else if (total === "total") notes.push(message("import.totalsRow", place));
    else if (total === "doubtful") ask("import.mayBeTotal");
    else if (numbering === "perhaps") ask("import.mayNumber");
    else if (numbering || (!isPlain && headings.has(textOf(row)))) continue;
    else if (!isPlain && headsColumns(row, used)) {
      // Its units may differ. A header in a second language, straight under the first, says the same again.
      if (kept.length) faults.push(message("import.secondTable", place));
    } else if (hasLabels && index < last && loneText(row)) {
      label = loneText(row);
      notes.push(message("import.labelRow", place));
    } else if (!isPlain && isNote(row, used)) notes.push(message("import.noteRow", place));
    else {
      if (sheet.delimiter === "," && headerRows.length && spills(row, columns, width, shortest))
        faults.push(message("import.longRow", { ...place, cells: row.cells.length, width }));
      if (row.hidden) notes.push(message("import.hiddenRow", place));
      if (total === "named") notes.push(message("import.notTotal", place));
      kept.push({ ...row, label });
    }
  }
  const earlier = sheet.rows.slice(0, header.start).filter((row) => !isEmpty(row));
  if (earlier.some((row, index) => headsColumns(row, used) && earlier[index + 1]?.cells.some(isNumeric)))
    faults.push(
      message("import.secondTable", {
        row: at(headerRows, 0).number,
        text: String(at(headerRows, 0).cells.find(Boolean)),
      }),
    );
  return kept;
}
