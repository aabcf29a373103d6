import { formula, type Formula } from "../../formula/formula.ts";
import type { TextKey } from "../../i18n/catalogue.ts";
import { area, factor, force, fy, length, moment, variable } from "../symbols.ts";
import { ds, Fexx, Fs, Fy, reported, t, T, V } from "./symbols.ts";

const flow = variable("flow");
const aw = length("a_w", "symbol.weldGap");
const d = length("d_p", "symbol.loosePlateLength");
const b = length("b_w", "symbol.returnLength");
const Asl = area("A_{sl}", "symbol.angleBar");
const dbp = length("d_{bp}", "symbol.beamPlateLength");
const M = moment("M_u", "symbol.plateMoment");
const Mw = moment("M_w", "symbol.weldMoment");
const MN = moment("M_N", "symbol.studMoment");
const Tua = force("T_{ua}", "symbol.barTension");
const Vstud = force("V_{stud}", "symbol.studCouple");
const eta = factor("\\eta", "symbol.interaction");
const weldFlow = flow("f_r", "symbol.weldFlow");

export const shear = formula({ id: "joint.shear", source: {}, result: V, inputs: { V }, expression: "V" });
export const tension = formula({ id: "joint.tension", source: {}, result: T, inputs: { T }, expression: "T" });

export const unity = formula({
  id: "joint.interaction-limit",
  source: {},
  result: factor("\\eta_{max}", "symbol.interactionLimit"),
  inputs: {},
  expression: "1",
});

export const plateMoment = formula({
  id: "double-tee.moment",
  source: reported("5.2"),
  result: M,
  inputs: { V, aw },
  expression: "V * aw",
  intendedFor: ["aw <= 88.9"],
});

export const plateShear = formula({
  id: "double-tee.plate-shear",
  source: reported("5.2 a"),
  result: force("\\phi V_n", "symbol.plateShear"),
  inputs: { t, d, Fy },
  expression: "0.55 * t * d * Fy",
});

export const plate = formula({
  id: "double-tee.plate",
  source: reported("5.2 a"),
  result: eta,
  inputs: { T, M, t, d, Fy },
  expression: "T / (0.9 * t * d * Fy) + M / (0.9 * t * d^2 / 4 * Fy)",
  note: "note.plateFactor",
});

export const barTension = formula({
  id: "double-tee.bar-tension",
  source: reported("5.2 b"),
  result: Tua,
  inputs: { T, V, e: length("e", "symbol.angleEccentricity"), ya: length("y_a", "symbol.angleBarSpacing") },
  expression: "T / 2 + V * e / ya",
});

export const angle = formula({
  id: "double-tee.angle",
  source: reported("5.2 b"),
  result: eta,
  inputs: { Tua, V, Asl, fy },
  expression: "(Tua / (0.9 * Asl * fy))^2 + (V / (2 * 0.75 * Asl * fy))^2",
});

export const angleUtilisation = formula({
  id: "double-tee.angle-utilisation",
  source: {},
  result: factor("u", "symbol.angleUtilisation"),
  inputs: { eta },
  expression: "sqrt(eta)",
  note: "note.angleRoot",
});

export const weldStrength = formula({
  id: "double-tee.weld-strength",
  source: { document: "PCI Design Handbook, 4th ed.", unconfirmed: true },
  result: flow("\\phi f_w", "symbol.weldStrength"),
  inputs: { Fexx, w: length("w", "symbol.weldSize") },
  expression: "0.75 * 0.6 * Fexx * w / sqrt(2)",
  note: "note.filletWeld",
});

export const teeWeld = formula({
  id: "double-tee.tee-weld",
  source: reported("5.2 c"),
  result: weldFlow,
  inputs: { V, T, l: length("l_a", "symbol.teeWeldLength") },
  expression: "sqrt((V / l)^2 + (T / l)^2)",
});

export const weldMoment = formula({
  id: "double-tee.weld-moment",
  source: {},
  result: Mw,
  inputs: { V, aw, b, d },
  expression: "V * (aw + b - b^2 / (2 * b + d))",
});

export const weldRadius = formula({
  id: "double-tee.weld-radius",
  source: {},
  result: area("r^2", "symbol.weldRadius"),
  inputs: { b, d },
  expression: "(2 * b + d)^2 / 12 - (b * (b + d) / (2 * b + d))^2",
});

export const weldAcross = formula({
  id: "double-tee.weld-across",
  source: {},
  result: flow("f_x", "symbol.weldAcross"),
  inputs: { T, Mw, r2: weldRadius.result, b, d },
  expression: "(T + Mw * d / (2 * r2)) / (2 * b + d)",
});

export const weldAlong = formula({
  id: "double-tee.weld-along",
  source: {},
  result: flow("f_y", "symbol.weldAlong"),
  inputs: { V, Mw, r2: weldRadius.result, b, d },
  expression: "(V + Mw * (b - b^2 / (2 * b + d)) / r2) / (2 * b + d)",
});

export const beamWeld = formula({
  id: "double-tee.beam-weld",
  source: reported("5.2 c"),
  result: weldFlow,
  inputs: { fx: weldAcross.result, fy: weldAlong.result },
  expression: "sqrt(fx^2 + fy^2)",
  note: "note.weldGroup",
});

export const studMoment = formula({
  id: "double-tee.stud-moment",
  source: {},
  result: MN,
  inputs: { V, aw, bp: length("b_{bp}", "symbol.beamPlateWidth") },
  expression: "V * (aw + bp / 2)",
});

export const studCouple = formula({
  id: "double-tee.stud-couple",
  source: reported("5.2 d"),
  result: Vstud,
  inputs: { MN, dbp, e: length("e_{stud}", "symbol.studEdge") },
  expression: "MN / (dbp - 2 * e)",
  validWhen: ["2 * e < dbp"],
});

export const studResultant = formula({
  id: "double-tee.stud-resultant",
  source: { document: "Anchorspan" },
  result: force("R_{stud}", "symbol.studResultant"),
  inputs: { Vstud, T, V },
  expression: "sqrt((Vstud + T / 2)^2 + (V / 2)^2)",
  note: "note.studResultant",
});

export const studPair = formula({
  id: "double-tee.studs",
  source: reported("5.2 d"),
  result: force("\\phi V_{stud}", "symbol.studCapacity"),
  inputs: { ds, Fs },
  expression: "2 * 0.75 * pi * ds^2 / 4 * Fs",
  note: "note.studLimit",
});

export const beamPlate = formula({
  id: "double-tee.beam-plate",
  source: reported("5.2 d"),
  result: eta,
  inputs: { T, MN, t: length("t_{bp}", "symbol.plateThickness"), dbp, Fy },
  expression: "T / (0.9 * t * dbp * Fy) + MN / (0.9 * t * dbp^2 / 4 * Fy)",
});

const published = (id: string, latex: string, meaning: TextKey, kips: string): Formula<never> =>
  formula({
    id: `coil-rod.${id}`,
    source: reported("Table 2"),
    result: force(latex, meaning),
    inputs: {},
    expression: kips,
    writtenIn: "us",
    note: "note.published",
  });

export const pbt1Shear = published("pbt-1.shear", "\\phi V_n", "symbol.publishedShear", "15.2");
export const pbt1Tension = published("pbt-1.tension", "\\phi T_n", "symbol.publishedTension", "7.6");
export const pbt2Shear = published("pbt-2.shear", "\\phi V_n", "symbol.publishedShear", "17.5");
export const pbt2Tension = published("pbt-2.tension", "\\phi T_n", "symbol.publishedTension", "8.8");
