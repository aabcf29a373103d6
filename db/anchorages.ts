import type { AnchorageDraft } from "../shared/model/draft.ts";
import { readRules, readSolid, writeRules, writeSolid } from "./anchorage-options.ts";
import { readRings, writeRings, type RingTables } from "./rings.ts";
import { optional, type Fields, type Insert, type Row, type Select } from "./tables.ts";

const ringTables: RingTables = ["rings", "vertices"];

export function writeAnchorage(insert: Insert, project: number, anchorage: AnchorageDraft): void {
  const {
    outline,
    voids = [],
    diaphragm,
    anchors,
    orders,
    reinforcement = [],
    rules,
    solid,
    link,
    ...fields
  } = anchorage;
  const key = insert("anchorages", project, fields);
  if (link) insert("links", key, link);
  if (diaphragm) insert("diaphragms", key, { thickness: diaphragm.thickness });

  writeRings(insert, ringTables, key, { outline: [outline], void: voids, opening: diaphragm?.openings ?? [] });
  writeRules(insert, key, rules);
  writeSolid(insert, key, solid);
  for (const { casting, ...anchor } of anchors) {
    const anchorKey = insert("anchors", key, anchor);
    if (casting) insert("castings", anchorKey, casting);
  }
  for (const { steps, partial = [], ...order } of orders) {
    const orderKey = insert("orders", key, order);
    for (const entry of partial) insert("partial_stressings", orderKey, entry);
    for (const step of steps) {
      const stepKey = insert("steps", orderKey);
      for (const anchor of step) insert("step_anchors", stepKey, { anchor });
    }
  }
  for (const { anchors: names = [], ...bars } of reinforcement) {
    const barsKey = insert("reinforcement", key, bars);
    for (const anchor of names) insert("reinforcement_anchors", barsKey, { anchor });
  }
}

export function readAnchorage(select: Select, { key, fields }: Row): Fields {
  const names = (table: string, parent: number): unknown[] => select(table, parent).map((row) => row.fields.anchor);
  const rings = (role: string): unknown[] => readRings(select, ringTables, key, role);
  const [[diaphragm], [link]] = [select("diaphragms", key), select("links", key)];
  const reinforcement = select("reinforcement", key).map((bars) => ({
    ...bars.fields,
    ...optional("anchors", names("reinforcement_anchors", bars.key)),
  }));

  return {
    ...fields,
    ...(link && { link: link.fields }),
    outline: rings("outline")[0],
    ...optional("voids", rings("void")),
    ...(diaphragm && { diaphragm: { ...diaphragm.fields, ...optional("openings", rings("opening")) } }),
    anchors: select("anchors", key).map((anchor) => {
      const [casting] = select("castings", anchor.key);
      return { ...anchor.fields, ...(casting && { casting: casting.fields }) };
    }),
    orders: select("orders", key).map((order) => ({
      ...order.fields,
      steps: select("steps", order.key).map((step) => names("step_anchors", step.key)),
      ...optional(
        "partial",
        select("partial_stressings", order.key).map((entry) => entry.fields),
      ),
    })),
    ...optional("reinforcement", reinforcement),
    ...readRules(select, key),
    ...readSolid(select, key),
  };
}
