import type { Point } from "../../geometry/ring.ts";
import { dot, leftOf, minus } from "../../geometry/vector.ts";
import { at, largest } from "../../lists.ts";
import { contains, eitherWay, facingOf, nearestSurface, stretchOf } from "../model/body.ts";
import { thicknessAcross, touching } from "../model/body.ts";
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

/** `working` are the nodes that carry force. Undefined for a node outside the concrete. */
export function boxAt(
  { body, joints, points, spans, meeting }: Truss,
  node: number,
  working: number[],
): NodeBox | undefined {
  const [point, { plate, plateDepth, zoneLength, zoneDepth, outward }] = [at(points, node), at(joints, node)];
  if (!body || !contains(body, point)) return undefined;
  const onSurface = nearestSurface(body, point).distance <= touching;
  const { normal, toSurface } = facingOf(body, point, plate || onSurface ? outward : undefined);
  const along = leftOf(normal);

  // A zone reaches half way to any other node, in the direction in which that node is further off.
  let [length, depth] = [largest(at(meeting, node), (member) => at(spans, member).length), 2 * toSurface];
  for (const other of working) {
    if (other === node) continue;
    const apart = minus(at(points, other), point);
    const [beside, below] = [Math.abs(dot(apart, along)), Math.abs(dot(apart, normal))];
    if (beside >= below - 1e-6) length = Math.min(length, beside);
    else depth = Math.min(depth, below);
  }
  [length, depth] = [
    Math.min(plate ?? zoneLength ?? length, zoneLength ?? Infinity),
    Math.min(zoneDepth ?? depth, 2 * toSurface),
  ];

  const room = 2 * eitherWay(body, point, along);
  if (plate) length = Math.min(length, room);
  depth = Math.min(depth, 2 * stretchOf(body, point, normal, plate ? length / 2 : 0));
  if (!plate) length = Math.min(length, 2 * stretchOf(body, point, along, depth / 2));

  const concrete = Math.min(thicknessAcross(body, point, along, length), thicknessAcross(body, point, normal, depth));
  const thickness = Math.min(concrete, plateDepth ?? concrete);
  const gain = plate ? Math.max(1, Math.min(2, concrete / thickness, room / plate)) : 1;
  return { normal, length, depth, toSurface, thickness, gain };
}
