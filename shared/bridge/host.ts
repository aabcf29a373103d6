import { added, type Effect, type StressingDay, type StressingRecord } from "../girder/stressing/record.ts";
import { at, governing, largest, own, sum } from "../lists.ts";
import { sharesByStage } from "../model/partial.ts";
import type { Anchorage, Order } from "../model/schema.ts";

import type { GirderEnd } from "./girder-end.ts";

type Shares = ArrayLike<number>;

/** One fibre of the girder, with its stress over its limit. */
export type Extreme = StressingRecord["fibres"][number] & { stress: number; ratio: number };

export interface StepEffect {
  reaction: number;
  /** The fibres nearest to their limits in each sense. */
  tension: Extreme;
  compression: Extreme;
  /** What the tendons that were anchored before it lose by this step, together. */
  shortening: number;
}

export interface OrderEffect {
  id: string;
  steps: StepEffect[];
  /** Each tendon's mean loss to the elastic shortening that the others at this end cause. */
  losses: Record<string, number>;
  /** In percent of the jacking force: of all together, and of the one that loses most. */
  meanLoss: number;
  mostLoss: number;
  /** The worst of any step. */
  ratio: number;
  /** False where it stresses a tendon before those of an earlier day. */
  keepsDays: boolean;
}

/** The girder behind a linked anchorage. `shares` are the parts of their forces that the anchors have, in their order. */
export class Host {
  readonly record: StressingRecord;
  /** Tendons that are anchored within the disturbed region, and not on its face. */
  readonly inside: string[];
  readonly #support: number;
  readonly #anchors: { id: string; force: number; day: StressingDay }[];

  constructor(record: StressingRecord, { anchors }: Pick<Anchorage, "anchors">, { support, inside }: GirderEnd) {
    [this.record, this.#support, this.inside] = [record, support, inside];
    this.#anchors = anchors.map(({ id, force = 0 }) => ({
      id,
      force,
      day: at(
        record.days.filter(({ tendons }) => tendons.some((each) => each.id === id)),
        0,
      ),
    }));
  }

  #dayOf(shares: Shares): StressingDay {
    return governing(
      this.#anchors.map(({ day }, anchor) => ({ day, begun: shares[anchor] ? day.day : -1e9 })),
      ({ begun }) => begun,
    ).day;
  }

  /**
   * What is on the girder, each with its share. It lies on its formwork until the tendons lift it, so the day's weight acts
   * only as far as they have; after the day's last step, wholly. Other tendons keep their place before or after ours.
   */
  #acting(shares: Shares): { day: StressingDay; parts: [Effect, number][] } {
    const day = this.#dayOf(shares);
    const done = this.#anchors.every((anchor, index) => anchor.day !== day || shares[index] === 1);
    const ours = day.tendons.map(({ id }) => this.#anchors.findIndex((anchor) => anchor.id === id));
    const first = ours.findIndex((anchor) => anchor >= 0);
    const parts = day.tendons.map((effect, place): [Effect, number] => [
      effect,
      shares[at(ours, place)] ?? Number(done || place < first),
    ]);
    const lifted = sum(parts, ([{ lift }, share]) => share * lift) / -day.weight.lift;
    return {
      day,
      parts: [...parts, [day.weight, done || day.weight.lift >= 0 ? 1 : Math.min(1, Math.max(0, lifted))]],
    };
  }

  /** A support that would have to hold the girder down gives nothing. */
  reactionAt(shares: Shares): number {
    const { day, parts } = this.#acting(shares);
    return Math.max(
      0,
      at(day.before.reactions, this.#support) +
        sum(parts, ([{ reactions }, share]) => share * at(reactions, this.#support)),
    );
  }

  #extremes(shares: Shares): Pick<StepEffect, "tension" | "compression"> {
    const { day, parts } = this.#acting(shares);
    const { stress } = parts.reduce((so, [effect, share]) => (share ? added(so, effect, share) : so), day.before);
    const extreme = (sense: 0 | 1): Extreme => {
      const ratio = (fibre: number): number => at(stress, fibre) / at(day.limits, fibre)[sense];
      const worst = governing([...stress.keys()], ratio);
      return { ...at(this.record.fibres, worst), stress: at(stress, worst), ratio: ratio(worst) };
    };
    return { compression: extreme(0), tension: extreme(1) };
  }

  isWithinLimits(shares: Shares): boolean {
    return Object.values(this.#extremes(shares)).every(({ ratio }) => ratio <= 1 + 1e-9);
  }

  get spansDays(): boolean {
    return this.#anchors.some(({ day }) => day !== this.#anchors[0]?.day);
  }

  keepsDays(shares: Shares): boolean {
    const { day } = this.#dayOf(shares);
    return this.#anchors.every((anchor, index) => anchor.day.day >= day || shares[index] === 1);
  }

  effectOf(order: Order): OrderEffect {
    const [stages, lost] = [sharesByStage(order, this.#anchors), this.#anchors.map(() => 0)];
    const shortenings = this.#anchors.map(
      ({ id, day }) => day.tendons.find((each) => each.id === id)?.shortening ?? {},
    );
    const steps = stages.map((shares, stage): StepEffect => {
      const before = stages[stage - 1] ?? shares.map(() => 0);
      // A tendon that is jacked again makes good what it had lost.
      const losses = this.#anchors.map(({ id }, anchor) =>
        before[anchor] === 1
          ? sum(shortenings, (each, other) => (at(shares, other) - at(before, other)) * (own(each, id) ?? 0))
          : 0,
      );
      losses.forEach((loss, anchor) => (lost[anchor] = at(lost, anchor) + loss));
      return { reaction: this.reactionAt(shares), ...this.#extremes(shares), shortening: sum(losses, (loss) => loss) };
    });
    return {
      id: order.id,
      steps,
      losses: Object.fromEntries(this.#anchors.map(({ id }, anchor) => [id, at(lost, anchor)])),
      meanLoss: (100 * sum(lost, (loss) => loss)) / sum(this.#anchors, ({ force }) => force),
      mostLoss: 100 * largest([...lost.keys()], (anchor) => at(lost, anchor) / at(this.#anchors, anchor).force),
      ratio: largest(steps, ({ tension, compression }) => Math.max(tension.ratio, compression.ratio)),
      keepsDays: stages.every((shares) => this.keepsDays(shares)),
    };
  }
}
