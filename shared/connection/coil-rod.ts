import * as clauses from "../codes/pci-1998/double-tee.ts";
import { check } from "../formula/check.ts";
import type { Trace } from "../formula/formula.ts";
import { message } from "../i18n/message.ts";
import type { CoilRod } from "../model/connection-schema.ts";
import type { Report } from "../model/problem.ts";
import { quantity } from "../units/units.ts";
import { tensionOf } from "./double-tee.ts";
import type { Design, LimitName, LimitState } from "./types.ts";

/** Sizes in mm. The rest of each connection was in a figure that is lost. */
export const coilRods = {
  "PBT-1": { diameter: 25.4, length: 609.6, shear: clauses.pbt1Shear, tension: clauses.pbt1Tension },
  "PBT-2": { diameter: 31.75, length: 609.6, shear: clauses.pbt2Shear, tension: clauses.pbt2Tension },
};

/** MPa: 5 ksi, to the digits that an engineer would type. */
const publishedFor = 34.47;

export function validateCoilRod({ fck }: CoilRod, report: Report): void {
  if (fck < publishedFor)
    report(["fck"], message("problem.weakerThanPublished", { least: quantity(publishedFor, "stress") }));
}

export function designCoilRod(rod: CoilRod): Design {
  const [{ shear, tension }, T] = [coilRods[rod.mark], tensionOf(rod)];
  function state(name: LimitName, demand: Trace, limit: Trace): LimitState {
    const found = check(message(`limit.${name}`), demand, limit);
    return { name, capacity: rod.load / found.ratio, applies: true, check: found, traces: [] };
  }
  return {
    limitStates: [
      state("publishedShear", clauses.shear.trace({ V: rod.load }), shear.trace({})),
      ...(T ? [state("publishedTension", clauses.tension.trace({ T }), tension.trace({}))] : []),
    ],
    details: [],
    needs: [],
    open: [message("open.published")],
    remarks: [message("remark.coilRodConditions")],
  };
}
