import { formula, type Source } from "../../formula/formula.ts";
import * as aci from "../aci-318-19/strut-tie.ts";
import * as symbol from "../strut-tie-symbols.ts";
import { fy, length } from "../symbols.ts";

const { db, fck, top } = symbol;
// These were read in a program written to the 10th edition, and not in the specification itself.
const at = (clause: string): Source => ({ document: "AASHTO LRFD (2020)", clause, unconfirmed: true });

export const strength = formula({
  ...aci.strength,
  id: "strength.aashto-lrfd",
  source: at("5.5.4.2, 5.8.2.5.3a"),
  expression: "0.70 * m * nu * fck",
  intendedFor: ["fck <= 103.5"],
});

export const strutFace = formula({
  id: "strut-factor.aashto-lrfd",
  source: at("Table 5.8.2.5.3a-1"),
  result: symbol.nu,
  inputs: { fck },
  expression: "min(0.65, max(0.45, 0.85 - fck / 20))",
  writtenIn: "us",
});

export const otherFace = formula({
  id: "node-factor.aashto-lrfd",
  source: strutFace.source,
  result: symbol.nodeNu,
  inputs: { beta: symbol.nodeBeta },
  expression: "beta",
  note: "note.aashtoFace",
});

export const barStress = formula({
  ...aci.barStress,
  id: "tie.stress.aashto-lrfd",
  source: at("5.5.4.2, 5.8.2.4.1"),
  expression: "0.90 * fy",
  intendedFor: ["fy <= 517.2"],
});

export const strandStress = formula({
  ...aci.strandStress,
  id: "tie.strand.aashto-lrfd",
  source: barStress.source,
  result: symbol.strandStress,
  expression: "1.00 * min(fpe + rise, fpy)",
  note: "note.strandWithBars",
});

export const leastAngle = formula({ ...aci.leastAngle, id: "angle.least.aashto-lrfd", source: at("5.8.2.2") });

export const crackRatio = formula({
  ...aci.crackRatio,
  id: "crack.ratio.aashto-lrfd",
  source: at("5.8.2.6"),
  expression: "0.003",
});

export const crackSpacing = formula({
  id: "crack.spacing.aashto-lrfd",
  source: crackRatio.source,
  result: symbol.widestSpacing,
  inputs: { d: length("d", "symbol.trussDepth") },
  expression: "min(d / 4, 12)",
  writtenIn: "us",
});

export const straight = formula({
  id: "development.straight.aashto-lrfd",
  source: at("5.10.8.2.1"),
  result: symbol.development,
  inputs: { db, fy, fck, top },
  expression: "max(top * 2.4 * db * fy / sqrt(fck), 12)",
  writtenIn: "us",
  note: "note.development",
});

export const hooked = formula({
  ...straight,
  id: "development.hook.aashto-lrfd",
  source: at("5.10.8.2.4"),
  result: symbol.hookDevelopment,
  inputs: { db, fy, fck },
  expression: "max(38 * db / 60 * fy / sqrt(fck), 8 * db, 6)",
});
