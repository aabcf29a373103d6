import { at } from "../lists.ts";
import type { Draft } from "./draft.ts";

/**
 * The name under which others know item `index`, once it is renamed to `name`; undefined if they must stay as they
 * are. While two items share a name the references wait, and they follow when the clash is put right.
 */
export function nameToFollow(
  items: { id: string }[],
  index: number,
  name: string,
  references: string[],
): string | undefined {
  const others = items.filter((_, other) => other !== index).map(({ id }) => id);
  const { id } = at(items, index);
  if (others.includes(name)) return undefined;
  if (!others.includes(id)) return id;
  const dangling = [...new Set(references)].filter((reference) => !others.includes(reference));
  return dangling.length === 1 ? dangling[0] : undefined;
}

export function renameMaterial(
  { materials = [], anchorages = [], girders = [], strutTieModels = [] }: Draft,
  index: number,
  name: string,
): void {
  const members = girders.flatMap(({ parts, tendons = [] }) => [...parts, ...tendons]);
  const [regions, ties] = [[...anchorages, ...strutTieModels], strutTieModels.flatMap((model) => model.members)];
  const references = [
    ...regions.flatMap(({ concrete, rebar }) => [concrete, rebar]),
    ...ties.flatMap(({ strand }) => strand ?? []),
    ...members.map(({ material }) => material),
  ];
  const old = nameToFollow(materials, index, name, references);
  at(materials, index).id = name;
  for (const region of regions) {
    for (const field of ["concrete", "rebar"] as const) if (region[field] === old) region[field] = name;
  }
  for (const tie of ties) if (old !== undefined && tie.strand === old) tie.strand = name;
  for (const member of members) if (member.material === old) member.material = name;
}
