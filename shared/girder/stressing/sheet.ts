import { gaugePressure } from "../../codes/statics/service.ts";
import type { Trace } from "../../formula/formula.ts";
import { message } from "../../i18n/message.ts";
import { at, pairs } from "../../lists.ts";
import type { Tendon } from "../../model/girder-schema.ts";
import { girderDefaults } from "../../model/girder.ts";
import { unknownName } from "../../model/issues.ts";
import type { Report } from "../../model/problem.ts";
import { serviceDefaults, type Stressing } from "../../model/service-schema.ts";
import { quantity } from "../../units/units.ts";
import type { GirderModel } from "../model/build.ts";
import { jack } from "../model/friction.ts";
import type { TendonMember } from "../model/members.ts";
import { stepsOf } from "../model/steps.ts";

export interface Measured {
  elongation: number;
  /** Percent above the expected. */
  deviation: number;
  status: "pass" | "fail";
  /** The μ that gives it, with the wobble as it is; null where none from 0 to 1 does. */
  friction: number | null;
}

/** One tendon in one step. */
export interface SheetRow {
  step: number;
  day: number;
  tendon: string;
  jackFrom: NonNullable<Tendon["jackFrom"]>;
  share: number;
  force: number;
  /** Left out without a calibration. */
  pressure?: Trace;
  /** From slack to this force, before seating, both jacks summed; and its least and greatest. */
  elongation: number;
  range: [number, number];
  assumedFriction: number;
  /** Only for the step that completes the tendon. */
  measured?: Measured;
}

export interface Sheet {
  jack?: string;
  tolerance: number;
  rows: SheetRow[];
}

const jacked = ({ tendons }: GirderModel): TendonMember[] => tendons.filter(({ jacking }) => jacking);

function pullsOf(model: GirderModel): { step: number; day: number; share: number; member: TendonMember }[] {
  const members = jacked(model);
  return stepsOf(
    model.girder.events,
    members.map(({ id }) => id),
  ).flatMap(({ day, pulls }, step) =>
    pulls.map(({ tendon, share }) => ({
      step: step + 1,
      day,
      share,
      member: at(
        members.filter(({ id }) => id === tendon),
        0,
      ),
    })),
  );
}

export function validateStressing(
  { calibration = [], measured = [] }: Stressing,
  model: GirderModel,
  report: Report,
): void {
  const pulls = pullsOf(model);
  const names = pulls.map(({ member }) => member.id);
  for (const [index, { tendon }] of measured.entries()) {
    if (!names.includes(tendon)) report(["measured", index, "tendon"], unknownName(tendon, names));
    else if (measured.findIndex((other) => other.tendon === tendon) < index)
      report(["measured", index, "tendon"], message("problem.happensTwice", { name: tendon }));
  }
  if (!calibration.length) return;
  const falling = pairs(calibration).findIndex(([a, b]) => b.force <= a.force || b.pressure <= a.pressure);
  if (calibration.length < 2) return report(["calibration"], message("problem.tooFew", { limit: 2 }));
  if (falling >= 0) return report(["calibration", falling + 1], message("problem.calibrationFalls"));
  const [least, most] = [at(calibration, 0).force, at(calibration, -1).force];
  const forces = pulls.map(({ member, share }) => ({ name: member.id, force: share * member.tendon.jackingForce }));
  const outside = forces.find(({ force }) => force < least || force > most);
  if (outside)
    report(
      ["calibration"],
      message("problem.notCalibrated", {
        name: outside.name,
        force: quantity(outside.force, "force"),
        least: quantity(least, "force"),
        most: quantity(most, "force"),
      }),
    );
}

function elongationOf({ tendon, profile, strand: { modulus } }: TendonMember, friction = tendon.friction): number {
  return (
    (jack({ ...tendon, friction, anchorSet: 0 }, profile, modulus).meanForce * profile.length) / (modulus * tendon.area)
  );
}

/** More friction always means less elongation. */
function impliedFriction(member: TendonMember, elongation: number): number | null {
  let [low, high] = [0, 1];
  const [longest, shortest] = [elongationOf(member, low), elongationOf(member, high)];
  if (elongation > longest || elongation < shortest || longest - shortest < 1e-6 * longest) return null;
  while (high - low > 1e-5) {
    const middle = (low + high) / 2;
    if (elongationOf(member, middle) > elongation) low = middle;
    else high = middle;
  }
  return (low + high) / 2;
}

/** The post-tensioned tendons, in the timeline's order. */
export function sheetOf(
  model: GirderModel,
  { jack: name, tolerance = serviceDefaults.tolerance, calibration = [], measured = [] }: Stressing,
): Sheet {
  const rows = pullsOf(model).map(({ member, step, day, share }): SheetRow => {
    const {
      id,
      jacking,
      profile,
      strand,
      tendon: { jackingForce, area, friction = 0, jackFrom = girderDefaults.jackFrom },
    } = member;
    const [force, elongation] = [
      share * jackingForce,
      (share * (jacking?.meanForce ?? 0) * profile.length) / (strand.modulus * area),
    ];
    const [below, above] = pairs(calibration).find(([, point]) => force <= point.force) ?? [];
    const read = share === 1 ? measured.find(({ tendon }) => tendon === id)?.elongation : undefined;
    const deviation = 100 * ((read ?? 0) / elongation - 1);
    return {
      step,
      day,
      tendon: id,
      jackFrom,
      share,
      force,
      elongation,
      range: [elongation * (1 - tolerance / 100), elongation * (1 + tolerance / 100)],
      assumedFriction: friction,
      ...(below &&
        above && {
          pressure: gaugePressure.trace({
            P: force,
            P1: below.force,
            P2: above.force,
            p1: below.pressure,
            p2: above.pressure,
          }),
        }),
      ...(read !== undefined && {
        measured: {
          elongation: read,
          deviation,
          status: Math.abs(deviation) <= tolerance + 1e-9 ? "pass" : "fail",
          friction: impliedFriction(member, read),
        },
      }),
    };
  });
  return { ...(name && { jack: name }), tolerance, rows };
}
