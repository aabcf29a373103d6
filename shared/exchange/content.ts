import type { Ring } from "../geometry/ring.ts";
import type { Load, ProfilePoint } from "../model/girder-schema.ts";
import type { Anchor } from "../model/schema.ts";
import type { NodeLoad, StrutTieMember, StrutTieNode } from "../model/strut-tie-schema.ts";

/** What each kind of import gives, in the model's form. */
export interface Contents {
  anchors: Anchor[];
  /** One without a name is for whichever tendon was chosen. */
  profiles: { id?: string; profile: ProfilePoint[] }[];
  /** Without `voids`, the file says nothing about them. */
  outline: { outline: Ring; voids?: Ring[] };
  loads: Load[];
  nodes: StrutTieNode[];
  members: StrutTieMember[];
  "node-loads": NodeLoad[];
}

export const importKinds = ["anchors", "profiles", "outline", "loads", "nodes", "members", "node-loads"] as const;
export type ImportKind = (typeof importKinds)[number];

export type Content<Kind extends ImportKind = ImportKind> = {
  [Each in Kind]: { kind: Each; value: Contents[Each] };
}[Kind];
