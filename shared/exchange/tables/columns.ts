import { message } from "../../i18n/message.ts";
import { at, largest, own } from "../../lists.ts";
import { dimensionNamed, dimensionOf, unitNamed, type KnownUnit } from "../../units/known.ts";
import type { Findings, Settled } from "../findings.ts";
import type { Field } from "./fields.ts";
import { meaningIn, spread, type Header } from "./header.ts";
import { changesMeaning, listed, meaningOf, squeezed, unitsNamed } from "./headings.ts";
import { columnLetter, isEmpty, type Sheet, type SheetRow } from "./sheet.ts";

export interface Column {
  index: number;
  heading: string;
  /** Left out, the column is not read. */
  field?: Field;
  unit?: KnownUnit;
  /** It has the unit of each number on its left. */
  holdsUnits?: boolean;
}

export const titleOf = ({ index, heading }: Column): string =>
  heading ? `${columnLetter(index)} "${heading.slice(0, 40)}"` : columnLetter(index);

const holdsSomething = (rows: SheetRow[], index: number): boolean =>
  rows.some(({ cells }) => (cells[index] ?? "") !== "");

/** What stands over a column's name, in the header or in the row above it, and may change its meaning. */
function caveatsOver(sheet: Sheet, { start, columns }: Header, index: number, field: Field): string[] {
  const before = sheet.rows[start - 1];
  const above = before && !isEmpty(before) ? spread(before, sheet) : [];
  // A title stands in the first column of the table, and says nothing about that column.
  const isTitle = index <= columns.findIndex(({ lines }) => lines.length) && new Set(above.filter(Boolean)).size < 2;
  const { lines = [], under } = columns[index] ?? {};
  const unexplained = meaningOf(lines, field).rank ? [] : [...lines.slice(0, -1), under?.line ?? ""];
  return [isTitle ? "" : String(above[index] ?? ""), ...unexplained].filter(
    (text) => changesMeaning(text) && !meaningOf([text], field).rank,
  );
}

/** Gives each field its column: the user's choice, or else the one whose heading names it best. */
export function assignColumns(
  sheet: Sheet,
  header: Header,
  fields: Field[],
  settled: Settled,
  { doubts }: Findings,
): Column[] {
  const rows = sheet.rows.slice(header.end);
  const width = largest(rows, ({ cells }) => cells.findLastIndex((cell) => cell !== "") + 1, header.columns.length);
  const columns: Column[] = Array.from({ length: width }, (_, index) => ({
    index,
    heading: header.columns[index]?.lines.join(" ").replaceAll(/\s+/g, " ") ?? "",
  }));
  const chosen = settled.columns ?? {};
  for (const field of fields) {
    const given = own(chosen, field.name);
    if (given !== undefined) {
      if (given !== null && columns[given]) at(columns, given).field = field;
      continue;
    }
    const named = columns.filter(
      ({ index }) => header.columns[index]?.field === field && !Object.values(chosen).includes(index),
    );
    const filled = named.filter(({ index }) => holdsSomething(rows, index));
    const rankOf = ({ index }: Column): number => header.columns[index]?.rank ?? 0;
    const best = (filled.length ? filled : named.slice(0, 1)).filter(
      (column) => rankOf(column) >= largest(filled, rankOf),
    );
    const rivals = columns.filter(
      ({ index, heading }) =>
        listed(field.rivals).some((word) =>
          new RegExp(`(?<![a-z])${word}(?:[cm]?m|in|ft|kn)?(?![a-z])`, "i").test(heading),
        ) && rows.some(({ cells }) => /[1-9]/.test(String(cells[index] ?? ""))),
    );
    const [caveat] =
      field.type === "number" ? best.flatMap(({ index }) => caveatsOver(sheet, header, index, field)) : [];
    if (caveat)
      doubts.push({
        about: "column",
        field: field.name,
        text: message("import.caveat", { column: titleOf(at(best, 0)), caveat, field: field.label }),
      });
    else if (best.length === 1 && !rivals.length) at(best, 0).field = field;
    else if (best.length) {
      const text = message("import.whichColumn", {
        field: field.label,
        columns: [...best, ...rivals].map(titleOf).join(", "),
      });
      doubts.push({ about: "column", field: field.name, text });
    }
  }
  for (const column of columns) {
    const isUnit = ({ cells }: SheetRow): boolean => dimensionNamed(String(cells[column.index] ?? "")) !== undefined;
    const follows = !column.field && columns[column.index - 1]?.field?.type === "number";
    if (follows && /^(?:units?|단위|)$/.test(squeezed(column.heading)) && rows.some(isUnit)) column.holdsUnits = true;
  }
  return columns;
}

/**
 * From the user's word on the field, the heading, a heading over its family, the user's word on the file, or a line
 * such as "Units: mm, kN", in that order.
 */
export function assignUnits(
  columns: Column[],
  header: Header,
  prose: string[],
  settled: Settled,
  { faults, notes }: Findings,
): void {
  const named = prose.map(unitsNamed);
  const declared = named.flatMap(({ units, declares }) => (declares ? units : []));
  const inTons: Column[] = [];
  const answer = ({ field }: Column): KnownUnit | undefined =>
    field && unitNamed(settled.units?.[dimensionOf(field.kind)] ?? "", field.kind);
  for (const column of columns) {
    const { field } = column;
    if (field?.type !== "number" || dimensionOf(field.kind) === "number") continue;
    const headed = header.columns[column.index] ?? { lines: [], rank: 0 };
    const suitable = (units: string[]): KnownUnit[] => [
      ...new Map(
        units.flatMap((unit) => unitNamed(unit, field.kind) ?? []).map((unit) => [unit.symbol, unit]),
      ).values(),
    ];
    const [given, { units, hasAside }] = [own(settled.fieldUnits ?? {}, field.name), meaningIn(headed, field)];
    const stated = given === undefined ? units : [given];
    if (stated.length && (suitable(stated).length !== 1 || stated.some((unit) => !unitNamed(unit, field.kind)))) {
      faults.push(
        message("import.wrongUnit", { column: titleOf(column), units: stated.join(", "), field: field.label }),
      );
      continue;
    }
    const { under } = headed;
    const isKin =
      under &&
      field.family &&
      columns.slice(under.column, column.index).every((left) => left.field?.family === field.family);
    const general =
      hasAside || suitable(named.flatMap((line) => line.units)).length > 1 ? undefined : suitable(declared)[0];
    column.unit =
      suitable(stated)[0] ??
      (isKin ? suitable(meaningOf([under.line, ""], field).units)[0] : undefined) ??
      answer(column) ??
      general;
    if (general && column.unit === general)
      notes.push(message("import.declaredUnit", { column: titleOf(column), unit: general.symbol }));
    if (given === undefined && stated.some((unit) => /^tons?$/i.test(unit.trim()))) inTons.push(column);
    if (column.unit || hasAside || (field.kind !== "angle" && field.kind !== "day")) continue;
    // Nobody gives an inclination in radians, or a day in hours, without saying so.
    column.unit = suitable(["°", "d"])[0];
    if (field.kind === "angle") notes.push(message("import.degrees", { column: titleOf(column) }));
  }
  // Among inches, a ton may be the short one.
  if (columns.some(({ unit }) => unit?.symbol === "in" || unit?.symbol === "ft"))
    for (const column of inTons) column.unit = answer(column);
}
