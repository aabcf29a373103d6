import type { Values } from "../../formula/expression.ts";
import type { Formula } from "../../formula/formula.ts";
import type { TextKey } from "../../i18n/catalogue.ts";
import { formulas } from "../library.ts";
import { startingValues } from "./starting-values.ts";

/** Results that several sources give for the same question. Others share a name without answering one question. */
const contested = new Set<TextKey>(
  (
    [
      "bursting",
      "spalling",
      "bearingLimit",
      "strutLimit",
      "nodeLimit",
      "faceSteel",
      "minimumSteel",
      "fs",
      "development",
      "hookDevelopment",
      "leastRatio",
      "effectiveness",
      "nodeEffectiveness",
      "designStrength",
      "strandStress",
      "creep",
      "shrinkage",
      "modulus",
      "strengthAtAge",
      "tensileStrength",
      "relaxation",
      "afterFriction",
      "haunchCapacity",
      "jackingLimit",
      "transferLimit",
      "tendonServiceLimit",
      "earlyCompression",
      "tensionLimit",
    ] as const
  ).map((name) => `symbol.${name}` as const),
);

/** Each source has its own table for these, so one's value means nothing to another. */
const ownScale = new Set<TextKey>([
  "symbol.strutClass",
  "symbol.nodeClass",
  "symbol.cementShrinkage",
  "symbol.hardening",
  "symbol.relaxationClass",
]);

/** The symmetric prism is the prism of the other sources. */
const common = (meaning: TextKey): TextKey => (meaning === "symbol.d" ? "symbol.h" : meaning);

/** For each of the rival's inputs that means the same as one of the formula's, that one's name. */
export function sharedInputs(formula: Formula, rival: Formula): Map<string, string> {
  const named = (owner: Formula, meaning: TextKey): string[] =>
    Object.entries(owner.inputs).flatMap(([name, input]) => (common(input.meaning) === common(meaning) ? [name] : []));
  return new Map(
    Object.entries(rival.inputs).flatMap(([name, { meaning }]): [string, string][] => {
      const [ours, theirs] = [named(formula, meaning), named(rival, meaning)];
      const match = ours.length === 1 && theirs.length === 1 ? ours[0] : ours.find((each) => each === name);
      return match && !ownScale.has(meaning) ? [[name, match]] : [];
    }),
  );
}

/** One that takes inputs must share one with the formula, unless they are all its own table's. */
export function rivalsOf(formula: Formula): Formula[] {
  const { meaning, kind } = formula.result;
  const isRival = (other: Formula): boolean =>
    other !== formula &&
    other.result.meaning === meaning &&
    other.result.kind === kind &&
    (sharedInputs(formula, other).size > 0 ||
      Object.values(other.inputs).every((input) => ownScale.has(input.meaning)));
  return contested.has(meaning) ? formulas.filter(isRival) : [];
}

/** The formula's values where the rival shares them, and else its own starting values. */
export function rivalInputs(formula: Formula, values: Values, rival: Formula): Values {
  const shared = [...sharedInputs(formula, rival)].flatMap(([name, ours]) =>
    values[ours] === undefined ? [] : [[name, values[ours]]],
  );
  return { ...rival.defaults, ...startingValues(rival), ...Object.fromEntries(shared) } as Values;
}

/** Null where the formula would be refused, or is outside the range that it is meant for. */
export function valueWithin(formula: Formula, values: Values): number | null {
  const signsHold = Object.entries(formula.inputs).every(([name, { sign }]) => {
    const value = values[name] ?? formula.defaults?.[name] ?? NaN;
    return sign === "any" || value > 0 || (sign === "nonNegative" && value === 0);
  });
  const value = signsHold && !formula.broken(values) ? formula.value(values) : NaN;
  return Number.isFinite(value) && !formula.trace(values).outside.length ? value : null;
}
