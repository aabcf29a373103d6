import type { Load } from "../../model/girder-schema.ts";
import type { ConcretePart, SolidPart, TendonMember } from "./members.ts";
import type { Structure } from "./structure.ts";

export type Change =
  | { kind: "precast"; part: ConcretePart }
  | { kind: "activate" | "weigh"; part: SolidPart }
  | {
      kind: "stress" | "bond";
      member: TendonMember;
      hosts: ConcretePart[];
      /** The tendons that are at their jacks with it. */ beside?: TendonMember[];
    }
  | { kind: "load"; load: Load; sign: 1 | -1; preflex: boolean }
  | { kind: "removeSupport" | "addSupport" | "connect"; x: number };

/** One event, with what it names looked up, and the structure that it leaves. */
export type Stage = Change & { day: number; structure: Structure };

export const putsStress = ({ kind }: Change): boolean => ["weigh", "stress", "load", "removeSupport"].includes(kind);

const weighsNothing = ({ uniform, points = [] }: Load): boolean => !uniform && points.every(({ force }) => !force);

function undoes(later: Stage, earlier: Stage): boolean {
  if (later.kind === "load" && earlier.kind === "load") return later.load === earlier.load;
  return later.kind === "removeSupport" && earlier.kind === "addSupport" && later.x === earlier.x;
}

/**
 * Without the stages that do nothing: a load of no size, and a load or a support that is gone again the same day
 * before anything else has happened. They would otherwise move the time steps, and the day from which beta is counted.
 */
export function withoutIdle(stages: Stage[]): Stage[] {
  const kept: Stage[] = [];
  for (const stage of stages) {
    if (stage.kind === "load" && weighsNothing(stage.load)) continue;
    const last = kept.findLastIndex((other) => other.kind !== "load" || stage.kind !== "load" || undoes(stage, other));
    const earlier = kept[last];
    if (earlier?.day === stage.day && undoes(stage, earlier)) kept.splice(last, 1);
    else kept.push(stage);
  }
  return kept;
}

/**
 * Pretensioned strands are in the concrete before any of them is cut, so each takes its share of all that happens on
 * the day of its release. It is bonded as soon, on that day, as its concrete is there.
 */
export function withBonding(stages: Stage[]): Stage[] {
  const all = [...stages];
  for (const stage of stages) {
    if (stage.kind !== "stress" || stage.member.jacking) continue;
    const before = all.slice(0, all.indexOf(stage));
    const ready = before.findLastIndex(
      (other) =>
        other.day < stage.day ||
        ((other.kind === "activate" || other.kind === "precast") && stage.hosts.some((host) => host === other.part)),
    );
    all.splice(ready + 1, 0, { ...stage, kind: "bond", structure: (all[ready] ?? stage).structure });
  }
  return all;
}

/** Where more load follows a day's stressing on that same day, the last stage before it: the girder is then at transfer. */
export function transfersWithinDays(stages: Stage[]): Stage[] {
  return [...Map.groupBy(stages, ({ day }) => day).values()].flatMap((ofDay) => {
    const last = ofDay.findLast(({ kind }) => kind === "stress");
    if (!last) return [];
    const inPlace = stages
      .slice(0, stages.indexOf(last))
      .flatMap((stage) => (stage.kind === "activate" || stage.kind === "precast" ? [stage.part] : []));
    const loads = (stage: Stage): boolean =>
      stage.kind === "load" || (stage.kind === "weigh" && !inPlace.includes(stage.part));
    return ofDay[ofDay.findIndex((stage, place) => place > ofDay.indexOf(last) && loads(stage)) - 1] ?? [];
  });
}
