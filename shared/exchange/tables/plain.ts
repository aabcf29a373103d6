import { message } from "../../i18n/message.ts";
import type { Presenter } from "../../i18n/presenter.ts";
import type { Draft } from "../../model/draft.ts";
import { valueAt } from "../../model/problem.ts";
import { blank, type Table } from "../../report/tables/table.ts";
import { unitOf } from "../../units/units.ts";
import type { Contents, ImportKind } from "../content.ts";
import type { Values } from "../grids/list-grid.ts";
import type { Target } from "../targets.ts";
import type { Field, Value } from "./fields.ts";
import { layouts } from "./layouts.ts";
import type { Cell } from "./sheet.ts";

// Tables as a spreadsheet should have them: units in the headings, and numbers as numbers.

export interface PlainTable {
  title: string;
  /** The first holds the headings. */
  rows: Cell[][];
  note?: string;
}

export function headingOf({ label, kind, type }: Field, { say, system }: Presenter): string {
  const { symbol } = unitOf(kind, system);
  return type === "number" && symbol ? `${say(label)} (${symbol})` : say(label);
}

export function cellOf(value: Value | undefined, { kind, choices }: Field, { say, system }: Presenter): Cell {
  if (typeof value === "number") return Number((value / unitOf(kind, system).factor).toPrecision(15));
  const [, label] = choices.find(([each]) => each === value) ?? [];
  if (label) return say(message(label));
  return Array.isArray(value)
    ? value.join(", ")
    : typeof value === "boolean"
      ? String(value).toUpperCase()
      : (value ?? "");
}

/** Inputs, with all their digits. Past the first `shown` fields, only those that hold something get a column. */
export function inputTable(
  title: string,
  fields: Field[],
  rows: Values[],
  presenter: Presenter,
  shown = 0,
): PlainTable {
  const kept = fields.filter(
    ({ name, required }, index) => required || index < shown || rows.some((row) => row[name] !== undefined),
  );
  return {
    title,
    rows: [
      kept.map((field) => headingOf(field, presenter)),
      ...rows.map((row) => kept.map((field) => cellOf(row[field.name], field, presenter))),
    ],
  };
}

/** The same as a draft may hold it. */
type Held = { [Kind in ImportKind]: { kind: Kind; value: Draft<Contents[Kind]> } }[ImportKind];

function rowsOf({ kind, value }: Held, { t }: Presenter): Values[] {
  if (kind === "profiles")
    return value.flatMap(({ id, profile }) => profile.map((point) => ({ tendon: id, ...point })));
  if (kind === "outline")
    return [value.outline, ...(value.voids ?? [])].flatMap((ring, number) =>
      ring.map(([x, y]) => ({ ring: number ? t("ring.void", { number }) : t("ring.outline"), x, y })),
    );
  if (kind === "loads")
    return value.flatMap(({ points = [], ...load }) => [
      ...(load.uniform === undefined ? [] : [load]),
      ...points.map((point) => ({ id: load.id, ...point })),
    ]);
  return value.map((item) =>
    Object.fromEntries(layouts[kind].fields.map(({ name }) => [name, valueAt(item, name.split(".")) as Value])),
  );
}

export function contentTable(content: Held, presenter: Presenter): PlainTable {
  const { fields, title } = layouts[content.kind];
  const isGroup = ({ name }: Field): number => Number(name === "tendon" || name === "ring");
  return inputTable(
    presenter.say(title),
    fields.toSorted((a, b) => isGroup(b) - isGroup(a)),
    rowsOf(content, presenter),
    presenter,
  );
}

const lists: Partial<Record<ImportKind, string>> = { profiles: "tendons", "node-loads": "loads" };

/** Importing it gives back what the target holds. */
export function targetTable(draft: Draft, { kind, path }: Target, presenter: Presenter): PlainTable {
  const owner = valueAt(draft, path) as object;
  const value = kind === "outline" ? { outline: [], ...owner } : (valueAt(owner, [lists[kind] ?? kind]) ?? []);
  return contentTable({ kind, value } as Held, presenter);
}

/** As the unit layer writes one, perhaps with its unit or a mark after it. */
const shownNumber = /^([+-]?(?:\d{1,3}(?:,\d{3})+|\d+)(?:\.\d+)?)(?:\s*([°%†].*)|\s+([^\s\d(–-][^\s]*(?:\s+†)?))?$/;

/** Results, rounded as they are shown. Where the cells of a column carry their units, these get a column of their own. */
export function resultTable({ title, columns, rows, note }: Table, { t }: Presenter): PlainTable {
  const texts = rows.map((cells) =>
    cells.map((cell) => (typeof cell === "string" ? cell : (cell.label ?? t(`status.${cell.status}`)))),
  );
  const parts = columns.flatMap(({ heading, numeric }, column): Cell[][] => {
    const cells = texts
      .map((row) => (row[column] ?? "").replaceAll("\u00a0", " ").trim())
      .map((text) => (text === blank ? "" : text));
    const found = cells.map((text, row) =>
      numeric || typeof rows[row]?.[column] === "object" ? shownNumber.exec(text.replace("−", "-")) : null,
    );
    const values = cells.map((text, row) => (found[row] ? Number(found[row][1]?.replaceAll(",", "")) : text));
    const units = found.map((match) => match?.[2] ?? match?.[3] ?? "");
    const statuses = rows
      .map((row) => row[column])
      .map((cell) => (typeof cell === "object" && cell.label ? t(`status.${cell.status}`) : ""));
    const beside = (name: string, more: string[]): Cell[][] =>
      more.some(Boolean) ? [[`${heading}: ${name}`, ...more]] : [];
    return [[heading, ...values], ...beside(t("export.unit"), units), ...beside(t("export.status"), statuses)];
  });
  return {
    title,
    note,
    rows: Array.from({ length: rows.length + 1 }, (_, row) => parts.map((cells) => cells[row] ?? "")),
  };
}

/** One table as it is. Of several, each under its title. A note comes after an empty row. */
export function stacked(tables: PlainTable[]): Cell[][] {
  return tables.flatMap(({ title, rows, note }, index) => [
    ...(index ? [[]] : []),
    ...(tables.length > 1 ? [[title]] : []),
    ...rows,
    ...(note ? [[], [note]] : []),
  ]);
}

/** For the eye, with at most `most` rows. */
export function printedTable({ title, rows: [headings = [], ...rows] }: PlainTable, most = Infinity): Table {
  return {
    title,
    columns: headings.map((heading, index) => ({
      heading: String(heading),
      numeric: rows.some((row) => typeof row[index] === "number"),
    })),
    rows: rows
      .slice(0, most)
      .map((row) => row.map((cell) => String(typeof cell === "number" ? Number(cell.toPrecision(7)) : cell))),
  };
}
