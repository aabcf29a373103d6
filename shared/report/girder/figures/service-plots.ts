import type { GirderResult } from "../../../girder/analyse-girder.ts";
import type { LiveResult } from "../../../girder/live/envelopes.ts";
import type { StressLimits } from "../../../girder/service/limits.ts";
import {
  edges,
  type Bound,
  type CombinationResult,
  type Magnel,
  type ServiceResult,
} from "../../../girder/service/types.ts";
import type { Presenter } from "../../../i18n/presenter.ts";
import { own } from "../../../lists.ts";
import { ascending } from "../../../model/girder.ts";
import { quantity } from "../../../units/units.ts";
import { boundName } from "../tables/service.ts";
import { plotAlong, pointsAlong } from "./along.ts";
import { blue, fibreColours, green, ink, orange } from "./colours.ts";
import { plot, type Line, type Mark, type Plot, type PlotPoint } from "./plot.ts";

export const limitMarks = (limits: StressLimits | undefined, { t }: Presenter): Mark[] =>
  Object.values(limits ?? {}).flatMap((value) =>
    value === null ? [] : [{ axis: "y", value, label: t("chart.limit") } as const],
  );

/** Of the moment, the shear and the deflection. */
export function envelopePlots(result: GirderResult, { stations }: LiveResult, presenter: Presenter): Plot[] {
  const { t } = presenter;
  const effects = [
    ["chart.moment", "moment", "maxMoment", "minMoment"],
    ["column.shear", "force", "maxShear", "minShear"],
    ["chart.deflection", "movement", "maxDeflection", "minDeflection"],
  ] as const;
  return effects.map(([label, kind, most, least]) =>
    plotAlong(result, presenter, {
      title: t("chart.envelope", { name: t(label) }),
      label,
      kind,
      lines: [
        { name: t("column.most"), colour: blue, points: pointsAlong(stations, (station) => station[most]) },
        { name: t("column.least"), colour: orange, points: pointsAlong(stations, (station) => station[least]) },
      ],
    }),
  );
}

export function combinationPlot(
  result: GirderResult,
  { name, stations, limits }: CombinationResult,
  part: string,
  presenter: Presenter,
): Plot {
  const { t } = presenter;
  const lines = edges.flatMap((edge) =>
    ([1, 0] as const).map((end): Line => ({
      name: `${t(`column.${edge}`)}: ${t(end ? "column.most" : "column.least")}`,
      colour: fibreColours[edge],
      dashed: !end,
      points: pointsAlong(stations, ({ stress }) => own(stress, part)?.[edge][end]),
    })),
  );
  return plotAlong(result, presenter, {
    title: t("chart.combination", { name: part, when: t(`combination.${name}`) }),
    label: "chart.stress",
    kind: "stress",
    lines,
    marks: limitMarks(own(limits, part), presenter),
  });
}

/** The diagram reaches to half the present force. */
const widest = 2;

/** Against the present force over the force, so that each limit is a straight line; within the concrete. */
export function magnelPlot(
  { bounds, eccentricity, centroid, top, bottom }: Magnel,
  x: number,
  presenter: Presenter,
): Plot {
  const { t } = presenter;
  const [least, most] = [centroid - top, centroid - bottom];
  const level = (value: number, atMost: boolean): Pick<Bound, "kern" | "eccentricity" | "atMost"> => ({
    kern: value,
    eccentricity: value,
    atMost,
  });
  const all = [...bounds, level(least, false), level(most, true)];
  const on = ({ kern, eccentricity: bound }: (typeof all)[number], along: number): number =>
    kern + (bound - kern) * along;
  const crossings = all.flatMap((a) =>
    all.map((b) => (b.kern - a.kern) / (a.eccentricity - a.kern - b.eccentricity + b.kern)),
  );
  const places = ascending([0, 1, widest, ...crossings.filter((along) => along > 0 && along < widest)]);

  const room = places
    .map((along) => ({
      along,
      low: Math.max(...all.filter(({ atMost }) => !atMost).map((bound) => on(bound, along))),
      high: Math.min(...all.filter(({ atMost }) => atMost).map((bound) => on(bound, along))),
    }))
    .filter(({ low, high }) => low <= high + 1e-6);
  const ring = [
    ...room.map(({ along, low }): PlotPoint => [along, low]),
    ...room.toReversed().map(({ along, high }): PlotPoint => [along, high]),
  ];
  const limits = bounds.map((bound): Line => ({
    name: boundName(bound, presenter),
    colour: fibreColours[bound.fibre],
    dashed: bound.sense === "compression",
    points: places
      .map((along): PlotPoint => [along, on(bound, along)])
      .filter(([, y]) => Number(y) > least - 1e-6 && Number(y) < most + 1e-6),
  }));
  return plot(presenter, {
    title: t("chart.magnel", { x: quantity(x, "span") }),
    x: { label: "chart.inverseForce", kind: "number", reach: [0, widest] },
    y: { label: "chart.belowCentroid", kind: "length", reach: [least, most], tight: true },
    lines: [
      { name: t("chart.feasible"), colour: green, wide: true, points: [...ring, ...ring.slice(0, 1)] },
      ...limits,
      { name: t("chart.present"), colour: ink, marker: "circle", points: [[1, eccentricity]] },
    ],
  });
}

export function zonePlot(result: GirderResult, { stations }: ServiceResult, presenter: Presenter): Plot {
  const { t } = presenter;
  const along = (value: (magnel: Magnel) => number | undefined): PlotPoint[] =>
    pointsAlong(stations, ({ magnel }) => magnel && value(magnel));
  const both = (one: PlotPoint[], other: PlotPoint[]): PlotPoint[] => [...one, [result.to, null], ...other];
  return plotAlong(result, presenter, {
    title: t("chart.zone"),
    label: "chart.height",
    kind: "length",
    reach: [],
    note: stations.some(({ magnel }) => magnel?.zone === null) ? t("note.noZone") : undefined,
    lines: [
      {
        name: t("chart.concreteEdge"),
        colour: "var(--quiet)",
        points: both(
          along(({ top }) => top),
          along(({ bottom }) => bottom),
        ),
      },
      {
        name: t("chart.zoneEdge"),
        colour: green,
        points: both(
          along(({ zone }) => zone?.[1]),
          along(({ zone }) => zone?.[0]),
        ),
      },
      {
        name: t("chart.resultant"),
        colour: ink,
        dashed: true,
        points: along(({ centroid, eccentricity }) => centroid - eccentricity),
      },
    ],
  });
}
