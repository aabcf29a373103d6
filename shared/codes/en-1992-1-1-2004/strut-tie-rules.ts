import { governing } from "../../lists.ts";
import { bondInputs, nodeFactors } from "../kds-24-14-21-2021/strut-tie-rules.ts";
import { isBottle, isPrismatic, type StrutTieCode } from "../strut-tie-rules.ts";
import * as clauses from "./strut-tie.ts";

const name = "EN 1992-1-1:2004";

export const rules: StrutTieCode = {
  name,
  struts: {
    name,
    factor: (facts) => ({
      steps: [],
      nu: isPrismatic(facts) ? clauses.uncracked.trace({}) : clauses.cracked.trace(facts),
    }),
  },
  strength: (inputs) => clauses.strength.trace(inputs),
  node: ({ nodeClass, fck }) => clauses.node.trace({ beta: nodeFactors[nodeClass], fck }),
  barStress: (fy) => clauses.barStress.trace({ fy }),
  strandStress: (facts) => clauses.strandStress.trace({ ...facts, rise: facts.bonded ? facts.fy : 0 }),
  development: (facts) => clauses.development.trace(bondInputs(facts)),
  crackControl: {
    required: true,
    ratio: (struts, b) =>
      governing(
        [clauses.leastMesh.trace({ b }), ...struts.filter(isBottle).map((facts) => clauses.bottleSteel.trace(facts))],
        ({ value }) => value,
      ),
    spacing: (_, b) => clauses.crackSpacing.trace({ b }),
  },
};
