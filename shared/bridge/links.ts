import { message, type Message } from "../i18n/message.ts";
import { at } from "../lists.ts";
import { removeAnchor, renameAnchor } from "../model/anchorage-edits.ts";
import type { AnchorageDraft, Draft } from "../model/draft.ts";
import { valueAt, type Path } from "../model/problem.ts";
import { girderEnd, type GirderEnd } from "./girder-end.ts";

// A linked anchorage holds a copy of what its girder gives it, so that it stays whole if the girder goes.

/** Those of an anchorage, and of an anchor, that follow the girder. */
export const linkedFields = ["concrete", "strengthAtStressing", "outline", "voids"];
export const linkedAnchorFields = [
  "id",
  "x",
  "y",
  "duct",
  "verticalAngle",
  "horizontalAngle",
  "force",
  "strands",
  "strand",
  "jackingStress",
];

export function followsGirder(draft: Draft, path: Path): boolean {
  const [list, index = 0, field, , inner] = path;
  if (list !== "anchorages" || !valueAt(draft, [list, index, "link"])) return false;
  if (field === "link") return path[3] === "bearingDistance";
  return field === "anchors" ? linkedAnchorFields.includes(`${inner}`) : linkedFields.includes(`${field}`);
}

export const copyOf = <T>(data: T): T => JSON.parse(JSON.stringify(data)) as T;

/** The same whatever the order of an object's fields. */
export const canonical = (data: unknown): string =>
  JSON.stringify(data, (_, value: unknown) =>
    value && typeof value === "object" && !Array.isArray(value)
      ? Object.fromEntries(Object.entries(value).toSorted(([a], [b]) => (a < b ? -1 : 1)))
      : value,
  );

export const designOrderIn = ({ orders, designOrder }: AnchorageDraft): AnchorageDraft["orders"][number] | undefined =>
  orders.find(({ id }) => id === designOrder) ?? orders[0];

/** The anchors whose tendons still exist, and end elsewhere. That is often half-way through an edit, so they are kept. */
export const straysOf = ({ anchors }: AnchorageDraft, { others }: GirderEnd): string[] =>
  anchors.map(({ id }) => id).filter((id) => others.includes(id));

/** What its girder gives a linked anchorage, or why it cannot follow. Undefined without a link. */
export function endFor(draft: Draft, anchorage: AnchorageDraft | undefined): GirderEnd | Message | undefined {
  const end = anchorage?.link && girderEnd(draft, anchorage.link);
  const strays = end && "anchors" in end ? straysOf(anchorage, end) : [];
  return strays.length ? message("problem.endsElsewhere", { names: strays.join(", ") }) : end;
}

/** MPa under a new plate, until it is given the supplier's size. */
const usualBearing = 36;

function followAnchors(anchorage: AnchorageDraft, { anchors }: GirderEnd): void {
  const gone = (): number[] =>
    [...anchorage.anchors.keys()].filter((index) => !anchors.some(({ id }) => id === at(anchorage.anchors, index).id));
  const fresh = anchors.filter(({ id }) => !anchorage.anchors.some((anchor) => anchor.id === id));
  // One gone and one new is a tendon that was renamed.
  if (gone().length === 1 && fresh.length === 1) renameAnchor(anchorage, at(gone(), 0), fresh.pop()?.id ?? "");
  for (const index of gone().toReversed()) removeAnchor(anchorage, index);
  for (const { steps } of anchorage.orders)
    steps.push(...fresh.map(({ id }) => [id]).filter(([id = ""]) => !steps.flat().includes(id)));

  anchorage.anchors = anchors.map((given) => {
    const [old, plate] = [
      anchorage.anchors.find(({ id }) => id === given.id),
      5 * Math.ceil(Math.sqrt(given.force / usualBearing) / 5),
    ];
    const own = old
      ? Object.entries(old).filter(([field]) => !linkedAnchorFields.includes(field))
      : Object.entries({ width: plate, height: plate });
    return { ...given, ...Object.fromEntries(own) };
  });
}

function followed(given: AnchorageDraft, end: GirderEnd): AnchorageDraft {
  const anchorage = copyOf(given);
  const { concrete, strengthAtStressing, outline, voids, steps, bearingDistance } = end;
  Object.assign(anchorage, {
    concrete,
    strengthAtStressing,
    outline,
    voids,
    link: { ...anchorage.link, bearingDistance },
  });
  if (!voids.length) delete anchorage.voids;
  followAnchors(anchorage, end);

  const order = designOrderIn(anchorage) ?? at(anchorage.orders, anchorage.orders.push({ id: "1", steps: [] }) - 1);
  const partial = steps
    .flatMap(({ pulls }) => pulls)
    .filter(({ share }) => share < 1)
    .map(({ tendon: anchor, share }) => ({ anchor, share }));
  const listed = (entries: object[] = []): string => entries.map(canonical).toSorted().join();
  order.steps = steps.map(({ pulls }) => pulls.map(({ tendon }) => tendon));
  if (listed(order.partial) !== listed(partial)) order.partial = partial;
  if (!partial.length) delete order.partial;
  return anchorage;
}

/**
 * The project with every linked anchorage up to date. What is so already, or cannot be made so, stays the same object.
 * `before` is an earlier state that was up to date, and spares the work for what has not changed since.
 */
export function withLinks(draft: Draft, before?: Draft): Draft {
  const anchorages = draft.anchorages?.map((anchorage, index) => {
    const girderIn = ({ girders }: Draft): unknown => girders?.find(({ id }) => id === anchorage.link?.girder);
    if (
      before?.anchorages?.[index] === anchorage &&
      before.materials === draft.materials &&
      girderIn(before) === girderIn(draft)
    )
      return anchorage;
    const end = endFor(draft, anchorage);
    const next = end && "anchors" in end ? followed(anchorage, end) : anchorage;
    return next === anchorage || canonical(next) === canonical(anchorage) ? anchorage : next;
  });
  return anchorages?.some((anchorage, index) => anchorage !== draft.anchorages?.[index])
    ? { ...draft, anchorages }
    : draft;
}
