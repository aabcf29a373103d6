import type { Point } from "../../geometry/ring.ts";
import { leftOf, minus, plus, size, step, times } from "../../geometry/vector.ts";
import { at, pairs } from "../../lists.ts";
import { textOf, type Entity } from "./entities.ts";

/** A straight line, or the parabola through `middle`. Every curve is cut into these: they stay parabolas in a scaled block. */
export interface Piece {
  from: Point;
  to: Point;
  middle?: Point;
}

/** Radians of an arc in one piece. */
const longestTurn = Math.PI / 18;

export const numberOf = (entity: Entity, code: number, fallback = 0): number =>
  Number(textOf(entity, code) ?? fallback);

export const pointOf = (entity: Entity, code: number): Point => [numberOf(entity, code), numberOf(entity, code + 10)];

const numbersOf = ({ groups }: Entity, code: number): number[] =>
  groups.flatMap(([each, value]) => (each === code ? [Number(value)] : []));

function sampled(place: (share: number) => Point, count: number): Piece[] {
  return Array.from({ length: count }, (_, index) => ({
    from: place(index / count),
    middle: place((index + 0.5) / count),
    to: place((index + 1) / count),
  }));
}

/** `major` and `minor` are the radii at 0 and at a quarter turn. */
function elliptic(centre: Point, major: Point, minor: Point, start: number, turn: number): Piece[] {
  const place = (share: number): Point =>
    step(step(centre, major, Math.cos(start + share * turn)), minor, Math.sin(start + share * turn));
  return sampled(place, Math.max(1, Math.ceil(Math.abs(turn) / longestTurn - 1e-6)));
}

/** Anticlockwise, and a whole turn where the two are the same. */
function sweep(start: number, end: number): number {
  const turn = (((end - start) % (2 * Math.PI)) + 2 * Math.PI) % (2 * Math.PI);
  return turn < 1e-7 ? 2 * Math.PI : turn;
}

/** A bulge is the tangent of a quarter of the arc's angle, positive anticlockwise. */
function bulged(from: Point, to: Point, bulge: number): Piece[] {
  const chord = minus(to, from);
  if (Math.abs(bulge) < 1e-9 || size(chord) === 0) return [{ from, to }];
  const centre = step(times(plus(from, to), 0.5), leftOf(chord), (1 - bulge ** 2) / (4 * bulge));
  return elliptic(centre, minus(from, centre), leftOf(minus(from, centre)), 0, 4 * Math.atan(bulge));
}

function polyline(vertices: { point: Point; bulge: number }[], closed: boolean): Piece[] {
  return pairs([...vertices, ...(closed ? vertices.slice(0, 1) : [])]).flatMap(([start, end]) =>
    bulged(start.point, end.point, start.bulge),
  );
}

function lightVertices({ groups }: Entity): { point: Point; bulge: number }[] {
  const vertices: { point: Point; bulge: number }[] = [];
  for (const [code, value] of groups) {
    const last = vertices.at(-1);
    if (code === 10) vertices.push({ point: [Number(value), NaN], bulge: 0 });
    else if (code === 20 && last) last.point[1] = Number(value);
    else if (code === 42 && last) last.bulge = Number(value);
  }
  return vertices;
}

/** By de Boor's algorithm. Undefined for one that has only the points that it was fitted to. */
function spline(entity: Entity): Piece[] | undefined {
  const [degree, knots, weights, ys] = [
    numberOf(entity, 71),
    numbersOf(entity, 40),
    numbersOf(entity, 41),
    numbersOf(entity, 20),
  ];
  const controls = numbersOf(entity, 10).map((x, index) =>
    [x, ys[index] ?? NaN, 1].map((value) => value * (weights[index] ?? 1)),
  );
  const isWhole =
    Number.isInteger(degree) &&
    degree >= 1 &&
    degree <= 10 &&
    controls.length > degree &&
    knots.length === controls.length + degree + 1;
  if (!isWhole) return undefined;
  function place(span: number, share: number): Point {
    const u = at(knots, span) + share * (at(knots, span + 1) - at(knots, span));
    const points = controls.slice(span - degree, span + 1);
    for (let level = 1; level <= degree; level++) {
      for (let index = degree; index >= level; index--) {
        const [low, high] = [at(knots, span - degree + index), at(knots, span + 1 + index - level)];
        points[index] = at(points, index).map(
          (value, axis) => ((high - u) * at(at(points, index - 1), axis) + (u - low) * value) / (high - low),
        );
      }
    }
    const [x = NaN, y = NaN, weight = NaN] = at(points, degree);
    return [x / weight, y / weight];
  }
  const count = degree <= 2 && new Set(weights).size <= 1 ? 1 : 8;
  const spans = [...controls.keys()].filter((span) => span >= degree && at(knots, span + 1) > at(knots, span));
  return spans.flatMap((span) => sampled((share) => place(span, share), count));
}

/** In the entity's own coordinates. Undefined for a shape that cannot be read; empty for text and the like. */
export function piecesOf(entity: Entity): Piece[] | undefined {
  const [centre, radius, flags] = [pointOf(entity, 10), numberOf(entity, 40), numberOf(entity, 70)];
  switch (entity.type) {
    case "LINE":
      return [{ from: centre, to: pointOf(entity, 11) }];
    case "CIRCLE":
      return elliptic(centre, [radius, 0], [0, radius], 0, 2 * Math.PI);
    case "ARC": {
      const [start = 0, end = 0] = [50, 51].map((code) => (numberOf(entity, code) * Math.PI) / 180);
      return elliptic(centre, [radius, 0], [0, radius], start, sweep(start, end));
    }
    case "ELLIPSE": {
      const [major, start] = [pointOf(entity, 11), numberOf(entity, 41)];
      const minor = times(leftOf(major), radius * Math.sign(numberOf(entity, 230, 1)));
      return elliptic(centre, major, minor, start, sweep(start, numberOf(entity, 42, 2 * Math.PI)));
    }
    case "LWPOLYLINE": {
      const vertices = lightVertices(entity);
      return vertices.length === numberOf(entity, 90, vertices.length)
        ? polyline(vertices, (flags & 1) > 0)
        : undefined;
    }
    case "POLYLINE": {
      // A mesh is no line, and the frame of a smoothed polyline is not on it.
      const vertices = entity.children.filter((vertex) => !(numberOf(vertex, 70) & 16));
      return flags & 80
        ? undefined
        : polyline(
            vertices.map((vertex) => ({ point: pointOf(vertex, 10), bulge: numberOf(vertex, 42) })),
            (flags & 1) > 0,
          );
    }
    case "SPLINE":
      return spline(entity);
    default:
      return ["REGION", "3DSOLID", "BODY", "MLINE", "ACAD_PROXY_ENTITY"].includes(entity.type) ? undefined : [];
  }
}

export const mapped = ({ from, to, middle }: Piece, move: (point: Point) => Point): Piece => ({
  from: move(from),
  to: move(to),
  ...(middle && { middle: move(middle) }),
});
