import type { ConcreteRule } from "../../codes/service-codes.ts";
import type { Trace } from "../../formula/formula.ts";
import { characteristicOn, type Concrete } from "../materials/concrete.ts";
import type { GirderModel } from "../model/build.ts";
import type { Member } from "../model/members.ts";

/** A concrete's two limits, tension positive. Null where a combination has none. */
export type StressLimits = Record<"compression" | "tension", number | null>;

/** The limit of a rule on tension or compression, after the steps that lead to it. */
export function limitOn(concrete: Concrete, { limit }: ConcreteRule, day: number): Trace[] {
  if (!limit) return [concrete.model.formulas.tension.trace({ ...concrete.inputs, age: day - concrete.castDay })];
  const [grown, characteristic] = characteristicOn(concrete, day);
  return [grown, characteristic, limit.trace({ fckt: characteristic.value })];
}

/** Those of a code's rules that hold for a part. */
export function rulesFor({ stages }: GirderModel, rules: ConcreteRule[], part: Member): ConcreteRule[] {
  const holdsTendons = stages.some((stage) => stage.kind === "stress" && stage.hosts.some((host) => host === part));
  return rules.filter(({ prestressed = holdsTendons }) => prestressed === holdsTendons);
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
