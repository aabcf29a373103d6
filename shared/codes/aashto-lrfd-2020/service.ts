import { formula, type Source } from "../../formula/formula.ts";
import * as symbols from "../service-symbols.ts";
import { deflections, fckt, fpu, fpy, I, L, lanes, T } from "../service-symbols.ts";
import { factor, moment } from "../symbols.ts";

const lrfd = (clause: string): Source => ({ document: "AASHTO LRFD (2020)", clause, unconfirmed: true });
const [tendons, early, inService] = [lrfd("Table 5.9.2.2-1"), lrfd("5.9.2.3.1"), lrfd("5.9.2.3.2")];

export const effect = formula({
  id: "live.hl-93",
  source: lrfd("3.6.1.3.1, 3.6.2"),
  result: symbols.liveMoment,
  inputs: { ...lanes, I, T, T2: moment("M_{2T}", "symbol.twoTrucks", "nonNegative"), L },
  expression: "n * m * g * max((1 + I / 100) * T + L, 0.9 * ((1 + I / 100) * T2 + L))",
  note: "note.hl93",
});

export const deflection = formula({
  id: "live.deflection.hl-93",
  source: lrfd("3.6.1.3.2"),
  result: symbols.liveDeflection,
  inputs: deflections,
  expression: "n * m * g * max((1 + I / 100) * T, 0.25 * (1 + I / 100) * T + L)",
});

export const jacking = formula({
  id: "limit.jacking.aashto-lrfd",
  source: tendons,
  result: symbols.jackingLimit,
  inputs: { fpy },
  expression: "0.90 * fpy",
});

const k = factor("k", "symbol.shareOfStrength");

export const onBed = formula({
  id: "limit.bed.aashto-lrfd",
  source: tendons,
  result: symbols.jackingLimit,
  inputs: { k, fpu },
  expression: "k * fpu",
  note: "note.onBed",
});

export const seated = formula({
  id: "limit.transfer.aashto-lrfd",
  source: tendons,
  result: symbols.transferLimit,
  inputs: { k, fpu },
  expression: "k * fpu",
  note: "note.seated",
});

export const afterLosses = formula({
  id: "limit.tendon.aashto-lrfd",
  source: tendons,
  result: symbols.serviceLimit,
  inputs: { fpy },
  expression: "0.80 * fpy",
});

export const earlyCompression = formula({
  id: "limit.early.aashto-lrfd",
  source: early,
  result: symbols.earlyCompression,
  inputs: { fckt },
  expression: "0.65 * fckt",
});

export const earlyTension = formula({
  id: "limit.early-tension.aashto-lrfd",
  source: early,
  result: symbols.tensionLimit,
  inputs: { fckt },
  expression: "min(0.0948 * sqrt(fckt), 0.2)",
  writtenIn: "us",
});

export const earlyTensionWithBars = formula({
  id: "limit.early-tension-bars.aashto-lrfd",
  source: early,
  result: symbols.tensionLimit,
  inputs: { fckt },
  expression: "0.24 * sqrt(fckt)",
  writtenIn: "us",
  note: "note.bondedSteel",
});

export const lasting = formula({
  id: "limit.lasting.aashto-lrfd",
  source: inService,
  result: symbols.lastingCompression,
  inputs: { fckt },
  expression: "0.45 * fckt",
});

export const total = formula({
  id: "limit.total.aashto-lrfd",
  source: inService,
  result: symbols.totalCompression,
  inputs: { fckt },
  expression: "0.60 * fckt",
  note: "note.stockyWalls",
});

export const moderate = formula({
  id: "limit.tension.aashto-lrfd",
  source: inService,
  result: symbols.tensionLimit,
  inputs: { fckt },
  expression: "min(0.19 * sqrt(fckt), 0.6)",
  writtenIn: "us",
});

export const severe = formula({
  id: "limit.tension-severe.aashto-lrfd",
  source: inService,
  result: symbols.tensionLimit,
  inputs: { fckt },
  expression: "min(0.0948 * sqrt(fckt), 0.3)",
  writtenIn: "us",
});
