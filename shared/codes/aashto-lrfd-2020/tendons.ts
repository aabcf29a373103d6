import { formula } from "../../formula/formula.ts";
import { factor, stress } from "../symbols.ts";
import { day } from "../time-symbols.ts";

export const relaxation = formula({
  id: "relaxation.aashto",
  source: { document: "AASHTO LRFD (2004)", clause: "5.9.5.4.4", unconfirmed: true },
  result: stress("\\Delta f_r", "symbol.relaxationBetween"),
  inputs: {
    stress: stress("f_p", "symbol.tendonStress"),
    fpy: stress("f_{py}", "symbol.fpy"),
    from: day("t_1", "symbol.sinceStressing", "nonNegative"),
    to: day("t_2", "symbol.sinceStressing", "nonNegative"),
    K: factor("K_r", "symbol.relaxationK"),
  },
  defaults: { from: 0, K: 45 },
  expression: "stress / K * log(max(24 * to, 1) / max(24 * from, 1)) * max(stress / fpy - 0.55, 0)",
  validWhen: ["from <= to"],
  writtenIn: "si",
  note: "note.aashtoRelaxation",
});
