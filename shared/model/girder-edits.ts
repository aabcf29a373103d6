import { boundsOf, extent, type Box, type Ring } from "../geometry/ring.ts";
import type { TextKey } from "../i18n/catalogue.ts";
import { at, largest, smallest } from "../lists.ts";
import type { Draft, GirderDraft } from "./draft.ts";
import { actionTargets, tendonFields, type Action, type Part, type Tendon } from "./girder-schema.ts";
import type { Stretch } from "./girder.ts";
import { freshName, materialOf } from "./new-items.ts";
import { nameToFollow } from "./renaming.ts";

import { rectangle } from "./section-templates.ts";

// These change a draft in place, and keep its events in step with it. What they add works at once.

export type MemberList = "parts" | "tendons" | "loads";
type EventDraft = GirderDraft["events"][number];
type Word = (key: TextKey) => string;

const targetOf = { parts: "part", tendons: "tendon", loads: "load" } as const;

export function renameMember(girder: GirderDraft, list: MemberList, index: number, name: string): void {
  const [items, target] = [girder[list] ?? [], targetOf[list]];
  const old = nameToFollow(
    items,
    index,
    name,
    girder.events.flatMap((event) => event[target] ?? []),
  );
  at<{ id: string }>(items, index).id = name;
  for (const event of girder.events) if (old !== undefined && event[target] === old) event[target] = name;
  for (const entry of girder.stressing?.measured ?? [])
    if (list === "tendons" && entry.tendon === old) entry.tendon = name;
}

export function removeMember(girder: GirderDraft, list: MemberList, index: number): void {
  const items: { id: string }[] = girder[list] ?? [];
  const [removed] = items.splice(index, 1);
  if (items.some(({ id }) => id === removed?.id)) return;
  const goes = (event: EventDraft | undefined): boolean => event?.[targetOf[list]] === removed?.id;
  // What was jacked with the first of a step must not join the step before.
  for (const [place, event] of girder.events.entries())
    if (goes(event) && !event.together) delete girder.events[place + 1]?.together;
  girder.events = girder.events.filter((event) => !goes(event));
  if (list === "tendons" && girder.stressing?.measured)
    girder.stressing.measured = girder.stressing.measured.filter(({ tendon }) => tendon !== removed?.id);
}

const numbers = (entries: unknown[]): number[] => entries.filter((entry) => typeof entry === "number");

function stretchOf({ supports }: GirderDraft): Stretch {
  const stations = numbers(supports.map(({ x }) => x));
  return stations.length > 1
    ? { from: smallest(stations, (x) => x), to: largest(stations, (x) => x, -Infinity) }
    : { from: 0, to: 10_000 };
}

function boundsOfParts(parts: Draft<Part>[]): Box {
  const points = parts.flatMap(({ outline = [] }) => outline).filter((point) => numbers(point).length === 2) as Ring;
  return boundsOf(points.length ? points : rectangle(1000, 0, 1000));
}

const lastDay = ({ events }: GirderDraft): number => largest(numbers(events.map(({ day }) => day)), (day) => day);

const concreteOf = (project: Draft, { parts }: GirderDraft): Draft<Part>[] =>
  parts.filter(({ material }) => project.materials?.find(({ id }) => id === material)?.kind === "concrete");

/** Concrete goes on top as a slab, steel underneath as a plate, and bars into the top of the concrete. */
export function addPart(project: Draft, girder: GirderDraft, kind: "concrete" | "steel" | "rebar", word: Word): void {
  const bounds = boundsOfParts(kind === "rebar" ? concreteOf(project, girder) : girder.parts);
  const id = freshName(
    word(({ concrete: "name.slab", steel: "name.steel", rebar: "name.bars" } as const)[kind]),
    girder.parts,
  );
  const [material, day] = [materialOf(project, kind), lastDay(girder)];
  if (kind === "rebar") return void girder.parts.push({ id, material, area: 2000, y: bounds.max[1] - 60 });
  const [bottom, top] = [bounds.min[1], bounds.max[1]];
  const concrete = kind === "concrete";
  const outline = concrete ? rectangle(extent(bounds, 0), top, top + 100) : rectangle(300, bottom - 20, bottom);
  girder.parts.push({ id, material, ...(concrete && { castDay: day }), outline });
  girder.events.push({ day, do: "selfWeight", part: id }, { day: concrete ? day + 7 : day, do: "activate", part: id });
}

export function addTaper(girder: GirderDraft, part: Draft<Part>): void {
  const { from, to } = stretchOf(girder);
  const length = Math.round((to - from) / 40);
  const start = largest(
    numbers((part.tapers ?? []).map((taper) => taper.to)),
    (x) => x + 4 * length,
    typeof part.from === "number" ? part.from : from,
  );
  const copy = JSON.parse(JSON.stringify({ outline: part.outline ?? [], voids: part.voids })) as Pick<Part, "voids"> & {
    outline: Ring;
  };
  (part.tapers ??= []).push({ from: start, to: start + length, transition: length, ...copy });
}

export const profileShapes = ["straight", "harped", "parabolic"] as const;

/** Between the tendon's present ends, down to its lowest point or a tenth of the way up the concrete. */
export function reshape(
  project: Draft,
  girder: GirderDraft,
  tendon: Draft<Tendon>,
  shape: (typeof profileShapes)[number],
): void {
  const bounds = boundsOfParts(concreteOf(project, girder).slice(0, 1));
  const stations = numbers(tendon.profile.map(({ x }) => x));
  const { from, to } = stations.length > 1 ? { from: at(stations, 0), to: at(stations, -1) } : stretchOf(girder);
  const level = (share: number): number => Math.round(bounds.min[1] + share * extent(bounds, 1));
  const [high, low] = [level(0.5), level(0.15)];
  const third = (count: number): number => Math.round(from + (count * (to - from)) / 3);
  tendon.profile = {
    straight: [
      { x: from, y: level(0.35) },
      { x: to, y: level(0.35) },
    ],
    harped: [
      { x: from, y: high },
      { x: third(1), y: low },
      { x: third(2), y: low },
      { x: to, y: high },
    ],
    parabolic: [
      { x: from, y: high },
      { x: to, y: high, midY: low },
    ],
  }[shape];
}

/** A point half way along the length that starts at `index`, which keeps its shape. After the last, a further one. */
export function splitProfile(profile: Draft<Tendon>["profile"], index: number): void {
  const [from, to] = [at(profile, index), profile[index + 1]];
  const [x, y] = [Number(from.x) || 0, Number(from.y) || 0];
  if (!to) return void profile.push({ x: x + 1000, y });
  const [end, middle] = [Number(to.y) || 0, typeof to.midY === "number" ? to.midY : undefined];
  const point = { x: (x + (Number(to.x) || 0)) / 2, y: middle ?? (y + end) / 2 };
  if (middle === undefined) return void profile.splice(index + 1, 0, point);
  profile.splice(index + 1, 0, { ...point, midY: (3 * y + 6 * middle - end) / 8 });
  to.midY = (3 * end + 6 * middle - y) / 8;
}

const usual = {
  "post-tensioned": { jackFrom: "start", friction: 0.25, wobble: 1.5e-6, anchorSet: 6 },
  pretensioned: { transferLength: 900 },
} as const;

/** The fields of the other type go, since they would be refused. */
export function setTendonType(tendon: Draft<Tendon>, type: NonNullable<Tendon["type"]>): void {
  for (const field of Object.values(tendonFields).flat()) delete tendon[field];
  Object.assign(tendon, { type }, usual[type]);
}

/** In the first span, stressed after the last tendon, or else at the end of the timeline. */
export function addTendon(project: Draft, girder: GirderDraft): void {
  const tendons = (girder.tendons ??= []);
  let number = tendons.length + 1;
  while (tendons.some(({ id }) => id === `T${number}`)) number++;
  const [first = 0, second = 10_000] = numbers(girder.supports.map(({ x }) => x)).toSorted((a, b) => a - b);
  const profile = [first, second].map((x) => ({ x, y: 0 }));
  const tendon = {
    id: `T${number}`,
    material: materialOf(project, "strand"),
    area: 554.8,
    jackingForce: 776_000,
    ...usual["post-tensioned"],
    profile,
  };
  reshape(project, girder, tendon, "parabolic");
  tendons.push(tendon);
  const last = girder.events.findLastIndex((event) => event.do === "stress");
  const day = girder.events[last]?.day ?? lastDay(girder);
  girder.events.splice(last < 0 ? girder.events.length : last + 1, 0, { day, do: "stress", tendon: tendon.id });
}

export function addLoad(girder: GirderDraft, word: Word): void {
  const loads = (girder.loads ??= []);
  const id = freshName(word("name.load"), loads);
  loads.push({ id, uniform: 1 });
  girder.events.push({ day: lastDay(girder), do: "load", load: id });
}

export function addSupport(girder: GirderDraft): void {
  const stations = numbers(girder.supports.map(({ x }) => x)).toSorted((a, b) => a - b);
  const [before = 0, last = 0] = stations.slice(-2);
  girder.supports.push({ x: last + (last - before || 10_000) });
}

export const middleOf = (girder: GirderDraft): number => {
  const [first = 0, second = 0] = numbers(girder.supports.map(({ x }) => x));
  return (first + second) / 2;
};

/** It keeps its target if the new action takes the same kind, and otherwise gets the first that there is. */
export function setAction(girder: GirderDraft, event: EventDraft, action: Action): void {
  const target = actionTargets[action];
  for (const field of ["part", "tendon", "load", "x"] as const) if (field !== target) delete event[field];
  if (action !== "stress") for (const field of ["together", "share"] as const) delete event[field];
  event.do = action;
  if (target !== "x") event[target] ??= girder[`${target}s`]?.[0]?.id ?? "";
  else
    event.x ??= (action === "connect" ? girder.supports.find(({ hinge }) => hinge)?.x : undefined) ?? middleOf(girder);
}

export function addEvent(girder: GirderDraft): void {
  const event: EventDraft = { day: lastDay(girder), do: "addSupport" };
  setAction(girder, event, "addSupport");
  girder.events.push(event);
}

/** An event that passes one of another day takes that day, so the list stays in order. */
export function moveEvent({ events }: GirderDraft, index: number, step: 1 | -1): void {
  const [event, other] = [events[index], events[index + step]];
  if (!event || !other) return;
  events.splice(Math.min(index, index + step), 2, ...(step > 0 ? [other, event] : [event, other]));
  event.day = other.day;
}

/** Events of one day keep their order. */
export function sortEvents(girder: GirderDraft): void {
  girder.events = girder.events.toSorted((a, b) => Number(a.day) - Number(b.day) || 0);
}
