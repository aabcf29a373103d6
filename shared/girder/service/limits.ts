import type { ConcreteRule } from "../../codes/service-codes.ts";
import type { Trace } from "../../formula/formula.ts";
import { overlaps } from "../../model/girder.ts";
import { characteristicOn, type Concrete } from "../materials/concrete.ts";
import type { GirderModel } from "../model/build.ts";
import type { Member } from "../model/members.ts";

/** A concrete's two limits, tension positive. Null where a combination has none. */
export type StressLimits = Record<"compression" | "tension", number | null>;

/** The limit of a rule on tension or compression, after the steps that lead to it. */
export function limitOn(concrete: Concrete, { limit, cracksBy }: ConcreteRule, day: number): Trace[] {
  if (!limit) return [concrete.cracking(day, cracksBy)];
  const [grown, characteristic] = characteristicOn(concrete, day);
  return [grown, characteristic, limit.trace({ fckt: characteristic.value })];
}

/** It holds a tendon, or is in the section that the first tendon along it is stressed on. */
function isPrestressed({ stages }: GirderModel, part: Member): boolean {
  const joins = (member: Member): number =>
    stages.findIndex((stage) => stage.kind === "activate" && stage.part === member);
  const stressings = stages.filter((stage) => "hosts" in stage);
  if (stressings.some(({ hosts }) => hosts.some((host) => host === part))) return true;
  const first = stressings.find(({ kind, member }) => kind === "stress" && overlaps(member, part));
  return (
    first !== undefined &&
    [part, ...first.hosts].every((each) => joins(each) >= 0 && joins(each) < stages.indexOf(first))
  );
}

/** Those of a code's rules that hold for a part. */
export function rulesFor(model: GirderModel, rules: ConcreteRule[], part: Member): ConcreteRule[] {
  const own = isPrestressed(model, part);
  return rules.filter(({ prestressed = own }) => prestressed === own);
}

/** The tightest of these rules. */
export function limitsOn(concrete: Concrete, rules: ConcreteRule[], day: number): StressLimits {
  const values = (senses: string[]): number[] =>
    rules
      .filter(({ sense }) => senses.includes(sense))
      .map((rule) => (rule.sense === "decompression" ? 0 : (limitOn(concrete, rule, day).at(-1)?.value ?? 0)));
  const [compressions, tensions] = [values(["compression"]), values(["tension", "decompression"])];
  return {
    compression: compressions.length ? -Math.min(...compressions) : null,
    tension: tensions.length ? Math.min(...tensions) : null,
  };
}
