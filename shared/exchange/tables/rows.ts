import { message } from "../../i18n/message.ts";
import { sum } from "../../lists.ts";
import { readWritten } from "../../units/written.ts";
import type { Findings } from "../findings.ts";
import type { Column } from "./columns.ts";
import { isNumeric, type Header } from "./header.ts";
import { meaningOf, squeezed } from "./headings.ts";
import { isEmpty, type Cell, type Sheet, type SheetRow } from "./sheet.ts";

// Tells the rows of a table from the totals, notes and repeated headings among them.

const totals = /^(?:(?:grand|sub)?totals?|sums?|σ|average|mean|(?:총|합|소|누|총합)?계|총합|합|평균)$/;

function isTotal({ cells }: SheetRow): boolean {
  const label = cells.find((cell) => cell !== "");
  return (
    typeof label === "string" &&
    [label, label.replace(/[\s(:].*/s, "")].some((text) => totals.test(squeezed(text)) || text === "∑")
  );
}

const numberIn = (cell: Cell | undefined): number[] =>
  typeof cell === "number" ? [cell] : Object.values(readWritten(cell ?? "")?.values ?? {});

/** It lacks something, has no text, and each of its numbers is the sum of those above. */
function isUnlabelledTotal({ cells }: SheetRow, above: SheetRow[], used: Column[]): boolean {
  const filled = used.filter(({ index }) => (cells[index] ?? "") !== "");
  const lacks = used.some(
    (column) => !filled.includes(column) && (column.field?.required || column.field?.name === "id"),
  );
  const isSum = ({ index }: Column): boolean =>
    [0, -1].some((mark) => {
      const total = sum(above, (row) => numberIn(row.cells[index]).at(mark) ?? 0);
      return Math.abs((numberIn(cells[index]).at(mark) ?? NaN) - total) <= 1e-3 * Math.abs(total);
    });
  return above.length > 1 && lacks && filled.length > 0 && filled.every(isSum);
}

/** "T4" alone is a row that lacks its values, and "Left web" is a note. */
function isNote({ cells }: SheetRow, used: Column[]): boolean {
  const filled = used.filter(({ index }) => (cells[index] ?? "") !== "");
  const first = cells.find((cell) => cell !== "");
  if (!filled.length || /^(?:[#*※]\s|※|\/\/|[-=_:]{3})/.test(String(first))) return true;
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

export function dataRows(sheet: Sheet, header: Header, columns: Column[], { faults, notes }: Findings): SheetRow[] {
  const used = columns.filter(({ field }) => field);
  const textOf = ({ cells }: SheetRow): string => used.map(({ index }) => squeezed(String(cells[index] ?? ""))).join();
  const headerRows = sheet.rows.slice(header.start, header.end);
  const [headings, width] = [new Set(headerRows.map(textOf)), Math.max(...headerRows.map(({ cells }) => cells.length))];
  const body = withMerges(sheet.rows.slice(header.end), sheet).filter((row) => !isEmpty(row));
  const kept: SheetRow[] = [];
  for (const row of body) {
    const place = { row: row.number, text: String(row.cells.find((cell) => cell !== "")).slice(0, 40) };
    const looksWhole = used.every(
      ({ index, field }) => field?.type !== "number" || /^-?\d/.test(String(row.cells[index])),
    );
    const isPlain = looksWhole && used.some(({ field }) => field?.type === "number") && !/^[#*※/]/.test(place.text);
    if (isTotal(row) || (row === body.at(-1) && isUnlabelledTotal(row, kept, used)))
      notes.push(message("import.totalsRow", place));
    else if (!isPlain && headings.has(textOf(row))) continue;
    else if (!isPlain && headsColumns(row, used)) {
      // Its units may differ. A header in a second language, straight under the first, says the same again.
      if (kept.length) faults.push(message("import.secondTable", place));
    } else if (!isPlain && isNote(row, used)) notes.push(message("import.noteRow", place));
    else {
      // A comma inside a number, with no quotes around it, moves every later cell to the right.
      const spills =
        row.cells.slice(width).some((cell) => cell !== "") ||
        (row.cells.length > width && !columns[width - 1]?.field?.required);
      if (sheet.delimiter === "," && headerRows.length && spills)
        faults.push(message("import.longRow", { ...place, cells: row.cells.length, width }));
      if (row.hidden) notes.push(message("import.hiddenRow", place));
      kept.push(row);
    }
  }
  return kept;
}
