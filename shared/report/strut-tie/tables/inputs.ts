import type { Ring } from "../../../geometry/ring.ts";
import type { TextKey } from "../../../i18n/catalogue.ts";
import type { Presenter } from "../../../i18n/presenter.ts";
import {
  strutTieDefaults,
  type NodeLoad,
  type StrutTieMember,
  type StrutTieModel,
  type StrutTieNode,
} from "../../../model/strut-tie-schema.ts";
import type { StrutTieResult } from "../../../strut-tie/results/types.ts";
import { formatSignificant, type Kind } from "../../../units/units.ts";
import { blank, columnsOf, exactQuantity, table, type Table } from "../../tables/table.ts";
import { basisText } from "../view.ts";

export function regionDataTable(model: StrutTieModel, result: StrutTieResult, presenter: Presenter): Table {
  const { t } = presenter;
  const exact = (value: number, kind: Kind): string => exactQuantity(value, kind, presenter);
  const rows: [TextKey, string][] = [
    ["field.code", basisText(result, presenter)],
    [
      "field.concrete",
      `${model.concrete}: fck = ${exact(result.fck, "stress")}, Ec = ${exact(result.concreteModulus, "modulus")}`,
    ],
    [
      "field.rebar",
      `${model.rebar}: fy = ${exact(result.fy, "stress")}, Es = ${exact(result.steelModulus, "modulus")}`,
    ],
    ["field.thickness", exact(model.thickness, "length")],
    ["strutTieModels.cover", exact(model.cover ?? strutTieDefaults.cover, "length")],
  ];
  const { text } = columnsOf<(typeof rows)[number]>(presenter);
  return table(t("table.designData"), rows, [
    text("column.item", ([key]) => t(key)),
    text("column.value", ([, value]) => value),
  ]);
}

export function regionRingsTable({ outline, voids = [], zones = [] }: StrutTieModel, presenter: Presenter): Table {
  const { t, heading, system } = presenter;
  const rows: [string, Ring][] = [
    ...(outline ? [[t("ring.outline"), outline] as [string, Ring]] : []),
    ...voids.map((ring, index): [string, Ring] => [t("ring.hole", { number: index + 1 }), ring]),
    ...zones.map((zone, index): [string, Ring] => [
      `${t("ring.zone", { number: index + 1 })}: ${exactQuantity(zone.thickness, "length", presenter)}`,
      zone.outline,
    ]),
  ];
  const pointText = (point: number[]): string =>
    `(${point.map((value) => formatSignificant(value, "length", system, 6)).join(",\u00a0")})`;
  return table(t("trussTab.concrete"), rows, [
    columnsOf<(typeof rows)[number]>(presenter).text("column.item", ([name]) => name),
    { heading: heading("column.vertices", "length"), cell: ([, ring]) => ring.map(pointText).join(" ") },
  ]);
}

export function nodesTable({ nodes }: StrutTieModel, presenter: Presenter): Table {
  const { t } = presenter;
  const { text, exact } = columnsOf<StrutTieNode>(presenter);
  const optional = (["plate", "plateDepth", "zoneLength", "zoneDepth"] as const).filter((name) =>
    nodes.some((node) => node[name]),
  );
  return table(t("field.nodes"), nodes, [
    text("field.id", ({ id }) => id),
    exact("field.x", "length", ({ x }) => x),
    exact("field.y", "length", ({ y }) => y),
    text("field.fix", ({ fix }) => (fix ? t(`fix.${fix}`) : blank)),
    ...optional.map((name) => exact(`field.${name}`, "length", (node) => node[name])),
  ]);
}

export function loadsTable({ loads = [], combinations = [] }: StrutTieModel, presenter: Presenter): Table {
  const { text, exact } = columnsOf<NodeLoad>(presenter);
  const sums = combinations.map(
    ({ id, factors }) => `${id} = ${factors.map((each) => `${each.factor} × ${each.case}`).join(" + ")}.`,
  );
  return table(
    presenter.t("field.loads"),
    loads,
    [
      text("field.node", ({ node }) => node),
      ...(loads.some((load) => load.case) ? [text("field.case", (load) => load.case ?? blank)] : []),
      exact("field.fx", "force", ({ fx }) => fx),
      exact("strutTieModels.fy", "force", ({ fy }) => fy),
    ],
    sums.join(" "),
  );
}

export function strandsTable({ members }: StrutTieModel, presenter: Presenter): Table {
  const { text, exact } = columnsOf<StrutTieMember>(presenter);
  return table(
    presenter.t("table.tieStrands"),
    members.filter(({ strand }) => strand),
    [
      text("figure.tie", ({ id }) => id),
      text("field.strand", ({ strand = "" }) => strand),
      exact("field.strandArea", "area", ({ strandArea }) => strandArea),
      exact("field.prestress", "stress", ({ prestress }) => prestress),
      text("column.details", ({ unbonded }) => presenter.t(unbonded ? "field.unbonded" : "text.bondedStrand")),
    ],
  );
}
