import type { Presenter } from "../../i18n/presenter.ts";
import { labelKey } from "../../model/labels.ts";
import { kindAt } from "../../model/problem.ts";
import { columnsOf, exactQuantity, table, type Table } from "./table.ts";

/** The inputs of an item that is a plain list of fields, in two columns. `values` has its defaults, and its choices in words. */
export function fieldsTable(
  list: "connections" | "beams",
  groups: Record<string, readonly string[]>,
  values: Record<string, string | number | undefined>,
  presenter: Presenter,
): Table {
  const pairs = Object.values(groups)
    .flat()
    .flatMap((name): [string, string][] => {
      const [value, path] = [values[name], [list, name]];
      const key = labelKey(path);
      if (value === undefined || !key) return [];
      return [[presenter.t(key), typeof value === "number" ? exactQuantity(value, kindAt(path), presenter) : value]];
    });
  const half = Math.ceil(pairs.length / 2);
  const { text } = columnsOf<unknown>(presenter);
  const columns = [0, half].flatMap((start) => [
    text("column.item", (_, row) => pairs[start + row]?.[0] ?? ""),
    text("column.value", (_, row) => pairs[start + row]?.[1] ?? ""),
  ]);
  return table(presenter.t("report.inputs"), pairs.slice(0, half), columns);
}
