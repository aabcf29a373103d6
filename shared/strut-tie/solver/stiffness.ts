import { at } from "../../lists.ts";
import type { Truss } from "../model/truss.ts";

/** Of each member at its design strength, so that a member of just its required area has EA = |F| / strain. */
export interface Strains {
  tie: number[];
  strut: number[];
}

export interface Iterated {
  forces: Float64Array;
  rounds: number;
  converged: boolean;
}

/** Of the largest force: a member is never given less area than this force needs. */
export const leastShare = 1e-4;
const tolerance = 1e-5;
const mostRounds = 200;

export function largestForce(forces: ArrayLike<number>): number {
  let most = 0;
  for (let member = 0; member < forces.length; member++) most = Math.max(most, Math.abs(forces[member] ?? 0));
  return most;
}

export const strainOf = ({ tie, strut }: Strains, member: number, force: number): number =>
  at(force > 0 ? tie : strut, member);

export function flexibilitiesOf({ links, spans }: Truss, strains: Strains, forces: Float64Array): Float64Array {
  const least = leastShare * largestForce(forces) || 1;
  return forces.map((force, member) => {
    const needed = Math.max(Math.abs(force), least) / strainOf(strains, member, force);
    return at(spans, member).length / (at(links, member).stiffness ?? needed);
  });
}

/**
 * Gives each member the stiffness of its required area, solves, and repeats until the forces stand still. That leads
 * to the least sum of force times elongation, so a round goes on past its own step for as long as that sum falls.
 */
export function iterateStiffness(
  truss: Truss,
  strains: Strains,
  start: Float64Array,
  solve: (flexibilities: Float64Array) => Float64Array,
): Iterated {
  let forces = start;
  for (let rounds = 1; rounds <= mostRounds; rounds++) {
    const [from, next] = [forces, solve(flexibilitiesOf(truss, strains, forces))];
    const most = largestForce(from);
    const change = next.map((force, member) => force - (from[member] ?? 0));
    if (largestForce(change) <= tolerance * most) return { forces: next, rounds, converged: true };

    const least = leastShare * most;
    function workAt(stride: number): number {
      let work = 0;
      truss.links.forEach(({ stiffness }, member) => {
        const force = (from[member] ?? 0) + stride * (change[member] ?? 0);
        const size = Math.abs(force);
        const sized = strainOf(strains, member, force) * (size > least ? size - least / 2 : size ** 2 / (2 * least));
        work += at(truss.spans, member).length * (stiffness ? force ** 2 / (2 * stiffness) : sized);
      });
      return work;
    }
    let [stride, work] = [1, workAt(1)];
    const factor = work > workAt(0) ? 0.5 : 1.5;
    for (let tried = workAt(factor); tried < work * (1 - 1e-12) && stride > 1e-3; tried = workAt(stride * factor))
      [stride, work] = [stride * factor, tried];
    forces = from.map((force, member) => force + stride * (change[member] ?? 0));
  }
  return { forces, rounds: mostRounds, converged: false };
}
