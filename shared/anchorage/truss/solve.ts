import { aashto } from "../../codes/kim-yoon-lee-2017/bursting.ts";
import type { Block } from "../../geometry/projection.ts";
import type { Point } from "../../geometry/ring.ts";
import type { StressPlane } from "../../geometry/section.ts";
import { at, largest, sum } from "../../lists.ts";
import type { PlacedAnchor } from "../end-block.ts";
import { assemble } from "./assemble.ts";
import type { Layout } from "./layout.ts";
import { loadPaths, type LoadPath, type Support } from "./paths.ts";
import { rowsOf, type Row } from "./rows.ts";
import { tensionIn, tieForces, type Gap } from "./ties.ts";
import { residualOf, type Truss } from "./truss.ts";

export interface PathResult {
  anchors: string[];
  axial: number;
  atFace: number;
  atSectionTie: number;
  block: Block;
  /** The ties to the next path; the last path has none. */
  gap: Gap | undefined;
}

/** The ties that meet one row's paths. Group and section ties are the largest within and beside the row. */
export interface RowResult {
  anchors: string[];
  /** All the ties across one cut. */
  tension: number;
  /** The part of `tension` that falls to this row, where the prisms of other rows stand beside it. */
  bursting: number;
  prism: number;
  group: number;
  section: number;
}

export interface PlaneResult extends Truss {
  /** Each stressed anchor's share of its row's bursting force. The shares of a row add up to that force. */
  bursting: Record<string, number>;
  /** The largest tension in the loaded face. */
  spalling: number;
  edgeTension: number;
  residual: number;
  /** Every node lies within the section's size, and no two paths have crossed so that a tie became a strut. */
  valid: boolean;
  paths: PathResult[];
  rows: RowResult[];
}

const names = (row: Row | undefined): string[] => row?.anchors.map(({ id }) => id) ?? [];

interface Bursting {
  paths: LoadPath[];
  gaps: Gap[];
  rows: RowResult[];
  forces: [anchor: string, force: number][];
}

/** The load paths and the ties of one plane for the anchors stressed so far, each with its symmetric prism among them. */
export function burstingIn(
  stressed: PlacedAnchor[],
  prisms: Point[],
  stress: StressPlane,
  layout: Layout,
  support?: Support,
): Bursting {
  const { axis } = layout;
  const ownForces = stressed.map(({ force, plate, angle }, index) =>
    aashto.value({ P: force, a: plate[axis], h: at(prisms, index)[axis], alpha: angle[axis] }),
  );
  const ownForce = (anchor: PlacedAnchor): number => at(ownForces, stressed.indexOf(anchor));
  const rowForce = (row: Row): number => sum(row.anchors, ownForce);
  // An anchor of another row counts in full once its prism reaches half a plate past this row, so that nothing jumps.
  const forceBeside = (row: Row): number =>
    sum(stressed, (anchor, index) => {
      const overlap = at(prisms, index)[axis] / 2 - Math.abs(anchor.centre[axis] - row.centre);
      return row.anchors.includes(anchor)
        ? 0
        : anchor.axial * Math.min(1, Math.max(0, (2 * overlap) / anchor.plate[axis]));
    });

  const rows = rowsOf(stressed, axis);
  const paths = loadPaths(rows, stress, layout, support);
  const gaps = tieForces(paths, rows, rowForce, layout);

  const rowResults = rows.map((row): RowResult => {
    const index = paths.findIndex((path) => path.row === row);
    const near = [gaps[index - 1], gaps[index], gaps[index + 1]];
    const tension = largest(near, tensionIn);
    return {
      anchors: names(row),
      tension,
      bursting: Math.max(rowForce(row), (tension * row.axial) / (row.axial + forceBeside(row))),
      prism: gaps[index]?.prism?.force ?? 0,
      group: largest(near, (gap) => gap?.group?.force ?? 0),
      section: largest(near, (gap) => gap?.section ?? 0),
    };
  });
  const shares = rows.flatMap((row, index) => {
    const excess = at(rowResults, index).bursting - rowForce(row);
    return row.anchors.map((anchor): [string, number] => [
      anchor.id,
      Math.max(0, ownForce(anchor) + (excess * anchor.axial) / row.axial),
    ]);
  });
  return { paths, gaps, rows: rowResults, forces: shares };
}

/** The same, drawn as a truss. */
export function solvePlane(
  stressed: PlacedAnchor[],
  prisms: Point[],
  stress: StressPlane,
  layout: Layout,
  support?: Support,
): PlaneResult {
  const { paths, gaps, rows, forces } = burstingIn(stressed, prisms, stress, layout, support);
  const truss = assemble(paths, gaps, layout, support);
  const largestTie = (role: string): number =>
    largest(truss.members, (member) => (member.role === role ? member.force : 0));

  return {
    bursting: Object.fromEntries(forces),
    spalling: largestTie("face"),
    edgeTension: largestTie("edge"),
    residual: residualOf(truss),
    valid:
      truss.nodes.every(({ s }) => s >= layout.from && s <= layout.to) &&
      truss.members.every(({ role, force }) => force > 0 || (role !== "prism" && role !== "group")),
    rows,
    paths: paths.map(({ row, axial, atFace, atSectionTie, block }, index) => ({
      anchors: names(row),
      axial,
      atFace,
      atSectionTie,
      block,
      gap: gaps[index],
    })),
    ...truss,
  };
}
