import { formula, type Source } from "../../formula/formula.ts";
import * as kds from "../kds-14-20-24-2021/clauses.ts";
import * as symbol from "../strut-tie-symbols.ts";
import { fy } from "../symbols.ts";

const { db, fck, m, nu, top } = symbol;
const at = (clause: string): Source => ({ document: "ACI 318-19", clause });

export const strength = formula({
  id: "strength.aci-318",
  source: at("21.2.1, 23.4.3, 23.9.2"),
  result: symbol.designStrength,
  inputs: { m, nu, fck },
  expression: "0.75 * m * nu * fck",
  validWhen: ["m <= 2"],
});

export const strut = formula({
  ...kds.strut,
  id: "strut-factor.aci-318",
  source: at("23.4.3"),
  note: "note.aciStrutFactor",
});

export const node = formula({ ...kds.node, id: "node-factor.aci-318", source: at("23.9.2") });

export const barStress = formula({
  ...kds.barStress,
  id: "tie.stress.aci-318",
  source: at("21.2.1, 23.7.2"),
  expression: "0.75 * fy",
});

export const strandStress = formula({
  ...kds.strandStress,
  id: "tie.strand.aci-318",
  source: barStress.source,
  result: symbol.addedStrandStress,
  expression: "0.75 * min(rise, fpy - fpe)",
  validWhen: ["fpe <= fpy"],
});

export const leastAngle = formula({
  id: "angle.least.aci-318",
  source: at("23.2.7"),
  result: symbol.leastAngle,
  inputs: {},
  expression: "25",
});

export const crackRatio = formula({
  ...kds.crackRatio,
  id: "crack.ratio.aci-318",
  source: at("23.5.1"),
  expression: "0.0025",
});

export const crackSpacing = formula({
  id: "crack.spacing.aci-318",
  source: at("23.5.2"),
  result: symbol.widestSpacing,
  inputs: {},
  expression: "300",
  writtenIn: "si",
});

export const straight = formula({
  id: "development.straight.aci-318",
  source: { ...at("Table 25.4.2.3"), unconfirmed: true },
  result: symbol.development,
  inputs: { db, fy, fck, top },
  where: { spaced: ["k", "db <= 20 ? 1.4 : 1.1"], grade: ["\\psi_g", "fy <= 420 ? 1 : fy <= 552 ? 1.15 : 1.3"] },
  expression: "max(top * grade * fy * db / (spaced * min(sqrt(fck), 8.3)), 300)",
  intendedFor: ["fy <= 690"],
  writtenIn: "si",
  note: "note.development",
});

export const hooked = formula({
  ...kds.hooked,
  id: "development.hook.aci-318",
  source: { ...at("25.4.3.1"), unconfirmed: true },
  where: { concrete: ["\\psi_c", "min(fck / 105 + 0.6, 1)"] },
  expression: "max(1.6 * 1.25 * concrete * fy * db^1.5 / (23 * min(sqrt(fck), 8.3)), 8 * db, 150)",
});
