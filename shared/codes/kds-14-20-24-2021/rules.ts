import type { Trace } from "../../formula/formula.ts";
import { governing } from "../../lists.ts";
import { crossesWell, crossingOf, isBottle, isPrismatic, reaches } from "../strut-tie-rules.ts";
import type { StrutFactor, StrutFacts, StrutTieCode } from "../strut-tie-rules.ts";
import * as clauses from "./clauses.ts";

const name = "KDS 14 20 24:2021";
export const nodeFactors = { CCC: 1, CCT: 0.8, CTT: 0.6 };
export const strandRise = (bonded: boolean): number => (bonded ? 420 : 70);

/** The code's ratio stands in for the force of a 2 : 1 spread only up to 40 MPa. */
const neededFor = (facts: StrutFacts): Trace =>
  facts.fck <= 40 ? clauses.crackRatio.trace({}) : clauses.spreadSteel.trace(facts);

export function bottleSteel(facts: StrutFacts): Pick<StrutFactor, "steps" | "reinforced"> {
  const [given, needed] = [crossingOf(facts), neededFor(facts)];
  return { steps: [given, needed], reinforced: crossesWell(facts) && reaches(given.value, needed.value) };
}

function factor(facts: StrutFacts): StrutFactor {
  const nu = (beta: number): Trace => clauses.strut.trace({ beta });
  if (!isBottle(facts))
    return { steps: [], nu: nu(isPrismatic(facts) ? 1 : facts.strutClass === "tension" ? 0.4 : 0.6) };
  const steel = bottleSteel(facts);
  return { ...steel, nu: nu(steel.reinforced ? 0.75 : 0.6) };
}

export const rules: StrutTieCode = {
  name,
  struts: { name, factor },
  strength: (inputs) => clauses.strength.trace(inputs),
  node: ({ nodeClass }) => clauses.node.trace({ beta: nodeFactors[nodeClass] }),
  barStress: (fy) => clauses.barStress.trace({ fy }),
  strandStress: (facts) => clauses.strandStress.trace({ ...facts, rise: strandRise(facts.bonded) }),
  development: ({ hooked, top, ...bar }) =>
    hooked ? clauses.hooked.trace(bar) : clauses.straight.trace({ ...bar, top: top ? 1.3 : 1 }),
  crackControl: {
    required: false,
    ratio: (struts) =>
      governing([clauses.crackRatio.trace({}), ...struts.filter(isBottle).map(neededFor)], ({ value }) => value),
  },
};
