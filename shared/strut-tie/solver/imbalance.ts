import { boundsOf, extent, type Point } from "../../geometry/ring.ts";
import { cross, minus, size } from "../../geometry/vector.ts";
import { message, type Message } from "../../i18n/message.ts";
import { at, governing, largest, sum } from "../../lists.ts";
import type { Report } from "../../model/problem.ts";
import { quantity } from "../../units/units.ts";
import type { Loading } from "../model/region.ts";
import type { Truss } from "../model/truss.ts";
import { balanceTolerance, type Statics } from "./statics.ts";

/** The sets of nodes that members hold together. */
function partsOf({ meeting, links }: Truss): number[][] {
  const seen = new Set<number>();
  return meeting.flatMap((_, first) => {
    if (seen.has(first)) return [];
    const part = new Set([first]);
    for (const node of part)
      for (const member of at(meeting, node)) at(links, member).joints.forEach((end) => part.add(end));
    part.forEach((node) => seen.add(node));
    return [[...part]];
  });
}

/** How the loads would move some nodes as one body, for want of a support. */
export function unsupported(
  { joints, points }: Pick<Truss, "joints" | "points">,
  loads: Point[],
  part: number[],
): Message | undefined {
  const tolerance = balanceTolerance * largest(loads, size);
  const holding = ([0, 1] as const).map((axis) => part.filter((node) => at(joints, node).held[axis]));
  for (const axis of [1, 0] as const) {
    const force = sum(part, (node) => at(loads, node)[axis]);
    if (!at(holding, axis).length && Math.abs(force) > tolerance)
      return message("problem.slides", { axis: axis ? "y" : "x", force: quantity(force, "force") });
  }
  // It can turn about the point where the lines of all its reactions meet.
  const lines = holding.map((nodes, axis) => nodes.map((node) => at(at(points, node), 1 - axis)));
  if (lines.some((levels) => levels.some((level) => Math.abs(level - at(levels, 0)) > 1e-6))) return undefined;
  const first = at(points, at(part, 0));
  const centre: Point = [lines[1]?.[0] ?? first[0], lines[0]?.[0] ?? first[1]];
  const moment = sum(part, (node) => cross(minus(at(points, node), centre), at(loads, node)));
  const bounds = boundsOf(points);
  if (Math.abs(moment) <= tolerance * (extent(bounds, 0) + extent(bounds, 1))) return undefined;
  return message("problem.turns", { moment: quantity(moment, "moment") });
}

export const underLoading = ({ id }: Loading, reason: Message): Message =>
  id ? message("problem.inCombination", { name: id, reason }) : reason;

/** Says why a truss cannot carry a loading: a missing support, or else the node that is furthest out of balance. */
export function reportImbalance(truss: Truss, loading: Loading, { unbalanced }: Statics, report: Report): void {
  const parts = partsOf(truss);
  for (const part of parts) {
    const reason = unsupported(truss, loading.loads, part);
    if (reason) return report(parts.length > 1 ? ["nodes", at(part, 0)] : [], underLoading(loading, reason));
  }
  const node = governing([...unbalanced.keys()], (index) => size(at(unbalanced, index)));
  const [fx, fy] = at(unbalanced, node);
  const direction = (Math.round((Math.atan2(fy, fx) * 1800) / Math.PI) / 10 + 360) % 360;
  const params = {
    force: quantity(size([fx, fy]), "force"),
    share: Number(((100 * size([fx, fy])) / largest(loading.loads, size)).toPrecision(2)),
    direction: quantity(direction, "angle"),
  };
  report(["nodes", node], underLoading(loading, message("problem.unbalanced", params)));
}

/** The direction in degrees that a report of `reportImbalance` gives, for a drawing to show. */
export function unbalancedDirection({ key, params }: Message): number | undefined {
  const [inner, direction] = [params?.reason, params?.direction];
  if (key === "problem.inCombination" && typeof inner === "object" && "key" in inner) return unbalancedDirection(inner);
  return key === "problem.unbalanced" && typeof direction === "object" && "value" in direction
    ? direction.value
    : undefined;
}
