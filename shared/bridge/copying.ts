import { at } from "../lists.ts";
import type { AnchorageDraft, Draft } from "../model/draft.ts";
import { itemLists, type ItemList, type Place } from "../model/items.ts";
import { freshName } from "../model/new-items.ts";
import { valueAt } from "../model/problem.ts";
import { canonical, copyOf, withLinks } from "./links.ts";
import { materialPaths, materialsOf } from "./uses.ts";

type List = ItemList | "materials";
type Item = { id: string };

const itemsIn = (draft: Draft, list: List): Item[] => draft[list] ?? [];

/** A project of one item or material, with all that it uses. */
export function extract(draft: Draft, list: List, index: number): Draft {
  const item = at(itemsIn(draft, list), index);
  if (list === "materials") return { name: draft.name, materials: draft.materials?.slice(index, index + 1) };
  const girders = (draft.girders ?? []).filter(({ id }) => id === (item as AnchorageDraft).link?.girder);
  const names = [...materialsOf(list, item), ...girders.flatMap((girder) => materialsOf("girders", girder))];
  const materials = (draft.materials ?? []).filter(({ id }) => names.includes(id));
  return { name: draft.name, materials, ...(girders.length > 0 && { girders }), [list]: [item] };
}

export interface Merged {
  draft: Draft;
  added: { list: List; index: number; id: string }[];
}

/**
 * Adds all of `piece` to a project, under fresh names where its own are taken. What it holds only because another
 * of its items uses it is not added if the project has the very same.
 */
export function merge(into: Draft, given: Draft): Merged {
  const [draft, piece, added]: [Draft, Draft, Merged["added"]] = [{ ...into }, copyOf(given), []];
  const names = { materials: new Map<string, string>(), girders: new Map<string, string>() };
  const used = {
    materials: itemLists.flatMap((list) => itemsIn(piece, list).flatMap((item) => materialsOf(list, item))),
    girders: (piece.anchorages ?? []).map(({ link }) => link?.girder),
  };

  function follow(list: Place["list"], item: Item): void {
    for (const path of materialPaths(list, item)) {
      const name = String(valueAt(item, path));
      Reflect.set(valueAt(item, path.slice(0, -1)) as object, at(path, -1), names.materials.get(name) ?? name);
    }
    const { link } = item as AnchorageDraft;
    if (link) link.girder = names.girders.get(link.girder) ?? link.girder;
  }

  for (const list of ["materials", ...itemLists] as const) {
    for (const item of itemsIn(piece, list)) {
      if (list !== "materials") follow(list, item);
      const present = itemsIn(draft, list);
      const shared = list === "materials" || list === "girders";
      const isSame = (other: Item): boolean =>
        other.id.startsWith(item.id) && canonical({ ...other, id: item.id }) === canonical(item);
      const same = shared && used[list].includes(item.id) ? present.find(isSame) : undefined;
      const id = same?.id ?? freshName(item.id, present);
      if (shared) names[list].set(item.id, id);
      if (same) continue;
      added.push({ list, index: present.length, id });
      Object.assign(draft, { [list]: [...present, { ...item, id }] });
    }
  }
  return { draft: withLinks(draft), added };
}
