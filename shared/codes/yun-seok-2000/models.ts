import type { Formula, Trace } from "../../formula/formula.ts";
import type { StrutClass, StrutModelName } from "../../model/strut-tie-schema.ts";
import { bottleSteel } from "../kds-14-20-24-2021/rules.ts";
import { crossingOf, reaches, type StrutFactor, type StrutFacts, type StrutModel } from "../strut-tie-rules.ts";
import * as clauses from "./struts.ts";

/** The sub-case of each class of strut; a pair is with enough crack-control steel, and without. */
export type SubCases = Record<StrutClass, number | [number, number]>;
type SteelRule = (facts: StrutFacts) => Pick<StrutFactor, "steps" | "reinforced">;

function bySubCase(formula: Formula, cases: SubCases, steel: SteelRule): StrutModel["factor"] {
  return (facts) => {
    const entry = cases[facts.strutClass];
    const trace = (beta: number): Trace => formula.trace({ beta, fck: facts.fck });
    if (typeof entry === "number") return { steps: [], nu: trace(entry) };
    const found = steel(facts);
    return { ...found, nu: trace(entry[found.reinforced ? 0 : 1]) };
  };
}

const ofStrength = (formula: Formula): Omit<StrutModel, "name"> => ({
  factor: ({ fck }) => ({ steps: [], nu: formula.trace({ fck }) }),
  broken: (fck) => formula.broken({ fck }),
});

const bottles = (entry: [number, number]): Pick<SubCases, "direct" | "bottle" | "fan"> => ({
  direct: entry,
  bottle: entry,
  fan: entry,
});

function macGregorSteel(facts: StrutFacts): ReturnType<SteelRule> {
  const [given, needed] = [crossingOf(facts), clauses.macGregorSteel.trace(facts)];
  return { steps: [given, needed], reinforced: given.value > 0 && reaches(given.value, needed.value) };
}

const macGregorTable = bySubCase(
  clauses.macGregor,
  { prism: 1, arch: 1, ...bottles([0.8, 0.65]), cracked: 0.6, web: 0.3, tension: 0.6 },
  macGregorSteel,
);

function macGregor(facts: StrutFacts): StrutFactor {
  if (facts.strutClass !== "web") return macGregorTable(facts);
  const beta = clauses.macGregorWeb.trace({ alpha: facts.tieAngle ?? 30 });
  return { steps: [beta], nu: clauses.macGregor.trace({ beta: beta.value, fck: facts.fck }) };
}

function aashto({ tieAngle, fy, steelModulus }: StrutFacts): StrutFactor {
  const nu =
    tieAngle === undefined
      ? clauses.aashtoAlone.trace({})
      : clauses.aashto.trace({ strain: fy / steelModulus, alpha: tieAngle });
  return { steps: [], nu };
}

function yun({ readField, fck }: StrutFacts): StrutFactor {
  const { compression, tension, deviation } = readField();
  return { steps: [], nu: clauses.yun.trace({ sc: Math.max(compression, 1e-6), st: tension, alpha: deviation, fck }) };
}

// The paper prints a rule for the steel only for MacGregor. The others take that of KDS 14 20 24, which grew from the ACI draft.
export const strutModels: Record<StrutModelName, StrutModel> = {
  "aashto-1994": { name: "AASHTO (1994)", factor: aashto },
  "aci-draft": {
    name: "ACI draft (1999)",
    factor: bySubCase(
      clauses.aciDraft,
      { prism: 0.72, arch: 0.72, ...bottles([0.55, 0.43]), cracked: 0.43, web: 0.43, tension: 0.3 },
      bottleSteel,
    ),
  },
  alshegeir: {
    name: "Alshegeir (1992)",
    factor: bySubCase(
      clauses.alshegeir,
      { prism: 0.95, arch: 0.75, direct: [0.85, 0.6], bottle: 0.6, fan: 0.5, cracked: 0.6, web: 0.5, tension: 0.5 },
      bottleSteel,
    ),
  },
  bergmeister: { name: "Bergmeister (1991)", ...ofStrength(clauses.bergmeister) },
  "ceb-fip-1990": { name: "CEB-FIP (1990)", ...ofStrength(clauses.cebFip) },
  macgregor: { name: "MacGregor (1997)", factor: macGregor },
  marti: { name: "Marti (1985)", ...ofStrength(clauses.marti) },
  nielsen: { name: "Nielsen (1978)", ...ofStrength(clauses.nielsen) },
  "ramirez-breen": { name: "Ramirez & Breen (1983)", ...ofStrength(clauses.ramirezBreen) },
  schlaich: {
    name: "Schlaich (1987)",
    factor: bySubCase(
      clauses.schlaich,
      { prism: 0.85, arch: 0.85, ...bottles([0.68, 0.51]), cracked: 0.51, web: 0.34, tension: 0.34 },
      bottleSteel,
    ),
  },
  yun: { name: "Yun (1996)", factor: yun },
};
