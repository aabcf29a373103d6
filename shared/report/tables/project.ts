import type { Results } from "../../analyse.ts";
import type { AnchorageResult } from "../../anchorage/analyse-anchorage.ts";
import { reportLists, type ReportList } from "../../api.ts";
import type { Check } from "../../formula/check.ts";
import type { Presenter } from "../../i18n/presenter.ts";
import { sum } from "../../lists.ts";
import type { Draft } from "../../model/draft.ts";
import { quantity } from "../../units/units.ts";
import { governingCheck } from "../girder/view.ts";
import { blank, columnsOf, ratioText, table, type Table } from "./table.ts";

type ItemResult = Results[ReportList][number];

export const worstCheck = (result: ItemResult): Check | undefined =>
  "sheet" in result ? governingCheck(result) : result.checks[0];

/** A girder that is never in tension has a negative ratio, which says nothing. */
export const worstRatio = (check: Check | undefined): string =>
  check && check.ratio >= 0 ? ratioText(check.ratio) : "";

export function itemsTable(project: Draft, results: Results, presenter: Presenter): Table {
  const { t, say } = presenter;
  const rows = (Object.keys(reportLists) as ReportList[]).flatMap((list) =>
    (project[list] ?? []).map(({ id }) => {
      const result = (results[list] as ItemResult[]).find((each) => each.id === id);
      return { list, id, result, check: result && worstCheck(result) };
    }),
  );
  const { text } = columnsOf<(typeof rows)[number]>(presenter);
  const columns = [
    text("column.item", ({ id }) => id),
    text("field.kind", ({ list }) => t(`kindOf.${list}`)),
    text("column.governing", ({ check }) => (check ? say(check.title) : blank)),
    text("column.where", ({ check }) =>
      check?.place ? say(check.place) : check?.anchors.slice(0, 4).join(", ") || blank,
    ),
    { ...text("column.ratio", ({ check }) => worstRatio(check) || blank), numeric: true },
    text("column.status", ({ result }) =>
      result ? { status: result.verdict.status } : { status: "fail", label: t("text.notCalculatedItem") },
    ),
  ];
  const [strand, bars] = [
    sum(
      results.girders.flatMap(({ tendons }) => tendons),
      ({ mass }) => mass,
    ),
    sum(
      results.anchorages.flatMap(({ steel }) => steel),
      ({ mass }) => mass,
    ),
  ];
  const notes = [
    strand + bars > 0 && t("text.quantities", { strand: quantity(strand, "mass"), bars: quantity(bars, "mass") }),
    results.girders.length > 0 && t("report.ultimateUnchecked"),
  ];
  return table(t("table.items"), rows, columns, notes.filter(Boolean).join(" "));
}

export function barMassTable({ id, steel }: AnchorageResult, presenter: Presenter): Table {
  const { t } = presenter;
  const groups = [...Map.groupBy(steel, ({ provided, proposal }) => (provided?.bars ?? proposal).bar)];
  const rows = [
    ...groups.toSorted(([a], [b]) => a.localeCompare(b, "en", { numeric: true })),
    [t("text.total"), steel] as const,
  ];
  const { text, number } = columnsOf<(typeof rows)[number]>(presenter);
  const columns = [
    text("field.bar", ([bar]) => bar),
    number("column.bars", "mass", ([, items]) => sum(items, ({ mass }) => mass)),
  ];
  return table(t("table.barMass", { name: id }), rows, columns, t("note.barMass"));
}
