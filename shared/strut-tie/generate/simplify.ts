import { between } from "../../numerics/mesh/segments.ts";
import { at, largest, smallest, sum } from "../../lists.ts";
import { placementFaults } from "../design/faults.ts";
import { nearPairs } from "../design/overlap.ts";
import { fitNodes, type Trial } from "../fit/fit.ts";
import { leastExtent, type Body } from "../model/body.ts";
import { actingOn, type Region } from "../model/region.ts";
import { largestForce } from "../solver/stiffness.ts";
import { acuteAngle } from "../../geometry/vector.ts";
import { tidied, trussFrom, type Sketch } from "./sketch.ts";

/** A simpler truss may have this many times the tie work of the optimum. */
const simplicityWorth = 1.05;
/** Only members with less than this share of the largest force, or shorter than this share of the depth, are tried without. */
const [slight, short] = [0.35, 0.2];
const mostTrials = 40;

const tieWorkOf = ({ truss, states }: Trial): number =>
  sum(truss.spans, ({ length }, member) => length * largest(states, ({ forces }) => forces[member] ?? 0));

const flattestOf = ({ states }: Trial): number =>
  Math.min(
    25,
    smallest(states, ({ struts }) => smallest(struts, (strut) => strut?.flattest?.angle ?? 90)),
  );

/** Its tie work, with 2 % more for each member and more again for a flat strut. Struts alone are judged by their number. */
export function costOf(trial: Trial, body: Body): number {
  const least = 1e-3 * leastExtent(body) * largest(trial.states, ({ forces }) => largestForce(forces));
  return (
    (tieWorkOf(trial) + least) * (1 + 0.02 * trial.truss.links.length) * (25 / Math.max(1, flattestOf(trial))) ** 2
  );
}

const sketchFrom = ({ truss, states }: Trial, kept: number[]): Sketch =>
  tidied({
    kept,
    points: truss.points,
    lines: truss.links.filter((_, member) => states.some(({ forces }) => forces[member])).map(({ joints }) => joints),
  });

/** The sketch in equilibrium, with its nodes moved as little as that takes. */
export function startFrom(region: Region, sketch: Sketch): Trial | undefined {
  const truss = trussFrom(region, sketch);
  if (!truss.links.length || truss.spans.some(({ length }) => length < 1) || placementFaults(truss).length)
    return undefined;
  // Until it is drawn for good, the code's own factors serve: a field would be solved for every trial.
  const { outcome, trial } = fitNodes(
    { ...truss, modelName: undefined, struts: truss.code.struts },
    { balanceOnly: true },
  );
  return outcome === "none" ? undefined : trial;
}

/** Each without one slight member, or with the ends of one short member joined; mirror images go together. */
function simpler({ truss, states }: Trial, kept: number[], body: Body): Sketch[] {
  const sizes = truss.links.map((_, member) => largest(states, ({ forces }) => Math.abs(forces[member] ?? 0)));
  const [most, depth] = [largest(sizes, (size) => size), leastExtent(body)];
  const lengthOf = (member: number): number => at(truss.spans, member).length;
  const twins = [
    ...Map.groupBy(
      sizes.keys(),
      (member) => `${(at(sizes, member) / most).toFixed(4)} ${lengthOf(member).toFixed(1)}`,
    ).values(),
  ];
  const lines = truss.links.map(({ joints }) => joints);

  const without = (members: number[]): Sketch => ({
    kept,
    points: truss.points,
    lines: lines.filter((_, member) => !members.includes(member)),
  });
  function joined(members: number[], share: number): Sketch {
    const [points, into] = [[...truss.points], [...truss.points.keys()]];
    for (const member of members) {
      const [first, second] = at(lines, member).toSorted((a, b) => a - b) as [number, number];
      if (second < kept.length) continue;
      const busier = Math.sign(at(truss.meeting, first).length - at(truss.meeting, second).length);
      const towards = 0.5 + busier * (share - 0.5);
      if (first >= kept.length) points[first] = between(at(points, first), at(points, second), towards);
      into[second] = at(into, first);
    }
    return { kept, points, lines: lines.map(([from, to]) => [at(into, from), at(into, to)]) };
  }
  const options = twins.flatMap((members) => {
    const [force, length] = [at(sizes, at(members, 0)) / most, lengthOf(at(members, 0)) / depth];
    return [
      ...(force < slight ? [{ rank: force / slight, sketch: without(members) }] : []),
      ...(length < short ? [0, 0.5, 1].map((share) => ({ rank: length / short, sketch: joined(members, share) })) : []),
    ];
  });
  return options.toSorted((a, b) => a.rank - b.rank).map(({ sketch }) => tidied(sketch));
}

/** Takes members out for as long as the rest balances, with its bars as practical and little more of them. */
export function simplify(region: Region, body: Body, first: Trial, onProgress: (share: number) => void): Sketch {
  const kept = actingOn(region);
  const ways = [[1, 0] as [number, number], [0, 1] as [number, number], ...body.surfaces.map(({ along }) => along)];
  const flaws = ({ truss, states }: Trial): number =>
    sum(states, (state) => {
      const askew = state.ties.filter((member) =>
        ways.every((way) => acuteAngle(way, at(truss.spans, member).along) > 0.5),
      );
      return askew.length + nearPairs(truss, state).filter(({ gap }) => !gap).length;
    });
  const [mostWork, leastAngle, mostFlaws] = [
    simplicityWorth * tieWorkOf(first) + 1e-6,
    flattestOf(first) - 1e-6,
    flaws(first),
  ];

  let [best, trials] = [first, 0];
  for (let improved = true; improved;) {
    improved = false;
    for (const option of simpler(best, kept, body)) {
      if (option.lines.length >= best.truss.links.length) continue;
      if (++trials > mostTrials) break;
      onProgress(trials / mostTrials);
      const trial = startFrom(region, option);
      if (!trial || tieWorkOf(trial) > mostWork || flattestOf(trial) < leastAngle || flaws(trial) > mostFlaws) continue;
      [best, improved] = [trial, true];
      break;
    }
  }
  return sketchFrom(best, kept);
}
