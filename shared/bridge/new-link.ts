import type { Message } from "../i18n/message.ts";
import type { Draft } from "../model/draft.ts";
import { freshName, materialOf } from "../model/new-items.ts";
import type { Link } from "../model/schema.ts";
import { girderEnd } from "./girder-end.ts";
import { withLinks } from "./links.ts";

/** The project with a new last anchorage at a girder's end; or why that end cannot have one. */
export function withAnchorageAt(
  given: Draft,
  link: Pick<Link, "girder" | "end">,
  names: Record<"anchorage" | "order", string>,
): Draft | Message {
  const end = girderEnd(given, link);
  if ("key" in end) return end;
  const [project, { anchorages = [] }] = [{ ...given, materials: [...(given.materials ?? [])] }, given];
  const added = {
    id: freshName(names.anchorage, anchorages),
    link,
    concrete: end.concrete,
    rebar: materialOf(project, "rebar"),
    outline: [],
    anchors: [],
    orders: [{ id: names.order, steps: [] }],
  };
  return withLinks({ ...project, anchorages: [...anchorages, added] });
}
