import { formula, type Source } from "../../formula/formula.ts";
import * as symbol from "../strut-tie-symbols.ts";
import { area, fy, length, stress } from "../symbols.ts";

const equation = (number: number): Source => ({ document: "Yun & Seok (2000)", clause: `Eq. ${number}` });
const { b, endWidth: a, strutLength: l } = symbol;
const rise = stress("\\Delta f_{cs}", "symbol.strengthRise", "nonNegative");
const wm = length("w_m", "symbol.confinedWidth");
const beff = length("b_{eff}", "symbol.spreadWidth");

export const confiningSteel = formula({
  id: "confinement.steel",
  source: equation(2),
  result: area("A_s", "symbol.confiningSteel", "nonNegative"),
  inputs: { b, wm, rise, fy, a, beff },
  expression: "b * wm * rise / (2 * fy) * (1 - a / beff)",
  validWhen: ["a <= beff"],
});

export const confinedWidth = formula({
  id: "confinement.width",
  source: equation(3),
  result: wm,
  inputs: { w: length("w_{req}", "symbol.requiredWidth"), nu: symbol.nu, fck: symbol.fck, rise },
  expression: "w * nu * fck / (nu * fck + rise)",
  intendedFor: ["nu * fck + rise <= fck"],
});

export const spreadWidth = formula({
  id: "confinement.spread",
  source: equation(4),
  result: beff,
  inputs: { a, l },
  expression: "a + l / 6",
});
