import { angle, factor, force, length, stress, variable } from "./symbols.ts";

// Symbols of strut-and-tie design, the same in every code.

const coefficient = variable("coefficient");
export const ratio = variable("steelRatio");

export const fck = stress("f_{ck}", "symbol.fck");
export const nu = coefficient("\\nu", "symbol.effectiveness");
export const nodeNu = coefficient("\\nu", "symbol.nodeEffectiveness");
export const strutBeta = factor("\\beta_s", "symbol.strutClass");
export const nodeBeta = factor("\\beta_n", "symbol.nodeClass");
export const m = factor("m", "symbol.confinedBearing");
export const designStrength = stress("f_{cd}", "symbol.designStrength");

export const F = force("F", "symbol.memberForce");
export const b = length("b", "symbol.concreteThickness");
export const strutLength = length("l", "symbol.strutLength");
export const endWidth = length("a", "symbol.endWidth", "nonNegative");
export const tieAngle = angle("\\alpha_s", "symbol.tieAngle");

export const fpe = stress("f_{pe}", "symbol.fpe", "nonNegative");
export const fpy = stress("f_{py}", "symbol.fpy");
export const rise = stress("\\Delta f_p", "symbol.strandRise", "nonNegative");
export const strandStress = stress("f_{ps}", "symbol.strandStress", "nonNegative");
export const addedStrandStress = stress("f_{ps}", "symbol.addedStrandStress", "nonNegative");

export const db = length("d_b", "symbol.barDiameter");
export const top = factor("\\psi_t", "symbol.topBar");
export const development = length("l_d", "symbol.development");
export const hookDevelopment = length("l_d", "symbol.hookDevelopment");
export const leastRatio = ratio("\\rho_{min}", "symbol.leastRatio");
export const widestSpacing = length("s_{max}", "symbol.widestSpacing");
export const leastAngle = angle("\\alpha_{min}", "symbol.leastAngle");
