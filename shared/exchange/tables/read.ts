import { message, type Message } from "../../i18n/message.ts";
import { at, largest } from "../../lists.ts";
import type { DecimalMark } from "../../units/written.ts";
import { noFindings, type Findings, type Settled } from "../findings.ts";
import { readCells, type Entry } from "./cells.ts";
import { assignColumns, assignUnits, titleOf, type Column } from "./columns.ts";
import type { Field } from "./fields.ts";
import { findHeader, isNumeric, unknownHeader, type Header } from "./header.ts";
import { labelsOf, squeezed } from "./headings.ts";
import { dataRows } from "./rows.ts";
import { isEmpty, type Sheet } from "./sheet.ts";

/** What is wanted from a table. */
export interface Layout {
  title: Message;
  fields: Field[];
  /** The fields that a table lacks, given the names of those that it has. Left out: the required ones. */
  lacks?: (has: (name: string) => boolean) => string[];
  /** The field that rows of one word may give instead of a column. */
  group?: string;
}

export interface TableReading extends Findings {
  sheet: string;
  columns: Column[];
  entries: Entry[];
  decimal?: DecimalMark;
}

export function missingFrom(columns: { field?: Field }[], { fields, lacks }: Layout): Field[] {
  const has = (name: string): boolean => columns.some(({ field }) => field?.name === name);
  return fields.filter(({ name, required }) => (required && !has(name)) || lacks?.(has).includes(name));
}

/** The one sheet that has the columns; of several, one that is visible and named for them. */
function chooseSheet(
  sheets: Sheet[],
  layout: Layout,
  settled: Settled,
  { doubts, notes }: Findings,
): Sheet | undefined {
  const filled = sheets.filter(({ rows }) => !rows.every(isEmpty));
  const ask = (among: Sheet[]): void =>
    void doubts.push({
      about: "sheet",
      text: message("import.whichSheet", { names: among.map(({ name }) => `"${name}"`).join(", ") }),
    });
  if (settled.sheet !== undefined && sheets[0]?.merges) {
    const named =
      sheets.find(({ name }) => name === settled.sheet) ??
      sheets.find(({ name }) => squeezed(name) === squeezed(settled.sheet ?? ""));
    if (!named) ask(filled);
    return named;
  }
  if (filled.length < 2) return filled[0] ?? sheets[0];
  // A sheet that lacks one column may only call it something else, and be the one that is meant.
  function suits(sheet: Sheet): boolean {
    const { columns = [] } = findHeader(sheet, layout.fields) ?? {};
    return missingFrom(columns, layout).length <= (columns.filter(({ field }) => field).length > 3 ? 1 : 0);
  }
  const tests: ((sheet: Sheet) => boolean)[] = [
    suits,
    ({ hidden }) => !hidden,
    ({ name }) => labelsOf(layout.title).some((label) => squeezed(label) === squeezed(name)),
  ];
  const likely = tests.reduce((left, test) => (left.some(test) ? left.filter(test) : left), filled);
  if (likely.length > 1) ask(likely);
  else notes.push(message("import.sheetRead", { name: at(likely, 0).name }));
  return likely[0];
}

function noteUnread(columns: Column[], rows: Sheet["rows"], { notes }: Findings): void {
  const unread = columns.filter(
    ({ field, index, holdsUnits }) => !field && !holdsUnits && rows.some(({ cells }) => (cells[index] ?? "") !== ""),
  );
  if (unread.length) notes.push(message("import.unread", { columns: unread.slice(0, 20).map(titleOf).join(", ") }));
}

/** A table with headings, somewhere in the sheets. */
export function readTable(sheets: Sheet[], layout: Layout, settled: Settled, found?: Header): TableReading {
  const findings = noFindings();
  const sheet = chooseSheet(sheets, layout, settled, findings) ?? { name: "", rows: [] };
  const reading: TableReading = { ...findings, sheet: sheet.name, columns: [], entries: [] };
  if (findings.doubts.length) return reading;
  if (sheet.rows.every(isEmpty)) return { ...reading, faults: [message("import.noRows")] };

  const header = found ?? findHeader(sheet, layout.fields) ?? unknownHeader(sheet, layout.fields);
  const columns = assignColumns(sheet, header, layout.fields, settled, findings);
  for (const { name, label } of missingFrom(columns, layout)) {
    if (findings.doubts.some(({ field }) => field === name)) continue;
    findings.doubts.push({ about: "column", field: name, text: message("import.noColumn", { field: label }) });
  }
  const grouped = layout.group !== undefined && !columns.some(({ field }) => field?.name === layout.group);
  const rows = dataRows(sheet, header, columns, grouped, settled, findings.doubts.length ? noFindings() : findings);
  const kept = new Set(rows.map(({ number }) => number));
  const outside = sheet.rows.filter(
    ({ number }, index) => !kept.has(number) && (index < header.start || index >= header.end),
  );
  assignUnits(
    columns,
    header,
    outside.slice(0, 200).map(({ cells }) => cells.join(", ")),
    settled,
    findings,
  );

  noteUnread(columns, rows, findings);
  const early = sheet.rows.slice(0, header.start).find(({ cells }) => cells.filter(isNumeric).length > 2);
  if (early) findings.notes.push(message("import.aboveHeader", { row: early.number }));
  if (!rows.length && !findings.doubts.length) findings.faults.push(message("import.noRows"));
  return { ...reading, columns, ...readCells(sheet, rows, columns, settled, findings) };
}

/** Cells without headings, whose columns hold `inTurn`. Every row counts, as in a spreadsheet. */
export function readBlock(sheet: Sheet, fields: Field[], inTurn: Field[], settled: Settled): TableReading {
  const findings = noFindings();
  const width = largest(sheet.rows, ({ cells }) => cells.length);
  const header: Header = {
    start: 0,
    end: 0,
    columns: Array.from({ length: width }, (_, index) => ({ lines: [], field: inTurn[index], rank: 2 })),
  };
  const columns = assignColumns(sheet, header, fields, settled, findings);
  assignUnits(columns, header, [], settled, findings);
  noteUnread(columns, sheet.rows, findings);
  return { ...findings, sheet: sheet.name, columns, ...readCells(sheet, sheet.rows, columns, settled, findings) };
}
