import { message, type Message } from "../i18n/message.ts";
import type { AnchorageDraft, Draft } from "../model/draft.ts";
import { valueAt } from "../model/problem.ts";
import { adoptOrder } from "./adopt.ts";
import { girderEnd } from "./girder-end.ts";
import { designOrderIn, linkedAnchorFields, linkedFields, withLinks } from "./links.ts";

function stepsIn(anchorage: AnchorageDraft): string {
  const { steps, partial } = designOrderIn(anchorage) ?? {};
  return JSON.stringify([steps, partial]);
}

const givenByGirder = (anchorage: AnchorageDraft): string =>
  JSON.stringify([
    linkedFields.map((field) => valueAt(anchorage, [field])),
    anchorage.anchors.map((anchor) => linkedAnchorFields.map((field) => valueAt(anchor, [field]))),
  ]);

/**
 * The project after an edit: a change to a girder goes to its anchorages, and a change to a linked anchorage's design
 * order to its girder. An edit that cannot hold for both is not made, and `says` why.
 */
export function afterEdit(before: Draft, after: Draft): { draft: Draft; says?: Message } {
  const alone =
    before.girders === after.girders &&
    before.materials === after.materials &&
    before.anchorages?.length === after.anchorages?.length;
  const index = alone ? (after.anchorages ?? []).findIndex((each, place) => each !== before.anchorages?.[place]) : -1;
  const [old, edited] = [before.anchorages?.[index], after.anchorages?.[index]];
  const name = edited?.link?.girder;
  if (!edited || !old?.link || !after.girders?.some(({ id }) => id === name))
    return { draft: withLinks(after, before) };
  const end = girderEnd(before, old.link);
  const removed = old.anchors.filter(({ id }) => !edited.anchors.some((anchor) => anchor.id === id));
  if ("anchors" in end && removed.length && removed.every(({ id }) => end.others.includes(id)))
    return { draft: withLinks(after, before) };
  if (givenByGirder(old) !== givenByGirder(edited))
    return { draft: before, says: message("problem.followsGirder", { name: name ?? "" }) };

  const order = designOrderIn(edited);
  if (!order || stepsIn(old) === stepsIn(edited)) return { draft: withLinks(after, before) };
  const adopted = adoptOrder(after, index, edited.orders.indexOf(order));
  if ("key" in adopted) return { draft: before, says: adopted };
  return { draft: adopted, says: message("text.adopted", { order: order.id, name: name ?? "" }) };
}
