import { extent, type Point } from "../../geometry/ring.ts";
import { acuteAngle, dot, leftOf, minus, nearestOn, size, spanOf, step, type Span } from "../../geometry/vector.ts";
import { at, pairs, smallest } from "../../lists.ts";
import { contains, eitherWay, exitOf, leastExtent, outwardOf, staysIn, touching, type Body } from "../model/body.ts";
import { actingOn, type Region } from "../model/region.ts";

/** A member that a truss may have. */
export interface Candidate {
  ends: [number, number];
  span: Span;
  /** It runs as bars do: level, upright or along a surface. */
  mayPull: boolean;
}

/** Points through the concrete and all the members between them. The first points are the nodes of `kept`. */
export interface Ground {
  kept: number[];
  points: Point[];
  candidates: Candidate[];
}

const mostPoints = 170;

const distanceTo = (span: Span, point: Point): number => size(minus(nearestOn(span, point), point));

/** How far below a surface a chord is put, where no load or support says otherwise. */
const usualInset = ({ cover }: Region, body: Body): number =>
  Math.min(leastExtent(body) / 4, 5 * Math.round(Math.max(cover + 25, leastExtent(body) / 20) / 5));

/** The short surface on which a node without a plate lies: there the region is cut from concrete that goes on. */
function cutAt({ points, joints }: Region, body: Body, node: number): Span | undefined {
  const { outward, plate } = at(joints, node);
  const hit = outward && !plate ? exitOf(body, at(points, node), outward) : undefined;
  return hit && hit.distance <= touching && hit.surface.length <= leastExtent(body) + touching
    ? hit.surface
    : undefined;
}

/** A node that is drawn on a true surface goes inwards along its load, to leave room for its zone. */
function seated(region: Region, body: Body, node: number): Point {
  const [point, { outward }] = [at(region.points, node), at(region.joints, node)];
  if (!outward || cutAt(region, body, node)) return point;
  const lacking = usualInset(region, body) - exitOf(body, point, outward).distance;
  const loads = region.loadings.map((loading) => at(loading.loads, node)).filter(size);
  const isSquare = loads.every((load) => acuteAngle(load, outward) < 0.01);
  const tooNear = exitOf(body, point, outward).distance < region.cover;
  const inner = step(point, outward, -lacking);
  return tooNear && isSquare && contains(body, inner) ? inner : point;
}

/** Lines nearer to an earlier one than `least` are left out, and wide gaps get an even number of equal parts. */
function gridLines(first: number[], further: number[], least: number, most: number): number[] {
  const lines = [...new Set(first)];
  const added = further.filter((line) => lines.every((other) => Math.abs(other - line) > least));
  // Two further lines that are close together become one between them, so that mirror images agree.
  const merged = Map.groupBy(added, (line) =>
    smallest(
      added.filter((other) => Math.abs(other - line) <= least),
      (other) => other,
    ),
  );
  const all = [...lines, ...[...merged.values()].map((same) => (Math.min(...same) + Math.max(...same)) / 2)].toSorted(
    (a, b) => a - b,
  );
  const between = pairs(all).flatMap(([from, to]) => {
    const parts = to - from <= most ? 1 : 2 * Math.ceil((to - from) / most / 2 - 1e-9);
    return Array.from({ length: parts - 1 }, (_, part) => from + ((part + 1) * (to - from)) / parts);
  });
  return [...all, ...between];
}

function pointsIn(body: Body, acting: Point[], insets: number[], spacing: number): Point[] {
  const chords = body.surfaces.map((surface, index) => ({
    ...surface,
    start: step(surface.start, leftOf(surface.along), at(insets, index)),
  }));
  const least = leastExtent(body) / 25;
  const lines = ([0, 1] as const).map((axis) => {
    const square = chords.filter(({ along }) => Math.abs(along[axis]) < 1e-6).map(({ start }) => start[axis]);
    const bounds = [body.bounds.min[axis] + Math.min(...insets), body.bounds.max[axis] - Math.min(...insets)];
    const far = bounds.filter((line) => square.every((other) => Math.abs(other - line) > spacing / 2));
    return gridLines(
      acting.map((point) => point[axis]),
      [...square, ...far],
      least,
      spacing,
    );
  });
  const sloping = chords
    .filter(({ along, length }) => Math.abs(along[0] * along[1]) > 1e-6 && length > spacing / 2)
    .flatMap(({ start, along }) => {
      const axis = Math.abs(along[0]) >= Math.abs(along[1]) ? 0 : 1;
      return at(lines, axis).map((line) => step(start, along, (line - start[axis]) / along[axis]));
    });
  const points = [...acting];
  for (const point of [...at(lines, 0).flatMap((x) => at(lines, 1).map((y): Point => [x, y])), ...sloping]) {
    const clear = body.surfaces.every((surface, index) => distanceTo(surface, point) >= at(insets, index) - least / 2);
    if (clear && contains(body, point) && points.every((other) => size(minus(other, point)) > least))
      points.push(point);
  }
  return points;
}

/**
 * The least tie work would put a tie as far from a load as it can go, which is on the cut, where the concrete has no
 * tension. So with `clearOfCuts` no node comes nearer to a cut than half its length, and a force that is square to a cut
 * goes straight in. `divisions` are of the concrete's depth.
 */
export function groundOf(region: Region, body: Body, clearOfCuts: boolean, divisions: number): Ground {
  const kept = actingOn(region);
  const acting = kept.map((node) => seated(region, body, node));
  // Under a plate, a chord goes at the depth of the plate's node.
  const cuts = clearOfCuts ? kept.map((node) => cutAt(region, body, node)) : [];
  const insets = body.surfaces.map((surface) => {
    if (cuts.includes(surface)) return surface.length / 2;
    const depths = kept.flatMap((node, index) => {
      const { outward } = at(region.joints, node);
      const hit = outward && exitOf(body, at(acting, index), outward);
      return hit?.surface === surface && hit.distance > touching
        ? [hit.distance * dot(outward ?? [0, 0], outwardOf(surface))]
        : [];
    });
    const depth = Math.min(...depths);
    return depth < leastExtent(body) / 4 ? depth : usualInset(region, body);
  });

  let spacing = Math.max(4 * leastExtent(body), extent(body.bounds, 0), extent(body.bounds, 1)) / (4 * divisions);
  let points = pointsIn(body, acting, insets, spacing);
  for (let coarser = 0; coarser < 8 && points.length > mostPoints; coarser++)
    points = pointsIn(body, acting, insets, (spacing *= 1.3));

  const room = (point: Point): number => smallest(body.corners, (corner) => size(minus(corner, point)));
  const [rooms, usual] = [points.map(room), usualInset(region, body)];
  const ways: Point[] = [
    [1, 0],
    [0, 1],
    ...body.surfaces.filter(({ length }) => length > spacing / 2).map(({ along }) => along),
  ];
  const straightIn = cuts.map((cut, index) => {
    const node = at(kept, index);
    const { held } = at(region.joints, node);
    const forces: Point[] = [
      [Number(held[0]), 0],
      [0, Number(held[1])],
      ...region.loadings.map(({ loads }) => at(loads, node)),
    ];
    return cut && forces.every((force) => Math.abs(dot(force, cut.along)) <= 1e-9 * size(force))
      ? outwardOf(cut)
      : undefined;
  });
  const candidates = points.flatMap((end, second) =>
    points.slice(0, second).flatMap((start, first): Candidate[] => {
      const span = spanOf(start, end);
      if ([straightIn[first], straightIn[second]].some((way) => way && acuteAngle(way, span.along) > 1e-4)) return [];
      const clearance = 0.7 * Math.min(usual, at(rooms, first), at(rooms, second));
      if (
        span.length < 1 ||
        !staysIn(body, span) ||
        body.corners.some((corner) => distanceTo(span, corner) < clearance)
      )
        return [];
      // Nothing can lie along the very surface.
      if (eitherWay(body, step(start, span.along, span.length / 2), leftOf(span.along)) <= touching) return [];
      return [{ ends: [first, second], span, mayPull: ways.some((way) => acuteAngle(way, span.along) < 1e-4) }];
    }),
  );
  return { kept, points, candidates };
}
