import { modelUnit, unitOf } from "../../units/units.ts";
import type { AnchorageResult } from "../../anchorage/analyse-anchorage.ts";
import type { Measure, MethodRow, OrderResult } from "../../anchorage/orders.ts";
import { peakBursting, type StageResult } from "../../anchorage/stages.ts";
import type { PathResult, PlaneResult } from "../../anchorage/truss/solve.ts";
import type { PlaneName } from "../../codes/basis.ts";
import type { TextKey } from "../../i18n/catalogue.ts";
import type { Presenter } from "../../i18n/presenter.ts";
import { largest, own } from "../../lists.ts";
import type { BurstingMethod } from "../../model/schema.ts";
import type { Kind } from "../../units/units.ts";
import { ratioCell } from "./linked.ts";
import { columnsOf, namesText, signedPercent, table, type Column, type Table } from "./table.ts";

const measuresBy = {
  strutTie: { own: ["bursting", "spalling", "edgeTension"], peak: "peak", rival: "elasticBursting" },
  elastic: {
    own: ["elasticBursting", "elasticSpalling", "elasticEdgeTension"],
    peak: "elasticPeak",
    rival: "bursting",
  },
} as const;

/** One method's forces, with the other's peak beside them. */
export function ordersTable(
  { orders, designOrder, inGirder }: AnchorageResult,
  presenter: Presenter,
  method: BurstingMethod = "strutTie",
): Table {
  const {
    own: [bursting, spalling, edgeTension],
    peak: where,
    rival,
  } = measuresBy[method];
  const { t } = presenter;
  const { text } = columnsOf<OrderResult>(presenter);
  const measure = (name: Measure, kind: Kind, key: TextKey = `measure.${name}`): Column<OrderResult> => ({
    heading: presenter.heading(key, kind),
    numeric: true,
    cell({ id, measures, difference }) {
      const value = presenter.number(measures[name], kind);
      const percent = difference[name];
      return id === designOrder || percent === null || measures[name] < 1
        ? value
        : `${value} (${signedPercent(percent)})`;
    },
  });
  return table(
    t(method === "elastic" ? "table.elasticOrders" : "table.orders"),
    orders,
    [
      text("column.order", ({ id }) => (id === designOrder ? t("text.designOrder", { name: id }) : id)),
      measure(bursting, "force", "measure.bursting"),
      text("column.peakAt", ({ [where]: peak }) =>
        t("text.peakAt", { anchor: peak.anchor, stage: peak.stage + 1, plane: t(`plane.${peak.plane}`) }),
      ),
      measure(spalling, "force", "measure.spalling"),
      measure(edgeTension, "force", "measure.edgeTension"),
      measure("burstingSteel", "area"),
      measure("totalSteel", "area"),
      measure(rival, "force", method === "elastic" ? "column.trussBursting" : undefined),
      ...(inGirder
        ? [
            text("column.girderRatio", ({ id }) =>
              ratioCell(inGirder.orders.find((each) => each.id === id)?.ratio ?? 0),
            ),
          ]
        : []),
    ],
    t(method === "elastic" ? "note.elasticOrders" : "note.orders"),
  );
}

export function methodsTable({ methods }: AnchorageResult, presenter: Presenter): Table {
  const { t } = presenter;
  const { text, number } = columnsOf<MethodRow>(presenter);
  return table(
    t("table.methods"),
    methods,
    [
      text("column.effect", ({ effect }) => t(`effect.${effect}`)),
      text("column.plane", ({ plane }) => t(`plane.${plane}`)),
      number("column.byPrism", "area", ({ prism }) => prism),
      number("column.byTruss", "area", ({ strutTie }) => strutTie),
      { ...text("column.difference", ({ difference }) => signedPercent(difference)), numeric: true },
    ],
    t("note.methods"),
  );
}

export function stagesTable({ id, stages }: OrderResult, plane: PlaneName, presenter: Presenter): Table {
  const { t } = presenter;
  const { text, number } = columnsOf<StageResult>(presenter);
  const tie = (level: "prism" | "group" | "section"): Column<StageResult> =>
    number(`tie.${level}`, "force", ({ strutTie }) => largest(strutTie[plane].rows, (row) => row[level]));
  return table(
    t("table.stages", { order: id, plane: t(`plane.${plane}`) }),
    stages,
    [
      number("column.stage", "count", (_, index) => index + 1),
      text("column.stressed", ({ step }) => namesText(step, presenter)),
      number("measure.bursting", "force", (stage) => peakBursting(stage, plane)),
      tie("prism"),
      tie("group"),
      tie("section"),
      number("measure.spalling", "force", ({ strutTie }) => strutTie[plane].spalling),
      number("tie.edge", "force", ({ strutTie }) => strutTie[plane].edgeTension),
      number("column.sectionTension", "force", ({ edges }) => largest(edges, ({ force }) => force)),
      {
        heading: t("column.residual"),
        numeric: true,
        cell: ({ strutTie }) => residualText(strutTie[plane], presenter),
      },
    ],
    t("note.stages"),
  );
}

/** In newtons whatever the units, since it is only rounding. */
/** Without a reader, it is in the model's unit. */
export function residualText({ residual }: PlaneResult, reader?: Presenter): string {
  const { factor, symbol } = reader ? unitOf("force", reader.system) : { factor: 1, symbol: modelUnit("force") };
  return `${(residual / factor).toExponential(1)}\u00a0${symbol}`;
}

/** Each anchor at each of some stages. */
export function burstingTable(
  { anchors }: AnchorageResult,
  order: OrderResult,
  plane: PlaneName,
  first: number,
  count: number,
  presenter: Presenter,
  method: BurstingMethod = "strutTie",
): Table {
  const { t } = presenter;
  const { text, number } = columnsOf<{ id: string }>(presenter);
  const stages = order.stages.slice(first, first + count).map(({ [method]: planes }, index) => ({
    ...number("column.stage", "force", ({ id }) => own(planes[plane].bursting, id)),
    heading: t("text.stage", { stage: first + index + 1 }),
  }));
  const title = `${presenter.heading(method === "elastic" ? "measure.elasticBursting" : "chart.bursting", "force")}: ${order.id}, ${t(`plane.${plane}`)}`;
  return table(title, anchors, [text("column.anchor", ({ id }) => id), ...stages]);
}

export function pathsTable({ paths }: PlaneResult, presenter: Presenter): Table {
  const { t } = presenter;
  const { text, number } = columnsOf<PathResult>(presenter);
  return table(
    t("table.paths"),
    paths,
    [
      text("column.anchors", ({ anchors }) => (anchors.length ? namesText(anchors, presenter, 2) : t("tie.edge"))),
      number("column.axial", "force", ({ axial }) => axial),
      number("column.atFace", "length", ({ atFace }) => atFace),
      number("column.atTie", "length", ({ atSectionTie }) => atSectionTie),
      number("column.atEnd", "length", ({ block }) => block.centroid),
      number("column.moment", "moment", ({ gap }) => gap?.moment),
      number("column.prismForce", "force", ({ gap }) => gap?.prismForce || undefined),
      number("tie.prism", "force", ({ gap }) => gap?.prism?.force),
      number("column.depth", "length", ({ gap }) => gap?.prism?.depth),
      number("tie.group", "force", ({ gap }) => gap?.group?.force),
      number("column.depth", "length", ({ gap }) => gap?.group?.depth),
      number("tie.section", "force", ({ gap }) => gap?.section),
    ],
    t("note.paths"),
  );
}
