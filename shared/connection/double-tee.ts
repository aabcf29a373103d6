import * as clauses from "../codes/pci-1998/double-tee.ts";
import { check } from "../formula/check.ts";
import type { Trace } from "../formula/formula.ts";
import { message } from "../i18n/message.ts";
import { barNamed } from "../model/catalogues.ts";
import { connectionDefaults, type DoubleTee } from "../model/connection-schema.ts";
import type { Report } from "../model/problem.ts";
import { quantity } from "../units/units.ts";
import type { Design, LimitName, LimitState } from "./types.ts";

// The loose plate is a cantilever from the beam: its weld on the tee's angle passes on shear and tension, and no moment.

export const tensionOf = ({ load, tension }: Pick<DoubleTee, "load" | "tension">): number => tension ?? load / 2;

/** mm: the paper's 3.5 in. */
export const longestShearSpan = 88.9;

/** Each first size must fit within the second. */
const within = [
  ["teeWeldLength", "plateLength"],
  ["teeWeldSize", "plateThickness"],
  ["beamWeldSize", "plateThickness"],
  ["plateLength", "beamPlateLength"],
  ["returnLength", "beamPlateWidth"],
] as const;

export function validateDoubleTee(tee: DoubleTee, report: Report): void {
  const { studEdge, studDiameter, beamPlateLength, beamPlateWidth, shearSpan, bar, barSpacing } = tee;
  for (const [field, other] of within)
    if (tee[field] > tee[other] * (1 + 1e-9))
      report([field], message("problem.longerThan", { other: message(`connections.${other}`) }));
  if (2 * studEdge < studDiameter || 2 * studEdge + studDiameter >= beamPlateLength)
    report(["studEdge"], message("problem.studRows"));
  if (2 * studDiameter >= beamPlateWidth) report(["studDiameter"], message("problem.studPair"));
  if (barSpacing < barNamed(bar).diameter) report(["barSpacing"], message("problem.barsTouch"));
  if (shearSpan > longestShearSpan + 1e-6)
    report(["shearSpan"], message("problem.wideJoint", { most: quantity(longestShearSpan, "length") }));
}

export function designDoubleTee(tee: DoubleTee): Design {
  const {
    load: V,
    shearSpan: aw,
    plateFy: Fy,
    plateThickness: t,
    plateLength: d,
    returnLength: b,
    beamPlateLength: dbp,
  } = tee;
  const { electrode: Fexx = connectionDefaults.electrode, studStrength: Fs = connectionDefaults.studStrength } = tee;
  const [T, unity] = [tensionOf(tee), clauses.unity.trace({})];

  /** The tension is taken to grow with the shear, so each ratio grows in proportion to it. */
  function state(name: LimitName, demand: Trace, limit: Trace, steps: Trace[] = []): LimitState {
    const found = check(message(`limit.${name}`), demand, limit, steps);
    return { name, capacity: V / found.ratio, applies: true, check: found, traces: [] };
  }

  const M = clauses.plateMoment.trace({ V, aw });
  const Tua = clauses.barTension.trace({ T, V, e: tee.eccentricity, ya: tee.barSpacing });
  const squares = clauses.angle.trace({ Tua: Tua.value, V, Asl: barNamed(tee.bar).area, fy: tee.rebarFy });
  const Mw = clauses.weldMoment.trace({ V, aw, b, d });
  const r2 = clauses.weldRadius.trace({ b, d });
  const group = { V, T, Mw: Mw.value, r2: r2.value, b, d };
  const [fx, fy] = [clauses.weldAcross.trace(group), clauses.weldAlong.trace(group)];
  const MN = clauses.studMoment.trace({ V, aw, bp: tee.beamPlateWidth });
  const couple = clauses.studCouple.trace({ MN: MN.value, dbp, e: tee.studEdge });
  const pair = clauses.studPair.trace({ ds: tee.studDiameter, Fs });
  const weld = (w: number): Trace => clauses.weldStrength.trace({ Fexx, w });
  return {
    limitStates: [
      state("plateShear", clauses.shear.trace({ V }), clauses.plateShear.trace({ t, d, Fy })),
      state("loosePlate", clauses.plate.trace({ T, M: M.value, t, d, Fy }), unity, [M]),
      state("angle", clauses.angleUtilisation.trace({ eta: squares.value }), unity, [Tua, squares]),
      state("teeWeld", clauses.teeWeld.trace({ V, T, l: tee.teeWeldLength }), weld(tee.teeWeldSize)),
      state("beamWeld", clauses.beamWeld.trace({ fx: fx.value, fy: fy.value }), weld(tee.beamWeldSize), [
        Mw,
        r2,
        fx,
        fy,
      ]),
      state("studCouple", couple, pair, [MN]),
      state("studs", clauses.studResultant.trace({ Vstud: couple.value, T, V }), pair),
      state("beamPlate", clauses.beamPlate.trace({ T, MN: MN.value, t: tee.beamPlateThickness, dbp, Fy }), unity, [MN]),
    ],
    details: [],
    needs: [],
    open: [],
    remarks: [message("remark.ownLayout"), message("remark.doubleTeeScope")],
  };
}
