import { formula, type Source } from "../../formula/formula.ts";
import * as aashto from "../aashto-lrfd-2020/strut-tie.ts";
import * as strengthDesign from "../kds-14-20-24-2021/clauses.ts";
import * as symbol from "../strut-tie-symbols.ts";
import { factor, fy } from "../symbols.ts";

const { db, fck } = symbol;
const at = (clause: string): Source => ({ document: "KDS 24 14 21:2021", clause });

export const strength = formula({
  ...strengthDesign.strength,
  id: "strength.kds-24-14-21",
  source: at("4.1.5, Table 1.4-1"),
  expression: "0.65 * nu * fck",
  intendedFor: ["fck <= 90"],
});

export const uncracked = formula({
  id: "strut-factor.uncracked.kds-24-14-21",
  source: at("4.1.5"),
  result: symbol.nu,
  inputs: {},
  expression: "0.85",
});

export const cracked = formula({
  id: "strut-factor.kds-24-14-21",
  source: at("4.1.5"),
  result: symbol.nu,
  inputs: { beta: symbol.strutBeta, fck },
  expression: "beta * (1 - fck / 250)",
  validWhen: ["fck < 250"],
  writtenIn: "si",
  note: "note.kdsCrackedStrut",
});

export const node = formula({
  ...cracked,
  id: "node-factor.kds-24-14-21",
  result: symbol.nodeNu,
  inputs: { beta: symbol.nodeBeta, fck },
  note: "note.euroNodeFactor",
});

export const barStress = formula({
  ...strengthDesign.barStress,
  id: "tie.stress.kds-24-14-21",
  source: strength.source,
  expression: "0.90 * fy",
});

export const strandStress = formula({
  ...aashto.strandStress,
  id: "tie.strand.kds-24-14-21",
  source: { ...strength.source, unconfirmed: true },
  expression: "0.90 * min(fpe + rise, fpy)",
});

export const crackRatio = formula({
  ...strengthDesign.crackRatio,
  id: "crack.ratio.kds-24-14-21",
  source: at("4.1.5"),
  expression: "0.004",
});

export const development = formula({
  id: "development.kds-24-14-21",
  source: { ...at("4.5.4"), unconfirmed: true },
  result: symbol.development,
  inputs: {
    db,
    fy,
    fck,
    share: factor("\\eta_s", "symbol.steelShare"),
    bond: factor("\\eta_1", "symbol.bond"),
    shape: factor("\\alpha_1", "symbol.barShape"),
  },
  where: {
    fctk: ["f_{ctk}", "0.7 * 0.3 * (min(fck, 60) + interp(fck, 40, 4, 60, 6))^(2 / 3)"],
    fbd: ["f_{bd}", "2.25 * bond * min(1, (132 - db) / 100) * 0.65 * fctk"],
    basic: ["l_b", "db / 4 * share * 0.90 * fy / fbd"],
  },
  expression: "max(shape * basic, 15 * db, 100)",
  validWhen: ["db < 132"],
  writtenIn: "si",
  note: "note.bondLength",
});
