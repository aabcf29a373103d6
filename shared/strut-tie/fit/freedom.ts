import { Matrix } from "ml-matrix";
import type { Point } from "../../geometry/ring.ts";
import { acuteAngle, leftOf, size, times, unit } from "../../geometry/vector.ts";
import { at, largest } from "../../lists.ts";
import { nullSpace } from "../../numerics/elimination.ts";
import type { Solved } from "../design/state.ts";
import { facingOf, touching } from "../model/body.ts";
import type { Truss } from "../model/truss.ts";

/** The ways in which the nodes may move together: a column for each, with x and y of each node in turn. */
export type Freedom = Matrix;

const axes: [Point, Point] = [
  [1, 0],
  [0, 1],
];

/** The directions in which a node must not move. Its load stays on its line, and a cut through the concrete stays where it is. */
function barredAt({ joints, points, body }: Truss, states: Solved[], node: number): Point[] {
  const { moves, outward, plate, fix } = at(joints, node);
  if (moves) return axes.filter((_, axis) => !moves.includes(axis ? "y" : "x"));
  if (!outward) return [];
  const most = largest(states, ({ outside }) => largest(outside, size));
  // Out of equilibrium, a pin's reaction has no direction to go by.
  const forces = states
    .filter(({ statics }) => statics.balanced || fix !== "xy")
    .map(({ outside }) => at(outside, node))
    .filter((force) => size(force) > 1e-6 * most);
  const facing = body && facingOf(body, at(points, node), outward);
  const onCut =
    facing &&
    !plate &&
    facing.toSurface <= touching &&
    states.every(({ zones }) => (zones[node]?.faces.length ?? 0) <= 2);
  return [
    ...(forces.length ? forces : [outward]).map((force) => leftOf(unit(force))),
    ...(onCut ? [facing.normal] : []),
  ];
}

/** Ties keep their direction. With `chords`, so do the struts that are level, upright or along a surface. */
export function freedomOf(truss: Truss, states: Solved[], chords: boolean): Freedom | undefined {
  const count = 2 * truss.points.length;
  function row(...parts: [node: number, way: Point][]): Float64Array {
    const entries = new Float64Array(count);
    for (const [node, way] of parts) entries.set(way, 2 * node);
    return entries;
  }
  const lines = [...axes, ...(truss.body?.surfaces.map(({ along }) => along) ?? [])];
  const rows = [
    ...truss.points.flatMap((_, node) => barredAt(truss, states, node).map((way) => row([node, way]))),
    ...truss.links.flatMap(({ joints: [from, to] }, member) => {
      const { along } = at(truss.spans, member);
      const isTie = states.some(({ forces }) => (forces[member] ?? 0) > 0);
      const kept = isTie || (chords && lines.some((line) => acuteAngle(line, along) < 0.01));
      return kept ? [row([from, leftOf(along)], [to, times(leftOf(along), -1)])] : [];
    }),
  ];
  const ways = nullSpace(rows, count, 1e-6);
  return ways.length ? new Matrix(ways).transpose() : undefined;
}

export function pointsAt(start: Point[], freedom: Freedom, place: number[]): Point[] {
  const moves = freedom.mmul(Matrix.columnVector(place));
  return start.map(([x, y], node) => [x + moves.get(2 * node, 0), y + moves.get(2 * node + 1, 0)]);
}
