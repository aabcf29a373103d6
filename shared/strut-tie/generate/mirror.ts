import { boundsOf, type Point } from "../../geometry/ring.ts";
import { minus, size } from "../../geometry/vector.ts";
import { at, largest } from "../../lists.ts";
import type { Ground } from "./ground.ts";

export interface Actions {
  /** By point of the ground. */
  loads: Point[];
  held: [boolean, boolean][];
}

function imagesAbout({ points, candidates }: Ground, { loads, held }: Actions, axis: 0 | 1): number[] | undefined {
  const { min, max } = boundsOf(points);
  const turned = (point: Point, about: number): Point => point.with(axis, about - point[axis]) as Point;
  const images = points.map((point) =>
    points.findIndex((other) => size(minus(other, turned(point, min[axis] + max[axis]))) < 1e-6),
  );
  if (images.includes(-1)) return undefined;
  const faint = 1e-9 * largest(loads, size);
  // A single support across the mirror carries nothing under loads that are alike.
  const alone = held.filter((ways) => ways[axis]).length === 1;
  const alike = images.every(
    (image, point) =>
      size(minus(at(loads, image), turned(at(loads, point), 0))) <= faint &&
      ([0, 1] as const).every((way) => (way === axis && alone) || at(held, image)[way] === at(held, point)[way]),
  );
  if (!alike) return undefined;
  const keyOf = (ends: number[]): number => Math.min(...ends) * points.length + Math.max(...ends);
  const indices = new Map(candidates.map(({ ends }, index) => [keyOf(ends), index]));
  const twins = candidates.map(({ ends }) => indices.get(keyOf(ends.map((end) => at(images, end)))) ?? -1);
  return twins.includes(-1) ? undefined : twins;
}

/** The candidates in sets that carry one force: mirror images where the problem has a mirror, so that the truss has it too. */
export function mirrorSets(ground: Ground, actions: Actions): number[][] {
  const twins = imagesAbout(ground, actions, 0) ?? imagesAbout(ground, actions, 1);
  return ground.candidates.flatMap((_, index) => {
    const twin = twins?.[index] ?? index;
    return twin < index ? [] : [twin === index ? [index] : [index, twin]];
  });
}
