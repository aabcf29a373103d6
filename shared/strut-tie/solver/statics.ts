import { Matrix, solve } from "ml-matrix";
import type { Axis, Point } from "../../geometry/ring.ts";
import { step } from "../../geometry/vector.ts";
import { at, largest } from "../../lists.ts";
import { nullSpace, nullSpaceOf, reduce } from "../../numerics/elimination.ts";
import type { Truss } from "../model/truss.ts";

/** All that equilibrium alone says of a truss under one loading. */
export interface Statics {
  /** One set of member forces, tension positive, that carries the loads less `unbalanced`. */
  forces: Float64Array;
  /** Sets of forces that balance each other; any mix of them may be added. */
  selfStresses: Float64Array[];
  /** Ways in which the nodes can move without straining a member. */
  mechanisms: number;
  /** On each node: the part of the loads that drives those movements, and that no forces can carry. */
  unbalanced: Point[];
  /** Only then are `forces` an answer. */
  balanced: boolean;
}

/** Members in line to within this many radians count as in line. */
const inLine = 1e-7;
/** Of the largest load. It forgives the rounding of typed numbers, and nothing that could be seen. */
export const balanceTolerance = 1e-5;

interface Equations {
  free: { node: number; axis: Axis }[];
  /** The members' direction cosines for each of those free movements, and a place for the load. */
  rows: Float64Array[];
}

function equationsOf({ joints, links, spans }: Truss, without: ReadonlySet<number>): Equations {
  const free = joints.flatMap(({ held }, node) =>
    ([0, 1] as const).flatMap((axis) => (held[axis] ? [] : [{ node, axis }])),
  );
  const rows = free.map(() => new Float64Array(links.length + 1));
  const rowOf = new Map(free.map(({ node, axis }, row) => [2 * node + axis, at(rows, row)]));
  links.forEach(({ joints: ends }, member) => {
    if (without.has(member)) return;
    for (const axis of [0, 1] as const) {
      ends.forEach((node, end) => {
        const row = rowOf.get(2 * node + axis);
        if (row) row[member] = (end ? -1 : 1) * at(spans, member).along[axis];
      });
    }
  });
  return { free, rows };
}

/** The part of a vector that lies in the span of a basis. */
function projected(basis: Float64Array[], vector: number[]): number[] {
  const modes = new Matrix(basis);
  const shares = solve(modes.mmul(modes.transpose()), modes.mmul(Matrix.columnVector(vector)));
  return modes.transpose().mmul(shares).to1DArray();
}

/** Members in `without` are given no force. */
export function staticsOf(truss: Truss, loads: Point[], without: ReadonlySet<number> = new Set()): Statics {
  const members = truss.links.length;
  const { free, rows: equations } = equationsOf(truss, without);
  const pushes = free.map(({ node, axis }) => at(loads, node)[axis]);
  // What goes straight into a support is no measure of what the members may leave over.
  const largestLoad = largest(pushes, Math.abs);

  function eliminate(carried: number[]): { rows: Float64Array[]; pivots: number[] } {
    const rows = equations.map((row, index) => row.slice().fill(-at(carried, index), members));
    return { rows, pivots: reduce(rows, members, inLine) };
  }

  let { rows, pivots } = eliminate(pushes);
  const unbalanced = loads.map((): Point => [0, 0]);
  if (rows.slice(pivots.length).some((row) => Math.abs(row[members] ?? 0) > 1e-12 * largestLoad)) {
    const strains = truss.links.map((_, member) => Float64Array.from(equations, (row) => row[member] ?? 0));
    const modes = nullSpace(strains, free.length, inLine);
    const driving = modes.length ? projected(modes, pushes) : pushes.map(() => 0);
    free.forEach(({ node, axis }, index) => (at(unbalanced, node)[axis] = at(driving, index)));
    ({ rows, pivots } = eliminate(pushes.map((push, index) => push - at(driving, index))));
  }

  const forces = new Float64Array(members);
  pivots.forEach((member, row) => (forces[member] = at(rows, row)[members] ?? 0));
  const left = leftOver(truss, loads, forces);
  return {
    forces,
    selfStresses: nullSpaceOf(rows, pivots, members).filter((set) => ![...without].some((member) => set[member])),
    mechanisms: free.length - pivots.length,
    unbalanced,
    balanced: free.every(({ node, axis }) => Math.abs(at(left, node)[axis]) <= balanceTolerance * largestLoad),
  };
}

/** The loads and the members' forces summed at each node: nothing where it is free, and minus the reaction where it is held. */
export function leftOver({ links, spans }: Truss, loads: Point[], forces: ArrayLike<number>): Point[] {
  const left = [...loads];
  links.forEach(({ joints: [from, to] }, member) => {
    const [{ along }, force = 0] = [at(spans, member), forces[member]];
    left[from] = step(at(left, from), along, force);
    left[to] = step(at(left, to), along, -force);
  });
  return left;
}
