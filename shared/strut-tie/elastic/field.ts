import type { PlaneField } from "../../elastic/plane/plane-stress.ts";
import { solveSupported, type LineLoad } from "../../elastic/plane/supported.ts";
import { encloses, signedArea, type Point } from "../../geometry/ring.ts";
import { dot, leftOf, minus, nearestOn, size, spanOf, step, times } from "../../geometry/vector.ts";
import { at, smallest, sum } from "../../lists.ts";
import { memo } from "../../memo.ts";
import { triangulate } from "../../numerics/mesh/triangulate.ts";
import { eitherWay, facingOf, leastExtent, thicknessAt, touching, type Body } from "../model/body.ts";
import { actingOn, type Region } from "../model/region.ts";

export type Field = PlaneField & { reactions: number[][] };

/** So that a node that moves along its load leaves the field as it is. */
const tidy = (point: Point): Point => [Math.round(point[0] * 1e4) / 1e4, Math.round(point[1] * 1e4) / 1e4];

/** A plate bears on its surface. Without one the force is spread about the node: on a cut, as far as its neighbours. */
function linesAt(region: Region, body: Body, node: number, force: Point, isSupport: boolean): LineLoad[] {
  const [point, { plate, outward }] = [at(region.points, node), at(region.joints, node)];
  const { normal, toSurface } = facingOf(body, point, outward);
  const along = leftOf(normal);
  const others = actingOn(region).filter((other) => other !== node);
  const unplated =
    toSurface <= touching
      ? smallest(others, (other) => size(minus(at(region.points, other), point)))
      : leastExtent(body) / 8;
  const half = Math.max(0.5, Math.min((plate ?? unplated) / 2, eitherWay(body, point, along)));
  const [level, surface] = [Math.min(0, toSurface - 0.01), plate ? toSurface - 0.01 : Math.min(0, toSurface - 0.01)];
  function line(offset: number, part: Point): LineLoad[] {
    const middle = step(point, normal, offset);
    const [from, to, within] = [tidy(step(middle, along, -half)), tidy(step(middle, along, half)), tidy(middle)];
    return size(part) > 1e-9 * size(force) ? [{ from, to, within, force: part }] : [];
  }
  // The part along the plate acts at the node's level, so that the field has the truss's moment.
  if (isSupport) return line(Math.abs(dot(force, along)) > 1e-9 ? level : surface, force);
  return [...line(surface, times(normal, dot(force, normal))), ...line(level, times(along, dot(force, along)))];
}

/** The mesh has about this many elements, before it is made finer at the plates. */
const elements = 700;

function solveField(body: Body, poisson: number, cases: LineLoad[][], supports: LineLoad[]): Field {
  const area = sum(body.rings, signedArea);
  const coarse = Math.sqrt((2.3 * area) / elements);
  const loaded = [
    ...new Map([...cases.flat(), ...supports].map(({ from, to }) => [String([from, to]), spanOf(from, to)])).values(),
  ];
  const finest = (length: number): number => Math.max(length / 4, coarse / 8);
  const mesh = triangulate({
    rings: body.rings,
    lines: body.zones.flatMap(({ sides }) => sides.map(({ start, end }) => ({ from: start, to: end }))),
    size: (point) =>
      Math.min(
        coarse,
        smallest(loaded, (span) => finest(span.length) + 0.3 * size(minus(nearestOn(span, point), point))),
        smallest(
          body.corners.length > 40 ? [] : body.corners,
          (corner) => coarse / 3 + 0.3 * size(minus(corner, point)),
        ),
      ),
    smallest: coarse / 16,
    mostPoints: 30_000,
  });
  return solveSupported({
    mesh,
    poisson,
    cases,
    supports,
    thickness: (point) => thicknessAt(body, point),
    regionOf: (point) => body.zones.findLastIndex(({ outline }) => encloses(outline, point)) + 1,
  });
}

const fields = memo<unknown, Field>(8);

/** Plane stress in the uncracked concrete under each loading, on the supports' own elastic reactions. */
export function fieldOf(region: Region): Field {
  const { body, loadings, joints, poisson } = region;
  if (!body) throw new RangeError("the concrete is not drawn");
  const acting = actingOn(region);
  const cases = loadings.map(({ loads }) =>
    acting.flatMap((node) => linesAt(region, body, node, at(loads, node), false)),
  );
  const ways: Point[] = [
    [1, 0],
    [0, 1],
  ];
  const supports = acting.flatMap((node) =>
    ways.flatMap((way, axis) => (at(joints, node).held[axis] ? linesAt(region, body, node, way, true) : [])),
  );
  const { rings, thickness, zones } = body;
  return fields([rings, thickness, zones, poisson, cases, supports], () => solveField(body, poisson, cases, supports));
}
