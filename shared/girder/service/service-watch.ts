import { serviceCodeOf, type Combination, type ConcreteRule, type ServiceCode } from "../../codes/service-codes.ts";
import * as statics from "../../codes/statics/service.ts";
import { message } from "../../i18n/message.ts";
import { at, governing, largest } from "../../lists.ts";
import type { Report } from "../../model/problem.ts";
import { tensionClasses, type Service } from "../../model/service-schema.ts";
import type { Traffic } from "../live/envelopes.ts";
import type { Concrete } from "../materials/concrete.ts";
import type { GirderModel } from "../model/build.ts";
import type { Cut } from "../model/grid.ts";
import type { Member } from "../model/members.ts";
import type { Slot } from "../model/slots.ts";
import { moduliOn } from "../results/sections.ts";
import { atStations, stationCuts } from "../results/sided.ts";
import type { Piece } from "../solver/body.ts";
import type { StagedGirder } from "../solver/staged-girder.ts";
import { concreteCheck, liveAt, ruleTitle, sharesOf, type Fibre, type Worst } from "./concrete-checks.ts";
import { limitOn, limitsOn, rulesFor, type StressLimits } from "./limits.ts";
import { TendonRoom } from "./magnel.ts";
import { steelInService } from "./steel-checks.ts";
import { stressingChecks, tendonInService, worstOfEach } from "./tendon-checks.ts";
import {
  edges,
  type CombinationResult,
  type Edge,
  type Phase,
  type ServiceCheck,
  type ServiceResult,
} from "./types.ts";

export function validateService(
  { code, tensionClass, openingDay }: Service,
  { stages, days }: GirderModel,
  report: Report,
): void {
  const classes: readonly string[] = tensionClasses[code];
  if (tensionClass && !classes.includes(tensionClass))
    report(
      ["tensionClass"],
      message("problem.notOneOf", { given: `"${tensionClass}"`, choices: classes.toSorted().join(", ") }),
    );
  const built = largest(stages, ({ kind, day }) => (kind === "load" ? -Infinity : day), at(stages, 0).day);
  if (openingDay !== undefined && (openingDay < built || openingDay > days.end))
    report(["openingDay"], message("problem.opensOutside", { built, end: days.end }));
}

type Range = Record<Edge, [number, number]>;

/** Keeps the worst stress under each of a code's rules through every step. */
export class ServiceWatch {
  readonly #model: GirderModel;
  readonly #service: Service;
  readonly #code: ServiceCode;
  readonly #traffic: Traffic | undefined;
  readonly #spread: number;
  /** The step at or before the day that was given, so that no time in service is missed. */
  readonly #opening: number;
  readonly #rooms: Map<Cut, TendonRoom>;
  readonly #fibres = new Map<Member, Fibre[]>();
  readonly #worst = new Map<string, Worst>();
  readonly #ranges: Map<Combination, Map<Slot, Range>>;
  readonly #tendonChecks: ServiceCheck[] = [];
  readonly #steelChecks: ServiceCheck[] = [];

  constructor(model: GirderModel, service: Service, traffic: Traffic | undefined) {
    const { days, tendons, grid } = model;
    [this.#model, this.#service, this.#code, this.#traffic] = [model, service, serviceCodeOf(service), traffic];
    this.#spread = this.#code.spread(tendons.every(({ jacking }) => !jacking));
    this.#opening = days.steps.findLast((day) => day <= (service.openingDay ?? days.lastEvent)) ?? days.lastEvent;
    this.#rooms = new Map(grid.stations.flat().map((cut) => [cut, new TendonRoom()]));
    this.#ranges = new Map(this.#code.inService.map(({ combination }) => [combination, new Map<Slot, Range>()]));
  }

  #fibresOf(member: Member, pieces: Piece[]): Fibre[] {
    const live = ({ slot }: Piece, edge: Edge, pulls: boolean): number =>
      liveAt(this.#traffic, slot, slot[edge], pulls).at(-1)?.value ?? 0;
    const fibres =
      this.#fibres.get(member) ??
      pieces
        .filter(({ slot }) => this.#rooms.has(slot.cut))
        .flatMap((piece) =>
          edges.map((edge): Fibre => ({ piece, edge, live: [live(piece, edge, false), live(piece, edge, true)] })),
        );
    this.#fibres.set(member, fibres);
    return fibres;
  }

  #apply(rule: ConcreteRule, phase: Phase, member: Member, concrete: Concrete, fibres: Fibre[], day: number): void {
    const [pulls, title] = [rule.sense !== "compression", ruleTitle(rule, phase, member)];
    const limit = rule.sense === "decompression" ? 0 : (pulls ? 1 : -1) * at(limitOn(concrete, rule, day), -1).value;
    const key = JSON.stringify(title);
    let worst = this.#worst.get(key);
    for (const fibre of fibres) {
      const shares = sharesOf(fibre, rule.combination, pulls, phase === "service" ? this.#spread : 0);
      const [stress, { slot }] = [statics.combined.value(shares), fibre.piece];
      const ratio = limit ? stress / limit : statics.pulling.value(shares) / (rule.limit?.value(shares) ?? 1);
      if (!worst || ratio > worst.ratio + 1e-9) worst = { rule, phase, concrete, fibre, shares, day, ratio };
      this.#rooms
        .get(slot.cut)
        ?.note(slot, fibre.edge, pulls ? "tension" : "compression", (limit - stress) / shares.r, title);
    }
    if (worst) this.#worst.set(key, worst);
  }

  #widen(fibres: Fibre[]): void {
    for (const [combination, ranges] of this.#ranges) {
      for (const fibre of fibres) {
        const {
          piece: { slot },
          edge,
        } = fibre;
        const range = ranges.get(slot) ?? { top: [Infinity, -Infinity], bottom: [Infinity, -Infinity] };
        const stress = (pulls: boolean): number =>
          statics.combined.value(sharesOf(fibre, combination, pulls, this.#spread));
        range[edge] = [Math.min(range[edge][0], stress(false)), Math.max(range[edge][1], stress(true))];
        ranges.set(slot, range);
      }
    }
  }

  #applyEarly(phase: Phase, day: number, girder: StagedGirder): void {
    for (const { member, pieces } of girder.active.values()) {
      const concrete = this.#model.concretes.get(member);
      if (!concrete) continue;
      for (const rule of rulesFor(this.#model, this.#code.early, member))
        this.#apply(rule, phase, member, concrete, this.#fibresOf(member, pieces), day);
    }
  }

  lookAtTransfer(day: number, girder: StagedGirder): void {
    for (const [cut, room] of this.#rooms) room.transfer(this.#model, girder, cut, moduliOn(this.#model, day));
    this.#applyEarly("transfer", day, girder);
  }

  /** `afterEvents` is false for the look just before a day's events, which belongs to the time before. */
  look(day: number, girder: StagedGirder, afterEvents: boolean): void {
    const [model, code] = [this.#model, this.#code];
    const stressed = afterEvents
      ? model.stages.flatMap((stage) => (stage.kind === "stress" && stage.day === day ? [stage.member] : []))
      : [];
    const open = day > this.#opening || (day === this.#opening && (afterEvents || !model.days.events.includes(day)));
    if (stressed.length) this.lookAtTransfer(day, girder);
    else if (!open) this.#applyEarly("stage", day, girder);

    for (const { member, pieces } of girder.active.values()) {
      if (member.kind === "tendon") {
        if (stressed.includes(member)) this.#tendonChecks.push(...stressingChecks(code, member, pieces, day));
        const due = day === model.days.end || (!code.tendon.afterLosses && (afterEvents || day === this.#opening));
        if (open && due) this.#tendonChecks.push(...tendonInService(code, member, pieces, day, this.#traffic));
      }
      if (open && member.kind === "steel")
        this.#steelChecks.push(...steelInService(member, this.#fibresOf(member, pieces), day, this.#traffic));
      const concrete = model.concretes.get(member);
      if (!concrete || !open) continue;
      const fibres = this.#fibresOf(member, pieces);
      for (const rule of rulesFor(model, code.inService, member))
        this.#apply(rule, "service", member, concrete, fibres, day);
      this.#widen(fibres);
    }
  }

  #limits(rules: ConcreteRule[], day: number): Record<string, StressLimits> {
    const cast = [...this.#model.concretes].filter(([, { castDay }]) => day > castDay);
    return Object.fromEntries(
      cast.map(([part, concrete]) => [part.id, limitsOn(concrete, rulesFor(this.#model, rules, part), day)]),
    );
  }

  result(): ServiceResult {
    const [{ slots, days }, { early, inService }, { code }] = [this.#model, this.#code, this.#service];
    const tensionClass = this.#service.tensionClass ?? tensionClasses[code][0];
    const stations = stationCuts(this.#model);
    const combinations = [...this.#ranges].map(([combination, ranges]): CombinationResult => ({
      ...combination,
      limits: this.#limits(
        inService.filter((rule) => rule.combination === combination),
        days.end,
      ),
      stations: atStations(stations, (cut) => ({
        stress: Object.fromEntries(
          at(slots.byCut, cut.index).flatMap((slot) =>
            [ranges.get(slot)].flatMap((range) => (range ? [[slot.member.id, range]] : [])),
          ),
        ) as Record<string, Range>,
      })),
    }));
    const lasting = inService.filter(({ combination, sense }) => sense !== "compression" || !combination.live);
    const checks = [
      ...[...this.#worst.values()].map((worst) => concreteCheck(worst, this.#traffic)),
      ...worstOfEach(this.#tendonChecks),
      ...[...Map.groupBy(this.#steelChecks, ({ member }) => member).values()].map((same) =>
        governing(same, ({ ratio }) => ratio),
      ),
    ];
    return {
      code,
      tensionClass,
      openingDay: this.#service.openingDay ?? days.lastEvent,
      checks: checks.toSorted((a, b) => b.ratio - a.ratio),
      combinations,
      limits: days.states.map((day) => this.#limits(day < this.#opening ? early : lasting, day)),
      stations: atStations(stations, (cut) => ({ magnel: this.#rooms.get(cut)?.result() })),
    };
  }
}
