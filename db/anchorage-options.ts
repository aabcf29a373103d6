import type { AnchorageDraft } from "../shared/model/draft.ts";
import { converted, optional, type Fields, type Insert, type Select } from "./tables.ts";

// What an anchorage may ask for beyond its trusses: the site's rules, and the solid.

export function writeRules(insert: Insert, anchorage: number, rules: AnchorageDraft["rules"]): void {
  if (!rules) return;
  const { together = [], before = [], ...fields } = rules;
  const key = insert("rules", anchorage, converted(fields, ["girderStresses"], Number));
  for (const names of together) {
    const group = insert("rule_groups", key);
    for (const anchor of names) insert("rule_group_anchors", group, { anchor });
  }
  for (const pair of before) insert("rule_sequences", key, pair);
}

export function readRules(select: Select, anchorage: number): Fields {
  const [row] = select("rules", anchorage);
  if (!row) return {};
  const together = select("rule_groups", row.key).map(({ key }) =>
    select("rule_group_anchors", key).map(({ fields }) => fields.anchor),
  );
  const before = select("rule_sequences", row.key).map(({ fields }) => fields);
  return {
    rules: {
      ...converted(row.fields, ["girderStresses"], Boolean),
      ...optional("together", together),
      ...optional("before", before),
    },
  };
}

const switches = ["ducts", "castings", "finer"];

export function writeSolid(insert: Insert, anchorage: number, solid: AnchorageDraft["solid"]): void {
  if (!solid) return;
  const { cuts = [], ...fields } = solid;
  const key = insert("solids", anchorage, converted(fields, switches, Number));
  for (const cut of cuts) insert("cuts", key, cut);
}

export function readSolid(select: Select, anchorage: number): Fields {
  const [row] = select("solids", anchorage);
  if (!row) return {};
  const cuts = select("cuts", row.key).map(({ fields }) => fields);
  return { solid: { ...converted(row.fields, switches, Boolean), ...optional("cuts", cuts) } };
}
