import { factor, moment, stress, variable } from "./symbols.ts";

export const lanes = {
  n: factor("n", "symbol.lanes"),
  m: factor("m", "symbol.laneFactor"),
  g: factor("g", "symbol.distribution"),
};
export const I = variable("percent")("I", "symbol.impact", "nonNegative");
export const T = moment("M_T", "symbol.truckMoment", "nonNegative");
export const L = moment("M_L", "symbol.laneMoment", "nonNegative");
export const liveMoment = moment("M_{LL}", "symbol.liveMoment");

const movement = variable("movement");
export const deflections = {
  ...lanes,
  I,
  T: movement("\\delta_T", "symbol.truckDeflection", "nonNegative"),
  L: movement("\\delta_L", "symbol.laneDeflection", "nonNegative"),
};
export const liveDeflection = movement("\\delta_{LL}", "symbol.liveDeflection");

export const fpu = stress("f_{pu}", "symbol.fpu");
export const fpy = stress("f_{py}", "symbol.fpy");
export const fckt = stress("f_{ck}(t)", "symbol.characteristicAtAge");
export const jackingLimit = stress("f_{pj,max}", "symbol.jackingLimit");
export const transferLimit = stress("f_{pi,max}", "symbol.transferLimit");
export const serviceLimit = stress("f_{pe,max}", "symbol.tendonServiceLimit");
export const earlyCompression = stress("f_{c,max}", "symbol.earlyCompression");
export const lastingCompression = stress("f_{c,max}", "symbol.lastingCompression");
export const totalCompression = stress("f_{c,max}", "symbol.totalCompression");
export const tensionLimit = stress("f_{t,max}", "symbol.tensionLimit");
