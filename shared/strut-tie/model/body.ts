import { edges, encloses, extent, type Box, type Point, type Ring } from "../../geometry/ring.ts";
import { createSection } from "../../geometry/section.ts";
import {
  cross,
  crossingOf,
  dot,
  leftOf,
  minus,
  nearestOn,
  placeOn,
  size,
  spanOf,
  step,
  times,
  unit,
} from "../../geometry/vector.ts";
import type { Span } from "../../geometry/vector.ts";
import { at, pairs, smallest, sum } from "../../lists.ts";

/** The concrete of a region, seen in its plane. */
export interface Body {
  rings: Ring[];
  /** Each has the concrete on its left. */
  surfaces: Span[];
  /** Those that point into the concrete: only they can pinch a strut between its ends. */
  corners: Point[];
  bounds: Box;
  thickness: number;
  zones: { thickness: number; outline: Ring; sides: Span[] }[];
}

/** mm. A point this near to a surface is on it. */
export const touching = 1e-3;

const sidesOf = (ring: Ring): Span[] => edges(ring).map(([start, end]) => spanOf(start, end));

export function createBody(
  outline: Ring,
  voids: Ring[],
  thickness: number,
  zones: { thickness: number; outline: Ring }[],
): Body {
  const { rings, bounds } = createSection(outline, voids);
  const sides = rings.map(sidesOf);
  const corners = sides.flatMap((ring) =>
    ring.filter((side, index) => cross(at(ring, index - 1).along, side.along) < -1e-9).map(({ start }) => start),
  );
  const withSides = zones.map((zone) => ({ ...zone, sides: sidesOf(zone.outline) }));
  return { rings, surfaces: sides.flat(), corners, bounds, thickness, zones: withSides };
}

export const leastExtent = ({ bounds }: Body): number => Math.min(extent(bounds, 0), extent(bounds, 1));

export const outwardOf = ({ along }: Span): Point => times(leftOf(along), -1);

export interface Hit {
  distance: number;
  surface: Span;
}

export function nearestSurface({ surfaces }: Body, point: Point): Hit {
  let found = { distance: Infinity, surface: at(surfaces, 0) };
  for (const surface of surfaces) {
    const distance = size(minus(nearestOn(surface, point), point));
    if (distance < found.distance - 1e-9) found = { distance, surface };
  }
  return found;
}

export const contains = (body: Body, point: Point): boolean =>
  nearestSurface(body, point).distance <= touching ||
  body.rings.filter((ring) => encloses(ring, point)).length % 2 === 1;

/** Where a ray from a point of the concrete first leaves it. */
export function exitOf({ surfaces }: Body, point: Point, way: Point): Hit {
  let found: Hit | undefined;
  for (const surface of surfaces) {
    const approach = cross(way, surface.along);
    if (approach < 1e-9) continue;
    const [along, inside] = placeOn(surface, point);
    const distance = Math.max(0, inside) / approach;
    const met = along + distance * dot(way, surface.along);
    const onIt = inside >= -touching && met >= -touching && met <= surface.length + touching;
    if (onIt && distance < (found?.distance ?? Infinity)) found = { distance, surface };
  }
  return found ?? { distance: 0, surface: at(surfaces, 0) };
}

/** The surface that a load or support bears on, or else the nearest. */
export function facingOf(body: Body, point: Point, outward: Point | undefined): { normal: Point; toSurface: number } {
  if (outward) {
    const { distance, surface } = exitOf(body, point, outward);
    const normal = outwardOf(surface);
    return { normal, toSurface: distance * Math.max(0, dot(normal, outward)) };
  }
  const { distance, surface } = nearestSurface(body, point);
  const normal = distance > touching ? unit(minus(nearestOn(surface, point), point)) : outwardOf(surface);
  return { normal, toSurface: distance };
}

/** To the nearer surface, forwards or backwards. */
export const eitherWay = (body: Body, point: Point, way: Point): number =>
  Math.min(exitOf(body, point, way).distance, exitOf(body, point, times(way, -1)).distance);

/** For a span that starts in the concrete. */
export const staysIn = (body: Body, { start, along, length }: Span): boolean =>
  exitOf(body, start, along).distance >= length - touching;

/** How far a rectangle about a point can stretch both ways along `way`, at this half-width, and stay in the concrete. */
export function stretchOf(body: Body, point: Point, way: Point, half: number): number {
  const [axis, within] = [spanOf(point, step(point, way, 1)), half - 2 * touching];
  let most = eitherWay(body, point, way);
  if (within <= 0) return most;
  for (const { start, end } of body.surfaces) {
    const [[u1, v1], [u2, v2]] = [placeOn(axis, start), placeOn(axis, end)];
    if (Math.min(v1, v2) >= within || Math.max(v1, v2) <= -within) continue;
    const cut = (u: number, v: number): number =>
      Math.abs(v) <= half ? u : u1 + ((u2 - u1) * (Math.sign(v) * half - v1)) / (v2 - v1);
    const [first, second] = [cut(u1, v1), cut(u2, v2)];
    most = Math.min(most, first * second <= 0 ? 0 : Math.min(Math.abs(first), Math.abs(second)));
  }
  return most;
}

/** The longest plate over a point that has concrete under it all the way down to that point. */
export function roomForPlate(body: Body, point: Point, { normal, toSurface }: ReturnType<typeof facingOf>): number {
  return 2 * stretchOf(body, step(point, normal, toSurface / 2), leftOf(normal), toSurface / 2);
}

/** From a span to the nearest inward corner beside it; Infinity if there is none. */
export function toCorner({ corners }: Body, span: Span): number {
  return smallest(corners, (corner) => {
    const [along, aside] = placeOn(span, corner);
    return along > 0 && along < span.length ? Math.abs(aside) : Infinity;
  });
}

/** On the border between two thicknesses, the lesser. */
export function thicknessAt({ zones, thickness }: Body, [x, y]: Point): number {
  if (!zones.length) return thickness;
  const around: Point[] = [-0.01, 0.01].flatMap((dx) => [-0.013, 0.013].map((dy): Point => [x + dx, y + dy]));
  return smallest(around, (point) => zones.findLast(({ outline }) => encloses(outline, point))?.thickness ?? thickness);
}

/** A span cut where the thickness may change: the middle and the length of each piece. */
export function piecesOf({ zones }: Body, span: Span): { middle: Point; length: number }[] {
  const cuts = zones.flatMap(({ sides }) => sides.flatMap((side) => crossingOf(span, side, -touching) ?? []));
  const inner = cuts.filter((cut) => cut > 0.1 && cut < span.length - 0.1).toSorted((a, b) => a - b);
  return pairs([0, ...inner, span.length]).map(([from, to]) => ({
    middle: step(span.start, span.along, (from + to) / 2),
    length: to - from,
  }));
}

/** Where along a span the thickness on it or beside it may be least. */
export function stationsOf(body: Body, span: Span, width: number): Point[] {
  const beside = body.zones.flatMap(({ outline }) => outline.map((corner) => placeOn(span, corner)));
  return [
    ...piecesOf(body, span).map(({ middle }) => middle),
    ...beside
      .filter(([along, aside]) => along > 0 && along < span.length && Math.abs(aside) < width / 2)
      .flatMap(([along]) => [-1, 1].map((nudge) => step(span.start, span.along, along + nudge))),
  ];
}

/** Of a cut that a force crosses at its middle: the mean thickness of its thinner half, and no more than at the middle. */
export function thicknessAcross(body: Body, point: Point, way: Point, width: number): number {
  const here = thicknessAt(body, point);
  if (!body.zones.length || width < 1) return here;
  const halves = [-1, 1].map((side) => piecesOf(body, spanOf(point, step(point, way, (side * width) / 2))));
  const areas = halves.map((pieces) => sum(pieces, ({ middle, length }) => length * thicknessAt(body, middle)));
  return Math.min(here, (2 * Math.min(...areas)) / width);
}
