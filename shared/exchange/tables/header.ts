import { at, governing, largest, sum } from "../../lists.ts";
import { unitNamed } from "../../units/known.ts";
import { readWritten } from "../../units/written.ts";
import type { Field } from "./fields.ts";
import { meaningOf, type Meaning } from "./headings.ts";
import { isEmpty, type Cell, type Sheet, type SheetRow } from "./sheet.ts";

// Finds the rows that head a table, and what each column holds.

export interface HeadedColumn {
  /** Its cells in the header, from the top. */
  lines: string[];
  /** Text has no merged cells: a heading over several columns is in the first of them, which this names. */
  under?: { column: number; line: string };
  field?: Field;
  rank: number;
}

export interface Header {
  /** The index of the first row after it. */
  end: number;
  start: number;
  columns: HeadedColumn[];
}

const [searchedRows, tallestHeader] = [60, 4];

export const isNumeric = (cell: Cell | undefined): boolean =>
  typeof cell === "number" || (cell !== undefined && readWritten(cell) !== undefined);

const isBareNumber = (cell: Cell): boolean => typeof cell === "number" || readWritten(cell)?.unit === "";

/** With each merged cell's content in all of its places. */
export function spread({ number, cells }: SheetRow, { rows, merges = [] }: Sheet): Cell[] {
  const filled = [...cells];
  for (const { top, bottom, left, right } of merges) {
    if (number < top || number > bottom) continue;
    const content = rows.find((row) => row.number === top)?.cells[left] ?? "";
    for (let column = left; column <= Math.min(right, left + 100); column++) filled[column] = content;
  }
  return filled;
}

function columnsUnder(block: Cell[][]): HeadedColumn[] {
  const textAt = (row: number, column: number): string => String(block[row]?.[column] ?? "");
  return Array.from({ length: largest(block, ({ length }) => length) }, (_, column) => {
    const lines = [...new Set(block.map((_cells, row) => textAt(row, column)).filter(Boolean))];
    const first =
      textAt(0, column) || !lines.length ? -1 : at(block, 0).findLastIndex((cell, left) => left < column && cell);
    return { lines, rank: 0, ...(first >= 0 && { under: { column: first, line: textAt(0, first) } }) };
  });
}

const fits = (unit: string, { kind }: Field): boolean => unitNamed(unit, kind) !== undefined;

/** By all its lines, or else by the lower ones, with a suitable unit from those above. */
export function meaningIn({ lines, under }: HeadedColumn, field: Field, read = meaningOf): Meaning {
  const whole = read(lines, field);
  if (whole.rank) return whole;
  const joined = under && read([under.line, ...lines], field);
  if (joined?.rank) return { ...whole, rank: joined.rank };
  for (let first = 1; first < lines.length; first++) {
    const lower = read(lines.slice(first), field);
    if (lower.rank)
      return lower.units.length
        ? lower
        : { ...whole, rank: lower.rank, units: whole.units.filter((unit) => fits(unit, field)) };
  }
  return whole;
}

function recognised(columns: HeadedColumn[], fields: Field[], below: Cell[], read: typeof meaningOf): number {
  let score = 0;
  for (const [index, column] of columns.entries()) {
    // Between "Load" as a name, a force and a line load, the unit and the first value decide.
    const scored = fields.map((field) => {
      const { rank, units } = meaningIn(column, field, read);
      const unit = units.length ? (units.every((each) => fits(each, field)) ? 0.4 : -0.4) : 0;
      const suits = (field.type === "number") === isNumeric(below[index]) ? 0.1 : 0;
      return { field, rank: rank === 1 && unit < 0 ? 0 : rank, unit, suits, count: units.length };
    });
    const best = governing(scored, ({ rank, unit, suits }) => rank && rank + unit + suits);
    if (!best.rank) continue;
    Object.assign(column, { field: best.field, rank: best.rank });
    // Units that disagree belong to the header too, where they are then refused.
    score += best.count;
  }
  return score + 10 * new Set(columns.flatMap(({ field }) => field ?? [])).size;
}

/** Undefined where no rows name enough of the fields. */
export function findHeader(sheet: Sheet, fields: Field[], least = Math.min(2, fields.length)): Header | undefined {
  const known = new Map<string, Meaning>();
  const read: typeof meaningOf = (lines, field) => {
    const key = `${field.name}\0${lines.join("\0")}`;
    return known.get(key) ?? (known.set(key, meaningOf(lines, field)).get(key) as Meaning);
  };
  const places = [...sheet.rows.keys()].filter((index) => !isEmpty(at(sheet.rows, index))).slice(0, searchedRows);
  const cells = places.map((index) => spread(at(sheet.rows, index), sheet));
  const isData = cells.map(
    (row) => sum(row, (cell) => Number(isBareNumber(cell))) > sum(row, (cell) => Number(cell !== "")) / 2,
  );
  let [best, most]: [Header | undefined, number] = [undefined, 10 * least - 1];
  for (let first = 0; first < places.length; first++) {
    for (let last = first; last < Math.min(places.length, first + tallestHeader) && !isData[last]; last++) {
      const columns = columnsUnder(cells.slice(first, last + 1));
      const score =
        recognised(columns, fields, cells.find((row, below) => below > last && row.some(isNumeric)) ?? [], read) -
        0.1 * (last - first);
      if (score > most) [best, most] = [{ start: at(places, first), end: at(places, last) + 1, columns }, score];
    }
  }
  return best;
}

/** For headings in words that are not known: the row before the first that has numbers, if there is one. */
export function unknownHeader({ rows }: Sheet, fields: Field[]): Header {
  const firstData = rows.findIndex(({ cells }) => cells.filter(isBareNumber).length >= 2);
  const row = rows.findLastIndex((each, index) => index < firstData && !isEmpty(each));
  const columns = row < 0 ? [] : columnsUnder([at(rows, row).cells]);
  recognised(columns, fields, rows[firstData]?.cells ?? [], meaningOf);
  return { start: Math.max(0, row), end: row + 1, columns };
}
