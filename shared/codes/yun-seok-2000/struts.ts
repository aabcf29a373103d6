import { formula, type Source } from "../../formula/formula.ts";
import * as symbol from "../strut-tie-symbols.ts";
import { angle, factor, fy, stress, variable } from "../symbols.ts";

// The effectiveness factors of Table 1. Those in psi are worked in ksi, times 1000.

const { b, endWidth: a, F, fck, nu, strutBeta: beta, strutLength: l } = symbol;
const quoted = (document: string): Source => ({ document, via: "Yun & Seok (2000), Table 1" });
const ofStrength = { result: nu, inputs: { fck } };
const tabulated = { result: nu, inputs: { beta }, expression: "beta" };

export const nielsen = formula({
  ...ofStrength,
  id: "strut.nielsen",
  source: quoted("Nielsen et al. (1978)"),
  expression: "0.7 - 1000 * fck / 29000",
  validWhen: ["fck < 139"],
  writtenIn: "us",
});

export const ramirezBreen = formula({
  ...ofStrength,
  id: "strut.ramirez-breen",
  source: quoted("Ramirez & Breen (1983)"),
  expression: "30 / sqrt(1000 * fck)",
  // Below this the factor is above 1.
  intendedFor: ["6.3 <= fck"],
  writtenIn: "us",
});

export const marti = formula({
  id: "strut.marti",
  source: quoted("Marti (1985)"),
  result: nu,
  inputs: {},
  expression: "0.6",
});

export const cebFip = formula({
  ...ofStrength,
  id: "strut.ceb-fip-1990",
  source: quoted("CEB-FIP (1990)"),
  expression: "0.47 * (0.85 - fck / 250)",
  validWhen: ["fck < 212"],
  writtenIn: "si",
});

export const bergmeister = formula({
  ...ramirezBreen,
  id: "strut.bergmeister",
  source: quoted("Bergmeister et al. (1991)"),
  expression: "0.5 + 15 / sqrt(1000 * fck)",
});

export const aashto = formula({
  id: "strut.aashto-1994",
  source: quoted("AASHTO LRFD (1994)"),
  result: nu,
  inputs: { strain: variable("strain")("\\varepsilon_s", "symbol.tieStrain", "nonNegative"), alpha: symbol.tieAngle },
  where: { across: ["\\varepsilon_1", "strain + (strain + 0.002) * (cos(alpha) / sin(alpha))^2"] },
  expression: "min(1 / (0.8 + 170 * across), 0.85)",
  validWhen: ["alpha <= 90"],
  note: "note.aashtoStrain",
});

export const schlaich = formula({
  ...tabulated,
  id: "strut.schlaich",
  source: quoted("Schlaich et al. (1987)"),
  note: "note.schlaich",
});

export const macGregor = formula({
  id: "strut.macgregor",
  source: quoted("MacGregor (1997)"),
  result: nu,
  inputs: { beta, fck },
  expression: "beta * (0.55 + 15 / sqrt(1000 * fck))",
  writtenIn: "us",
  note: "note.macGregor",
});

export const macGregorWeb = formula({
  id: "strut.macgregor-web",
  source: quoted("MacGregor (1997)"),
  result: beta,
  inputs: { alpha: symbol.tieAngle },
  expression: "interp(alpha, 30, 0.30, 45, 0.55)",
  intendedFor: ["30 <= alpha"],
  note: "note.macGregorWeb",
});

export const macGregorSteel = formula({
  id: "strut.macgregor-steel",
  source: quoted("MacGregor (1997)"),
  result: symbol.leastRatio,
  inputs: { F, a, l, b, fy },
  expression: "2 * (F / 4) * (1 - a / (a + l / 6)) / (fy * b * l)",
  note: "note.macGregorSteel",
});

export const alshegeir = formula({
  ...tabulated,
  id: "strut.alshegeir",
  source: quoted("Alshegeir (1992)"),
  note: "note.alshegeir",
});

export const aciDraft = formula({
  id: "strut.aci-draft",
  source: quoted("ACI draft (1999)"),
  result: nu,
  inputs: { beta, lambda: factor("\\lambda", "symbol.lightweight") },
  defaults: { lambda: 1 },
  expression: "beta * lambda",
  note: "note.aciDraft",
});

export const yun = formula({
  id: "strut.yun",
  source: { document: "Yun & Ramirez (1996)", via: "Yun & Seok (2000), 2", unconfirmed: true },
  result: nu,
  inputs: {
    sc: stress("\\sigma_c", "symbol.meanCompression"),
    st: stress("\\sigma_t", "symbol.meanTension", "any"),
    alpha: angle("\\alpha", "symbol.deviation", "nonNegative"),
    fck,
  },
  where: {
    ft: ["f_t", "0.3 * fck^(2 / 3)"],
    envelope: ["\\nu_0", "min(1, sc / (0.8 * sc + max(st, 0) * fck / ft))"],
    turned: ["k_\\alpha", "alpha <= 10 ? 1 : 0.5 * (1 + cos(2 * alpha))"],
  },
  expression: "max(0.1, envelope * turned)",
  validWhen: ["alpha <= 90"],
  writtenIn: "si",
  note: "note.yun",
});

export const aashtoAlone = formula({
  ...marti,
  id: "strut.aashto-1994-alone",
  source: aashto.source,
  expression: "0.85",
  note: "note.aashtoAlone",
});
