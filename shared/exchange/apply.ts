import { produce } from "immer";
import { afterEdit } from "../bridge/after-edit.ts";
import { copyOf } from "../bridge/links.ts";
import type { TextKey } from "../i18n/catalogue.ts";
import { message, type Message } from "../i18n/message.ts";
import { at } from "../lists.ts";
import { removeAnchor } from "../model/anchorage-edits.ts";
import type { AnchorageDraft, Draft, GirderDraft, StrutTieDraft } from "../model/draft.ts";
import { addLoad, addTendon, removeMember, renameMember } from "../model/girder-edits.ts";
import { limits } from "../model/limits.ts";
import { valueAt } from "../model/problem.ts";
import { Refusal } from "../model/refusal.ts";
import type { Content, Contents } from "./content.ts";
import { layerName } from "./dxf/layer-names.ts";
import { layouts } from "./tables/layouts.ts";
import type { Target } from "./targets.ts";

/** The project as it would be, with what else changes in it; or why it cannot be. */
export interface Change {
  draft?: Draft;
  faults: Message[];
  notes: Message[];
}

type Say = (key: TextKey, items?: { id?: string }[]) => void;

export function holdTo(limit: number, count: number): void {
  if (count > limit) throw new Refusal(message("import.tooMany", { count, limit }));
}

/** One edit, with the linked items following it. `change` may throw a refusal. */
export function changed(before: Draft, change: (draft: Draft, say: Say) => void): Change {
  const notes: Message[] = [];
  const say: Say = (key, items) => {
    const names =
      items
        ?.slice(0, 12)
        .map(({ id }) => id)
        .join(", ") ?? "";
    if (items?.length !== 0) notes.push(message(key, { names: (items?.length ?? 0) > 12 ? `${names}, …` : names }));
  };
  try {
    const { draft, says } = afterEdit(
      before,
      produce(before, (changing) => {
        change(changing, say);
      }),
    );
    if (says && draft === before) return { faults: [says], notes: [] };
    return { draft, faults: [], notes: says ? [...notes, says] : notes };
  } catch (error) {
    if (error instanceof Refusal) return { faults: error.reasons, notes: [] };
    throw error;
  }
}

type Named = { id: string };

const notIn = <Item extends Named>(items: Item[], others: Named[]): Item[] =>
  items.filter(({ id }) => !others.some((other) => other.id === id));

/** With `keep`, the old items stay in their places unless one of the same name comes. */
function merged<Item extends Named>(old: Item[], given: Item[], keep: boolean, limit: number): Item[] {
  holdTo(limit, given.length);
  const all = keep
    ? [...old.map((item) => given.find(({ id }) => id === item.id) ?? item), ...notIn(given, old)]
    : given;
  holdTo(limit, all.length);
  return all;
}

function putAnchors(anchorage: AnchorageDraft, given: Contents["anchors"], keep: boolean, say: Say): void {
  const anchors = merged<AnchorageDraft["anchors"][number]>(anchorage.anchors, given, keep, limits.anchors);
  const [gone, fresh] = [notIn(anchorage.anchors, anchors), notIn(anchors, anchorage.anchors)];
  say("import.anchorsGone", gone);
  say("import.anchorsNew", fresh);
  for (const anchor of gone) removeAnchor(anchorage, anchorage.anchors.indexOf(anchor));
  for (const { steps } of anchorage.orders)
    steps.push(...fresh.map(({ id }) => [id]).filter(([id = ""]) => !steps.flat().includes(id)));
  anchorage.anchors = anchors;
}

function putProfiles(
  project: Draft,
  girder: GirderDraft,
  given: Contents["profiles"],
  chosen: number | undefined,
  keep: boolean,
  say: Say,
): void {
  holdTo(limits.members, given.length);
  const fresh: Named[] = [];
  for (const { id, profile } of given) {
    holdTo(limits.profilePoints, profile.length);
    const tendons = girder.tendons ?? [];
    const named =
      tendons.find((tendon) => tendon.id === id) ??
      tendons.find((tendon) => layerName(tendon.id).toUpperCase() === id?.toUpperCase());
    const like = tendons[chosen ?? (tendons.length === 1 ? 0 : -1)];
    const tendon = named ?? (given.length === 1 && (id === undefined || chosen !== undefined) ? like : undefined);
    if (!tendon && tendons.length && (id === undefined || (given.length === 1 && !keep)))
      throw new Refusal(message("import.whichTendon"));
    if (tendon) {
      tendon.profile = profile;
      if (!named) say("import.profileFor", [tendon]);
      continue;
    }
    const model = like ?? tendons.at(-1);
    addTendon(project, girder);
    const all = girder.tendons ?? [];
    if (id !== undefined) renameMember(girder, "tendons", all.length - 1, id);
    all[all.length - 1] = { ...copyOf(model ?? at(all, -1)), id: at(all, -1).id, profile };
    fresh.push(at(all, -1));
  }
  holdTo(limits.members, girder.tendons?.length ?? 0);
  say("import.tendonsNew", fresh);
}

function putLoads(girder: GirderDraft, given: Contents["loads"], keep: boolean, say: Say): void {
  const old = girder.loads ?? [];
  const loads = merged<(typeof old)[number]>(old, given, keep, limits.members);
  const [gone, fresh] = [notIn(old, loads), notIn(loads, old)];
  say("import.loadsGone", gone);
  say("import.loadsNew", fresh);
  for (const load of gone) removeMember(girder, "loads", old.indexOf(load));
  for (const { id } of fresh) addLoad(girder, () => id);
  girder.loads = loads;
}

function putOutline(
  owner: Pick<StrutTieDraft, "outline" | "voids">,
  { outline, voids }: Contents["outline"],
  say: Say,
): void {
  if (!voids && owner.voids?.length) say("import.voidsStay");
  if (voids?.length === 0 && owner.voids?.length) {
    say("import.voidsGone");
    delete owner.voids;
  }
  Object.assign(owner, { outline }, voids?.length ? { voids } : {});
}

/** An item that is replaced by one of its name has only what the table gives it. */
function fieldsLost(old: unknown, { kind, value }: Content): Message[] {
  if (kind !== "anchors" && kind !== "nodes" && kind !== "members") return [];
  const given = new Map<string, Named>(value.map((item) => [item.id, item]));
  return layouts[kind].fields.flatMap(({ name, label }) => {
    const has = (item: Named | undefined): boolean => valueAt(item, name.split(".")) !== undefined;
    const losers = (old as Named[]).filter((item) => has(item) && given.has(item.id) && !has(given.get(item.id)));
    return losers.length ? [message("import.fieldLost", { field: label, count: losers.length })] : [];
  });
}

/** With `keep`, the content is added to what is there. Otherwise it takes its place. */
export function withContent(before: Draft, { path, tendon }: Target, content: Content, keep = false): Change {
  const change = changed(before, (draft, say) => {
    const [owner, { kind, value }] = [valueAt(draft, path), copyOf(content)];
    const model = owner as StrutTieDraft;
    if (kind === "anchors") putAnchors(owner as AnchorageDraft, value, keep, say);
    else if (kind === "profiles") putProfiles(draft, owner as GirderDraft, value, tendon, keep, say);
    else if (kind === "loads") putLoads(owner as GirderDraft, value, keep, say);
    else if (kind === "outline") putOutline(model, value, say);
    else if (kind === "nodes")
      model.nodes = merged<StrutTieDraft["nodes"][number]>(model.nodes, value, keep, limits.trussNodes);
    else if (kind === "members")
      model.members = merged<StrutTieDraft["members"][number]>(model.members, value, keep, limits.trussMembers);
    else {
      if (!keep && model.loads?.length) say("import.loadsReplaced");
      model.loads = [...(keep ? (model.loads ?? []) : []), ...value];
      holdTo(limits.trussLoads, model.loads.length);
    }
    if (kind !== "nodes" && kind !== "members" && kind !== "node-loads") return;
    const wanted = new Set([
      ...model.members.flatMap(({ from, to }) => [from, to]),
      ...(model.loads ?? []).map(({ node }) => node),
    ]);
    say(
      "import.nodesMissing",
      notIn(
        [...wanted].map((id) => ({ id })),
        model.nodes,
      ),
    );
  });
  return { ...change, notes: [...fieldsLost(valueAt(before, [...path, content.kind]), content), ...change.notes] };
}
