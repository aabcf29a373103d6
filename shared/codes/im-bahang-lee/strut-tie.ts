import { formula } from "../../formula/formula.ts";
import * as aashto from "../aashto-lrfd-2020/strut-tie.ts";
import * as kds from "../kds-14-20-24-2021/clauses.ts";
import { own } from "./source.ts";

// The paper takes these from AASHTO LRFD, and prints no values for the resistance factors.
const factored = { unconfirmed: true };

export const strength = formula({
  ...kds.strength,
  id: "strength.im-bahang-lee",
  source: { ...own("Eq. 5, 6"), ...factored },
  expression: "0.70 * nu * fck",
  note: "note.paperResistance",
});

export const node = formula({
  ...aashto.otherFace,
  id: "node-factor.im-bahang-lee",
  source: own("3.2"),
  note: "note.paperNode",
});

export const barStress = formula({
  ...kds.barStress,
  id: "tie.stress.im-bahang-lee",
  source: { ...own("Eq. 5, 7"), ...factored },
  expression: "0.90 * fy",
  note: "note.paperTie",
});

export const strandStress = formula({
  ...aashto.strandStress,
  id: "tie.strand.im-bahang-lee",
  source: barStress.source,
  expression: "0.90 * min(fpe + rise, fpy)",
});
