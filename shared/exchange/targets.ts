import { message, type Message } from "../i18n/message.ts";
import type { Draft } from "../model/draft.ts";
import type { Place } from "../model/items.ts";
import type { Path } from "../model/problem.ts";
import type { ImportKind } from "./content.ts";

/** Where an import goes, and an export comes from. */
export interface Target {
  kind: ImportKind;
  /** Of the item, or of the part whose outline it is. */
  path: Path;
  title: Message;
  /** The name of that part. */
  part?: string;
  /** The index of the tendon that takes a profile without a name. */
  tendon?: number;
}

const titles = {
  anchors: "field.anchors",
  profiles: "import.kind.profiles",
  outline: "import.kind.outline",
  loads: "field.loads",
  nodes: "field.nodes",
  members: "field.members",
  "node-loads": "import.kind.node-loads",
} as const;

export const targetAt = (kind: ImportKind, path: Path): Target => ({ kind, path, title: message(titles[kind]) });

/** All that can be imported into an item. */
export function targetsOf(draft: Draft, { list, index }: Place): Target[] {
  const of = (...kinds: ImportKind[]): Target[] => kinds.map((kind) => targetAt(kind, [list, index]));
  if (!draft[list]?.[index]) return [];
  if (list === "anchorages") return of("anchors", "outline");
  if (list === "strutTieModels") return of("outline", "nodes", "members", "node-loads");
  if (list !== "girders") return [];
  const outlines = (draft.girders?.[index]?.parts ?? []).flatMap(({ id, outline }, part): Target[] =>
    outline
      ? [
          {
            kind: "outline",
            path: [list, index, "parts", part],
            part: id,
            title: message("import.outlineOf", { name: id }),
          },
        ]
      : [],
  );
  return [...of("profiles", "loads"), ...outlines];
}
