import type { Point } from "../../geometry/ring.ts";
import { dot, leftOf, minus, placeOn, step, times } from "../../geometry/vector.ts";
import { at, largest, runs } from "../../lists.ts";
import { contains, exitOf, facingOf, nearestSurface, roomForPlate, stretchOf } from "../model/body.ts";
import { thicknessAcross, touching, type Body } from "../model/body.ts";
import type { Truss } from "../model/truss.ts";

/** The rectangle of concrete, centred on a node, that its nodal zone may take. */
export interface NodeBox {
  /** Towards its plate, or else the nearest surface. Its depth lies along this, and its length across it. */
  normal: Point;
  length: number;
  depth: number;
  /** From the node to that surface. */
  toSurface: number;
  thickness: number;
  /** √(A₂/A₁) of its plate, up to 2; without a plate, 1. */
  gain: number;
}

/** Half the box's shadow on a direction. */
export const shadowOf = ({ normal, length, depth }: NodeBox, way: Point): number =>
  (length * Math.abs(dot(leftOf(normal), way)) + depth * Math.abs(dot(normal, way))) / 2;

/**
 * How many times its own length a plate can spread to, evenly both ways. Plates that touch spread as one, and no further
 * than half way to the next on their surface.
 */
function spreadOf({ joints, points }: Truss, body: Body, node: number): number {
  const point = at(points, node);
  const { normal, toSurface } = facingOf(body, point, at(joints, node).outward);
  const under = step(point, normal, Math.max(0, toSurface - 1));
  const along = leftOf(normal);
  const plates = joints.flatMap(({ plate, outward }, other) => {
    if (!plate) return [];
    const [apart, facing] = [minus(at(points, other), point), facingOf(body, at(points, other), outward)];
    const level = Math.abs(dot(apart, normal) + facing.toSurface - toSurface) < 1;
    return level && dot(facing.normal, normal) > 1 - 1e-9
      ? [{ other, from: dot(apart, along) - plate / 2, to: dot(apart, along) + plate / 2 }]
      : [];
  });
  const endOf = (run: typeof plates): number => largest(run, ({ to }) => to, -Infinity);
  const joined = runs(
    plates.toSorted((a, b) => a.from - b.from),
    (run, next) => next.from > endOf(run) + 1,
  );
  const own = joined.findIndex((run) => run.some(({ other }) => other === node));
  const [{ from }, to] = [at(at(joined, own), 0), endOf(at(joined, own))];
  const clear = Math.min(
    ...[point, under].flatMap((level) => [
      exitOf(body, level, times(along, -1)).distance + from,
      exitOf(body, level, along).distance - to,
    ]),
    (from - endOf(joined[own - 1] ?? [])) / 2,
    ((joined[own + 1]?.[0]?.from ?? Infinity) - to) / 2,
  );
  return 1 + (2 * clear) / (to - from);
}

/** `working` are the nodes that carry force. Undefined for a node outside the concrete. */
export function boxAt(truss: Truss, node: number, working: number[]): NodeBox | undefined {
  const { body, joints, points, spans, meeting } = truss;
  const [point, { plate, plateDepth, zoneLength, zoneDepth, outward }] = [at(points, node), at(joints, node)];
  if (!body || !contains(body, point)) return undefined;
  const onSurface = nearestSurface(body, point).distance <= touching;
  const { normal, toSurface } = facingOf(body, point, plate || onSurface ? outward : undefined);
  const along = leftOf(normal);
  const axis = { start: point, along };

  // A zone reaches half way to any other node, in the direction in which that node is further off.
  let [length, depth] = [largest(at(meeting, node), (member) => at(spans, member).length), 2 * toSurface];
  for (const other of working) {
    if (other === node) continue;
    const place = placeOn(axis, at(points, other));
    const beside = Math.abs(place[0]);
    const below = Math.abs(place[1]);
    if (beside >= below - 1e-6) length = Math.min(length, beside);
    else depth = Math.min(depth, below);
  }
  [length, depth] = [
    Math.min(plate ?? zoneLength ?? length, zoneLength ?? Infinity),
    Math.min(zoneDepth ?? depth, 2 * toSurface),
  ];

  if (plate) length = Math.min(length, roomForPlate(body, point, { normal, toSurface }));
  depth = Math.min(depth, 2 * stretchOf(body, point, normal, plate ? length / 2 : 0));
  if (!plate) length = Math.min(length, 2 * stretchOf(body, point, along, depth / 2));

  const levels = plate ? [point, step(point, normal, Math.max(0, toSurface - 1))] : [point];
  const concrete = Math.min(
    thicknessAcross(body, point, normal, depth),
    ...levels.map((level) => thicknessAcross(body, level, along, length)),
  );
  const thickness = Math.min(concrete, plateDepth ?? concrete);
  const gain = thickness < concrete ? Math.max(1, Math.min(2, concrete / thickness, spreadOf(truss, body, node))) : 1;
  return { normal, length, depth, toSurface, thickness, gain };
}
