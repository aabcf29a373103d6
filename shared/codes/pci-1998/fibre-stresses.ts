import { formula, type Source } from "../../formula/formula.ts";
import { area, force, length, moment, stress, variable } from "../symbols.ts";

// Tension is positive, and so is an eccentricity below the centroid.

const rhim = (clause: string): Source => ({ document: "Rhim", clause });
const span = variable("span");

const P = force("P", "symbol.prestressForce");
const A = area("A", "symbol.beamArea");
const I = variable("inertia")("I_g", "symbol.beamInertia");
const M = moment("M", "symbol.beamMoment", "any");
const e = length("e", "symbol.tendonEccentricity", "any");
const [ct, cb] = [length("c_t", "symbol.toTop"), length("c_b", "symbol.toBottom")];
const [L, x] = [span("L", "symbol.beamSpan"), span("x", "symbol.beamStation", "nonNegative")];
const [em, ee] = [length("e_m", "symbol.middleEccentricity", "any"), length("e_e", "symbol.endEccentricity", "any")];
const [ft, fb] = [stress("f^t", "symbol.topStress", "any"), stress("f^b", "symbol.bottomStress", "any")];
const w = variable("lineLoad")("w", "symbol.wholeLoad", "any");

export const topConcentric = formula({
  id: "fibre.top-concentric",
  source: rhim("Eq. 1"),
  result: ft,
  inputs: { P, A, M, ct, I },
  expression: "-P / A - M * ct / I",
});

export const bottomConcentric = formula({
  id: "fibre.bottom-concentric",
  source: rhim("Eq. 2"),
  result: fb,
  inputs: { P, A, M, cb, I },
  expression: "-P / A + M * cb / I",
});

export const top = formula({
  id: "fibre.top",
  source: rhim("Eq. 3"),
  result: ft,
  inputs: { P, A, e, M, ct, I },
  expression: "-P / A + P * e * ct / I - M * ct / I",
  note: "note.pec",
});

export const bottom = formula({
  id: "fibre.bottom",
  source: rhim("Eq. 4"),
  result: fb,
  inputs: { P, A, e, M, cb, I },
  expression: "-P / A - P * e * cb / I + M * cb / I",
  note: "note.pec",
});

export const wholeLoad = formula({
  id: "fibre.load",
  source: {},
  result: w,
  inputs: {
    gamma: variable("unitWeight")("\\gamma", "symbol.unitWeight", "nonNegative"),
    A,
    q: variable("lineLoad")("q", "symbol.addedLoad", "any"),
  },
  expression: "gamma * A + q",
});

export const bending = formula({
  id: "fibre.moment",
  source: {},
  result: M,
  inputs: { w, L, x },
  expression: "w * x * (L - x) / 2",
  validWhen: ["x <= L"],
});

export const harped = formula({
  id: "fibre.harped",
  source: {},
  result: e,
  inputs: { ee, em, x, L, a: span("a", "symbol.harpDistance") },
  expression: "ee + (em - ee) * min(x, L - x, a) / a",
  validWhen: ["x <= L", "a <= L / 2"],
});

export const draped = formula({
  id: "fibre.draped",
  source: {},
  result: e,
  inputs: { ee, em, x, L },
  expression: "ee + (em - ee) * 4 * x * (L - x) / L^2",
  validWhen: ["x <= L"],
});

const f = stress("f", "symbol.fibreStress", "any");

export const inTension = formula({
  id: "fibre.tension",
  source: {},
  result: stress("f_t", "symbol.tensionPart"),
  inputs: { f },
  expression: "max(f, 0)",
});

export const inCompression = formula({
  id: "fibre.compression",
  source: {},
  result: stress("f_c", "symbol.compressionPart"),
  inputs: { f },
  expression: "max(-f, 0)",
});

const [fe, fM] = [stress("f_e", "symbol.eccentricTerm", "any"), stress("f_M", "symbol.momentTerm", "any")];

export const tensileTerms = formula({
  id: "fibre.tensile-terms",
  source: {},
  result: stress("\\Sigma f_t", "symbol.tensileTerms"),
  inputs: { fe, fM },
  expression: "max(fe, 0) + max(fM, 0)",
});

export const compressiveTerms = formula({
  id: "fibre.compressive-terms",
  source: {},
  result: stress("\\Sigma f_c", "symbol.compressiveTerms"),
  inputs: { P, A, fe, fM },
  expression: "P / A + max(-fe, 0) + max(-fM, 0)",
});

const limit = stress("f_{lim}", "symbol.givenLimit");

export const givenLimit = formula({
  id: "fibre.limit",
  source: {},
  result: limit,
  inputs: { limit },
  expression: "limit",
});
