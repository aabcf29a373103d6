import { serviceCodeOf } from "../../codes/service-codes.ts";
import { at, pairs, sum } from "../../lists.ts";
import type { Service } from "../../model/service-schema.ts";
import type { GirderModel } from "../model/build.ts";
import type { TendonMember } from "../model/members.ts";
import type { Slot } from "../model/slots.ts";
import type { Stage } from "../model/stages.ts";
import { everySupport } from "../model/structure.ts";
import { totalStress } from "../results/fibres.ts";
import { limitsOn, rulesFor } from "../service/limits.ts";
import { edges, type Edge } from "../service/types.ts";
import type { StagedGirder } from "../solver/staged-girder.ts";

/** A state of the girder, or a change in it. */
export interface Effect {
  /** At each of the record's fibres. */
  stress: number[];
  /** At each of `everySupport`. */
  reactions: number[];
  /** The deflection, summed over the stations. */
  lift: number;
}

export interface TendonEffect extends Effect {
  id: string;
  /** The mean force that each post-tensioned tendon would lose by it, were that anchored already. */
  shortening: Record<string, number>;
}

export interface StressingDay {
  day: number;
  /** Without this day's tendons and weight. */
  before: Effect;
  weight: Effect;
  tendons: TendonEffect[];
  /** At each fibre. */
  limits: [compression: number, tension: number][];
}

/** Each tendon's own effect, from which the girder after any step of any order is a sum. */
export interface StressingRecord {
  /** The code of the limits. */
  code: Service["code"];
  fibres: { x: number; part: string; edge: Edge }[];
  days: StressingDay[];
}

export const added = (effect: Effect, other: Effect, share: number): Effect => ({
  stress: effect.stress.map((stress, fibre) => stress + share * (other.stress[fibre] ?? 0)),
  reactions: effect.reactions.map((force, support) => force + share * (other.reactions[support] ?? 0)),
  lift: effect.lift + share * other.lift,
});

export class Recorder {
  readonly #model: GirderModel;
  readonly #service: Service;
  /** Those of concrete at the stations, each with the place of its top fibre in the lists. */
  readonly #slots: Map<Slot, number>;
  readonly #days: StressingDay[] = [];
  #last: Effect | undefined;

  constructor(model: GirderModel, service: Service = { code: "kds-24-14-21" }) {
    [this.#model, this.#service] = [model, service];
    const slots = model.grid.stations.flat().flatMap(({ index }) => at(model.slots.byCut, index));
    this.#slots = new Map(
      slots.filter(({ member }) => model.concretes.has(member)).map((slot, place) => [slot, 2 * place]),
    );
  }

  #read({ pieces, reactions, cuts }: StagedGirder): Effect {
    return {
      stress: [...this.#slots.keys()].flatMap(({ index }) => edges.map((edge) => totalStress(at(pieces, index), edge))),
      reactions: everySupport(this.#model.girder).map((x) => reactions.get(x)?.value ?? 0),
      lift: sum(this.#model.grid.stations, ([cut]) => cuts[cut?.index ?? -1]?.deflection.value ?? 0),
    };
  }

  #shortening(member: TendonMember, { stress }: Effect, day: number): number {
    const strains = (this.#model.slots.byMember.get(member) ?? []).flatMap(({ host, centroid, cut: { x } }) => {
      const [place, concrete] = [host && this.#slots.get(host), host && this.#model.concretes.get(host.member)];
      if (!host || place === undefined || !concrete || day <= concrete.castDay) return [];
      const [top, bottom] = [at(stress, place), at(stress, place + 1)];
      return [
        {
          x,
          strain:
            (bottom + ((top - bottom) * (centroid - host.bottom)) / (host.top - host.bottom)) / concrete.modulus(day),
        },
      ];
    });
    const mean = sum(pairs(strains), ([a, b]) => ((a.strain + b.strain) / 2) * (b.x - a.x)) / (member.to - member.from);
    return 0 - mean * member.strand.modulus * member.tendon.area;
  }

  #limits(day: number): StressingDay["limits"] {
    const { early } = serviceCodeOf(this.#service);
    const byPart = new Map(
      [...this.#model.concretes]
        .filter(([, { castDay }]) => day > castDay)
        .map(([part, concrete]) => [part, limitsOn(concrete, rulesFor(this.#model, early, part), day)]),
    );
    // Concrete that is not cast yet has no stress, and any limit will do.
    return [...this.#slots.keys()].flatMap(({ member }) =>
      edges.map((): [number, number] => [byPart.get(member)?.compression ?? -1, byPart.get(member)?.tension ?? 1]),
    );
  }

  /** At the end of each step of time. */
  pass(day: number, girder: StagedGirder): void {
    this.#last = this.#model.days.events.includes(day) ? this.#read(girder) : undefined;
  }

  look(stage: Stage, girder: StagedGirder): void {
    const { stages, tendons } = this.#model;
    const { day } = stage;
    const lastStressing = stages.findLast((other) => other.kind === "stress" && other.day === day);
    if (!lastStressing) return;
    const now = this.#read(girder);
    const nothing = added(now, now, -1);
    const change = added(now, this.#last ?? nothing, -1);
    if (this.#days.at(-1)?.day !== day)
      this.#days.push({ day, before: this.#last ?? nothing, weight: nothing, tendons: [], limits: this.#limits(day) });
    this.#last = now;
    const record = at(this.#days, -1);
    if (stage.kind === "weigh") record.weight = added(record.weight, change, 1);
    else if (stage.kind === "stress") {
      const shortening = tendons
        .filter(({ jacking }) => jacking)
        .map((member) => [member.id, this.#shortening(member, change, day)]);
      record.tendons.push({
        id: stage.member.id,
        ...change,
        shortening: Object.fromEntries(shortening) as Record<string, number>,
      });
    } else if (stages.indexOf(stage) < stages.indexOf(lastStressing)) record.before = added(record.before, change, 1);
  }

  result(): StressingRecord {
    const fibres = [...this.#slots.keys()].flatMap(({ cut: { x }, member }) =>
      edges.map((edge) => ({ x, part: member.id, edge })),
    );
    return { code: this.#service.code, fibres, days: this.#days };
  }
}
