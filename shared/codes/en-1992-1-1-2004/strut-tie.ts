import { formula, type Source } from "../../formula/formula.ts";
import * as kds from "../kds-24-14-21-2021/strut-tie.ts";
import * as symbol from "../strut-tie-symbols.ts";
import { fy } from "../symbols.ts";

const { b, endWidth: a, F, strutLength: l } = symbol;
const at = (clause: string): Source => ({ document: "EN 1992-1-1:2004", clause });
// The partial factors 1.5 and 1.15, 0.85 on the concrete of bridges, and the rules of detailing were not compared.
const unconfirmed = (clause: string): Source => ({ ...at(clause), unconfirmed: true });

export const strength = formula({
  ...kds.strength,
  id: "strength.en-1992",
  source: unconfirmed("3.1.6, 6.5"),
  expression: "nu * 0.85 * fck / 1.5",
});

export const uncracked = formula({
  ...kds.uncracked,
  id: "strut-factor.uncracked.en-1992",
  source: at("6.5.2, Eq. 6.55"),
  expression: "1.0",
});

export const cracked = formula({
  ...kds.cracked,
  id: "strut-factor.en-1992",
  source: at("6.5.2, Eq. 6.56, 6.57"),
  inputs: { fck: symbol.fck },
  expression: "0.6 * (1 - fck / 250)",
  note: undefined,
});

export const node = formula({ ...kds.node, id: "node-factor.en-1992", source: at("6.5.4, Eq. 6.60-6.62") });

export const barStress = formula({
  ...kds.barStress,
  id: "tie.stress.en-1992",
  source: unconfirmed("3.2.7, 6.5.3"),
  expression: "fy / 1.15",
});

export const strandStress = formula({
  ...kds.strandStress,
  id: "tie.strand.en-1992",
  source: unconfirmed("3.3.6, 6.5.3"),
  expression: "min(fpe + rise, fpy) / 1.15",
});

export const leastMesh = formula({
  id: "crack.ratio.en-1992",
  source: unconfirmed("9.7"),
  result: symbol.leastRatio,
  inputs: { b },
  expression: "2 * max(0.001, 0.15 / b)",
  writtenIn: "si",
});

export const bottleSteel = formula({
  id: "crack.bottle.en-1992",
  source: unconfirmed("6.5.3, Eq. 6.59"),
  result: symbol.leastRatio,
  inputs: { F, a, l, b, fy },
  expression: "2 * 0.25 * max(1 - 0.7 * a / (l / 2), 0) * F / (fy / 1.15 * b * l)",
  note: "note.euroBottle",
});

export const crackSpacing = formula({
  id: "crack.spacing.en-1992",
  source: unconfirmed("9.7"),
  result: symbol.widestSpacing,
  inputs: { b },
  expression: "min(2 * b, 300)",
  writtenIn: "si",
});

export const development = formula({
  ...kds.development,
  id: "development.en-1992",
  source: unconfirmed("8.4, Eq. 8.2-8.6"),
  where: {
    fctk: ["f_{ctk}", "0.7 * (fck <= 50 ? 0.3 * fck^(2 / 3) : 2.12 * ln(1 + (min(fck, 60) + 8) / 10))"],
    fbd: ["f_{bd}", "2.25 * bond * min(1, (132 - db) / 100) * fctk / 1.5"],
    basic: ["l_b", "db / 4 * share * fy / 1.15 / fbd"],
  },
  expression: "max(shape * basic, 10 * db, 100)",
});
