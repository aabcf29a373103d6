import type { Point } from "../../geometry/ring.ts";
import { angleBetween, crossingOf, minus, placeOn, size, spanOf, step } from "../../geometry/vector.ts";
import { at, pairs } from "../../lists.ts";
import type { Region } from "../model/region.ts";
import { trussOf, type Truss } from "../model/truss.ts";
import type { Ground } from "./ground.ts";
import type { Carried } from "./layout.ts";

/** A truss without names. Its first points are the region's nodes in `kept`. */
export interface Sketch {
  kept: number[];
  points: Point[];
  lines: [number, number][];
}

const keyOf = ([from, to]: [number, number]): string => `${Math.min(from, to)} ${Math.max(from, to)}`;

/** Without repeated lines, loose ends, or points where a line only passes straight on. */
export function tidied({ kept, points, lines: given }: Sketch): Sketch {
  let lines = given;
  for (let changed = true; changed;) {
    lines = [...new Map(lines.filter(([from, to]) => from !== to).map((line) => [keyOf(line), line])).values()];
    changed = false;
    for (let point = kept.length; point < points.length && !changed; point++) {
      const others = lines.filter((line) => line.includes(point)).map(([from, to]) => (from === point ? to : from));
      const ways = others.map((other) => minus(at(points, other), at(points, point)));
      // Two lines at an angle can carry nothing. The fit straightens those that are nearly in line.
      if (others.length !== 1 && others.length !== 2) continue;
      lines = lines.filter((line) => !line.includes(point));
      if (others.length === 2 && angleBetween(at(ways, 0), at(ways, 1)) > 120)
        lines.push([at(others, 0), at(others, 1)]);
      changed = true;
    }
  }
  const used = [...points.keys()].filter((point) => point < kept.length || lines.some((line) => line.includes(point)));
  return {
    kept,
    points: used.map((point) => at(points, point)),
    lines: lines.map(([from, to]) => [used.indexOf(from), used.indexOf(to)]),
  };
}

/** Struts get a node where they cross, and every member one where it passes through another's. */
export function sketchOf({ kept, points: all, candidates }: Ground, layouts: Carried[][]): Sketch {
  const points = [...all];
  const nodes = new Set([...kept.keys(), ...layouts.flat().flatMap(({ candidate }) => at(candidates, candidate).ends)]);
  for (const layout of layouts) {
    const struts = layout.filter(({ force }) => force < 0).map(({ candidate }) => at(candidates, candidate).span);
    for (const [index, first] of struts.entries()) {
      for (const second of struts.slice(0, index)) {
        const along = crossingOf(first, second, 1e-3);
        const point = along === undefined ? undefined : step(first.start, first.along, along);
        if (point && [...nodes].every((node) => size(minus(at(points, node), point)) > 1e-3))
          nodes.add(points.push(point) - 1);
      }
    }
  }
  const lines = layouts.flat().flatMap(({ candidate }) => {
    const { span } = at(candidates, candidate);
    const on = [...nodes].flatMap((node) => {
      const [along, aside] = placeOn(span, at(points, node));
      return Math.abs(aside) < 1e-6 && along > -1e-6 && along < span.length + 1e-6 ? [{ node, along }] : [];
    });
    return pairs(on.toSorted((a, b) => a.along - b.along).map(({ node }) => node));
  });
  return tidied({ kept, points, lines });
}

/** The first names after `stem` that are not taken. */
function freshNames(stem: string, count: number, taken: string[]): string[] {
  const names = Array.from({ length: count + taken.length }, (_, index) => `${stem}${index + 1}`);
  return names.filter((name) => !taken.includes(name)).slice(0, count);
}

/** New nodes and all members are numbered from left to right. */
export function trussFrom(region: Region, { kept, points, lines }: Sketch): Truss {
  const byPlace = (a: Point, b: Point): number => Math.round(a[0] - b[0]) || a[1] - b[1];
  const added = points.slice(kept.length).toSorted(byPlace);
  const names = freshNames(
    "N",
    added.length,
    kept.map((node) => at(region.joints, node).id),
  );
  const joints = points.map((point, index) => {
    const [node, [x, y]] = [kept[index], point];
    return node === undefined
      ? { id: at(names, added.indexOf(point)), x, y, held: [false, false] as [boolean, boolean], outward: undefined }
      : { ...at(region.joints, node), x, y };
  });
  const loadings = region.loadings.map(({ id, loads }) => ({
    id,
    loads: points.map((_, index): Point => loads[kept[index] ?? -1] ?? [0, 0]),
  }));
  const middleOf = ([from, to]: [number, number]): Point => {
    const { start, along, length } = spanOf(at(points, from), at(points, to));
    return step(start, along, length / 2);
  };
  const links = lines
    .toSorted((a, b) => byPlace(middleOf(a), middleOf(b)))
    .map(([from, to], index) => ({
      id: `M${index + 1}`,
      from: at(joints, from).id,
      to: at(joints, to).id,
      joints: [from, to] as [number, number],
      tendon: undefined,
    }));
  return trussOf({ ...region, joints, points, loadings }, links);
}
