import type { AnchorageResult } from "../../anchorage/analyse-anchorage.ts";
import type { Extreme, OrderEffect, StepEffect } from "../../bridge/host.ts";
import { serviceCodeTitles } from "../../codes/service-codes.ts";
import type { Presenter } from "../../i18n/presenter.ts";
import { at, own } from "../../lists.ts";
import { quantity } from "../../units/units.ts";
import { columnsOf, namesText, ratioText, table, type Cell, type Column, type Table } from "./table.ts";

// What the orders of a linked anchorage do to its girder.

export type LinkedResult = AnchorageResult & Required<Pick<AnchorageResult, "inGirder">>;

export const isLinked = (result: AnchorageResult): result is LinkedResult => result.inGirder !== undefined;

export const ratioCell = (ratio: number): Cell => ({
  status: ratio > 1 + 1e-9 ? "fail" : "pass",
  label: ratioText(Math.max(0, ratio)),
});

export function inGirderTable({ inGirder: { code, orders }, designOrder }: LinkedResult, presenter: Presenter): Table {
  const { t } = presenter;
  const { text, number } = columnsOf<OrderEffect>(presenter);
  const columns = [
    text("column.order", ({ id }) => (id === designOrder ? t("text.designOrder", { name: id }) : id)),
    number("column.meanLoss", "percent", ({ meanLoss }) => meanLoss),
    number("column.mostLoss", "percent", ({ mostLoss }) => mostLoss),
    text("column.girderRatio", ({ ratio }) => ratioCell(ratio)),
  ];
  return table(t("table.inGirder"), orders, columns, t("note.inGirder", { code: serviceCodeTitles[code] }));
}

export function stepsInGirderTable({ orders, inGirder }: LinkedResult, order: number, presenter: Presenter): Table {
  const { t } = presenter;
  const { id, stages } = at(orders, order);
  const { text, number } = columnsOf<StepEffect>(presenter);
  const place = ({ x, part, edge }: Extreme): string =>
    t("text.fibreAt", { x: quantity(x, "span"), part, fibre: t(`fibre.${edge}`) });
  const extreme = (sense: "tension" | "compression"): Column<StepEffect>[] => [
    number(
      sense === "tension" ? "column.mostTension" : "column.mostCompression",
      "stress",
      (step) => step[sense].stress,
    ),
    text("column.where", (step) => place(step[sense])),
    text("column.ratio", (step) => ratioCell(step[sense].ratio)),
  ];
  const columns = [
    number("column.stage", "count", (_, index) => index + 1),
    text("column.stressed", (_, index) => namesText(at(stages, index).step, presenter)),
    number("column.reaction", "force", ({ reaction }) => reaction),
    number("column.shortening", "force", ({ shortening }) => shortening),
    ...extreme("tension"),
    ...extreme("compression"),
  ];
  return table(
    t("table.stepsInGirder", { order: id }),
    at(inGirder.orders, order).steps,
    columns,
    t("note.stepsInGirder"),
  );
}

export function shorteningTable({ anchors, inGirder }: LinkedResult, presenter: Presenter): Table {
  const names = anchors.map(({ id }) => id);
  const byOrder = inGirder.orders.map(({ id, losses }): Column<string> => ({
    heading: id,
    numeric: true,
    cell: (name) => presenter.number(own(losses, name) ?? 0, "force"),
  }));
  return table(presenter.heading("table.shortening", "force"), names, [
    columnsOf<string>(presenter).text("column.tendon", (name) => name),
    ...byOrder,
  ]);
}
