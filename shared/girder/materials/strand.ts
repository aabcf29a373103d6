import * as aashto from "../../codes/aashto-lrfd-2020/tendons.ts";
import * as eurocode from "../../codes/en-1992-1-1-2004/tendons.ts";
import * as kds from "../../codes/kds-24-14-21-2021/tendons.ts";
import type { Trace } from "../../formula/formula.ts";
import { message } from "../../i18n/message.ts";
import { girderDefaults } from "../../model/girder.ts";
import type { Report } from "../../model/problem.ts";
import { relaxationNames, type MaterialOf } from "../../model/schema.ts";

type StrandMaterial = MaterialOf<"strand">;

export interface Strand {
  modulus: number;
  fpu: number;
  fpy: number;
  relaxationName: string;
  /** The law is written on the stress that is left, and not on the stress before relaxation. */
  ofPresentStress: boolean;
  /**
   * The stress lost between two times since stressing, were the length to stay the same. The tendon is at `stress`,
   * and has `relaxed` by so much before.
   */
  relaxation: (stress: number, relaxed: number, from: number, to: number) => number;
  /** The code's formula, for a tendon held at one length for so many days. */
  trace: (stress: number, days: number) => Trace;
}

const classes = {
  "1": { C: 5.39, B: 6.7, rho: 8 },
  "2": { C: 0.66, B: 9.1, rho: 2.5 },
  "3": { C: 1.98, B: 8, rho: 4 },
};

export function validateStrand({ id: name, fpu, fpy, relaxation }: StrandMaterial, report: Report): void {
  if (fpy > fpu) report([], message("problem.yieldAboveStrength", { name }));
  if (relaxation !== undefined && !relaxationNames.some((known) => known === relaxation)) {
    report([], message("problem.relaxation", { name, given: relaxation, choices: relaxationNames.join(", ") }));
  }
}

/** The constant that a strand's `relaxationK` or `rho1000` replaces. */
export function relaxationConstant(name: string): { K: number } | { C: number; B: number; rho: number } {
  if (name.startsWith("aashto")) return { K: name === "aashto-low" ? 45 : 10 };
  return classes[name.endsWith("1") ? "1" : name.endsWith("3") ? "3" : "2"];
}

// The two laws below are the library's formulas as plain functions, for the inner loop. A test ties them together.
export function createStrand(material: StrandMaterial): Strand {
  const { fpu, fpy, E: modulus = girderDefaults.modulus.strand } = material;
  const relaxationName = material.relaxation ?? girderDefaults.relaxation;
  const constants = relaxationConstant(relaxationName);

  if ("K" in constants) {
    const K = material.relaxationK ?? constants.K;
    return {
      modulus,
      fpu,
      fpy,
      relaxationName,
      ofPresentStress: true,
      relaxation: (stress, _, from, to) =>
        (stress / K) * Math.log10(Math.max(24 * to, 1) / Math.max(24 * from, 1)) * Math.max(stress / fpy - 0.55, 0),
      trace: (stress, to) => aashto.relaxation.trace({ stress, fpy, from: 0, to, K }),
    };
  }

  const { C, B } = constants;
  const rho = material.rho1000 ?? constants.rho;
  const formula = relaxationName.startsWith("en") ? eurocode.relaxation : kds.relaxation;
  return {
    modulus,
    fpu,
    fpy,
    relaxationName,
    ofPresentStress: false,
    // The equivalent time of EN 1992-1-1, Annex D: go on from where a tendon that had always been at this length would
    // have lost as much.
    relaxation(stress, relaxed, from, to) {
      const unrelaxed = stress + relaxed;
      const ratio = Math.min(unrelaxed / fpu, 0.95);
      const power = 0.75 * (1 - ratio);
      const at1000Hours = (unrelaxed * C * rho * Math.exp(B * ratio)) / 1e5;
      if (stress <= 0 || at1000Hours <= 0) return 0;
      const equivalent = (relaxed / at1000Hours) ** (1 / power);
      return Math.max(0, at1000Hours * (equivalent + (24 * (to - from)) / 1000) ** power - relaxed);
    },
    trace: (stress, to) => formula.trace({ stress, fpu, to, rho, C, B }),
  };
}
