import { currentCodes, strutModelNames } from "../model/strut-tie-schema.ts";
import { placementFaults } from "./design/faults.ts";
import { solveLoading } from "./design/state.ts";
import { fitNodes, furthestMove } from "./fit/fit.ts";
import { marginsOf, widthRatio } from "./fit/margins.ts";
import { hasField } from "./model/region.ts";
import { strengthsOf, type Truss } from "./model/truss.ts";
import { strutResult } from "./results/concrete.ts";
import { massOf, tiesOf } from "./results/steel.ts";
import type { ComparisonRow } from "./results/types.ts";

/** Members times combinations. Past this, sixteen fits would take minutes. */
export const mostToFit = 80;

function rowOf(truss: Truss): ComparisonRow {
  const states = truss.loadings.map(({ loads }) => solveLoading(truss, loads));
  const struts = truss.links.map((_, member) => strutResult(truss, states, member)[0]);
  const tried = truss.body && !placementFaults(truss).length && truss.links.length * states.length <= mostToFit;
  const fitted = tried ? fitNodes(truss) : undefined;
  const final = fitted?.outcome === "moved" ? fitted.trial : { truss, states };
  const ties = tiesOf(final.truss, final.states);
  return {
    code: truss.codeName,
    strutModel: truss.modelName,
    factors: struts.map((strut) => strut?.factor ?? null),
    requiredWidths: struts.map((strut) => strut?.requiredWidth ?? null),
    ratio: widthRatio(marginsOf(truss, states)),
    fit: fitted?.outcome ?? "untried",
    moved: furthestMove(truss, final.truss),
    tieAreas: truss.links.map((_, member) => ties.find((tie) => tie.member === member)?.required.value ?? null),
    steelMass: massOf(final.truss, ties),
  };
}

/**
 * The paper's models, each with the truss's own code for all but the struts' factors; then each of today's codes whole.
 * A model that cannot be applied to this truss or its concrete is left out. The truss must be in equilibrium.
 */
export function compareStrengths(truss: Truss, onProgress?: (share: number) => void): ComparisonRow[] {
  const all = [
    ...strutModelNames
      .filter((name) => name !== "yun" || hasField(truss))
      .map((name) => strengthsOf(truss.codeName, name))
      .filter(({ struts }) => !struts.broken?.(truss.fck)),
    ...currentCodes.map((name) => strengthsOf(name)),
  ];
  return all.map((strengths, index) => {
    onProgress?.(index / all.length);
    return rowOf({ ...truss, ...strengths });
  });
}
