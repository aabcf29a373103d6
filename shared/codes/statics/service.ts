import { formula, type Source } from "../../formula/formula.ts";
import { fckt, I, L, lanes, liveMoment, T } from "../service-symbols.ts";
import { area, factor, force, length, moment, stress, variable } from "../symbols.ts";

export const customVehicle = formula({
  id: "live.custom",
  source: {},
  result: liveMoment,
  inputs: { ...lanes, I, T, L },
  expression: "n * m * g * ((1 + I / 100) * T + L)",
});

export const characteristic = formula({
  id: "strength.characteristic",
  source: { document: "EN 1992-1-1:2004", clause: "3.1.2(5)", unconfirmed: true },
  result: fckt,
  inputs: {
    fc: stress("f_c(t)", "symbol.strengthAtAge"),
    fcm: stress("f_c(28)", "symbol.strengthAt28"),
    fck: stress("f_{ck}", "symbol.fck"),
  },
  expression: "max(min(fc - max(fcm - fck, 0), fck), 1)",
  writtenIn: "si",
  note: "note.characteristic",
});

const sq = stress("\\sigma_Q", "symbol.liveStress", "any");

export const liveStress = formula({
  id: "stress.live",
  source: {},
  result: sq,
  inputs: {
    M: moment("M_{LL}", "symbol.signedLiveMoment", "any"),
    n: factor("n", "symbol.modularRatio"),
    y: length("y", "symbol.aboveTransformed", "any"),
    I: variable("inertia")("I_t", "symbol.transformedInertia"),
  },
  expression: "-n * M * y / I",
});

const shares = {
  sg: stress("\\sigma_G", "symbol.permanentStress", "any"),
  r: factor("r", "symbol.prestressSpread"),
  sp: stress("\\sigma_P", "symbol.prestressStress", "any"),
  st: stress("\\sigma_t", "symbol.timeStress", "any"),
  gamma: factor("\\gamma_Q", "symbol.liveFactor", "nonNegative"),
  sq,
};

export const combined = formula({
  id: "stress.combined",
  source: {},
  result: stress("f", "symbol.fibreStress", "any"),
  inputs: shares,
  expression: "sg + r * sp + st + gamma * sq",
});

export const pulling = formula({
  id: "stress.pulling",
  source: {},
  result: stress("\\Sigma\\sigma^+", "symbol.pullingShares"),
  inputs: shares,
  expression: "max(sg, 0) + max(r * sp + st, 0) + max(gamma * sq, 0)",
});

const pressing = (id: string, source: Source): ReturnType<typeof formula<keyof typeof shares>> =>
  formula({
    id: `limit.decompression.${id}`,
    source,
    result: stress("\\Sigma\\sigma^-", "symbol.pressingShares"),
    inputs: shares,
    expression: "max(max(-sg, 0) + max(-(r * sp + st), 0) + max(-gamma * sq, 0), 0.01)",
    writtenIn: "si",
    note: "note.decompression",
  });

export const kdsDecompression = pressing("kds", { document: "KDS 24 14 21:2021", clause: "Table 4.2-2" });
export const euroDecompression = pressing("en-1992", {
  document: "EN 1992-2:2005",
  clause: "Table 7.101N",
  unconfirmed: true,
});

export const tendonStress = formula({
  id: "tendon.stress",
  source: {},
  result: stress("f_p", "symbol.tendonStress"),
  inputs: { P: force("P", "symbol.prestressForce"), A: area("A_p", "symbol.tendonArea"), sq },
  defaults: { sq: 0 },
  expression: "P / A + sq",
});

const P = force("P", "symbol.prestressForce");
const [lower, upper] = [
  force("P_1", "symbol.calibrationBelow", "nonNegative"),
  force("P_2", "symbol.calibrationAbove"),
];

export const gaugePressure = formula({
  id: "tendon.gauge",
  source: {},
  result: stress("p", "symbol.gaugePressure"),
  inputs: {
    P,
    P1: lower,
    P2: upper,
    p1: stress("p_1", "symbol.pressureBelow", "nonNegative"),
    p2: stress("p_2", "symbol.pressureAbove"),
  },
  expression: "p1 + (p2 - p1) * (P - P1) / (P2 - P1)",
  validWhen: ["P1 <= P", "P <= P2", "P1 < P2"],
});
