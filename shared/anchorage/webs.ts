import { project } from "../geometry/projection.ts";
import type { Point } from "../geometry/ring.ts";
import { partBetween, type Section } from "../geometry/section.ts";
import { at, fingerprint, sum } from "../lists.ts";
import type { EndBlock, PlacedAnchor } from "./end-block.ts";
import type { Layout } from "./truss/layout.ts";
import type { Support } from "./truss/paths.ts";
import { solvePlane, type PlaneResult } from "./truss/solve.ts";

export interface WebTruss {
  /** Counted from the left. */
  web: number;
  truss: PlaneResult;
}

function loadOf(anchors: PlacedAnchor[]): string {
  return fingerprint(
    anchors.map(({ centre, plate, force, angle }) => fingerprint([centre[1], plate[1], force, angle[1]])).toSorted(),
  );
}

/**
 * The vertical truss sums the webs, so that one web's bursting can hide another's spalling. Where the webs are
 * loaded differently, each is also solved alone, with the slabs as far as half way to the next web, and an equal share of the reaction.
 */
export function webSolver(
  block: EndBlock,
  whole: Layout,
): (stressed: PlacedAnchor[], prisms: Point[], support?: Support) => WebTruss[] {
  const { webs, girder, face } = block;
  if (webs.length < 2) return () => [];
  const border = (left?: Point, right?: Point): number | undefined => left && right && (left[1] + right[0]) / 2;
  const parts = webs.map((sides, web) => {
    const part = (section: Section): Section =>
      partBetween(
        section,
        border(webs[web - 1], sides) ?? girder.bounds.min[0],
        border(sides, webs[web + 1]) ?? girder.bounds.max[0],
      );
    const section = part(girder);
    return { section, layout: { ...whole, girder: project(section, 1), face: project(part(face), 1) } };
  });

  return (stressed, prisms, shared) => {
    const support = shared && { ...shared, force: shared.force / webs.length };
    const loads = webs.map((_, web) => stressed.filter(({ nearestWebs }) => nearestWebs.includes(web)));
    if (new Set(loads.map(loadOf)).size === 1) return [];
    return loads.flatMap((anchors, web) => {
      if (!anchors.length) return [];
      const { section, layout } = at(parts, web);
      const moment = sum(
        anchors,
        ({ axial, centre, slope }) => axial * (centre[1] + slope[1] * whole.length - section.centroid[1]),
      );
      const stress = {
        mean: sum(anchors, ({ axial }) => axial) / section.area,
        slope: [
          0,
          (moment + (support ? support.force * (whole.length - support.depth) : 0)) / section.inertia.yy,
        ] as Point,
      };
      const own = anchors.map((anchor) => at(prisms, stressed.indexOf(anchor)));
      return [{ web, truss: solvePlane(anchors, own, stress, layout, support) }];
    });
  };
}
