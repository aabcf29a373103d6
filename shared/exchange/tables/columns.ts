import { message } from "../../i18n/message.ts";
import { at, largest, own } from "../../lists.ts";
import { dimensionOf, unitNamed, type KnownUnit } from "../../units/known.ts";
import type { Findings, Settled } from "../findings.ts";
import type { Field } from "./fields.ts";
import { meaningIn, type Header } from "./header.ts";
import { declaredUnits, listed, meaningOf, squeezed } from "./headings.ts";
import { columnLetter, type SheetRow } from "./sheet.ts";

export interface Column {
  index: number;
  heading: string;
  /** Left out, the column is not read. */
  field?: Field;
  unit?: KnownUnit;
}

export const titleOf = ({ index, heading }: Column): string =>
  heading ? `${columnLetter(index)} "${heading.slice(0, 40)}"` : columnLetter(index);

const holdsSomething = (rows: SheetRow[], index: number): boolean =>
  rows.some(({ cells }) => (cells[index] ?? "") !== "");

/** Gives each field its column: the user's choice, or else the one whose heading names it best. */
export function assignColumns(
  header: Header,
  rows: SheetRow[],
  fields: Field[],
  settled: Settled,
  { doubts }: Findings,
): Column[] {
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
        listed(field.rivals).some((word) => squeezed(heading.split(/[^\p{L}]|(?=좌)/u)[0] ?? "") === word) &&
        rows.some(({ cells }) => /[1-9]/.test(String(cells[index] ?? ""))),
    );
    if (best.length === 1 && !rivals.length) at(best, 0).field = field;
    else if (best.length) {
      const text = message("import.whichColumn", {
        field: field.label,
        columns: [...best, ...rivals].map(titleOf).join(", "),
      });
      doubts.push({ about: "column", field: field.name, text });
    }
  }
  return columns;
}

/** From the user, the heading, a heading over its family, or a line such as "Units: mm, kN", in that order. */
export function assignUnits(
  columns: Column[],
  header: Header,
  prose: string[],
  settled: Settled,
  { faults, notes }: Findings,
): void {
  const declared = prose.flatMap(declaredUnits);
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
    const [general, ...others] = hasAside ? [] : suitable(declared);
    column.unit =
      suitable(stated)[0] ??
      (isKin ? suitable(meaningOf([under.line, ""], field).units)[0] : undefined) ??
      (others.length ? undefined : general) ??
      suitable([settled.units?.[dimensionOf(field.kind)] ?? ""])[0];
    if (general && column.unit === general)
      notes.push(message("import.declaredUnit", { column: titleOf(column), unit: general.symbol }));
  }
}
