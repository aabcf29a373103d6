import { boundsOf, extent, type Box, type Point } from "../../../shared/geometry/ring.ts";
import { minus, plus, step } from "../../../shared/geometry/vector.ts";
import type { Frame } from "../../../shared/report/figures/frame.tsx";
import type { RegionSketch } from "../../../shared/strut-tie/sketch.ts";

// The part of the model's plane that is on show.

const emptySheet: Point[] = [
  [0, 0],
  [6000, 3000],
];

export function wholeOf({ bounds, rings, members }: RegionSketch, pending: Point[]): Box {
  const isDrawn = (rings[0]?.length ?? 0) > 2 || members.some(Boolean);
  return boundsOf([...(bounds ? [bounds.min, bounds.max] : []), ...pending, ...(isDrawn ? [] : emptySheet)]);
}

export const inModel = ({ x, y, scale }: Frame, { min }: Box, [left, top]: Point): Point => [
  min[0] + (left - x(min[0])) / scale,
  min[1] - (top - y(min[1])) / scale,
];

export const shifted = ({ min, max }: Box, by: Point): Box => ({ min: plus(min, by), max: plus(max, by) });

/** Between 10 mm and 1 km across. */
export function zoomed(box: Box, about: Point, factor: number): Box {
  const across = factor * Math.max(extent(box, 0), extent(box, 1));
  if (factor < 1 ? across < 10 : across > 1e6) return box;
  return { min: step(about, minus(box.min, about), factor), max: step(about, minus(box.max, about), factor) };
}
