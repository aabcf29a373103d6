import type { AnchorageResult } from "../../anchorage/analyse-anchorage.ts";
import type { PlacedAnchor } from "../../anchorage/end-block.ts";
import { bases } from "../../codes/bases.ts";
import type { Ring } from "../../geometry/ring.ts";
import type { TextKey } from "../../i18n/catalogue.ts";
import type { Presenter } from "../../i18n/presenter.ts";
import { at } from "../../lists.ts";
import { defaultsOf } from "../../model/anchorage.ts";
import { strands } from "../../model/catalogues.ts";
import type { MaterialDraft } from "../../model/draft.ts";
import { stepLabels } from "../../model/partial.ts";
import { defaults, type Anchorage, type Order } from "../../model/schema.ts";
import { formatSignificant, unitOf, type Kind } from "../../units/units.ts";
import { blank, columnsOf, exactQuantity, table, type Table } from "./table.ts";

export function designDataTable(
  anchorage: Anchorage,
  materials: MaterialDraft[],
  result: AnchorageResult,
  presenter: Presenter,
): Table {
  const { t, quantity, system } = presenter;
  const basis = bases[result.basis];
  const exact = (value: number, kind: Kind): string => exactQuantity(value, kind, presenter);
  const material = (name: string, field: "fck" | "fy"): string => {
    const strength: unknown = Reflect.get(materials.find(({ id }) => id === name) ?? {}, field);
    return `${name}, ${field} = ${exact(Number(strength), "stress")}`;
  };
  const { area, centroid, inertia } = result.girder;
  const { factor, symbol } = unitOf("length", system);
  const second = (value: number): string =>
    Math.abs(value) < 1e-9 * inertia.xx ? "0" : (value / factor ** 4).toExponential(4);
  const { girder, end, bearingDistance = 0, bearingLength = defaults.bearingLength } = anchorage.link ?? {};
  const linkRows: [TextKey, string][] =
    girder && end
      ? [
          [
            "field.link",
            t("text.linkedTo", {
              name: girder,
              end: t(`girderEnd.${end}`),
              length: exact(bearingLength, "length"),
              distance: exact(bearingDistance, "length"),
            }),
          ],
        ]
      : [];
  const rows: [TextKey, string][] = [
    ["field.basis", basis.name],
    ...linkRows,
    ["data.loadFactor", `${basis.loadFactor.toFixed(1)} (${basis.loadFactorSource})`],
    ["field.concrete", material(anchorage.concrete, "fck")],
    ["field.strengthAtStressing", exact(anchorage.strengthAtStressing, "stress")],
    ["field.rebar", material(anchorage.rebar, "fy")],
    ["field.cover", exact(anchorage.cover ?? defaults.cover, "length")],
    ["field.designOrder", result.designOrder],
    ["field.steelFor", t(`steelFor.${result.steelFor}`)],
    ["data.diaphragm", anchorage.diaphragm ? exact(anchorage.diaphragm.thickness, "length") : blank],
    ["data.area", quantity(area, "area")],
    ["data.centroid", `x = ${quantity(centroid[0], "length")}, y = ${quantity(centroid[1], "length")}`],
    ["data.inertia", `Ix = ${second(inertia.yy)}, Iy = ${second(inertia.xx)}, Ixy = ${second(inertia.xy)} ${symbol}⁴`],
  ];
  const { text } = columnsOf<[TextKey, string]>(presenter);
  return table(
    t("table.designData"),
    rows,
    [text("column.item", ([key]) => t(key)), text("column.value", ([, value]) => value)],
    t(basis.summary),
  );
}

export function ringsTable({ outline, voids = [], diaphragm }: Anchorage, presenter: Presenter): Table {
  const { t } = presenter;
  const rows: [string, Ring][] = [
    [t("ring.outline"), outline],
    ...voids.map((ring, index): [string, Ring] => [t("ring.void", { number: index + 1 }), ring]),
    ...(diaphragm?.openings ?? []).map((ring, index): [string, Ring] => [
      t("ring.opening", { number: index + 1 }),
      ring,
    ]),
  ];
  const length = (value: number): string => formatSignificant(value, "length", presenter.system, 6);
  return table(t("table.rings"), rows, [
    { heading: t("column.item"), cell: ([name]) => name },
    {
      heading: presenter.heading("column.vertices", "length"),
      cell: ([, ring]) => ring.map(([x, y]) => `(${length(x)},\u00a0${length(y)})`).join(" "),
    },
  ]);
}

export function anchorsTable({ anchors }: Anchorage, result: AnchorageResult, presenter: Presenter): Table {
  const { t } = presenter;
  const { text, exact } = columnsOf<PlacedAnchor>(presenter);
  const tendon = (index: number): string => {
    const anchor = at(anchors, index);
    const { strand } = defaultsOf(anchor);
    if (anchor.strands === undefined || anchor.jackingStress === undefined) return blank;
    const [area, stress] = [
      exactQuantity(strands[strand].area, "area", presenter),
      exactQuantity(anchor.jackingStress, "stress", presenter),
    ];
    return `${anchor.strands} × ${area} (${strand}) × ${stress}`;
  };
  const fromStrands = anchors.some(({ force }) => force === undefined);
  return table(t("table.anchors"), result.anchors, [
    text("column.anchor", ({ id }) => id),
    text("field.type", ({ type }) => t(`type.${type}`)),
    exact("field.x", "length", ({ centre }) => centre[0]),
    exact("field.y", "length", ({ centre }) => centre[1]),
    exact("field.width", "length", ({ plate }) => plate[0]),
    exact("field.height", "length", ({ plate }) => plate[1]),
    exact("field.duct", "length", ({ duct }) => duct || undefined),
    exact("field.verticalAngle", "angle", ({ angle }) => angle[1]),
    exact("field.horizontalAngle", "angle", ({ angle }) => angle[0]),
    ...(fromStrands ? [text("field.strands", (_, index) => tendon(index))] : []),
    exact("field.force", "force", ({ force }) => force),
  ]);
}

export const stepsText = (steps: string[][], partial?: Order["partial"]): string =>
  stepLabels({ steps, partial })
    .map((step) => step.join(step.length > 4 ? " + " : "\u00a0+\u00a0"))
    .join("  →  ");

export function stepsTable({ orders }: Anchorage, presenter: Presenter): Table {
  const { text } = columnsOf<Order>(presenter);
  return table(presenter.t("table.steps"), orders, [
    text("column.order", ({ id }) => id),
    text("column.steps", ({ steps, partial }) => stepsText(steps, partial)),
  ]);
}
