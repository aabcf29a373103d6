import { Matrix, solve } from "ml-matrix";
import { boundsOf, extent, type Point } from "../../geometry/ring.ts";
import { cross, minus, size } from "../../geometry/vector.ts";
import { at, governing, largest, sum } from "../../lists.ts";
import { locator } from "../../numerics/mesh/locate.ts";
import { between } from "../../numerics/mesh/segments.ts";
import { solveCases } from "../../numerics/sparse/cholesky.ts";
import { superposed } from "../sums.ts";
import { shapes } from "../triangle.ts";
import { recover, systemOf, type PlaneField, type PlaneProblem } from "./plane-stress.ts";

/** A force spread evenly along a line, on the surface or inside. What falls off the mesh acts at `within`. */
export interface LineLoad {
  from: Point;
  to: Point;
  within: Point;
  force: Point;
}

export interface SupportedProblem extends Omit<PlaneProblem, "fixed" | "cases"> {
  cases: LineLoad[][];
  /** Each is a unit reaction. A support presses evenly, and does not move in the mean. */
  supports: LineLoad[];
}

const samples = 48;

function work(forces: Float64Array, moved: Float64Array): number {
  let total = 0;
  for (let index = 0; index < forces.length; index++) total += (forces[index] ?? 0) * (moved[index] ?? 0);
  return total;
}

/** A plate on supports that are lines too. Each case must be one that they can hold. `reactions` are by case. */
export function solveSupported({
  cases,
  supports,
  ...plate
}: SupportedProblem): PlaneField & { reactions: number[][] } {
  // It is held only against moving as a whole, and the reactions found below leave those two points no force.
  const { points } = plate.mesh;
  const bounds = boundsOf(points);
  const pin = governing(points, (point) => -size(minus(point, bounds.min)));
  const roller = governing(points, (point) => size(minus(point, pin)));
  const level = Math.abs(roller[0] - pin[0]) > Math.abs(roller[1] - pin[1]);
  const fixed = (point: Point): [boolean, boolean] => [
    point === pin || (point === roller && !level),
    point === pin || (point === roller && level),
  ];
  const problem = { ...plate, fixed, cases: [] };
  const [system, locate] = [systemOf(problem), locator(plate.mesh)];

  function nodal(loads: LineLoad[]): Float64Array {
    const forces = new Float64Array(2 * system.nodes.length);
    for (const { from, to, within, force } of loads) {
      for (let sample = 0; sample < samples; sample++) {
        const [found] = [...locate(between(from, to, (sample + 0.5) / samples)), ...locate(within)];
        if (!found) throw new RangeError("a load is not on the concrete");
        shapes(found.weights).forEach((share, corner) => {
          const node = at(at(system.elements, found.triangle), corner);
          for (const axis of [0, 1] as const)
            forces[2 * node + axis] = (forces[2 * node + axis] ?? 0) + (share * force[axis]) / samples;
        });
      }
    }
    return forces;
  }
  const span = extent(bounds, 0) + extent(bounds, 1);
  function resultantOf(forces: Float64Array): number[] {
    const on = (node: number): Point => [forces[2 * node] ?? 0, forces[2 * node + 1] ?? 0];
    const moment = sum(system.nodes, (point, node) => cross(minus(point, pin), on(node)));
    return [sum(system.nodes, (_, node) => on(node)[0]), sum(system.nodes, (_, node) => on(node)[1]), moment / span];
  }

  const [units, loads] = [supports.map((support) => nodal([support])), cases.map(nodal)];
  const solutions = solveCases(system.plan, system.stiffness, [...units, ...loads]);
  const field = recover(problem, system, solutions);

  // The least complementary energy that is in equilibrium.
  const scale = largest(units, (forces) => Math.abs(work(forces, at(solutions, units.indexOf(forces))))) || 1;
  const movements = (index: number): number[] => units.map((forces) => work(forces, at(solutions, index)) / scale);
  const resultants = units.map(resultantOf);
  const equations = new Matrix([
    ...resultants.map((resultant, index) => [...movements(index), ...resultant]),
    ...[0, 1, 2].map((part) => [...resultants.map((resultant) => at(resultant, part)), 0, 0, 0]),
  ]);
  const reactions = loads.map((forces, index) => {
    const known = Matrix.columnVector([...movements(units.length + index), ...resultantOf(forces)]).neg();
    return units.length ? solve(equations, known, true).to1DArray().slice(0, units.length) : [];
  });
  const stresses = reactions.map((shares, index) =>
    superposed([...field.stresses.slice(0, units.length), at(field.stresses, units.length + index)], [...shares, 1]),
  );
  return { ...field, stresses, reactions, unknowns: system.plan.unknowns };
}
