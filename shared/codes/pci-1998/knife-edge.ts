import { formula } from "../../formula/formula.ts";
import { area, factor, force, fy, length, moment, stress } from "../symbols.ts";
import { ds, fck, Fexx, Fs, Fy, reported, t, T, V } from "./symbols.ts";

const source = reported("5.3");
const handbook = { document: "PCI Design Handbook, 4th ed.", unconfirmed: true };

const a = length("a", "symbol.shearSpan");
const le = length("l_e", "symbol.embedment");
const s = length("s", "symbol.haunchBarSpacing");
const h = length("h", "symbol.plateHeight");
const db = length("d_b", "symbol.barDiameter");
const As = area("A_s", "symbol.haunchBars");
const Vc = force("V_c", "symbol.haunchConcrete", "nonNegative");
const Vr = force("V_r", "symbol.haunchSteel");
const lw = length("l_w", "symbol.barWeldLength");
const Rw = force("\\phi R_w", "symbol.barWeld");
const capacity = force("\\phi V_n", "symbol.haunchCapacity");

const e = length("e", "symbol.haunchEccentricity");

export const eccentricity = formula({
  id: "knife-edge.eccentricity",
  source,
  result: e,
  inputs: { a, le },
  expression: "a + le / 2",
});

export const concrete = formula({
  id: "knife-edge.concrete",
  source,
  result: Vc,
  inputs: { fck, t, le, e },
  expression: "0.85 * fck * 2.5 * t * le / (1 + 3.6 * e / le)",
  note: "note.haunchWidth",
});

export const bars = formula({
  id: "knife-edge.bars",
  source,
  result: Vr,
  inputs: { As, fy, le, e, s },
  expression: "As * fy / (1 + 6 * e / le / (4.8 * s / le - 1))",
  validWhen: ["1 < 4.8 * s / le", "s < le"],
  note: "note.haunchBars",
});

export const barsOnly = formula({
  id: "knife-edge.bars-only",
  source,
  result: capacity,
  inputs: { Vr },
  expression: "0.85 * Vr",
});

export const concreteAndBarsBelow = formula({
  id: "knife-edge.bars-below",
  source,
  result: capacity,
  inputs: { Vc, Vr },
  expression: "0.85 * (Vc + Vr)",
});

export const concreteAndBarsBothSides = formula({
  id: "knife-edge.bars-both-sides",
  source,
  result: capacity,
  inputs: { Vc, Vr },
  expression: "0.85 * (Vc + 2 * Vr)",
});

export const plateShear = formula({
  id: "knife-edge.plate-shear",
  source,
  result: force("\\phi V_s", "symbol.plateShear"),
  inputs: { Fy, h, t },
  expression: "0.9 * 0.6 * Fy * h * t",
});

export const plateMoment = formula({
  id: "knife-edge.plate-moment",
  source,
  result: moment("\\phi M_n", "symbol.plateStrength"),
  inputs: { t, h, Fy },
  expression: "0.9 * 0.25 * t * h^2 * Fy",
});

export const bearingTerm = formula({
  id: "knife-edge.bearing-term",
  source,
  result: force("A", "symbol.bearingTerm"),
  inputs: { a, fck, t },
  expression: "a * 0.85 * fck * 2.5 * t",
});

export const plateFlexure = formula({
  id: "knife-edge.plate-flexure",
  source,
  result: force("\\phi V_f", "symbol.plateFlexure"),
  inputs: { A: bearingTerm.result, Mn: plateMoment.result, a },
  expression: "(sqrt(A^2 + 4 * Mn * A / a) - A) / 2",
});

export const plateInteraction = formula({
  id: "knife-edge.plate-interaction",
  source: { document: "Anchorspan" },
  result: factor("\\eta", "symbol.interaction"),
  inputs: { T, V, a, fck, t, h, Fy },
  expression: "T / (0.9 * t * h * Fy) + V * (a + V / (0.85 * fck * 2.5 * t)) / (0.9 * 0.25 * t * h^2 * Fy)",
  note: "note.haunchInteraction",
});

export const barWeld = formula({
  id: "knife-edge.bar-weld",
  source: handbook,
  result: Rw,
  inputs: { Fexx, db, lw },
  expression: "0.75 * 0.6 * Fexx * 0.2 * db * 2 * lw",
  note: "note.barWeld",
});

export const weldToYield = formula({
  id: "knife-edge.weld-length",
  source: handbook,
  result: length("l_{w,y}", "symbol.weldToYield"),
  inputs: { As, fy, Fexx, db },
  expression: "As / 4 * fy / (0.75 * 0.6 * Fexx * 0.2 * db * 2)",
  note: "note.barWeld",
});

export const barWelds = formula({
  id: "knife-edge.weld-capacity",
  source: { document: "Anchorspan" },
  result: force("\\phi V_w", "symbol.weldCapacity"),
  inputs: { Vc, Vr, n: factor("n", "symbol.barSides"), Rw, As, fy },
  expression: "0.85 * Vc + n * Vr * 4 * Rw / (As * fy)",
  validWhen: ["n <= 2"],
  note: "note.weldCapacity",
});

export const barCover = formula({
  id: "knife-edge.bar-cover",
  source: { document: "ACI 318-95", clause: "12.2.4", unconfirmed: true },
  result: length("c", "symbol.coverOrSpacing"),
  inputs: { t, db, s, le },
  expression: "min(t + db, s, le - s) / 2",
  validWhen: ["s < le"],
  note: "note.barCover",
});

export const development = formula({
  id: "development.straight.aci-318-95",
  source: { document: "ACI 318-95", clause: "12.2.3", unconfirmed: true },
  result: length("l_d", "symbol.development"),
  inputs: { db, fy, fck, c: barCover.result },
  where: { gamma: ["\\gamma", "db <= 0.76 ? 0.8 : 1"] },
  expression: "max(3 / 40 * 1000 * fy / min(sqrt(1000 * fck), 100) * gamma * db / min(c / db, 2.5), 12)",
  writtenIn: "us",
  note: "note.development95",
});

export const barLength = formula({
  id: "knife-edge.bar-length",
  source: {},
  result: length("l", "symbol.barLength"),
  inputs: { l: length("l", "symbol.barLength") },
  expression: "l",
});

export const bondStress = formula({
  id: "knife-edge.bond",
  source: {},
  result: stress("u", "symbol.bondStress"),
  inputs: { T, h, t, le },
  expression: "T / (2 * (h + t) * le)",
});

export const bondLimit = formula({
  id: "knife-edge.bond-limit",
  source,
  result: stress("u_{max}", "symbol.bondLimit"),
  inputs: {},
  expression: "0.25",
  writtenIn: "us",
});

export const studs = formula({
  id: "knife-edge.studs",
  source: reported("5.2 d"),
  result: force("\\phi V_{stud}", "symbol.studCapacity"),
  inputs: { n: factor("n", "symbol.studCount"), ds, Fs },
  expression: "n * 0.75 * pi * ds^2 / 4 * Fs",
  note: "note.studSteel",
});
