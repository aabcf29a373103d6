import type { Point } from "../../shared/geometry/ring.ts";
import { valueAt, type Path } from "../../shared/model/problem.ts";
import type { Pointing, View } from "../../shared/report/figures/pointer.tsx";

// What is not yet a number is NaN here, and a mark that has one is dropped at the end.

export type Marker = (...points: Point[]) => Pointing;

export const markers = (view: View): Record<Pointing["shape"], Marker> => {
  const of =
    (shape: Pointing["shape"]): Marker =>
    (...points) => ({ view, shape, points });
  return { dot: of("dot"), line: of("line"), ring: of("ring"), dimension: of("dimension"), arrow: of("arrow") };
};

/** Reads the fields of one thing as numbers. */
export const numbersOf =
  (owner: unknown) =>
  (name: string | number, fallback = NaN): number => {
    const value = valueAt(owner, [name]);
    return typeof value === "number" ? value : fallback;
  };

export const boxAt = ([x, y]: Point, width: number, height: number): Point[] => [
  [x - width / 2, y - height / 2],
  [x + width / 2, y - height / 2],
  [x + width / 2, y + height / 2],
  [x - width / 2, y + height / 2],
];

/** For a path that ends in a coordinate of a ring's vertex: that vertex, and its two edges. */
export function vertexMarks(view: View, item: unknown, path: Path): Pointing[] | undefined {
  const [vertex, axis] = path.slice(-2);
  if (typeof vertex !== "number" || typeof axis !== "number") return undefined;
  const [ring, { dot, line }] = [(valueAt(item, path.slice(0, -2)) ?? []) as unknown[], markers(view)];
  const pointAt = (step: number): Point => {
    const read = numbersOf(ring.at((vertex + step) % ring.length));
    return [read(0), read(1)];
  };
  return [dot(pointAt(0)), line(pointAt(-1), pointAt(0), pointAt(1))];
}
