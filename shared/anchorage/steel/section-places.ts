import type { PlaneName } from "../../codes/basis.ts";
import { leastThickness, type Projection } from "../../geometry/projection.ts";
import { at, largest, own, smallest, sum } from "../../lists.ts";
import type { EndBlock, PlacedAnchor } from "../end-block.ts";
import { sides } from "../stages.ts";
import type { Layout } from "../truss/layout.ts";
import {
  codeNeed,
  formulaIsAtAnchors,
  formulaNeed,
  fromTrusses,
  heaviest,
  isOneZone,
  reachOf,
  tieReach,
} from "./place.ts";
import type { Design, Place } from "./place.ts";

/** Spalling and edge bars lie within this share of the section's size from their surface. */
const surfaceLayer = 0.1;

/** Bars centred on a tie at this depth. */
function around(depth: number): Pick<Place, "from" | "to" | "band"> {
  return { from: 0.4 * depth, to: tieReach * depth, band: 1.2 * depth };
}

/** A vertical tie is the sum over all webs. The web that holds most of the force in question gets most of the tie. */
function largestWebShare({ anchors, webs }: EndBlock, plane: PlaneName, names: string[]): number {
  const stressed = anchors.filter(({ id }) => names.includes(id));
  if (plane === "horizontal" || !stressed.length) return 1;
  const inWeb = (web: number): number =>
    sum(stressed, ({ axial, nearestWebs }) => (nearestWebs.includes(web) ? axial / nearestWebs.length : 0));
  return largest([...webs.keys()], inWeb) / sum(stressed, ({ axial }) => axial);
}

/** The least concrete that a tie passes through: between the anchors, and over the middle half of the section. */
function throat({ anchors }: EndBlock, { axis, from, to, length }: Layout, concrete: Projection): number {
  const low = Math.min(
    from + length / 4,
    smallest(anchors, ({ centre }) => centre[axis]),
  );
  const high = largest(anchors, ({ centre }) => centre[axis], to - length / 4);
  return leastThickness(concrete, low + 1e-6, high - 1e-6);
}

/** The steel that crosses a group of anchors or the whole section, in one plane. */
export function sectionPlaces(design: Design, plane: PlaneName): Place[] {
  const { block, facts, layouts } = design;
  const { basis, cover, fy } = block;
  const layout = layouts[plane];
  const webs = plane === "vertical" ? block.webs.length : 1;
  const reaches = reachOf(layout, cover, layout.from, Infinity);
  const across = { breadth: throat(block, layout, layout.girder) / webs, webs, run: layout.length, reaches };
  const closedFormula = formulaIsAtAnchors(design, plane) ? undefined : design.simplified[plane]?.force;
  const needs = closedFormula ? [formulaNeed(block, closedFormula)] : [];

  const largestTie = (level: "group" | "section", names?: string[]): Place["tension"] =>
    fromTrusses(plane, ({ rows }) =>
      heaviest(
        rows
          .filter((row) => !names || names.includes(at(row.anchors, 0)))
          .map((row) => ({ tie: row[level], share: largestWebShare(block, plane, row.anchors) })),
      ),
    );

  const elasticBand =
    (band: 1 | 2, names = block.anchors.map(({ id }) => id)): Place["elastic"] =>
    ({
      elastic: {
        [plane]: { axes },
      },
    }) => ({
      tie: largest(names, (name) => own(axes, name)?.bands[band] ?? 0),
      share: largestWebShare(block, plane, Object.keys(axes)),
    });

  const resultantOf = (anchors: PlacedAnchor[]): number =>
    sum(anchors, ({ axial, centre }) => axial * centre[layout.axis]) / sum(anchors, ({ axial }) => axial);
  const groups = layout.groups.flatMap(({ anchors: members, depth }): Place[] => {
    const anchors = members.map(({ id }) => id);
    return depth
      ? [
          {
            ...across,
            ...around(depth),
            run: Math.min(layout.length, 2 * depth),
            reaches: reachOf(layout, cover, resultantOf(members), 2 * depth),
            zone: `group-${plane}`,
            anchors,
            needs,
            tension: largestTie("group", anchors),
            elastic: elasticBand(1, anchors),
          },
        ]
      : [];
  });
  const section: Place = {
    ...across,
    ...around(layout.sectionTieDepth),
    zone: `section-${plane}`,
    anchors: [],
    needs: groups.length ? [] : needs,
    tension: largestTie("section"),
    elastic: elasticBand(2),
  };

  const share = largestWebShare(
    block,
    plane,
    block.anchors.map(({ id }) => id),
  );
  const least = basis.spallingSteel?.(share * sum(facts, ({ P }) => P), fy);
  const spalling: Place = {
    zone: `spalling-${plane}`,
    anchors: [],
    from: cover,
    to: cover,
    band: Math.max(0, (webs > 1 ? across.breadth : throat(block, layout, layout.face)) - 2 * cover),
    breadth: surfaceLayer * layout.length,
    webs,
    run: layout.length,
    reaches,
    needs: least ? [{ ...codeNeed(least), steps: [basis.steelStress(fy)] }] : [],
    tension: fromTrusses(plane, (truss) => ({
      tie: truss.spalling,
      share: largestWebShare(block, plane, Object.keys(truss.bursting)),
    })),
    elastic: ({
      elastic: {
        [plane]: { spalling: tie, axes },
      },
    }) => ({ tie, share: largestWebShare(block, plane, Object.keys(axes)) }),
  };
  return [...groups, ...(isOneZone(design, plane) ? [] : [section]), spalling];
}

/** Bars along the girder, on each side that can come into tension. */
export function edgePlaces({ block: { cover }, layouts }: Design): Place[] {
  return sides.map((side): Place => {
    const plane = side === "top" || side === "bottom" ? "vertical" : "horizontal";
    const { girder, from, to, length } = layouts[plane];
    const end = side === "top" || side === "right" ? 1 : 0;
    const inset = Math.min(cover, length / 2);
    const level = end ? to - inset : from + inset;
    return {
      zone: `edge-${side}`,
      anchors: [],
      from: 0,
      to: length,
      band: Math.max(0, leastThickness(girder, level - 0.01, level + 0.01) - 2 * cover),
      breadth: surfaceLayer * length,
      webs: 1,
      run: length,
      reaches: [[level, level]],
      needs: [],
      tension: ({ edges }) =>
        heaviest(
          edges.filter((edge) => edge.side === side).map(({ force, point }) => ({ tie: force, share: 1, point })),
        ),
      elastic: ({ elastic }) => ({ tie: elastic[plane].edges[end], share: 1 }),
    };
  });
}
