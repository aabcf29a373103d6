import { boundsOf, type Point, type Ring } from "../geometry/ring.ts";
import { placeOn, spanOf } from "../geometry/vector.ts";
import { at } from "../lists.ts";
import { barSeries } from "./catalogues.ts";
import type { Draft, StrutTieDraft } from "./draft.ts";
import { freshName } from "./new-items.ts";
import { nameToFollow } from "./renaming.ts";
import { strutTieDefaults } from "./strut-tie-schema.ts";
import { block } from "./strut-tie-templates/template.ts";

// These change a draft in place, and keep its members and loads in step with its nodes.

type NodeDraft = StrutTieDraft["nodes"][number];

/** Undefined while a coordinate is not a number. */
export const pointOf = ({ x, y }: NodeDraft): Point | undefined =>
  typeof x === "number" && typeof y === "number" ? [x, y] : undefined;

function numbered(stem: string, items: { id: string }[]): string {
  const taken = new Set(items.map(({ id }) => id));
  let number = 1;
  while (taken.has(`${stem}${number}`)) number++;
  return `${stem}${number}`;
}

/** Gives the new member's index; undefined if the two nodes are one, or are joined already. */
export function addMember({ members }: StrutTieDraft, from: string, to: string): number | undefined {
  if (from === to || members.some((member) => [member.from, member.to].every((end) => end === from || end === to)))
    return undefined;
  return members.push({ id: numbered("M", members), from, to }) - 1;
}

/** Gives its index. A member that passes through the place is cut in two there. */
export function addNode({ nodes, members }: StrutTieDraft, [x, y]: Point): number {
  const id = numbered("N", nodes);
  for (const member of members.slice()) {
    const [from, to] = [member.from, member.to]
      .map((name) => nodes.find((node) => node.id === name))
      .map((node) => node && pointOf(node));
    const span = from && to && spanOf(from, to);
    const [along = 0, aside = 0] = span ? placeOn(span, [x, y]) : [];
    if (!span || Math.abs(aside) > 1e-6 || along < 1 || along > span.length - 1) continue;
    members.push({ ...member, id: numbered("M", members), from: id });
    member.to = id;
  }
  return nodes.push({ id, x, y }) - 1;
}

export function removeNode(model: StrutTieDraft, index: number): void {
  const [{ id } = { id: "" }] = model.nodes.splice(index, 1);
  if (model.nodes.some((node) => node.id === id)) return;
  model.members = model.members.filter(({ from, to }) => from !== id && to !== id);
  for (const [row, { node }] of [...(model.loads ?? []).entries()].toReversed())
    if (node === id) removeLoad(model, row);
}

export function renameNode({ nodes, members, loads = [] }: StrutTieDraft, index: number, name: string): void {
  const references = [...members.flatMap(({ from, to }) => [from, to]), ...loads.map(({ node }) => node)];
  const old = nameToFollow(nodes, index, name, references);
  at(nodes, index).id = name;
  for (const member of members) for (const end of ["from", "to"] as const) if (member[end] === old) member[end] = name;
  for (const load of loads) if (load.node === old) load.node = name;
}

export const casesOf = ({ loads = [] }: StrutTieDraft): string[] => [
  ...new Set(loads.flatMap((load) => load.case ?? [])),
];

/** Like the last one, or else 1,000 kN downward. */
export function addNodeLoad(model: StrutTieDraft, node: string): void {
  const loads = (model.loads ??= []);
  loads.push({ ...(loads.at(-1) ?? { fy: -1e6 }), node });
}

/** A load case goes from the combinations with its last load. */
export function removeLoad(model: StrutTieDraft, index: number): void {
  const name = model.loads?.splice(index, 1)[0]?.case;
  if (name === undefined || casesOf(model).includes(name)) return;
  for (const combination of model.combinations ?? [])
    combination.factors = combination.factors.filter((each) => each.case !== name);
}

/** The combinations follow when a case's only load is given a new name. */
export function setLoadCase(model: StrutTieDraft, index: number, name: string): void {
  const [load, before] = [at(model.loads ?? [], index), casesOf(model)];
  if (name) load.case = name;
  else delete load.case;
  if (!name || before.includes(name)) return;
  const factors = (model.combinations ?? []).flatMap((combination) => combination.factors);
  const dangling = new Set(factors.map((each) => each.case).filter((each) => !casesOf(model).includes(each)));
  if (dangling.size === 1) for (const factor of factors) if (dangling.has(factor.case)) factor.case = name;
}

/** With every case at a factor of 1. Loads without a case are given `caseName`. */
export function addCombination(model: StrutTieDraft, name: string, caseName: string): void {
  for (const load of model.loads ?? []) load.case ??= caseName;
  const combinations = (model.combinations ??= []);
  combinations.push({
    id: freshName(name, combinations),
    factors: casesOf(model).map((each) => ({ case: each, factor: 1 })),
  });
}

/** `undefined` takes the case out of the combination. */
export function setFactor(
  { combinations = [] }: StrutTieDraft,
  index: number,
  name: string,
  factor: number | string | undefined,
): void {
  const { factors } = at(combinations, index);
  const row = factors.findIndex((each) => each.case === name);
  if (factor === undefined) factors.splice(row < 0 ? factors.length : row, 1);
  else factors[row < 0 ? factors.length : row] = { case: name, factor };
}

/** Where all the nodes are mirror images about an upright or a level line: that line, and each node's image. */
export function mirrorOf(model: StrutTieDraft): { axis: 0 | 1; about: number; images: number[] } | undefined {
  const points = placed(model);
  if (points.length < 3 || points.length < model.nodes.length) return undefined;
  const { min, max } = boundsOf(points);
  for (const axis of [0, 1] as const) {
    const about = (min[axis] + max[axis]) / 2;
    const isImage = (a: Point, b: Point): boolean =>
      Math.abs(a[axis] + b[axis] - 2 * about) < 1e-3 && Math.abs(at(a, 1 - axis) - at(b, 1 - axis)) < 1e-3;
    const images = points.map((point) => points.findIndex((other) => isImage(point, other)));
    if (!images.includes(-1) && max[axis] > min[axis]) return { axis, about, images };
  }
  return undefined;
}

/** With a mirror, the node's image moves too, and a node on the mirror stays on it. */
export function moveNode(
  { nodes }: StrutTieDraft,
  index: number,
  to: Point,
  mirror?: ReturnType<typeof mirrorOf>,
): void {
  const place = (node: number, [x, y]: Point): void => void Object.assign(at(nodes, node), { x, y });
  if (!mirror) return place(index, to);
  const [{ axis, about }, image] = [mirror, at(mirror.images, index)];
  place(index, to);
  place(image, to.with(axis, image === index ? about : 2 * about - to[axis]) as Point);
}

const placed = ({ nodes }: StrutTieDraft): Point[] =>
  nodes.flatMap((node) => [pointOf(node)].filter((point) => point !== undefined));

/** Beside the others, to be given its place. */
export function addFreeNode(model: StrutTieDraft): void {
  const points = placed(model);
  const { max } = boundsOf(points.length ? points : [[-500, 0]]);
  addNode(model, [max[0] + 500, max[1]]);
}

/** From the last node to the latest that it is not yet joined to; or else with its ends to be named. */
export function addFreeMember(model: StrutTieDraft): void {
  const [from = "", ...others] = model.nodes.map(({ id }) => id).toReversed();
  if (!others.some((to) => addMember(model, from, to) !== undefined))
    model.members.push({ id: numbered("M", model.members), from, to: "" });
}

/** A rectangle 200 mm outside the nodes. */
export function outlineAround(model: StrutTieDraft): Ring {
  const points = placed(model);
  if (!points.length) return block(0, 0, 6000, 3000);
  const { min, max } = boundsOf(points);
  return block(min[0] - 200, min[1] - 200, max[0] + 200, max[1] + 200);
}

/** In a direction that has none. */
export function addCrackSteel(model: StrutTieDraft): void {
  const [first] = (model.crackSteel ??= []);
  const bar = at(barSeries[model.barSeries ?? strutTieDefaults.barSeries], 1).name;
  model.crackSteel.push({
    bar,
    legs: 2,
    spacing: 200,
    ...first,
    direction: first?.direction === "horizontal" ? "vertical" : "horizontal",
  });
}

/** The copy comes straight after its original. */
export function duplicateModel({ strutTieModels: models = [] }: Draft, index: number): void {
  const copy = JSON.parse(JSON.stringify(at(models, index))) as StrutTieDraft;
  models.splice(index + 1, 0, { ...copy, id: freshName(copy.id, models) });
}
