import { fibres, type BeamResult, type BeamStation } from "../../beam/analyse-beam.ts";
import type { Check } from "../../formula/check.ts";
import type { Presenter } from "../../i18n/presenter.ts";
import { at, governing } from "../../lists.ts";
import { beamDefaults, beamFields, type Beam } from "../../model/beam-schema.ts";
import { quantity } from "../../units/units.ts";
import { colourNumber } from "../figures/colours.ts";
import { plot, type Mark, type Plot } from "../girder/figures/plot.ts";
import { valueText } from "../tables/design.ts";
import { fieldsTable } from "../tables/fields.ts";
import { blank, columnsOf, ratioText, table, type Table } from "../tables/table.ts";

export const stationNear = ({ stations }: BeamResult, x: number): BeamStation =>
  governing(stations, (each) => -Math.abs(each.x - x));

export const rangeText = ({ least, greatest }: BeamResult, { t }: Presenter): string =>
  t("text.stressRange", { least: quantity(least.stress, "stress"), greatest: quantity(greatest.stress, "stress") });

export function beamChecksTable({ checks }: BeamResult, presenter: Presenter): Table {
  const { t, say } = presenter;
  const { text } = columnsOf<Check>(presenter);
  return table(t("table.checks"), checks, [
    text("column.check", ({ title }) => say(title)),
    text("column.where", ({ place }) => (place ? say(place) : blank)),
    { ...text("column.demand", ({ demand }) => valueText(demand, presenter)), numeric: true },
    { ...text("column.limit", ({ limit }) => valueText(limit, presenter)), numeric: true },
    { ...text("column.ratio", ({ ratio }) => ratioText(ratio)), numeric: true },
    text("column.status", ({ status }) => ({ status })),
  ]);
}

/** Half the span is enough: the beam is its own mirror image. */
export const tenthPoints = (result: BeamResult): BeamStation[] =>
  [0, 1, 2, 3, 4, 5].map((tenth) => stationNear(result, (tenth * at(result.stations, -1).x) / 10));

export function stationsTable(result: BeamResult, presenter: Presenter): Table {
  const { number } = columnsOf<BeamStation>(presenter);
  return table(presenter.t("table.beamStations"), tenthPoints(result), [
    number("column.beamStation", "span", ({ x }) => x),
    number("column.beamEccentricity", "length", ({ eccentricity }) => eccentricity),
    number("column.beamMoment", "moment", ({ moment }) => moment),
    ...fibres.map((fibre) => number(`fibre.${fibre}`, "stress", (station) => station[fibre])),
  ]);
}

export function beamInputs(beam: Beam, presenter: Presenter): Table {
  const profile = {
    tendon: presenter.t(`tendonShape.${beam.tendon}`),
    endEccentricity: beam.tendon === "straight" ? undefined : (beam.endEccentricity ?? 0),
    harpDistance: beam.tendon === "harped" ? (beam.harpDistance ?? beam.span / 2) : undefined,
  };
  return fieldsTable("beams", beamFields, { ...beamDefaults, ...beam, ...profile }, presenter);
}

export function fibrePlot(
  { tensionLimit, compressionLimit }: Beam,
  { stations }: BeamResult,
  presenter: Presenter,
): Plot {
  const { t } = presenter;
  const marks: Mark[] = [
    ...(tensionLimit !== undefined
      ? [{ axis: "y" as const, value: tensionLimit, label: t("beams.tensionLimit") }]
      : []),
    ...(compressionLimit ? [{ axis: "y" as const, value: -compressionLimit, label: t("beams.compressionLimit") }] : []),
  ];
  return plot(presenter, {
    title: t("chart.fibres"),
    x: { label: "column.beamStation", kind: "span", tight: true },
    y: { label: "column.beamStress", kind: "stress", reach: [0] },
    lines: fibres.map((fibre, index) => ({
      name: t(`fibre.${fibre}`),
      colour: colourNumber(index),
      points: stations.map((station) => [station.x, station[fibre]]),
    })),
    marks,
  });
}
