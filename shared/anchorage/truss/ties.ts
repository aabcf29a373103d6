import { deepTie, innerTie } from "../../codes/statics/anchorage.ts";
import { cutIntoBlocks, within } from "../../geometry/projection.ts";
import { at, runs, sum } from "../../lists.ts";
import { seatOf, type Group, type Layout } from "./layout.ts";
import type { LoadPath } from "./paths.ts";
import { groupPrism, type Row } from "./rows.ts";

export interface Tie {
  depth: number;
  force: number;
}

/** What holds one load path to the next. The three ties together resist `moment` about the loaded face. */
export interface Gap {
  moment: number;
  /** The least tension that the symmetric prisms, of the anchors and of their group, ask for here. */
  prismForce: number;
  prism: Tie | undefined;
  group: Tie | undefined;
  /** At half the disturbed length; a strut where negative. */
  section: number;
}

function runningTotals(values: number[]): number[] {
  let total = 0;
  return values.map((value) => (total += value));
}

/** The moment about the loaded face that the ties after each path must resist; negative where the face spalls. */
export function gapMoments(paths: LoadPath[], { length, sectionTieDepth: z2 }: Layout): number[] {
  const bend = ({ atFace, atSectionTie, block, lift }: LoadPath): number =>
    (block.centroid - atSectionTie) / (length - z2) - (atSectionTie - atFace + lift.turn * lift.depth) / z2;
  return runningTotals(paths.slice(0, -1).map((path) => path.axial * bend(path) * z2));
}

/** The tie after each of a group's paths, if the group spread evenly over its own symmetric prism. */
function groupPrismForces(members: Row[], rows: Row[], paths: LoadPath[], layout: Layout): number[] {
  const { centre, half } = groupPrism(members, rows, layout.from, layout.to);
  const loaded = paths.filter((path) => path.row);
  const blocks = cutIntoBlocks(
    within(layout.girder.strips, centre - half, centre + half),
    loaded.map((path) => path.axial),
  );
  // Flanges can put the prism's centroid off the resultant; that part of the moment is the section tie's.
  const drift = centre - sum(blocks, (block) => block.force * block.centroid) / sum(blocks, (block) => block.force);
  const spread = (path: LoadPath): number => path.atFace - at(blocks, loaded.indexOf(path)).centroid - drift;
  return runningTotals(paths.map((path) => (path.row ? path.axial * spread(path) : 0))).map((moment) =>
    Math.max(0, moment / half),
  );
}

/**
 * Equilibrium fixes the moment in each gap, not how the ties share it. The section tie takes it all, unless the
 * tension would then be less than in a symmetric prism; a shallower tie then takes just enough to make that up.
 */
export function tieForces(paths: LoadPath[], rows: Row[], rowForce: (row: Row) => number, layout: Layout): Gap[] {
  const z2 = layout.sectionTieDepth;
  const negligible = 1e-9 * sum(rows, (row) => row.axial);
  const gaps = gapMoments(paths, layout).map((moment): Gap => ({
    moment,
    prismForce: 0,
    prism: undefined,
    group: undefined,
    section: moment / z2,
  }));

  function addTie(gap: Gap, level: "prism" | "group", depth: number): void {
    const [M, Tp] = [gap.section * z2, gap.prismForce - (gap.group?.force ?? 0)];
    const force = innerTie.value({ Tp, M, z1: depth, z2 });
    if (force < negligible) return;
    gap[level] = { depth, force };
    gap.section = deepTie.value({ M, T1: force, z1: depth, z2 });
  }

  const groupOf = (row: Row): Group => seatOf(layout, at(row.anchors, 0)).group;
  const firstPath = (row: Row): number => paths.findIndex((path) => path.row === row);
  for (const members of runs(rows, (run, next) => groupOf(at(run, 0)) !== groupOf(next))) {
    const [first, last] = [firstPath(at(members, 0)), firstPath(at(members, -1)) + 1];
    const forces = groupPrismForces(members, rows, paths.slice(first, last + 1), layout);
    const { depth } = groupOf(at(members, 0));
    gaps.slice(first, last).forEach((gap, index) => {
      gap.prismForce = at(forces, index);
      if (depth !== undefined) addTie(gap, "group", depth);
    });
  }
  for (const row of rows) {
    const gap = at(gaps, firstPath(row));
    gap.prismForce = Math.max(gap.prismForce, rowForce(row));
    addTie(gap, "prism", seatOf(layout, at(row.anchors, 0)).tieDepth);
  }
  return gaps;
}

/** All the tension that crosses a gap behind the face. */
export function tensionIn(gap: Gap | undefined): number {
  return gap ? (gap.prism?.force ?? 0) + (gap.group?.force ?? 0) + Math.max(0, gap.section) : 0;
}
