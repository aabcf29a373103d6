import type { GirderResult } from "../../../girder/analyse-girder.ts";
import { bothSides } from "../../../girder/results/sided.ts";
import type { State, StationState } from "../../../girder/results/states.ts";
import type { Presenter } from "../../../i18n/presenter.ts";
import { at, own } from "../../../lists.ts";
import { quantity } from "../../../units/units.ts";
import { colourNumber } from "../../figures/colours.ts";
import { dayNumber, dayText, keyStates, stateNear } from "../view.ts";
import { plotAlong, pointsAlong } from "./along.ts";
import { blue, fibreColours, green, ink, orange, purple, red, tendonColour } from "./colours.ts";
import { plot, type Line, type Plot, type PlotPoint } from "./plot.ts";

import { limitMarks } from "./service-plots.ts";

// Charts of the girder on one day, beside an earlier one.

/** The first state in which a part has any stress to show. */
function initialState(result: GirderResult, part: string): State | undefined {
  const stressed = (station: StationState): boolean =>
    Object.values(own(station.stress, part) ?? {}).some((stress) => Math.abs(stress) > 1e-3);
  return keyStates(result).find(({ stations }) => stations.some(stressed));
}

export function stressPlot(result: GirderResult, part: string, state: State, presenter: Presenter): Plot {
  const { t } = presenter;
  const initial = initialState(result, part);
  const shown = initial && initial.day < state.day ? [initial, state] : [state];
  const lines = shown.flatMap((each) =>
    (["top", "bottom"] as const).map((edge): Line => ({
      name: `${t(`fibre.${edge}`)}, ${dayText(each.day, presenter)}`,
      colour: fibreColours[edge],
      dashed: each !== state,
      points: pointsAlong(each.stations, ({ stress }) => own(stress, part)?.[edge]),
    })),
  );
  const cracking = own(state.tensileStrength, part);
  const limits = own(result.service?.limits[result.states.indexOf(state)] ?? {}, part);
  return plotAlong(result, presenter, {
    title: t("chart.stressAlong", { name: part }),
    label: "chart.stress",
    kind: "stress",
    lines,
    marks: limits
      ? limitMarks(limits, presenter)
      : cracking === undefined
        ? []
        : [{ axis: "y", value: cracking, label: t("chart.cracking") }],
  });
}

/** Steel's stresses would flatten concrete's, so it shows the parts that are of one kind with `part`. */
export function depthPlot(
  result: GirderResult,
  part: string,
  station: number,
  state: State,
  presenter: Presenter,
): Plot {
  const { x, parts } = at(result.layout, station);
  const concrete = result.parts.find(({ id }) => id === part)?.kind === "concrete";
  const alike = result.parts.filter(({ kind }) => kind !== "bars" && (kind === "concrete") === concrete);
  const initial = initialState(result, part);
  const shown = initial && initial.day < state.day ? [initial, state] : [state];
  const lines = shown.map((each): Line => {
    const points = alike.flatMap(({ id }): PlotPoint[] => {
      const [stress, edges] = [own(at(each.stations, station).stress, id), own(parts, id)];
      return stress && edges
        ? [
            [0, edges.bottom],
            [stress.bottom, edges.bottom],
            [stress.top, edges.top],
            [0, edges.top],
            [0, null],
          ]
        : [];
    });
    return { name: dayText(each.day, presenter), colour: each === state ? red : blue, dashed: each !== state, points };
  });
  return plot(presenter, {
    title: presenter.t(concrete ? "chart.concreteDepth" : "chart.steelDepth", { x: quantity(x, "span") }),
    x: { label: "chart.stress", kind: "stress", reach: [0] },
    y: {
      label: "chart.height",
      kind: "length",
      reach: Object.values(parts).flatMap(({ top, bottom }) => [top, bottom]),
    },
    lines,
  });
}

export function tendonPlot(result: GirderResult, index: number, state: State, presenter: Presenter): Plot {
  const { t } = presenter;
  const { id, jackingForce, day = -Infinity } = at(result.tendons, index);
  const transfer = stateNear(result, day);
  const after = (...causes: ("friction" | "set" | "bond")[]): PlotPoint[] =>
    pointsAlong(transfer.stations, ({ losses }) => {
      const lost = own(losses, id);
      return lost && causes.reduce((force, cause) => force - lost[cause], jackingForce);
    });
  const on = (each: State): PlotPoint[] => pointsAlong(each.stations, ({ tendonForce }) => own(tendonForce, id));
  const seats = result.tendons[index]?.type === "post-tensioned";
  return plotAlong(result, presenter, {
    title: t("chart.tendonAlong", { name: id }),
    label: "chart.tendonForce",
    kind: "force",
    reach: [jackingForce],
    lines: [
      {
        name: t(seats ? "chart.afterFriction" : "chart.onBed"),
        colour: "var(--quiet)",
        dashed: true,
        points: after("friction"),
      },
      ...(seats ? [{ name: t("chart.afterSet"), colour: ink, points: after("friction", "set") }] : []),
      ...(transfer.day < state.day
        ? [{ name: dayText(transfer.day, presenter), colour: tendonColour(index), dashed: true, points: on(transfer) }]
        : []),
      { name: dayText(state.day, presenter), colour: tendonColour(index), points: on(state) },
    ],
  });
}

export function historyPlot(result: GirderResult, station: number, presenter: Presenter): Plot {
  const lines = result.tendons.map(({ id }, index): Line => {
    let instant: number | undefined;
    const points = result.states.flatMap(({ day, stations }): PlotPoint[] => {
      const [force, lost] = [own(at(stations, station).tendonForce, id), own(at(stations, station).losses, id)];
      if (force === undefined || !lost) return [];
      // The day's events change the force in a step, which is drawn as one.
      const jump = lost.elastic + lost.loads - (instant ?? lost.elastic + lost.loads);
      instant = lost.elastic + lost.loads;
      return [
        [day, force + jump],
        [day, force],
      ];
    });
    return { name: id, colour: tendonColour(index), points };
  });
  const days = [at(result.states, 0).day, at(result.states, -1).day];
  return plot(presenter, {
    title: presenter.t("chart.tendonHistory", { x: quantity(at(result.layout, station).x, "span") }),
    x: { label: "chart.day", kind: "day", logFrom: days[0], reach: days },
    y: { label: "chart.tendonForce", kind: "force" },
    lines,
  });
}

export function momentPlot(result: GirderResult, { day, stations }: State, presenter: Presenter): Plot {
  const { t } = presenter;
  const colours = { loads: blue, primary: green, secondary: purple, restraint: orange };
  const shares = (["loads", "primary", "secondary", "restraint"] as const)
    .filter((share) => bothSides(stations).some(({ moments }) => Math.abs(moments[share]) > 1e4))
    .map((share) => ({
      name: t(`moment.${share}`),
      colour: colours[share],
      dashed: true,
      points: pointsAlong(stations, ({ moments }) => moments[share]),
    }));
  return plotAlong(result, presenter, {
    title: t("chart.moments", { day: dayNumber(day) }),
    label: "chart.moment",
    kind: "moment",
    lines: [{ name: t("moment.total"), colour: ink, points: pointsAlong(stations, ({ moment }) => moment) }, ...shares],
  });
}

export function shearPlot(result: GirderResult, { day, stations }: State, presenter: Presenter): Plot {
  return plotAlong(result, presenter, {
    title: presenter.t("chart.shears", { day: dayNumber(day) }),
    label: "column.shear",
    kind: "force",
    lines: [
      { name: presenter.t("chart.shearOfLoads"), colour: ink, points: pointsAlong(stations, ({ shear }) => shear) },
    ],
  });
}

const mostCambers = 7;

export function camberPlot(result: GirderResult, state: State, presenter: Presenter): Plot {
  const earlier = keyStates(result)
    .filter(({ day }) => day < state.day)
    .slice(-mostCambers);
  return plotAlong(result, presenter, {
    title: presenter.t("chart.camber"),
    label: "column.deflection",
    kind: "movement",
    lines: [...earlier, state].map((each, index) => ({
      name: dayText(each.day, presenter),
      colour: each === state ? ink : colourNumber(index),
      dashed: each !== state,
      points: pointsAlong(each.stations, ({ deflection, section }) => section && deflection),
    })),
  });
}
