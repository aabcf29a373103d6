import type { Source } from "../../formula/formula.ts";
import { force, length, stress } from "../symbols.ts";

/** The clause is a section of Rhim's report of the committee's paper. */
export const reported = (clause: string): Source => ({
  document: "PCI Committee on Connection Details (1998)",
  via: `Rhim, ${clause}`,
});

export const fck = stress("f'_c", "symbol.fck");
export const Fy = stress("F_y", "symbol.plateFy");
export const Fexx = stress("F_{EXX}", "symbol.electrode");
export const Fs = stress("F_s", "symbol.studStrength");
export const t = length("t", "symbol.plateThickness");
export const ds = length("d_s", "symbol.studDiameter");
export const V = force("V_u", "symbol.factoredShear");
export const T = force("T_u", "symbol.factoredTension", "nonNegative");
