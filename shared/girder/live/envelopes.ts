import { vehicleOf } from "../../codes/vehicles.ts";
import type { Formula, Trace } from "../../formula/formula.ts";
import { message } from "../../i18n/message.ts";
import { at } from "../../lists.ts";
import { covers } from "../../model/girder.ts";
import { limits } from "../../model/limits.ts";
import type { Report } from "../../model/problem.ts";
import { serviceDefaults, type LiveLoad, type VehicleName } from "../../model/service-schema.ts";
import type { GirderModel } from "../model/build.ts";
import { spansOf, type Cut } from "../model/grid.ts";
import { atStations, stationCuts, type Sided } from "../results/sided.ts";
import { influenceLines, type InfluenceLine } from "./influence.ts";
import { bothWays, laneOn, worstOf, type Passage } from "./placing.ts";
import { liveSections, type LiveSection } from "./sections.ts";

/** With impact, lanes and distribution. */
export interface LiveStation {
  maxMoment: number;
  minMoment: number;
  maxShear: number;
  minShear: number;
  maxDeflection: number;
  minDeflection: number;
  /** The sizes of the two moments. */
  traces: [sagging: Trace, hogging: Trace];
}

export interface LiveResult {
  vehicle: VehicleName;
  lanes: number;
  laneFactor: number;
  distribution: number;
  impact: number;
  stations: Sided<LiveStation>[];
  reactions: { x: number; max: number; min: number }[];
}

export interface Traffic {
  result: LiveResult;
  byCut: Map<Cut, LiveStation>;
  sections: (LiveSection | undefined)[];
}

export function validateLiveLoad(
  { vehicle, axles = [], laneLoad }: LiveLoad,
  { grid }: GirderModel,
  report: Report,
): void {
  if (grid.stations.length > limits.liveStations)
    report([], message("problem.tooLongForLive", { limit: limits.liveStations }));
  if (vehicle !== "custom") {
    if (axles.length || laneLoad !== undefined)
      report([axles.length ? "axles" : "laneLoad"], message("warning.customOnly"), "warning");
    return;
  }
  if (!axles.length) report(["axles"], message("problem.noAxles"));
  for (const [index, { spacing }] of axles.entries()) {
    if (index && spacing === undefined) report(["axles", index, "spacing"], message("problem.missing"));
    if (!index && spacing) report(["axles", index, "spacing"], message("problem.firstAxle"));
  }
}

export function trafficOn(model: GirderModel, live: LiveLoad): Traffic {
  const {
    grid: { cells },
    girder,
    stages,
  } = model;
  const [vehicle, sections, spans] = [vehicleOf(live), liveSections(model), spansOf(girder, stages)];
  const { lanes = serviceDefaults.lanes, distribution = serviceDefaults.distribution, impact = vehicle.impact } = live;
  const laneFactor = live.laneFactor ?? vehicle.laneFactors[lanes - 1] ?? at(vehicle.laneFactors, -1);
  const lines = influenceLines(model, sections);
  const [trucks, bending] = [bothWays(cells, vehicle.trucks), bothWays(cells, vehicle.bending)];
  const { pair } = vehicle;
  const paired = bothWays(cells, pair ? [pair.truck] : []);
  const loads = cells.map(({ from, to }) => {
    const span = spans.find((each) => covers(each, (from + to) / 2)) ?? { from, to };
    return (to - from) * vehicle.laneLoad(span.to - span.from);
  });

  /** The sizes of the greatest and the least effect. `twice` says for which of them two trucks act, given the lane load's. */
  function envelope(
    line: InfluenceLine,
    formula: Formula,
    passages: Passage[],
    twice: (lane: number[]) => 0 | 1 | undefined = () => undefined,
  ): [Trace, Trace] {
    const [truck, lane] = [worstOf(passages, line), laneOn(line, loads)];
    const sized = (sign: 0 | 1): Trace => {
      const both =
        pair && twice(lane) === sign
          ? paired.map((each) => each.twice(line, sign, pair.gap + at(pair.truck, -1).behind))
          : [];
      return formula.trace({
        n: lanes,
        m: laneFactor,
        g: distribution,
        I: impact,
        T: truck[sign],
        T2: Math.max(0, ...both),
        L: lane[sign],
      });
    };
    return [sized(0), sized(1)];
  }
  const signed = ([most, least]: [Trace, Trace]): [number, number] => [most.value, 0 - least.value];

  const supports = [...lines.reactions.keys()];
  // Between the points of contraflexure under a uniform load, at an interior support.
  const hogs =
    ({ x }: Cut) =>
    ([sagging = 0, hogging = 0]: number[]): 1 | undefined =>
      supports.length > 2 && hogging > sagging && x > at(supports, 0) && x < at(supports, -1) ? 1 : undefined;
  const byCut = new Map(
    [...lines.byCut].map(([cut, { moment, shear, deflection }]): [Cut, LiveStation] => {
      const traces = envelope(moment, vehicle.effect, trucks, hogs(cut));
      const [[maxMoment, minMoment], [maxShear, minShear]] = [
        signed(traces),
        signed(envelope(shear, vehicle.effect, trucks)),
      ];
      const [maxDeflection, minDeflection] = signed(envelope(deflection, vehicle.deflection, bending));
      return [cut, { maxMoment, minMoment, maxShear, minShear, maxDeflection, minDeflection, traces }];
    }),
  );
  const reactions = [...lines.reactions].map(([x, line], index) => {
    const [max, min] = signed(
      envelope(line, vehicle.effect, trucks, () => (index > 0 && index < supports.length - 1 ? 0 : undefined)),
    );
    return { x, max, min };
  });
  const stations = atStations(stationCuts(model), (cut) => ({ ...(byCut.get(cut) as LiveStation) }));
  return {
    byCut,
    sections,
    result: { vehicle: live.vehicle, lanes, laneFactor, distribution, impact, stations, reactions },
  };
}
