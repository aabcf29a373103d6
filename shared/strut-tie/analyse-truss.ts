import type { Point } from "../geometry/ring.ts";
import { minus, size } from "../geometry/vector.ts";
import { at, largest, sum } from "../lists.ts";
import type { Report } from "../model/problem.ts";
import { crackChecks, crackSteelOf } from "./design/crack-steel.ts";
import { placementFaults } from "./design/faults.ts";
import { solveLoading, type Solved } from "./design/state.ts";
import { strutNeeds } from "./design/widths.ts";
import type { Loading } from "./model/region.ts";
import type { Truss } from "./model/truss.ts";
import { nodeResult, overlapsOf, placed, strutResult } from "./results/concrete.ts";
import { massOf, tieResults, tiesOf } from "./results/steel.ts";
import type { CombinationResult, StrutTieResult } from "./results/types.ts";
import { verdictOn } from "./results/verdict.ts";
import { reportImbalance } from "./solver/imbalance.ts";
import { leftOver, staticsOf } from "./solver/statics.ts";
import { strainOf } from "./solver/stiffness.ts";

/** Undefined, with a report, unless every loading is in equilibrium. */
export function solveTruss(truss: Truss, report: Report): Solved[] | undefined {
  const all = truss.loadings.map((loading) => ({ loading, statics: staticsOf(truss, loading.loads) }));
  const unbalanced = all.filter(({ statics }) => !statics.balanced);
  for (const { loading, statics } of unbalanced) reportImbalance(truss, loading, statics, report);
  return unbalanced.length ? undefined : all.map(({ loading, statics }) => solveLoading(truss, loading.loads, statics));
}

function combinationResult(truss: Truss, { id, loads }: Loading, state: Solved): Omit<CombinationResult, "zones"> {
  const forces = [...state.forces];
  const reactions = state.outside.map((force, node): Point => minus(force, at(loads, node)));
  const lengthOf = (member: number): number => at(truss.spans, member).length;
  function elongation(force: number, member: number): number {
    const { stiffness } = at(truss.links, member);
    return (
      lengthOf(member) * (stiffness ? force / stiffness : Math.sign(force) * strainOf(state.strains, member, force))
    );
  }
  return {
    id,
    factoredForces: forces,
    requiredWidths: state.struts.map((strut, member) => (strut ? strutNeeds(truss, member, strut).width.value : null)),
    factoredLoads: loads,
    factoredReactions: reactions,
    residual: largest(leftOver(truss, state.outside, forces), size),
    rounds: state.rounds,
    strainEnergy: sum(forces, (force, member) => (force * elongation(force, member)) / 2),
    tieWork: sum(forces, (force, member) => Math.max(0, force) * lengthOf(member)),
  };
}

/** Steps 4 to 8 of Im, Bahang & Lee, 3.1: strengths, areas, fit, nodal zones and steel. */
export function designTruss(truss: Truss, states: Solved[]): StrutTieResult {
  const { source, links, joints, points, loadings, fck, fy, concreteModulus, steelModulus } = truss;
  const struts = links.map((_, member) => strutResult(truss, states, member));
  const nodes = joints.map((_, node) => nodeResult(truss, states, node));
  const ties = tiesOf(truss, states);
  const [steel, overlaps] = [tieResults(truss, ties), overlapsOf(truss, states)];
  const crackSteel = crackSteelOf(
    truss,
    states.flatMap((state) => state.struts.flatMap((strut) => strut?.facts ?? [])),
  );
  const checks = [
    ...struts.flatMap(([, found]) => found),
    ...nodes.flatMap((node) => node.checks),
    ...overlaps.checks,
    ...steel.checks,
    ...crackSteel.flatMap(crackChecks).map((found) => placed(truss, found, "crack", {})),
  ].toSorted((a, b) => Math.round(1e9 * b.ratio) - Math.round(1e9 * a.ratio));

  const members = links.map(({ id, joints: ends }, member) => ({
    id,
    ends,
    length: at(truss.spans, member).length,
    force: at(loadings, 0).id ? null : (at(states, 0).forces[member] ?? 0),
    strut: at(struts, member)[0],
    tie: steel.byMember.get(member),
  }));
  const combinations = states.map((state, index) => ({
    ...combinationResult(truss, at(loadings, index), state),
    zones: nodes.map(({ zones }) => zones[index] ?? null),
  }));
  const { selfStresses, mechanisms } = at(states, 0).statics;
  const findings = { checks, members, crackSteel };
  return {
    id: source.id,
    code: truss.codeName,
    strutModel: truss.modelName,
    verdict: verdictOn(truss, states, findings, [...placementFaults(truss), ...overlaps.faults]),
    ...findings,
    nodes: joints.map(({ id, outward }, node) => {
      const [x, y] = at(points, node);
      return { id, x, y, outward, combination: at(nodes, node).combination };
    }),
    combinations,
    redundancy: selfStresses.length,
    mechanisms,
    fck,
    fy,
    concreteModulus,
    steelModulus,
    strainEnergy: largest(combinations, ({ strainEnergy }) => strainEnergy),
    tieWork: largest(combinations, ({ tieWork }) => tieWork),
    steelMass: massOf(truss, ties),
  };
}
