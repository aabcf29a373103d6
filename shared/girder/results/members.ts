import * as eurocode from "../../codes/en-1992-1-1-2004/tendons.ts";
import * as kds from "../../codes/kds-24-14-21-2021/tendons.ts";
import * as statics from "../../codes/statics/girder.ts";
import type { Trace } from "../../formula/formula.ts";

import { steelDensity } from "../../model/catalogues.ts";
import type { Tendon } from "../../model/girder-schema.ts";
import { girderDefaults, type Stretch } from "../../model/girder.ts";
import type { Concrete } from "../materials/concrete.ts";
import type { GirderModel } from "../model/build.ts";
import type { Jacking } from "../model/friction.ts";
import type { PartMember, TendonMember } from "../model/members.ts";
import { perimeterOf, sectionsOf } from "../model/shape.ts";

// What a checker needs to know of each part and tendon, apart from its stresses.

export interface PartResult extends Stretch {
  id: string;
  kind: PartMember["kind"];
  /** Of concrete, at 28 days. */
  modulus: number;
  concrete?: Pick<Concrete, "castDay" | "loadingDay" | "scale"> & {
    model: Concrete["modelName"];
    dryingDay: number;
    notionalSize: number;
    /** Up to the last day, for a stress put on at `loadingDay`; the user's own values included. */
    creep: number;
    shrinkage: number;
    /** The model's values, before `scale`. */
    traces: Trace[];
  };
}

export interface TendonResult extends Stretch {
  id: string;
  type: NonNullable<Tendon["type"]>;
  /** Left out if it is never stressed. */
  day?: number;
  jackingForce: number;
  jackingStress: number;
  /** Before seating, both jacks summed. */
  elongation: number;
  /** Between its anchors, and the mass of its steel in kg. */
  length: number;
  mass: number;
  relaxation: string;
  wobbleConvention?: Tendon["wobbleConvention"];
  setLength?: Jacking["setLength"];
  traces: Trace[];
}

export function partResult(part: PartMember, { concretes, days }: GirderModel): PartResult {
  const { id, kind, from, to } = part;
  if (part.kind !== "concrete") return { id, kind, from, to, modulus: part.modulus };
  const concrete = concretes.get(part);
  if (!concrete) return { id, kind, from, to, modulus: 0 };
  const { castDay, loadingDay, scale, inputs, model } = concrete;
  const {
    dryingDay,
    notionalSize,
    part: { outline = [], voids, notionalSize: given },
  } = part;
  const section = sectionsOf({ outline, voids })(0);
  const onDay = (name: "modulus" | "creep" | "shrinkage", day: number): Trace =>
    model.formulas[name].trace({ ...inputs, age: day - castDay });
  return {
    id,
    kind,
    from,
    to,
    modulus: concrete.modulus(castDay + 28),
    concrete: {
      model: concrete.modelName,
      castDay,
      dryingDay,
      loadingDay,
      notionalSize,
      scale,
      creep: concrete.creepFrom(loadingDay)(days.end),
      shrinkage: concrete.shrinkage(days.end) + 0,
      traces: [
        ...(given === undefined ? [statics.notionalSize.trace({ A: section.area, u: perimeterOf(section) })] : []),
        onDay("modulus", castDay + 28),
        onDay("creep", days.end),
        onDay("shrinkage", days.end),
      ],
    },
  };
}

/** From the jack to the far end; with two jacks, from the first to mid-length. */
function frictionTrace({ tendon, profile }: TendonMember): Trace {
  const { jackingForce: P, friction: mu = 0, wobble = 0, wobbleConvention, jackFrom } = tendon;
  const x = jackFrom === "both" ? (profile.from + profile.to) / 2 : profile.to;
  const theta = (profile.segmentAt(x).turned(x) * 180) / Math.PI;
  return (wobbleConvention === "unintended-angle" ? eurocode : kds).friction.trace({
    P,
    mu,
    wobble,
    theta,
    x: profile.segmentAt(x).along(x),
  });
}

export function tendonResult(member: TendonMember, { stages, days, effects }: GirderModel): TendonResult {
  const { id, from, to, tendon, profile, strand, jacking } = member;
  const { jackingForce, area, wobbleConvention = girderDefaults.wobbleConvention } = tendon;
  const day = stages.find((stage) => stage.kind === "stress" && stage.member === member)?.day;
  const jackingStress = jackingForce / area;
  const P = jacking?.meanForce ?? jackingForce;
  const elongation = statics.elongation.trace({ P, L: profile.length, E: strand.modulus, A: area });
  const relaxes = effects.relaxation && day !== undefined && jackingStress < strand.fpy;
  return {
    id,
    from,
    to,
    type: jacking ? "post-tensioned" : "pretensioned",
    ...(day !== undefined && { day }),
    jackingForce,
    jackingStress,
    elongation: elongation.value,
    length: profile.length,
    mass: steelDensity * area * profile.length,
    relaxation: strand.relaxationName,
    ...(jacking && { wobbleConvention, setLength: jacking.setLength }),
    traces: [
      ...(jacking ? [frictionTrace(member)] : []),
      elongation,
      ...(relaxes ? [strand.trace(jackingStress, days.end - day)] : []),
    ],
  };
}
