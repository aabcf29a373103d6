import { at } from "../../lists.ts";
import { covers } from "../../model/girder.ts";
import type { GirderModel } from "../model/build.ts";
import type { Cell, Cut, Grid } from "../model/grid.ts";
import { Body } from "../solver/body.ts";
import { CutState } from "../solver/element.ts";
import { Frame } from "../solver/frame.ts";
import { Tally } from "../solver/tally.ts";
import type { LiveSection } from "./sections.ts";

/** For a downward unit load at the start, the middle and the end of each cell. It is a parabola between. */
export type InfluenceLine = Float64Array;

export const liveEffects = ["moment", "shear", "deflection"] as const;

export interface InfluenceLines {
  /** For the cuts at the ends of cells. */
  byCut: Map<Cut, Record<(typeof liveEffects)[number], InfluenceLine>>;
  /** By the support's station. */
  reactions: Map<number, InfluenceLine>;
}

/** Each cell in two, since a point load can stand only between cells. Each half has three cuts of its own. */
function halved({ cells }: Grid, sections: (LiveSection | undefined)[]): { grid: Grid; states: CutState[] } {
  const states: CutState[] = [];
  const flexibilityAt = ({ index }: Cut): number => 1 / (sections[index]?.stiffness ?? 1);
  function half(from: Cut, to: Cut): Cell {
    const [first, last, side] = [flexibilityAt(from), flexibilityAt(to), (from.x + to.x) / 2];
    const cut = (x: number, flexibility: number): Cut => {
      const body = Object.assign(new Body(0), { flexibility, ea: 1 });
      return at(states, states.push(new CutState({ index: states.length, x, side }, body)) - 1).cut;
    };
    return { from: from.x, to: to.x, cuts: [cut(from.x, first), cut(side, (first + last) / 2), cut(to.x, last)] };
  }
  const halves = cells.flatMap(({ cuts: [start, middle, end] }) => [half(start, middle), half(middle, end)]);
  const cellFrom = new Map([...halves.map(({ from }) => from), at(halves, -1).to].map((x, index) => [x, index]));
  return { states, grid: { cells: halves, cellFrom, cuts: states.map(({ cut }) => cut), stations: [] } };
}

/** Of the girder as it stands after its last event. */
export function influenceLines(
  { grid: { cells }, grid: whole, stages }: GirderModel,
  sections: (LiveSection | undefined)[],
): InfluenceLines {
  const { structure } = at(stages, -1);
  const { grid, states } = halved(whole, sections);
  const frame = new Frame(structure, grid, states);
  const line = (): InfluenceLine => new Float64Array(3 * cells.length);
  const standing = structure.supports.filter((x) => structure.regions.some((region) => covers(region, x)));
  const tallies = new Map(standing.map((x) => [x, new Tally()]));
  const found: InfluenceLines = { byCut: new Map(), reactions: new Map(standing.map((x) => [x, line()])) };

  // A cut that two cells share is read as the end of the first.
  const read = cells
    .flatMap(({ cuts: [start, , end] }, cell) => [
      ...(start === cells[cell - 1]?.cuts[2]
        ? []
        : [{ cut: start, state: at(states, 6 * cell), own: 3 * cell, jump: 1 }]),
      { cut: end, state: at(states, 6 * cell + 5), own: 3 * cell + 2, jump: -1 },
    ])
    .map((each) => ({ ...each, lines: { moment: line(), shear: line(), deflection: line() } }));

  let solvedAt: number | undefined;
  for (const [cell, { from, to, cuts }] of cells.entries()) {
    if (!structure.regions.some((region) => covers(region, (from + to) / 2))) continue;
    for (const [place, { x }] of cuts.entries()) {
      if (x !== solvedAt) frame.solve({ perLength: () => 0, points: new Map([[x, 1]]) }, tallies);
      solvedAt = x;
      const knot = 3 * cell + place;
      for (const { state, lines, own, jump } of read) {
        lines.moment[knot] = state.moment.pending;
        lines.deflection[knot] = state.deflection.pending;
        // A load that has only just come into the cut's own cell is on the other side of the cut.
        lines.shear[knot] = state.shear.pending + (knot === own ? jump : 0);
      }
      for (const [support, ordinates] of found.reactions) ordinates[knot] = tallies.get(support)?.pending ?? 0;
    }
  }
  for (const { cut, lines } of read) found.byCut.set(cut, lines);
  return found;
}
