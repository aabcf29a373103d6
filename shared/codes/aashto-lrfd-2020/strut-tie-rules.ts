import type { Trace } from "../../formula/formula.ts";
import { isPrismatic, reaches } from "../strut-tie-rules.ts";
import type { FaceFacts, Grid, StrutFactor, StrutFacts, StrutTieCode } from "../strut-tie-rules.ts";
import * as clauses from "./strut-tie.ts";

const name = "AASHTO LRFD (2020)";
const leastRatio = clauses.crackRatio.trace({});

const hasGrid = ({ layers, depth }: Grid): boolean =>
  layers.every(
    ({ ratio, spacing }) =>
      reaches(ratio, leastRatio.value) && reaches(clauses.crackSpacing.value({ d: depth }), spacing),
  );

function node({ fck, nodeClass, ofStrut, grid }: FaceFacts): Trace {
  if (!hasGrid(grid)) return clauses.otherFace.trace({ beta: 0.45 });
  if (ofStrut || nodeClass === "CTT") return clauses.strutFace.trace({ fck });
  return clauses.otherFace.trace({ beta: nodeClass === "CCC" ? 0.85 : 0.7 });
}

/** The code checks a strut only where it meets its nodes. A chord bears on their back faces. */
const factor = (facts: StrutFacts): StrutFactor => ({
  steps: [],
  reinforced: hasGrid(facts.grid),
  nu:
    facts.strutClass === "tension"
      ? clauses.otherFace.trace({ beta: 0.45 })
      : node({ ...facts, ofStrut: !isPrismatic(facts) }),
});

export const rules: StrutTieCode = {
  name,
  struts: { name, factor },
  strength: (inputs) => clauses.strength.trace(inputs),
  node,
  barStress: (fy) => clauses.barStress.trace({ fy }),
  strandStress: (facts) => clauses.strandStress.trace({ ...facts, rise: facts.bonded ? facts.fy : 0 }),
  development: ({ hooked, top, ...bar }) =>
    hooked ? clauses.hooked.trace(bar) : clauses.straight.trace({ ...bar, top: top ? 1.3 : 1 }),
  leastAngle: clauses.leastAngle.trace({}),
  crackControl: { required: true, ratio: () => leastRatio, spacing: (d) => clauses.crackSpacing.trace({ d }) },
};
