import { formula, type Source } from "../../formula/formula.ts";
import * as symbol from "../strut-tie-symbols.ts";
import { fs, fy, variable } from "../symbols.ts";

const { b, db, F, fck, fpe, fpy, nu, rise, strutLength: l, top } = symbol;
const at = (clause: string): Source => ({ document: "KDS 14 20 24:2021", clause });
const bars = (clause: string): Source => ({ document: "KDS 14 20 52:2024", clause });

export const strength = formula({
  id: "strength.kds-14-20-24",
  source: at("4.1.3"),
  result: symbol.designStrength,
  inputs: { nu, fck },
  expression: "0.75 * nu * fck",
});

export const strut = formula({
  id: "strut-factor.kds-14-20-24",
  source: at("4.2.2"),
  result: nu,
  inputs: { beta: symbol.strutBeta },
  expression: "0.85 * beta",
  note: "note.kdsStrutFactor",
});

export const node = formula({
  id: "node-factor.kds-14-20-24",
  source: at("4.4.3"),
  result: symbol.nodeNu,
  inputs: { beta: symbol.nodeBeta },
  expression: "0.85 * beta",
  note: "note.kdsNodeFactor",
});

export const barStress = formula({
  id: "tie.stress.kds-14-20-24",
  source: at("4.1.3, Eq. 4.3-1"),
  result: fs,
  inputs: { fy },
  expression: "0.85 * fy",
});

export const strandStress = formula({
  id: "tie.strand.kds-14-20-24",
  source: barStress.source,
  result: symbol.strandStress,
  inputs: { fpe, rise, fpy },
  expression: "0.85 * min(fpe + rise, fpy)",
  note: "note.strandRise",
});

export const crackRatio = formula({
  id: "crack.ratio.kds-14-20-24",
  source: at("4.2.3(2), Eq. 4.2-3"),
  result: symbol.leastRatio,
  inputs: {},
  expression: "0.003",
});

export const spreadSteel = formula({
  id: "strut.spread-steel",
  source: { document: "KDS 14 20 24:2021", clause: "4.2.3(1)" },
  result: symbol.leastRatio,
  inputs: { F, l, b, fy },
  expression: "(F / 2) / (0.85 * fy * b * l)",
  note: "note.spreadSteel",
});

export const straight = formula({
  id: "development.straight.kds-14-20-52",
  source: bars("4.1.2, Eq. 4.1-1"),
  result: symbol.development,
  inputs: { db, fy, fck, top },
  where: { spaced: ["k", "db <= 20 ? 1.2 : 1.5"] },
  expression: "max(spaced * top * 0.6 * db * fy / min(sqrt(fck), 8.4), 300)",
  intendedFor: ["fy <= 550"],
  writtenIn: "si",
  note: "note.development",
});

export const hooked = formula({
  id: "development.hook.kds-14-20-52",
  source: bars("4.1.5, Eq. 4.1-4"),
  result: symbol.hookDevelopment,
  inputs: { db, fy, fck },
  expression: "max(0.24 * db * fy / min(sqrt(fck), 8.4), 8 * db, 150)",
  writtenIn: "si",
  note: "note.development",
});

export const modulus = formula({
  id: "modulus.kds-14-20-10",
  source: { document: "KDS 14 20 10:2021", clause: "Eq. 4.3-2, 4.3-3" },
  result: variable("modulus")("E_c", "symbol.modulus"),
  inputs: { fck },
  expression: "8500 * cbrt(fck + interp(fck, 40, 4, 60, 6))",
  writtenIn: "si",
});
