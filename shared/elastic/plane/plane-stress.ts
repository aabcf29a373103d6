import type { Point } from "../../geometry/ring.ts";
import { at } from "../../lists.ts";
import { between, distance, shareAlong, twiceArea } from "../../numerics/mesh/segments.ts";
import { centroidOf, withMiddles, type Triangle, type Triangulation } from "../../numerics/mesh/triangulate.ts";
import { solveCases, type Options, type Stiffness } from "../../numerics/sparse/cholesky.ts";
import { planElimination, type Plan } from "../../numerics/sparse/plan.ts";
import { cornerPoints, innerPoints, slopes } from "../triangle.ts";

/** A force on a straight stretch of the boundary. Its ends need not be nodes. */
export interface EdgeLoad {
  from: Point;
  to: Point;
  force: Point;
  /** Spread as an even stress over the thickness there; left out, evenly along the stretch. */
  byThickness?: boolean;
}

export interface PlaneProblem {
  mesh: Triangulation;
  thickness: (point: Point) => number;
  /** Stresses are averaged only within a region, so that they can jump where the thickness does. */
  regionOf?: (point: Point) => number;
  poisson: number;
  /** Whether a node is held along each axis. */
  fixed: (point: Point) => [boolean, boolean];
  cases: EdgeLoad[][];
}

/** Stresses at the corners of triangles, linear between. Corners are repeated where regions meet. */
export interface PlaneField extends Triangulation {
  unknowns: number;
  /** For each load case: σ along the first axis, σ along the second, and τ, of each point in turn. */
  stresses: Float64Array[];
}

export interface Elements {
  nodes: Point[];
  elements: number[][];
}

const [innerSlopes, cornerSlopes] = [innerPoints.map(slopes), cornerPoints.map(slopes)];

/** The shape functions' gradients at one point: six along the first axis, then six along the second. */
function gradients(a: Point, b: Point, c: Point, [second, third]: [number[], number[]], into: Float64Array): void {
  const area = twiceArea(a, b, c);
  for (let node = 0; node < 6; node++) {
    const u = (second[node] ?? 0) / area;
    const v = (third[node] ?? 0) / area;
    into[node] = u * (c[1] - a[1]) - v * (b[1] - a[1]);
    into[6 + node] = v * (b[0] - a[0]) - u * (c[0] - a[0]);
  }
}

/** With a modulus of 1: under given forces, stresses do not depend on it. */
function stiffnessOf({ mesh: { points, triangles }, thickness, poisson }: PlaneProblem): Stiffness {
  const [slope, shear] = [new Float64Array(12), (1 - poisson) / 2];
  return (element, matrix) => {
    const [a, b, c] = at(triangles, element).map((corner) => at(points, corner)) as [Point, Point, Point];
    matrix.fill(0);
    for (const [index, [u, v, w]] of innerPoints.entries()) {
      gradients(a, b, c, at(innerSlopes, index), slope);
      const t = thickness([u * a[0] + v * b[0] + w * c[0], u * a[1] + v * b[1] + w * c[1]]);
      const weight = (t * twiceArea(a, b, c)) / 6 / (1 - poisson * poisson);
      for (let row = 0; row < 6; row++) {
        const rx = weight * (slope[row] ?? 0);
        const ry = weight * (slope[6 + row] ?? 0);
        for (let column = 0, entry = 24 * row; column < 6; column++, entry += 2) {
          const cx = slope[column] ?? 0;
          const cy = slope[6 + column] ?? 0;
          matrix[entry] = (matrix[entry] ?? 0) + rx * cx + shear * ry * cy;
          matrix[entry + 1] = (matrix[entry + 1] ?? 0) + poisson * rx * cy + shear * ry * cx;
          matrix[entry + 12] = (matrix[entry + 12] ?? 0) + poisson * ry * cx + shear * rx * cy;
          matrix[entry + 13] = (matrix[entry + 13] ?? 0) + ry * cy + shear * rx * cx;
        }
      }
    }
  };
}

/** The sides that belong to one element only: their two ends, then their middle. */
function boundaryOf({ elements }: Elements): Triangle[] {
  const sides = new Map<number, Triangle>();
  for (const element of elements) {
    for (let side = 0; side < 3; side++) {
      const middle = at(element, 3 + side);
      if (!sides.delete(middle)) sides.set(middle, [at(element, side), at(element, (side + 1) % 3), middle]);
    }
  }
  return [...sides.values()];
}

const gaussPoints = [0.5 - Math.sqrt(1 / 12), 0.5 + Math.sqrt(1 / 12)];

function nodalForces(loads: EdgeLoad[], nodes: Point[], boundary: Triangle[], problem: PlaneProblem): Float64Array {
  const forces = new Float64Array(2 * nodes.length);
  for (const { from, to, force, byThickness } of loads) {
    const weights: [node: number, weight: number][] = [];
    const isInLine = (point: Point): boolean => Math.abs(twiceArea(from, to, point)) < 1e-9 * distance(from, to) ** 2;
    for (const [first, second, middle] of boundary) {
      const [a, b] = [at(nodes, first), at(nodes, second)];
      if (!isInLine(a) || !isInLine(b)) continue;
      const [start, end] = [shareAlong(from, a, b), shareAlong(to, a, b)];
      for (const point of gaussPoints) {
        const u = start + point * (end - start);
        const weight = Math.abs(end - start) * distance(a, b) * (byThickness ? problem.thickness(between(a, b, u)) : 1);
        weights.push([first, weight * (1 - u) * (1 - 2 * u)], [second, weight * u * (2 * u - 1)]);
        weights.push([middle, weight * 4 * u * (1 - u)]);
      }
    }
    const total = weights.reduce((so, [, weight]) => so + weight, 0);
    if (!(total > 0)) throw new RangeError("a load is not on the boundary");
    for (const [node, weight] of weights)
      for (const axis of [0, 1] as const)
        forces[2 * node + axis] = (forces[2 * node + axis] ?? 0) + (force[axis] * weight) / total;
  }
  return forces;
}

/** The stresses of each solution. */
export function recover(
  problem: PlaneProblem,
  { elements }: Elements,
  solutions: Float64Array[],
): Omit<PlaneField, "unknowns"> {
  const { mesh, poisson, regionOf = (): number => 0 } = problem;
  const [points, shared, counts] = [[] as Point[], new Map<number, number>(), [] as number[]];
  const triangles = mesh.triangles.map((triangle) => {
    const offset = mesh.points.length * regionOf(centroidOf(mesh.points, triangle));
    return triangle.map((corner) => {
      const point = shared.get(offset + corner) ?? points.push(at(mesh.points, corner)) - 1;
      shared.set(offset + corner, point);
      counts[point] = (counts[point] ?? 0) + 1;
      return point;
    }) as Triangle;
  });

  const stresses = solutions.map(() => new Float64Array(3 * points.length));
  const slope = new Float64Array(12);
  for (const [index, triangle] of triangles.entries()) {
    const [[a, b, c], nodes] = [
      triangle.map((point) => at(points, point)) as [Point, Point, Point],
      at(elements, index),
    ];
    for (const [corner, point] of triangle.entries()) {
      gradients(a, b, c, at(cornerSlopes, corner), slope);
      const weight = 1 / (1 - poisson * poisson) / at(counts, point);
      solutions.forEach((moved, each) => {
        let first = 0;
        let second = 0;
        let shear = 0;
        for (let node = 0; node < 6; node++) {
          const u = moved[2 * (nodes[node] ?? 0)] ?? 0;
          const v = moved[2 * (nodes[node] ?? 0) + 1] ?? 0;
          first += u * (slope[node] ?? 0);
          second += v * (slope[6 + node] ?? 0);
          shear += u * (slope[6 + node] ?? 0) + v * (slope[node] ?? 0);
        }
        const into = at(stresses, each);
        into[3 * point] = (into[3 * point] ?? 0) + weight * (first + poisson * second);
        into[3 * point + 1] = (into[3 * point + 1] ?? 0) + weight * (second + poisson * first);
        into[3 * point + 2] = (into[3 * point + 2] ?? 0) + (weight * shear * (1 - poisson)) / 2;
      });
    }
  }
  return { points, triangles, stresses };
}

/** The equations of a problem, as the solver takes them. */
export function systemOf(
  problem: PlaneProblem,
): Elements & { plan: Plan; stiffness: Stiffness; loads: Float64Array[] } {
  const { nodes, elements } = withMiddles(problem.mesh);
  const boundary = boundaryOf({ nodes, elements });
  const plan = planElimination({
    dimension: 2,
    coordinates: Float64Array.from(nodes.flat()),
    perElement: 6,
    elements: Int32Array.from(elements.flat()),
    fixed: Uint8Array.from(nodes.flatMap(problem.fixed), Number),
  });
  const loads = problem.cases.map((each) => nodalForces(each, nodes, boundary, problem));
  return { nodes, elements, plan, stiffness: stiffnessOf(problem), loads };
}

/** Six-node triangles; one factorisation serves every load case. */
export function solvePlaneStress(problem: PlaneProblem, options?: Options): PlaneField {
  const system = systemOf(problem);
  const solutions = solveCases(system.plan, system.stiffness, system.loads, options);
  return { ...recover(problem, system, solutions), unknowns: system.plan.unknowns };
}
