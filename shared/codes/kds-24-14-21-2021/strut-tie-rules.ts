import { largest } from "../../lists.ts";
import { isPrismatic, reaches } from "../strut-tie-rules.ts";
import type { BarFacts, StrutFactor, StrutFacts, StrutTieCode } from "../strut-tie-rules.ts";
import * as clauses from "./strut-tie.ts";

const name = "KDS 24 14 21:2021";
const leastRatio = clauses.crackRatio.trace({});
export const nodeFactors = { CCC: 1, CCT: 0.85, CTT: 0.75 };

export const bondInputs = ({
  top,
  hooked,
  ...bar
}: BarFacts): Record<keyof typeof clauses.development.inputs, number> => ({
  ...bar,
  bond: top ? 0.7 : 1,
  shape: hooked && bar.cover > 3 * bar.db ? 0.7 : 1,
});

function factor(facts: StrutFacts): StrutFactor {
  const { fck, grid, strutClass } = facts;
  if (isPrismatic(facts)) return { steps: [], nu: clauses.uncracked.trace({}) };
  if (strutClass === "tension") return { steps: [], nu: clauses.cracked.trace({ beta: 0.6, fck }) };
  const enough = grid.layers.filter(({ ratio }) => reaches(ratio, leastRatio.value));
  const steepest = largest(enough, ({ angle }) => angle) - 1e-9;
  const nu = clauses.cracked.trace({ beta: steepest > 75 ? 0.85 : steepest > 60 ? 0.7 : 0.6, fck });
  const couldGain = grid.layers.some(({ angle }) => angle - 1e-9 > 60);
  return { steps: [], nu, ...(couldGain && { reinforced: steepest > 60 }) };
}

export const rules: StrutTieCode = {
  name,
  struts: { name, factor },
  strength: (inputs) => clauses.strength.trace(inputs),
  node: ({ nodeClass, fck }) => clauses.node.trace({ beta: nodeFactors[nodeClass], fck }),
  barStress: (fy) => clauses.barStress.trace({ fy }),
  strandStress: (facts) => clauses.strandStress.trace({ ...facts, rise: facts.bonded ? facts.fy : 0 }),
  development: (facts) => clauses.development.trace(bondInputs(facts)),
  crackControl: { required: false, ratio: () => leastRatio },
};
