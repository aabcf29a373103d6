import type { TextKey } from "../../i18n/catalogue.ts";
import { message, type Message, type Params } from "../../i18n/message.ts";
import { smallest } from "../../lists.ts";
import { actionTargets, type Girder, type GirderEvent, type Load } from "../../model/girder-schema.ts";
import { ascending, covers, girderStretch, loadStretch, merged, overlaps, type Stretch } from "../../model/girder.ts";
import { unknownName } from "../../model/issues.ts";
import type { Path, Report } from "../../model/problem.ts";
import { quantity } from "../../units/units.ts";
import { isConcrete, type ConcretePart, type Members, type SolidPart, type TendonMember } from "./members.ts";
import { place } from "./placement.ts";
import { putsStress, type Change, type Stage } from "./stages.ts";
import { carries, mechanismIn, type Structure } from "./structure.ts";
import { offGirder } from "./validate-members.ts";

const span = ({ from, to }: Stretch): Params => ({ from: quantity(from, "span"), to: quantity(to, "span") });

/** Follows a girder through its events, and says why one cannot happen. */
class Site {
  structure: Structure;
  readonly joined = new Set<SolidPart>();
  readonly weighed = new Set<SolidPart>();
  readonly stressed = new Set<TendonMember>();
  readonly applied = new Set<Load>();
  readonly #alone = new Set<ConcretePart>();
  /** The loads now on, each with the number of concrete parts that had joined when it came. */
  readonly #loads = new Map<Load, { stage: Extract<Change, { kind: "load" }>; concretes: number }>();
  readonly #girder: Girder;
  readonly #members: Members;
  readonly #whole: Stretch;
  readonly #report: Report;

  constructor(girder: Girder, members: Members, report: Report) {
    [this.#girder, this.#members, this.#report, this.#whole] = [girder, members, report, girderStretch(girder)];
    const comesLater = (x: number): boolean =>
      girder.events.find((event) => event.x === x && event.do !== "connect")?.do === "addSupport";
    this.structure = {
      regions: [],
      supports: ascending(girder.supports.map(({ x }) => x).filter((x) => !comesLater(x))),
      hinges: ascending(girder.supports.filter(({ hinge }) => hinge).map(({ x }) => x)),
    };
  }

  /** What the event changes, or what is wrong with the field that names its target. */
  take(event: GirderEvent): Change | Message {
    const target = event[actionTargets[event.do]];
    if (target === undefined) return message("problem.missing");
    if (typeof target === "number")
      return this.#support(event.do as "connect" | "addSupport" | "removeSupport", target);
    const { parts, tendons } = this.#members;
    const list = { part: parts, tendon: tendons, load: this.#girder.loads ?? [], x: [] }[actionTargets[event.do]];
    const item = list.find(({ id }) => id === target);
    if (!item)
      return unknownName(
        target,
        list.map(({ id }) => id),
      );
    if (!("kind" in item)) return this.#load(event, item);
    if (item.kind === "bars") return message("problem.barsHaveNoEvents", { name: item.id });
    return item.kind === "tendon" ? this.#stress(item) : this.#part(event, item);
  }

  #part({ do: action, day }: GirderEvent, part: SolidPart): Change | Message {
    const fault = (key: TextKey, params?: Params): Message => message(key, { name: part.id, ...params });
    if (isConcrete(part)) {
      const least = part.material.model === "fib-2010" ? 1 : 0.5;
      if (day < part.castDay) return fault("problem.notCast", { day: part.castDay });
      if (action !== "selfWeight" && day < part.castDay + least)
        return fault("problem.tooYoung", { day: part.castDay, least });
    }
    if (action === "selfWeight") {
      if (this.weighed.has(part)) return fault("problem.happensTwice");
      if (!carries(this.structure, part)) return fault("problem.nothingCarries", span(part));
      this.weighed.add(part);
      return { kind: "weigh", part };
    }
    if (this.joined.has(part)) return fault("problem.alreadyActive");
    if (action === "precast") {
      if (!isConcrete(part)) return message("problem.concreteOnly");
      if (this.#alone.has(part)) return fault("problem.happensTwice");
      this.#alone.add(part);
      return { kind: "precast", part };
    }
    if (isConcrete(part)) this.#alone.delete(part);
    this.joined.add(part);
    this.structure = { ...this.structure, regions: merged([...this.structure.regions, part]) };
    return { kind: "activate", part };
  }

  #stress(member: TendonMember): Change | Message {
    const name = member.id;
    if (this.stressed.has(member)) return message("problem.happensTwice", { name });
    const placed = place(member, [...this.#alone, ...[...this.joined].filter(isConcrete)]);
    if ("fault" in placed)
      return message("problem.concreteNotReady", { name, x: placed.fault.params?.x ?? quantity(member.from, "span") });
    const { hosts } = placed;
    const alone = hosts.filter((host) => this.#alone.has(host));
    if (alone.length && alone.length < hosts.length) return message("problem.partlyPrecast", { name });
    const hinge = this.structure.hinges.find((x) => x > member.from && x < member.to);
    if (hinge !== undefined && !alone.length) {
      const reason = message("warning.throughHinge", { x: quantity(hinge, "span") });
      this.#report(["tendons", member.index, "profile"], reason, "warning");
    }
    this.stressed.add(member);
    return { kind: "stress", member, hosts };
  }

  #load({ do: action }: GirderEvent, load: Load): Change | Message {
    const name = load.id;
    const on = this.#loads.get(load);
    const concretes = [...this.joined].filter(isConcrete).length;
    if (action === "unload" || action === "release") {
      if (!on) return message("problem.notLoaded", { name });
      this.#loads.delete(load);
      // A load that the steel alone took, and that comes off once its lower flange is cased, is a preflex by another name.
      on.stage.preflex ||= action === "release" || (on.concretes === 0 && this.#isCased());
      return { kind: "load", load, sign: -1, preflex: on.stage.preflex };
    }
    if (on) return message("problem.alreadyLoaded", { name });
    const stretches = (load.points ?? []).map(({ x }) => ({ from: x, to: x }));
    if (load.uniform !== undefined) stretches.push(loadStretch(this.#whole, load));
    const hanging = stretches.find((stretch) => !carries(this.structure, stretch));
    if (hanging) return message("problem.nothingCarries", { name, ...span(hanging) });
    const stage = { kind: "load", load, sign: 1, preflex: action === "preflex" } satisfies Change;
    this.#loads.set(load, { stage, concretes });
    this.applied.add(load);
    return stage;
  }

  #isCased(): boolean {
    const soffit = (part: SolidPart): number => part.sectionAt((part.from + part.to) / 2).bounds.min[1];
    const lowest = smallest([...this.joined], soffit);
    return [...this.joined].some((part) => isConcrete(part) && soffit(part) === lowest);
  }

  #support(kind: "connect" | "addSupport" | "removeSupport", x: number): Change | Message {
    const { supports, hinges } = this.structure;
    const where = { x: quantity(x, "span") };
    const without = (list: number[]): number[] => list.filter((other) => other !== x);
    if (kind === "connect") {
      if (!hinges.includes(x)) return message("problem.noHinge", where);
      this.structure = { ...this.structure, hinges: without(hinges) };
    } else if (kind === "removeSupport") {
      if (!supports.includes(x)) return message("problem.noSupport", where);
      this.structure = { ...this.structure, supports: without(supports) };
    } else {
      if (!covers(this.#whole, x)) return offGirder(this.#whole);
      if (supports.some((other) => Math.abs(other - x) < 1)) return message("problem.supportTwice", where);
      this.structure = { ...this.structure, supports: ascending([...supports, x]) };
    }
    return { kind, x };
  }
}

function eventsAreInOrder({ events }: Girder, report: Report): boolean {
  let sound = true;
  for (const [index, event] of events.entries()) {
    const before = events[index - 1]?.day ?? -Infinity;
    const strays = (["part", "tendon", "load", "x"] as const).filter(
      (field) => event[field] !== undefined && field !== actionTargets[event.do],
    );
    if (event.day < before) report(["events", index, "day"], message("problem.outOfOrder", { day: event.day, before }));
    for (const field of strays) report(["events", index, field], message("problem.strayTarget", { action: event.do }));
    sound &&= event.day >= before && !strays.length;
  }
  return sound;
}

/** Timelines that can be followed, but whose results may not be what was meant. */
function warnOfDoubtful(stages: Stage[], report: Report): void {
  for (const [index, stage] of stages.entries()) {
    if (stage.kind === "load" && stage.sign < 0) {
      const on = stages.findLast((other, at) => at < index && other.kind === "load" && other.load === stage.load);
      if (on?.day === stage.day)
        report(["events", index, "day"], message("warning.sameDay", { name: stage.load.id }), "warning");
    } else if (
      stage.kind === "activate" &&
      !stages[index - 1]?.structure.regions.some((region) => overlaps(region, stage.part))
    ) {
      const stressed = stages.find(
        (other) => other.kind === "stress" && other.hosts.some((host) => host === stage.part),
      );
      if (stressed && stressed.day < stage.day)
        report(["events", index], message("warning.weightless", { name: stage.part.id, day: stressed.day }), "warning");
    }
  }
}

function warnOfUnused(girder: Girder, { parts, tendons }: Members, site: Site, report: Report): void {
  const warn = (list: string, index: number, key: TextKey): void => report([list, index], message(key), "warning");
  for (const part of parts) {
    if (part.kind === "bars") continue;
    const comesLater =
      (girder.events.find((event) => event.part === part.id)?.day ?? -Infinity) > (girder.events[0]?.day ?? 0);
    if (isConcrete(part) && part.part.castDay === undefined && comesLater) {
      report(["parts", part.index, "castDay"], message("warning.takenAsZero"), "warning");
    }
    if (!site.joined.has(part) && !site.weighed.has(part)) warn("parts", part.index, "warning.neverActive");
    else if (!site.joined.has(part)) warn("parts", part.index, "warning.onlyWeight");
    else if (!site.weighed.has(part)) warn("parts", part.index, "warning.noWeight");
  }
  for (const member of tendons) if (!site.stressed.has(member)) warn("tendons", member.index, "warning.neverStressed");
  girder.loads?.forEach((load, index) => site.applied.has(load) || warn("loads", index, "warning.neverLoaded"));
}

/** The events as stages. It stops at the first that cannot happen, since those after it build on it. */
export function readTimeline(girder: Girder, members: Members, report: Report): Stage[] | undefined {
  if (!eventsAreInOrder(girder, report)) return undefined;
  const refuse = (path: Path, reason: Message): undefined => {
    report(["events", ...path], reason);
  };
  const site = new Site(girder, members, report);
  const stages: Stage[] = [];
  let stable: Structure | undefined;
  for (const [index, event] of girder.events.entries()) {
    const change = site.take(event);
    if ("key" in change) return refuse([index, actionTargets[event.do]], change);
    const { structure } = site;
    const before = stages.at(-1);
    if (event.together && change.kind === "stress" && before?.kind === "stress")
      change.beside = [...(before.beside ?? []), before.member];
    // The same object, because a later release marks the load that it takes off.
    stages.push(Object.assign(change, { day: event.day, structure }));
    // Within a day, parts and supports may come in any order until something must be carried.
    if (structure === stable || (!putsStress(change) && girder.events[index + 1]?.day === event.day)) continue;
    const loose = mechanismIn(structure);
    if (loose) return refuse([index], message("problem.mechanism", { day: event.day, ...span(loose) }));
    stable = structure;
  }
  if (!site.joined.size) return refuse([], message("problem.nothingActive"));
  warnOfUnused(girder, members, site, report);
  warnOfDoubtful(stages, report);
  return stages;
}
