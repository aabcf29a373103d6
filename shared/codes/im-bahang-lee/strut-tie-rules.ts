import { rules as aashto } from "../aashto-lrfd-2020/strut-tie-rules.ts";
import type { StrutTieCode } from "../strut-tie-rules.ts";
import { strutModels } from "../yun-seok-2000/models.ts";
import * as clauses from "./strut-tie.ts";

const nodeFactors = { CCC: 0.85, CCT: 0.75, CTT: 0.65 };

/** Section 3. What it does not cover, anchorage and crack control, is today's AASHTO. */
export const rules: StrutTieCode = {
  name: "Im, Bahang & Lee",
  struts: strutModels["aashto-1994"],
  strength: (inputs) => clauses.strength.trace(inputs),
  node: ({ nodeClass }) => clauses.node.trace({ beta: nodeFactors[nodeClass] }),
  barStress: (fy) => clauses.barStress.trace({ fy }),
  strandStress: (facts) => clauses.strandStress.trace({ ...facts, rise: facts.bonded ? facts.fy : 0 }),
  development: aashto.development,
  crackControl: aashto.crackControl,
};
