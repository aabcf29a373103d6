import type { Point } from "./ring.ts";

export const plus = (a: Point, b: Point): Point => [a[0] + b[0], a[1] + b[1]];
export const minus = (a: Point, b: Point): Point => [a[0] - b[0], a[1] - b[1]];
export const times = (a: Point, factor: number): Point => [a[0] * factor, a[1] * factor];
/** From a point, so far along a direction. */
export const step = (a: Point, way: Point, far: number): Point => [a[0] + far * way[0], a[1] + far * way[1]];
export const dot = (a: Point, b: Point): number => a[0] * b[0] + a[1] * b[1];
export const cross = (a: Point, b: Point): number => a[0] * b[1] - a[1] * b[0];
export const size = (a: Point): number => Math.sqrt(dot(a, a));
export const unit = (a: Point): Point => times(a, 1 / (size(a) || 1));
/** A quarter turn anticlockwise. */
export const leftOf = (a: Point): Point => [-a[1], a[0]];

/** Between two directions, from 0° to 180°. */
export const angleBetween = (a: Point, b: Point): number =>
  (Math.atan2(Math.abs(cross(a, b)), dot(a, b)) * 180) / Math.PI;

/** Between two lines, from 0° to 90°. */
export const acuteAngle = (a: Point, b: Point): number =>
  (Math.atan2(Math.abs(cross(a, b)), Math.abs(dot(a, b))) * 180) / Math.PI;

/** A straight stretch. `along` is its unit direction. */
export interface Span {
  start: Point;
  end: Point;
  along: Point;
  length: number;
}

export function spanOf(start: Point, end: Point): Span {
  const whole = minus(end, start);
  return { start, end, along: unit(whole), length: size(whole) };
}

/** How far along a span's line a point lies, and how far to its left. */
export function placeOn({ start, along }: Pick<Span, "start" | "along">, point: Point): Point {
  const x = point[0] - start[0];
  const y = point[1] - start[1];
  return [x * along[0] + y * along[1], y * along[0] - x * along[1]];
}

export const nearestOn = (span: Span, point: Point): Point =>
  step(span.start, span.along, Math.min(span.length, Math.max(0, placeOn(span, point)[0])));

/** How far along the first span the second crosses it, further than `margin` from the ends of both. */
export function crossingOf(first: Span, second: Span, margin: number): number | undefined {
  // Written out, since every strut of a truss is tried against every tie.
  const [u, v] = [first.along, second.along];
  const turn = u[0] * v[1] - u[1] * v[0];
  if (Math.abs(turn) < 1e-9) return undefined;
  const x = second.start[0] - first.start[0];
  const y = second.start[1] - first.start[1];
  const here = (x * v[1] - y * v[0]) / turn;
  const there = (x * u[1] - y * u[0]) / turn;
  return here > margin && here < first.length - margin && there > margin && there < second.length - margin
    ? here
    : undefined;
}
