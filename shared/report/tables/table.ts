import type { Verdict } from "../../anchorage/verdict.ts";
import type { Status } from "../../formula/check.ts";
import type { Source } from "../../formula/formula.ts";
import type { TextKey } from "../../i18n/catalogue.ts";
import type { Presenter } from "../../i18n/presenter.ts";
import { formatFixed, formatSignificant, withUnit, type Kind } from "../../units/units.ts";

export type Cell = string | { status: Status | Verdict["status"]; label?: string };

/** A table in the reader's words and units. The screen, the report and the command line all show these. */
export interface Table {
  /** Its short cells are not broken over lines, as a name with a hyphen would be. */
  unbroken?: boolean;
  title: string;
  columns: { heading: string; numeric?: boolean }[];
  rows: Cell[][];
  note?: string;
}

export interface Column<Row> {
  heading: string;
  numeric?: boolean;
  cell: (row: Row, index: number) => Cell;
}

export const blank = "–";

export function table<Row>(title: string, rows: Row[], columns: Column<Row>[], note?: string): Table {
  return {
    title,
    note,
    columns: columns.map(({ heading, numeric }) => ({ heading, numeric })),
    rows: rows.map((row, index) => columns.map(({ cell }) => cell(row, index))),
  };
}

export function withoutColumn({ columns, rows, ...rest }: Table, heading: string): Table {
  const stays = (_: unknown, column: number): boolean => columns[column]?.heading !== heading;
  return { ...rest, columns: columns.filter(stays), rows: rows.map((cells) => cells.filter(stays)) };
}

type Value<Row> = (row: Row, index: number) => number | undefined;

export interface ColumnMakers<Row> {
  text: (key: TextKey, cell: Column<Row>["cell"]) => Column<Row>;
  /** A result, rounded. */
  number: (key: TextKey, kind: Kind, value: Value<Row>) => Column<Row>;
  /** An input, with the digits that it was given. */
  exact: (key: TextKey, kind: Kind, value: Value<Row>) => Column<Row>;
}

export function columnsOf<Row>(presenter: Presenter): ColumnMakers<Row> {
  const numeric =
    (show: (value: number, kind: Kind) => string): ColumnMakers<Row>["number"] =>
    (key, kind, value) => ({
      heading: presenter.heading(key, kind),
      numeric: true,
      cell(row, index) {
        const given = value(row, index);
        return given === undefined ? blank : show(given, kind);
      },
    });
  return {
    text: (key, cell) => ({ heading: presenter.t(key), cell }),
    number: numeric(presenter.number),
    exact: numeric((value, kind) => formatSignificant(value, kind, presenter.system, 6)),
  };
}

export function exactQuantity(value: number, kind: Kind, { system }: Presenter): string {
  return withUnit(formatSignificant(value, kind, system, 5), kind, system);
}

export function plainText(cell: Cell, { t }: Presenter): string {
  if (typeof cell === "string") return cell;
  if (cell.label && cell.status === "pass") return cell.label;
  return cell.label ? `! ${cell.label}` : t(`status.${cell.status}`);
}

/** Never rounded down to 1.00: a failing check must not look as if it held. */
export function ratioText(ratio: number): string {
  return formatFixed(ratio > 1 + 1e-9 ? Math.max(ratio, 1.01) : ratio, 2);
}

export function signedPercent(percent: number | null): string {
  if (percent === null) return blank;
  return `${percent >= 0.05 ? "+" : ""}${formatFixed(percent, 1)}\u00a0%`;
}

/** Past `most` names, the rest are counted. */
export function namesText(names: string[], { t }: Presenter, most = Infinity): string {
  if (names.length <= most) return names.join(", ") || blank;
  return t("text.andMore", { names: names.slice(0, most - 1).join(", "), more: names.length - most + 1 });
}

const translatedSources: [string, TextKey][] = [
  ["Eq.", "source.equation"],
  ["Table", "source.table"],
  [" to ", "source.range"],
  ["German code", "source.german"],
  ["Swiss code", "source.swiss"],
  ["Korean bridge code", "source.korean"],
];

export function sourceText({ document, clause, via, unconfirmed }: Source, { t }: Presenter): string {
  const cited = [document ?? t("source.statics"), clause].filter(Boolean).join(", ");
  const whole = via ? t("source.via", { cited, via }) : cited;
  const text = translatedSources.reduce((so, [word, key]) => so.replaceAll(word, t(key)), whole);
  return unconfirmed ? `${text} [${t("source.unconfirmed")}]` : text;
}
