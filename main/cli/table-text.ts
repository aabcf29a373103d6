import type { Presenter } from "../../shared/i18n/presenter.ts";
import { largest } from "../../shared/lists.ts";
import { plainText, type Table } from "../../shared/report/tables/table.ts";

/** Hangul takes two columns of a terminal. */
const widthOf = (text: string): number => text.length + (text.match(/[\u3131-\uD7A3]/g)?.length ?? 0);

export function tableLines({ title, columns, rows }: Table, presenter: Presenter): string[] {
  const texts = [
    columns.map(({ heading }) => heading),
    ...rows.map((row) => row.map((cell) => plainText(cell, presenter))),
  ];
  const widths = columns.map((_, column) => largest(texts, (row) => widthOf(row[column] ?? "")));
  const padded = (text: string, column: number): string => {
    const space = " ".repeat((widths[column] ?? 0) - widthOf(text));
    return columns[column]?.numeric ? space + text : text + space;
  };
  return ["", title, ...texts.map((row) => `  ${row.map(padded).join("  ")}`.trimEnd())];
}
