import { overlapNeed } from "../../codes/statics/strut-tie.ts";
import { acuteAngle, crossingOf, dot, leftOf, minus, step } from "../../geometry/vector.ts";
import type { Point } from "../../geometry/ring.ts";
import { at, governing } from "../../lists.ts";
import type { Truss } from "../model/truss.ts";
import { shadowOf } from "./box.ts";
import type { State } from "./state.ts";
import { strutNeeds } from "./widths.ts";

/** Two struts that share no node and come near each other at their required widths. */
export interface Pair {
  members: [number, number];
  /** The inputs of `overlapNeed`. */
  inputs: Record<keyof typeof overlapNeed.inputs, number>;
  /** Between their axes; nothing where those cross. */
  gap: number;
  ratio: number;
}

interface Band {
  member: number;
  middle: Point;
  along: Point;
  half: number;
  width: number;
}

/** Pairs with more room than this are of no interest. */
const near = 0.5;

/** A strut outside its nodal zones, each shrunk to the size that it needs. */
function bandsOf(truss: Truss, { struts, zones }: State): Band[] {
  return struts.flatMap((strut, member) => {
    if (!strut) return [];
    const [{ start, along, length }, width] = [at(truss.spans, member), strutNeeds(truss, member, strut).width.value];
    const [first = 0, second = 0] = at(truss.links, member).joints.map((node, end) => {
      const [box, narrow] = [zones[node]?.box, strut.narrows[end]];
      return Math.min(length / 2, box && narrow ? shadowOf(box, along) * Math.min(1, width / narrow.width) : width / 2);
    });
    return [
      {
        member,
        along,
        width,
        middle: step(start, along, (first + length - second) / 2),
        half: (length - first - second) / 2,
      },
    ];
  });
}

/** Two rectangles are apart if a line along a side of either parts them. The line with the most room counts. */
function pairOf(a: Band, b: Band): Pair {
  const apart = minus(b.middle, a.middle);
  const partings = [a.along, b.along, leftOf(a.along), leftOf(b.along)].map((line) => {
    const across = leftOf(line);
    const gap =
      Math.abs(dot(apart, across)) - a.half * Math.abs(dot(a.along, across)) - b.half * Math.abs(dot(b.along, across));
    const inputs = { w1: a.width, phi1: acuteAngle(a.along, line), w2: b.width, phi2: acuteAngle(b.along, line) };
    return {
      inputs,
      gap: Math.max(gap, 1),
      ratio: gap < -1e-6 ? Infinity : overlapNeed.value(inputs) / Math.max(gap, 1),
    };
  });
  const open = partings.filter(({ ratio }) => Number.isFinite(ratio));
  const best = open.length ? governing(open, ({ ratio }) => -ratio) : { ...at(partings, 0), gap: 0 };
  return { members: [a.member, b.member], ...best };
}

export function nearPairs(truss: Truss, state: State): Pair[] {
  const bands = bandsOf(truss, state);
  const reachOf = ({ member, width }: Band): number => at(truss.spans, member).length + width;
  const mayMeet = (a: Band, b: Band): boolean =>
    (a.middle[0] - b.middle[0]) ** 2 + (a.middle[1] - b.middle[1]) ** 2 <= (reachOf(a) + reachOf(b)) ** 2;
  return bands.flatMap((a, index) =>
    bands
      .filter((b, other) => other < index && mayMeet(a, b))
      .flatMap((b) => {
        const [ends, others] = [at(truss.links, a.member).joints, at(truss.links, b.member).joints];
        if (ends.some((node) => others.includes(node))) return [];
        const [first, second] = [at(truss.spans, a.member), at(truss.spans, b.member)];
        const pair = pairOf(b, a);
        if (crossingOf(first, second, 1) !== undefined) return [{ ...pair, gap: 0, ratio: Infinity }];
        return pair.ratio > near ? [pair] : [];
      }),
  );
}
