import type { Host } from "../../bridge/host.ts";
import { message, type Message } from "../../i18n/message.ts";
import { at, sum } from "../../lists.ts";
import { laddersOf, sharesByStage } from "../../model/partial.ts";
import type { Path, Report } from "../../model/problem.ts";
import type { Anchorage, Order, Rules } from "../../model/schema.ts";
import { quantity } from "../../units/units.ts";
import type { EndBlock } from "../end-block.ts";
import { bottleneck, type Bottleneck } from "./bottleneck.ts";
import { Lattice } from "./lattice.ts";

/** The steps that the search rearranges, and what it must keep to. */
export interface Site {
  steps: string[][];
  partial: Order["partial"];
  /** Each anchor's share of its force once a set of steps is done. The array is used again by the next call. */
  sharesAfter: (done: Uint8Array) => Float64Array;
  allows: (shares: ArrayLike<number>) => boolean;
  /** An order of the steps that keeps the rules. */
  allowed: number[];
}

interface Rule {
  path: Path;
  text: Message;
  holds: (shares: ArrayLike<number>) => boolean;
}

/** Sets that are tried for an order that keeps the rules: all of them, up to 20 steps. */
const mostSets = 2 ** 20 + 1;

const listed = (texts: Message[]): Message =>
  texts.reduce((outer, inner) => message("text.ruleList", { outer, inner }));

const togetherText = (names: string[]): Message => message("rule.together", { names: names.join(", ") });

/** The rules that can be judged from one stage alone. */
function stageRules({ anchors, girder }: EndBlock, { before = [], eccentricity }: Rules): Rule[] {
  const indexOf = (name: string): number => anchors.findIndex(({ id }) => id === name);
  const sequence = before.map((pair, index): Rule => {
    const [first, second] = [indexOf(pair.first), indexOf(pair.second)];
    const holds: Rule["holds"] = (shares) => !shares[second] || shares[first] === 1;
    return { path: ["before", index], text: message("rule.before", { ...pair }), holds };
  });
  if (eccentricity === undefined) return sequence;
  const holds: Rule["holds"] = (shares) =>
    Math.abs(
      sum(anchors, ({ axial, centre }, index) => axial * (shares[index] ?? 0) * (centre[0] - girder.centroid[0])),
    ) <=
    (eccentricity + 1e-6) * sum(anchors, ({ axial }, index) => axial * (shares[index] ?? 0));
  const text = message("rule.eccentricity", { limit: quantity(eccentricity, "length") });
  return [...sequence, { path: ["eccentricity"], text, holds }];
}

/** Those that a linked girder sets. */
function girderRules(host: Host | undefined, { girderStresses }: Rules): Rule[] {
  if (!host) return [];
  return [
    ...(host.spansDays ? [{ path: [], text: message("rule.days"), holds: host.keepsDays.bind(host) }] : []),
    ...(girderStresses
      ? [{ path: ["girderStresses"], text: message("rule.girderStresses"), holds: host.isWithinLimits.bind(host) }]
      : []),
  ];
}

/** Joins the steps of anchors that go together: their first steps, then their second, and so on. */
function joined(steps: string[][], together: string[][]): string[][] | number {
  let merged = steps;
  for (const [index, names] of together.entries()) {
    const turns = (name: string): string[][] => merged.filter((step) => step.includes(name));
    const count = turns(at(names, 0)).length;
    for (let turn = 0; turn < count; turn++) {
      if (names.some((name) => turns(name).length !== count)) return index;
      const parts = merged.filter((step) => names.some((name) => turns(name)[turn] === step));
      if (new Set(parts.flat()).size < parts.flat().length) return index;
      merged = merged.flatMap((step) => (step === parts[0] ? [parts.flat()] : parts.includes(step) ? [] : [step]));
    }
  }
  return merged;
}

function warnOfBreaches(anchorage: Anchorage, rules: Rule[], report: Report): void {
  const { anchors, rules: { together = [], before = [] } = {} } = anchorage;
  for (const [index, order] of anchorage.orders.entries()) {
    const stages = sharesByStage(order, anchors);
    const broken = [
      ...together
        .filter((names) => order.steps.some((step) => new Set(names.map((name) => step.includes(name))).size > 1))
        .map(togetherText),
      ...rules
        .filter(
          ({ holds }, place) => !stages.every(holds) || order.steps.some((step) => holdsPair(step, before[place])),
        )
        .map(({ text }) => text),
    ];
    if (broken.length)
      report(["orders", index, "steps"], message("warning.breaksRules", { rules: listed(broken) }), "warning");
  }
}

const holdsPair = (step: string[], pair?: { first: string; second: string }): boolean =>
  pair !== undefined && step.includes(pair.first) && step.includes(pair.second);

/** The first order's steps under the site's rules. Undefined, with a report that names them, if no order can keep them. */
export function siteOf(anchorage: Anchorage, block: EndBlock, report: Report, host?: Host): Site | undefined {
  const { rules: given = {}, anchors } = anchorage;
  const { together = [], before = [] } = given;
  const { steps: typed, partial } = at(anchorage.orders, 0);
  function refuse(path: Path, reason: Message): undefined {
    report(["rules", ...path], reason);
  }
  const steps = joined(typed, together);
  if (typeof steps === "number")
    return refuse(["together", steps], message("problem.cannotJoin", { rule: togetherText(at(together, steps)) }));

  const rules = [...stageRules(block, given), ...girderRules(host, given)];
  if (given.girderStresses && !host) report(["rules", "girderStresses"], message("warning.needsLink"), "warning");
  for (const [index, pair] of before.entries()) {
    const step = steps.find((each) => holdsPair(each, pair));
    if (!step) continue;
    const joining = together.filter((names) => names.some((name) => step.includes(name))).map(togetherText);
    return refuse(
      ["before", index],
      message("problem.sameStep", { rules: listed([at(rules, index).text, ...joining]) }),
    );
  }

  const ladders = laddersOf({ partial }, anchors);
  const stepsOf = anchors.map(({ id }) => steps.flatMap((step, index) => (step.includes(id) ? [index] : [])));
  const shares = new Float64Array(anchors.length);
  function sharesAfter(done: Uint8Array): Float64Array {
    stepsOf.forEach((own, anchor) => {
      let rung = 0;
      for (const step of own) rung += done[step] ?? 0;
      shares[anchor] = ladders[anchor]?.[rung] ?? 1;
    });
    return shares;
  }
  const keeping = (some: Rule[]): Bottleneck => {
    const lattice = new Lattice(steps.length, (done) =>
      some.every(({ holds }) => holds(sharesAfter(done))) ? 0 : Infinity,
    );
    const path = [...steps.keys()];
    if (!lattice.costsOf(path).includes(Infinity)) return { bound: 0, path };
    return bottleneck(lattice, steps.length > 20 ? mostSets / 10 : mostSets);
  };

  const circle = circleIn(before, steps);
  const found = circle.length ? { bound: Infinity } : keeping(rules);
  if (!found.path) {
    // Leave out each rule that the conflict does not need, so that only those at fault are named.
    const atFault = circle.length
      ? circle.map((index) => at(rules, index))
      : rules.reduce((needed, rule) => {
          const others = needed.filter((other) => other !== rule);
          return found.bound === Infinity && rules.length <= 12 && keeping(others).bound === Infinity ? others : needed;
        }, rules);
    const texts = [...atFault.map(({ text }) => text), ...together.map(togetherText)];
    const key = found.bound === Infinity ? "problem.rulesUnmet" : "problem.rulesUnsolved";
    return refuse(at(atFault, 0).path, message(key, { rules: listed(texts) }));
  }
  warnOfBreaches(anchorage, rules, report);
  return { steps, partial, sharesAfter, allows: (now) => rules.every(({ holds }) => holds(now)), allowed: found.path };
}

/** The indices of rules of sequence that lead round in a circle, if any do. */
function circleIn(before: NonNullable<Rules["before"]>, steps: string[][]): number[] {
  const waitsFor = (later: number, earlier: number): boolean =>
    steps.some((step) => step.includes(at(before, earlier).second) && step.includes(at(before, later).first));
  const cleared = new Set<number>();
  function follow(trail: number[]): number[] {
    const last = at(trail, -1);
    if (trail.indexOf(last) < trail.length - 1) return trail.slice(trail.indexOf(last), -1);
    for (const next of before.keys()) {
      const circle = !cleared.has(next) && waitsFor(next, last) ? follow([...trail, next]) : [];
      if (circle.length) return circle;
    }
    cleared.add(last);
    return [];
  }
  return (
    [...before.keys()].map((first) => (cleared.has(first) ? [] : follow([first]))).find((circle) => circle.length) ?? []
  );
}
