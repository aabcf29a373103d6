import { adoptOrder } from "../../shared/bridge/adopt.ts";
import { extract, merge } from "../../shared/bridge/copying.ts";
import { withLinks } from "../../shared/bridge/links.ts";
import { message, type Message } from "../../shared/i18n/message.ts";
import { at } from "../../shared/lists.ts";
import type { Draft } from "../../shared/model/draft.ts";
import { unknownName } from "../../shared/model/issues.ts";
import { itemLists } from "../../shared/model/items.ts";
import { Refusal } from "../../shared/model/refusal.ts";

export interface Changed {
  draft: Draft;
  says: Message;
}

function indexOf(option: string, name: string, items: { id: string }[]): number {
  const names = items.map(({ id }) => id);
  if (!names.includes(name))
    throw new Refusal(message("problem.atItem", { place: option, reason: unknownName(name, names) }));
  return names.indexOf(name);
}

export function withOrderAdopted(given: Draft, anchorage: string, order: string): Changed {
  const project = withLinks(given);
  const index = indexOf("--anchorage", anchorage, project.anchorages ?? []);
  const { orders, link } = at(project.anchorages ?? [], index);
  const draft = adoptOrder(project, index, indexOf("--order", order, orders));
  if ("key" in draft) throw new Refusal(draft);
  return { draft, says: message("text.adopted", { order, name: link?.girder ?? "" }) };
}

/** Everything of that name is copied. */
export function withItemCopied(from: Draft, into: Draft, name: string): Changed {
  const all = (["materials", ...itemLists] as const).flatMap((list) =>
    (from[list] ?? []).map(({ id }, index) => ({ id, list, index })),
  );
  indexOf("--item", name, all);
  const names: string[] = [];
  let draft = into;
  for (const { list, index } of all.filter(({ id }) => id === name)) {
    const merged = merge(draft, extract(from, list, index));
    draft = merged.draft;
    names.push(...merged.added.map(({ id }) => id));
  }
  return { draft, says: message("text.pasted", { names: names.join(", ") }) };
}
