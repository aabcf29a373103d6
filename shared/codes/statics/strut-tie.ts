import { formula } from "../../formula/formula.ts";
import * as symbol from "../strut-tie-symbols.ts";
import { angle, area, factor, force, fs, length } from "../symbols.ts";

const source = {};
const { b, db, F, ratio } = symbol;
const available = length("w", "symbol.availableWidth", "nonNegative");
const T = force("T", "symbol.tie");
const strandArea = area("A_{ps}", "symbol.strandArea", "nonNegative");
const cover = length("c", "symbol.cover");
const zoneLength = length("l_n", "symbol.zoneLength", "nonNegative");
const zoneDepth = length("h_n", "symbol.zoneDepth", "nonNegative");
const theta = angle("\\theta", "symbol.faceAngle", "nonNegative");

export const requiredWidth = formula({
  id: "width.required",
  source,
  result: length("w_{req}", "symbol.requiredWidth"),
  inputs: { F, fcd: symbol.designStrength, b },
  expression: "F / (fcd * b)",
});

/** With three forces both shares are 1, and this is the width that the codes' commentaries draw. */
export const faceWidth = formula({
  id: "width.face",
  source,
  result: available,
  inputs: {
    ln: zoneLength,
    hn: zoneDepth,
    theta,
    etaL: factor("\\eta_l", "symbol.lengthShare", "nonNegative"),
    etaH: factor("\\eta_h", "symbol.depthShare", "nonNegative"),
  },
  expression: "max(etaL * ln * sin(theta) + etaH * hn * cos(theta), 1)",
  validWhen: ["theta <= 90", "etaL <= 1", "etaH <= 1"],
  writtenIn: "si",
});

export const widthAtCorner = formula({
  id: "width.corner",
  source,
  result: available,
  inputs: { e: length("e", "symbol.toCorner", "nonNegative") },
  expression: "max(2 * e, 1)",
  writtenIn: "si",
});

export const overlapNeed = formula({
  id: "width.pair",
  source,
  result: length("g_{req}", "symbol.pairNeed", "nonNegative"),
  inputs: {
    w1: length("w_1", "symbol.requiredWidth"),
    phi1: angle("\\phi_1", "symbol.pairAngle", "nonNegative"),
    w2: length("w_2", "symbol.requiredWidth"),
    phi2: angle("\\phi_2", "symbol.pairAngle", "nonNegative"),
  },
  expression: "(w1 * cos(phi1) + w2 * cos(phi2)) / 2",
});

export const overlapGap = formula({
  id: "width.gap",
  source,
  result: length("g", "symbol.pairGap"),
  inputs: { g: length("g", "symbol.pairGap") },
  expression: "g",
});

export const givenAngle = formula({
  id: "angle.strut-tie",
  source,
  result: symbol.tieAngle,
  inputs: { alpha: symbol.tieAngle },
  expression: "alpha",
});

export const crossingSteel = formula({
  id: "steel.crossing",
  source,
  result: ratio("\\rho_\\perp", "symbol.crossingRatio", "nonNegative"),
  inputs: {
    rhoH: ratio("\\rho_h", "symbol.levelRatio", "nonNegative"),
    gammaH: angle("\\gamma_h", "symbol.barAngle", "nonNegative"),
    rhoV: ratio("\\rho_v", "symbol.uprightRatio", "nonNegative"),
    gammaV: angle("\\gamma_v", "symbol.barAngle", "nonNegative"),
  },
  expression: "rhoH * sin(gammaH)^2 + rhoV * sin(gammaV)^2",
});

export const gridRatio = formula({
  id: "steel.grid-ratio",
  source,
  result: ratio("\\rho", "symbol.gridRatio"),
  inputs: {
    legs: factor("m", "symbol.legs"),
    bar: area("A_{bar}", "symbol.barArea"),
    b,
    s: length("s", "symbol.spacing"),
  },
  expression: "legs * bar / (b * s)",
});

export const barsForTie = formula({
  id: "tie.bars",
  source,
  result: area("A_{req}", "symbol.requiredSteel", "nonNegative"),
  inputs: { T, fs },
  expression: "T / fs",
});

export const barsBesideStrand = formula({
  ...barsForTie,
  id: "tie.bars-with-strand",
  inputs: { T, Aps: strandArea, fps: symbol.strandStress, fs },
  expression: "max(T - Aps * fps, 0) / fs",
});

export const tieForce = formula({ id: "tie.force", source, result: T, inputs: { T }, expression: "T" });

export const strandResistance = formula({
  id: "tie.strand",
  source,
  result: force("T_d", "symbol.tieResistance"),
  inputs: { Aps: strandArea, fps: symbol.strandStress },
  expression: "Aps * fps",
});

export const barsGiven = formula({
  id: "tie.bars-given",
  source,
  result: area("A_{prov}", "symbol.providedSteel"),
  inputs: { count: factor("n", "symbol.count"), bar: area("A_{bar}", "symbol.barArea") },
  expression: "count * bar",
});

export const layersDepth = formula({
  id: "tie.layers",
  source: { document: "Anchorspan" },
  result: length("h_s", "symbol.layersDepth"),
  inputs: { layers: factor("n_l", "symbol.layers"), db },
  expression: "layers * db + (layers - 1) * max(db, 25)",
  writtenIn: "si",
  note: "note.closestSpacing",
});

export const roomForBars = formula({
  id: "tie.room",
  source,
  result: length("h_{max}", "symbol.roomForBars"),
  inputs: { e: length("e", "symbol.toSurface", "nonNegative"), cover },
  expression: "max(2 * (e - cover), 1)",
  writtenIn: "si",
});

export const anchorageLength = formula({
  id: "tie.anchorage-length",
  source,
  result: length("l_{anc}", "symbol.anchorageLength"),
  inputs: {
    ahead: length("l_a", "symbol.ahead", "nonNegative"),
    behind: length("l_e", "symbol.behind", "nonNegative"),
    cover,
  },
  expression: "max(ahead + behind - cover, 1)",
  writtenIn: "si",
});
