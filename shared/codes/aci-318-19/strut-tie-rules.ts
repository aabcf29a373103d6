import type { Trace } from "../../formula/formula.ts";
import { nodeFactors, strandRise } from "../kds-14-20-24-2021/rules.ts";
import { isPrismatic, reaches, type StrutFactor, type StrutFacts, type StrutTieCode } from "../strut-tie-rules.ts";
import * as clauses from "./strut-tie.ts";

const name = "ACI 318-19";
const [leastRatio, widest] = [clauses.crackRatio.trace({}), clauses.crackSpacing.trace({})];

/** Table 23.5.1. */
function isReinforced({ grid: { layers } }: StrutFacts): boolean {
  const close = layers.filter(({ spacing }) => reaches(widest.value, spacing));
  const across = (ratio: number, angle: number): number => ratio * Math.sin((angle * Math.PI) / 180) ** 2;
  return (
    close.filter(({ ratio }) => reaches(ratio, leastRatio.value)).length === 2 ||
    close.some(({ ratio, angle }) => reaches(angle, 40) && reaches(across(ratio, angle), leastRatio.value))
  );
}

function factor(facts: StrutFacts): StrutFactor {
  const nu = (beta: number): Trace => clauses.strut.trace({ beta });
  if (isPrismatic(facts) || facts.strutClass === "tension") return { steps: [], nu: nu(isPrismatic(facts) ? 1 : 0.4) };
  const reinforced = isReinforced(facts);
  return { steps: [], reinforced, nu: nu(reinforced ? 0.75 : 0.4) };
}

export const rules: StrutTieCode = {
  name,
  struts: { name, factor },
  strength: (inputs) => clauses.strength.trace(inputs),
  node: ({ nodeClass }) => clauses.node.trace({ beta: nodeFactors[nodeClass] }),
  barStress: (fy) => clauses.barStress.trace({ fy }),
  strandStress: (facts) => clauses.strandStress.trace({ ...facts, rise: strandRise(facts.bonded) }),
  prestressIsLoad: true,
  development: ({ hooked, top, ...bar }) =>
    hooked ? clauses.hooked.trace(bar) : clauses.straight.trace({ ...bar, top: top ? 1.3 : 1 }),
  leastAngle: clauses.leastAngle.trace({}),
  crackControl: { required: false, ratio: () => leastRatio, spacing: () => widest },
};
