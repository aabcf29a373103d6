import { cutIntoBlocks, loadedStrips, resultant, runsOfOneSign, uniformStrips } from "../../geometry/projection.ts";
import type { Block } from "../../geometry/projection.ts";
import type { StressPlane } from "../../geometry/section.ts";
import { at, sum } from "../../lists.ts";
import type { Layout } from "./layout.ts";
import type { Row } from "./rows.ts";

/**
 * A stream of compression from the loaded face to its stress block. It carries half a row, or it balances a
 * block in tension: it then starts where that block's edge tie meets the face.
 */
export interface LoadPath {
  row: Row | undefined;
  tension: Block | undefined;
  /** Along the girder, and so the same in each of its struts. */
  axial: number;
  /** The tendons' push across the plane at the face. */
  transverse: number;
  /** The change of its slope over the support, and how far behind the face that is. */
  lift: { turn: number; depth: number };
  atFace: number;
  atSectionTie: number;
  block: Block;
}

/** The support's reaction, upward, so far behind the face. A strut rises from it, and gives each path its share. */
export interface Support {
  force: number;
  depth: number;
  inDiaphragm: boolean;
}

type Start = Omit<LoadPath, "atSectionTie" | "block" | "lift">;

function halvesOf(row: Row, { axis }: Layout): Start[] {
  const plates = row.anchors.map(({ centre, plate, axial }) => ({
    from: centre[axis] - plate[axis] / 2,
    to: centre[axis] + plate[axis] / 2,
    force: axial,
  }));
  const transverse = sum(row.anchors, ({ axial, slope }) => axial * slope[axis]) / 2;
  const { from, to } = at(plates, 0);
  // The usual row, which the search for the best order meets very many times.
  const isLevel = plates.every((plate) => plate.from === from && plate.to === to);
  const centroids = isLevel
    ? [0.75 * from + 0.25 * to, 0.25 * from + 0.75 * to]
    : cutIntoBlocks(uniformStrips(plates), [1, 1]).map(({ centroid }) => centroid);
  return centroids.map((centroid) => ({
    row,
    tension: undefined,
    axial: row.axial / 2,
    transverse,
    atFace: centroid,
  }));
}

/**
 * Beyond the section tie the paths carry the shear by sloping. They run parallel, except that a path near the
 * edge may use only half the room that it has there, and the others make up for it.
 */
function offsetsForShear(axial: number[], room: number[], moment: number): number[] {
  const indices = axial.map((_, index) => index).toSorted((a, b) => at(room, a) - at(room, b));
  const share = Math.max(0.5, moment / sum(indices, (index) => at(axial, index) * at(room, index)));
  const offsets = axial.map(() => 0);
  let [momentLeft, forceLeft] = [moment, sum(axial, (force) => force)];
  for (const index of indices) {
    offsets[index] = Math.min(momentLeft / forceLeft, share * at(room, index));
    momentLeft -= at(axial, index) * at(offsets, index);
    forceLeft -= at(axial, index);
  }
  return offsets;
}

/** The paths in rising order. They take the compressed blocks in that order, so that no two cross. */
export function loadPaths(rows: Row[], stress: StressPlane, layout: Layout, support?: Support): LoadPath[] {
  const total = sum(rows, (row) => row.axial);
  const stretches = runsOfOneSign(loadedStrips(layout.girder, stress))
    .map((strips) => ({ strips, block: resultant(strips) }))
    .filter(({ block }) => Math.abs(block.force) > 1e-10 * total);

  const balancing = stretches
    .filter(({ block }) => block.force < 0)
    .map(({ block }) => ({
      centre: block.centroid,
      starts: [{ row: undefined, tension: block, axial: -block.force, transverse: 0, atFace: block.centroid }],
    }));
  const starts = [...rows.map((row) => ({ centre: row.centre, starts: halvesOf(row, layout) })), ...balancing]
    .toSorted((a, b) => a.centre - b.centre)
    .flatMap((unit): Start[] => unit.starts);

  const axial = starts.map((start) => start.axial);
  const compressed = stretches.filter(({ block }) => block.force > 0).flatMap(({ strips }) => strips);
  const blocks = cutIntoBlocks(compressed, axial);
  const shear = sum(starts, (start) => start.transverse) + (support?.force ?? 0);
  const lift = { turn: (support?.force ?? 0) / sum(axial, (force) => force), depth: support?.depth ?? 0 };
  const room = blocks.map(({ centroid }) => (shear > 0 ? centroid - layout.from : layout.to - centroid));
  const offsets = offsetsForShear(axial, room, Math.abs(shear) * (layout.length - layout.sectionTieDepth));

  return starts.map((start, index) => {
    const block = at(blocks, index);
    return { ...start, lift, block, atSectionTie: block.centroid - Math.sign(shear) * at(offsets, index) };
  });
}
