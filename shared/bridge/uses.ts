import { at } from "../lists.ts";
import type { AnchorageDraft, Draft } from "../model/draft.ts";
import { itemLists, type ItemList, type Place } from "../model/items.ts";
import { valueAt, type Path } from "../model/problem.ts";
import { nameToFollow } from "../model/renaming.ts";

// Which items use which, and the changes that keep that true. They change a draft in place.

/** The fields of an item that name a material. */
export function materialPaths(list: ItemList, item: unknown): Path[] {
  const inEach = (members: string, field: string): Path[] =>
    ((valueAt(item, [members]) ?? []) as unknown[]).map((_, index) => [members, index, field]);
  const paths: Partial<Record<ItemList, () => Path[]>> = {
    girders: () => [...inEach("parts", "material"), ...inEach("tendons", "material")],
    anchorages: () => [["concrete"], ["rebar"]],
    strutTieModels: () => [["concrete"], ["rebar"], ...inEach("members", "strand")],
  };
  return (paths[list]?.() ?? []).filter((path) => valueAt(item, path) !== undefined);
}

export const materialsOf = (list: ItemList, item: unknown): string[] => [
  ...new Set(materialPaths(list, item).map((path) => String(valueAt(item, path)))),
];

/** The other items that depend on the material, the girder or the tendon at `path`. A namesake would serve them as well. */
export function usersOf(draft: Draft, path: Path): (Place & { id: string })[] {
  const [[list, index = 0, members], name] = [path, valueAt(draft, [...path, "id"])];
  const siblings = valueAt(draft, path.slice(0, -1));
  if (!Array.isArray(siblings) || siblings.filter((each) => valueAt(each, ["id"]) === name).length > 1) return [];
  const girder = list === "girders" ? draft.girders?.[Number(index)]?.id : undefined;
  function uses(kind: ItemList, item: { id: string }): boolean {
    if (list === "materials") return materialsOf(kind, item).includes(String(name));
    const { link, anchors } = item as AnchorageDraft;
    if (kind !== "anchorages" || !link || link.girder !== girder) return false;
    return members === undefined || (members === "tendons" && anchors.some(({ id }) => id === name));
  }
  return itemLists.flatMap((kind) =>
    (draft[kind] ?? []).flatMap((item, place) => (uses(kind, item) ? [{ list: kind, index: place, id: item.id }] : [])),
  );
}

/** It keeps all that the girder last gave it, as its own. */
export function unlink(anchorage: AnchorageDraft): void {
  delete anchorage.link;
  delete anchorage.rules?.girderStresses;
}

export function removeGirder(draft: Draft, index: number): void {
  for (const user of usersOf(draft, ["girders", index])) unlink(at(draft.anchorages ?? [], user.index));
  draft.girders?.splice(index, 1);
}

export function renameGirder({ girders = [], anchorages = [] }: Draft, index: number, name: string): void {
  const links = anchorages.flatMap(({ link }) => link ?? []);
  const old = nameToFollow(
    girders,
    index,
    name,
    links.map(({ girder }) => girder),
  );
  at(girders, index).id = name;
  for (const link of links) if (link.girder === old) link.girder = name;
}
