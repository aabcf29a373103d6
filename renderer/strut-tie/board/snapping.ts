import type { Point } from "../../../shared/geometry/ring.ts";
import { minus, nearestOn, size, spanOf, type Span } from "../../../shared/geometry/vector.ts";
import { governing } from "../../../shared/lists.ts";
import type { RegionSketch } from "../../../shared/strut-tie/sketch.ts";
import { parseQuantity, type UnitSystem } from "../../../shared/units/units.ts";

// Finds what the pointer means. `reach` is how near it must come, in the model's millimetres.

function nearest<Item>(items: Item[], distance: (item: Item) => number, reach: number): Item | undefined {
  const near = items.filter((item) => distance(item) <= reach);
  return near.length ? governing(near, (item) => -distance(item)) : undefined;
}

const apart = (a: Point | undefined, b: Point): number => (a ? size(minus(a, b)) : Infinity);

export const nodeAt = ({ nodes }: RegionSketch, point: Point, reach: number): number | undefined =>
  nearest([...nodes.keys()], (row) => apart(nodes[row]?.point, point), reach);

function lineOf({ members }: RegionSketch, row: number | undefined): Span | undefined {
  const ends = members[row ?? -1]?.ends;
  return ends && spanOf(ends[0].point, ends[1].point);
}

export function memberAt(sketch: RegionSketch, point: Point, reach: number): number | undefined {
  function distance(row: number): number {
    const line = lineOf(sketch, row);
    return apart(line && nearestOn(line, point), point);
  }
  return nearest([...sketch.members.keys()], distance, reach);
}

/** The least round length, in the units on show, that is at least `least`. */
export function gridStep(least: number, system: UnitSystem): number {
  const one = parseQuantity("1", "length", system) ?? 1;
  const decade = one * 10 ** Math.floor(Math.log10(least / one));
  return decade * ([1, 2, 5].find((factor) => factor * decade >= least) ?? 10);
}

export interface Snapped {
  point: Point;
  /** For x and for y, the point with which it is in line. */
  guides: (Point | undefined)[];
}

/** Each coordinate goes into line with one of `marks`, or else to the grid. */
export function snap(point: Point, marks: Point[], reach: number, grid: number): Snapped {
  const mark = nearest(marks, (each) => apart(each, point), reach);
  if (mark) return { point: [...mark], guides: [] };
  const guides = ([0, 1] as const).map((axis) =>
    nearest(marks, (each) => Math.abs(each[axis] - point[axis]), reach / 2),
  );
  const along = (axis: 0 | 1): number =>
    guides[axis]?.[axis] ?? Number((grid * Math.round(point[axis] / grid)).toPrecision(12));
  return { point: [along(0), along(1)], guides };
}

/** A new node that is meant for a member lies exactly on it, so that it cuts the member in two. */
export function ontoMember(sketch: RegionSketch, pointer: Point, snapped: Point, reach: number): Point {
  const line = lineOf(sketch, memberAt(sketch, pointer, reach));
  if (!line) return snapped;
  const { start, along } = line;
  const axis = Math.abs(along[0]) > Math.abs(along[1]) ? 0 : 1;
  const other = axis ? 0 : 1;
  return snapped.with(other, start[other] + ((snapped[axis] - start[axis]) * along[other]) / along[axis]) as Point;
}
