import { message } from "../../i18n/message.ts";
import { at, smallest, sum } from "../../lists.ts";
import type { Girder, Method, TimeEffect } from "../../model/girder-schema.ts";
import { ascending, girderDefaults, girderStretch, overlaps, type Stretch } from "../../model/girder.ts";
import { limits } from "../../model/limits.ts";
import type { Report } from "../../model/problem.ts";
import type { Materials } from "../../model/validate.ts";
import { createConcrete, type Concrete } from "../materials/concrete.ts";
import { createLaws, type Laws } from "../materials/step-law.ts";
import { createGrid, type Grid } from "./grid.ts";
import { createMembers, isConcrete, type ConcretePart, type Member, type Members } from "./members.ts";
import { place, warnOfMisfits } from "./placement.ts";
import { createSlots, type Slots } from "./slots.ts";
import { putsStress, withBonding, withoutIdle, type Stage } from "./stages.ts";
import { validateSteps, withWholeTendons } from "./steps.ts";
import { roundDays, stepDays } from "./time-steps.ts";
import { readTimeline } from "./timeline.ts";
import { validateLayout } from "./validate-members.ts";

export interface Days {
  /** Those on which something happens. */
  events: number[];
  /** Between the time steps, the first and the last included. */
  steps: number[];
  /** Those of the results' states. They are looked at from the steps, and do not move them. */
  states: number[];
  lastEvent: number;
  end: number;
}

/** A girder that is known to be sound, laid out for the solver. */
export interface GirderModel extends Members {
  girder: Girder;
  whole: Stretch;
  method: Method;
  effects: Record<TimeEffect, boolean>;
  stages: Stage[];
  days: Days;
  grid: Grid;
  slots: Slots;
  /** For each concrete part that ever hardens into use. */
  concretes: Map<Member, Concrete & Laws>;
}

/** The first day on which two parts lie side by side in the girder, so that one can restrain the other's shrinkage. */
function firstComposite(stages: Stage[]): number {
  const joins = stages.flatMap((stage) => (stage.kind === "activate" ? [stage] : []));
  const beside = joins.find(({ part }, index) => joins.slice(0, index).some((other) => overlaps(other.part, part)));
  return beside?.day ?? Infinity;
}

/** The first day on which a part can take stress. The one creep curve of the rate-of-creep method starts there. */
function loadingDayOf(part: ConcretePart, stages: Stage[], busy: number): number | undefined {
  const own = stages.filter((stage) => "part" in stage && stage.part === part && stage.kind !== "weigh");
  const joined = own.find(({ kind }) => kind === "activate")?.day ?? Infinity;
  const stressed = stages.find((stage) => stage.kind === "stress" && stage.hosts.includes(part))?.day ?? Infinity;
  const day = Math.min(stressed, Math.max(joined, busy));
  return Number.isFinite(day) ? day : own[0]?.day;
}

function concretesOf({ analysis }: Girder, parts: ConcretePart[], stages: Stage[]): GirderModel["concretes"] {
  const { method = girderDefaults.method, creep = true, shrinkage = true, modulusGrowth = true } = analysis ?? {};
  const busy = Math.min(stages.find(putsStress)?.day ?? Infinity, shrinkage ? firstComposite(stages) : Infinity);

  const [concretes, pours] = [new Map<Member, Concrete & Laws>(), new Map<string, Concrete & Laws>()];
  for (const part of parts) {
    const loadingDay = loadingDayOf(part, stages, busy);
    if (loadingDay === undefined) continue;
    const { castDay, dryingDay, notionalSize, material } = part;
    const pour = { castDay, dryingDay, loadingDay, notionalSize, modulusGrowth };
    const key = JSON.stringify([material.id, pour]);
    const concrete = pours.get(key) ?? createConcrete(material, pour);
    const whole = pours.get(key) ?? { ...concrete, ...createLaws(concrete, creep ? method : undefined) };
    pours.set(key, whole);
    concretes.set(part, whole);
  }
  return concretes;
}

function daysOf(
  { analysis, output, events: typed }: Girder,
  parts: ConcretePart[],
  stages: Stage[],
  report: Report,
): Days {
  const events = ascending(stages.map(({ day }) => day));
  const [first, lastEvent] = [at(events, 0), at(events, -1)];
  const asked = (output?.days ?? []).filter((day, index) => {
    if (day < first) report(["output", "days", index], message("warning.beforeFirstEvent", { day: first }), "warning");
    return day >= first;
  });
  const lastTyped = at(typed, -1).day;
  if ((analysis?.endDay ?? Infinity) < lastTyped)
    report(["analysis", "endDay"], message("problem.endsEarly", { day: lastTyped }));
  // Work that goes on late in life is followed for as long again.
  const usual = girderDefaults.endDay + (lastEvent > girderDefaults.endDay / 2 ? lastEvent : 0);
  const end = Math.max(analysis?.endDay ?? usual, lastTyped, ...asked);
  const drying = parts.map(({ dryingDay }) => dryingDay).filter((day) => day > first && day < end);
  const changes = ascending([...events, ...drying, end]);
  const steps = stepDays(changes, analysis?.steps);
  if (2 * steps.length < stepDays(changes).length)
    report(["analysis", "steps"], message("warning.fewSteps"), "warning");
  const states = ascending([
    ...typed.map(({ day }) => day).filter((day) => day >= first),
    ...asked,
    ...roundDays(first, end),
    end,
  ]);
  return { events, steps, states, lastEvent, end };
}

function isWithinLimits({ cuts }: Grid, members: Member[], stages: Stage[], days: Days, report: Report): boolean {
  const places = cuts.map(({ side }) => side);
  const slots = sum(
    members,
    ({ from, to }) => places.findLastIndex((x) => x <= to) - places.findIndex((x) => x >= from) + 1,
  );
  const within =
    slots * (days.steps.length + 3 * stages.length) <= limits.work && slots * days.states.length <= limits.kept;
  if (!within)
    report(
      [],
      message("problem.tooLarge", { sections: cuts.length, steps: days.steps.length - 1, states: days.states.length }),
    );
  return within;
}

/** Undefined, with reports, if the girder cannot be analysed. `sound` says whether any error has been reported. */
export function buildModel(
  girder: Girder,
  materials: Materials,
  report: Report,
  sound: () => boolean,
): GirderModel | undefined {
  validateLayout(girder, report);
  validateSteps(girder, report);
  const members = createMembers(girder, materials, report);
  if (!sound()) return undefined;
  const { parts, tendons } = members;
  const concreteParts = parts.filter(isConcrete);
  warnOfMisfits(parts, report);

  const hosts = new Map<Member, ConcretePart[]>();
  for (const member of [...parts.filter((part) => part.kind === "bars"), ...tendons]) {
    const placed = place(member, concreteParts);
    if ("hosts" in placed) hosts.set(member, placed.hosts);
    else
      report(
        member.kind === "bars" ? ["parts", member.index, "y"] : ["tendons", member.index, "profile"],
        placed.fault,
      );
  }
  const whole = withWholeTendons(girder, report);
  const timeline = sound() ? readTimeline(whole.girder, members, whole.report) : undefined;
  if (!timeline) return undefined;
  const stages = withBonding(withoutIdle(timeline));
  for (const stage of stages) if (stage.kind === "stress") hosts.set(stage.member, stage.hosts);

  const days = daysOf(girder, concreteParts, stages, report);
  const grid = createGrid(girder, members, timeline);
  if (!sound() || !isWithinLimits(grid, [...parts, ...tendons], stages, days, report)) return undefined;
  const slots = createSlots(grid, [...parts, ...tendons], hosts);
  const hollow = concreteParts.find(
    (part) => smallest(slots.byMember.get(part) ?? [], ({ area, inertia }) => Math.min(area, inertia)) <= 0,
  );
  if (hollow) {
    report(["parts", hollow.index, "outline"], message("problem.allDucts"));
    return undefined;
  }

  const {
    method = girderDefaults.method,
    creep = true,
    shrinkage = true,
    relaxation = true,
    modulusGrowth = true,
  } = girder.analysis ?? {};
  return {
    ...members,
    girder,
    whole: girderStretch(girder),
    method,
    effects: { creep, shrinkage, relaxation, modulusGrowth },
    stages,
    days,
    grid,
    slots,
    concretes: concretesOf(girder, concreteParts, stages),
  };
}
