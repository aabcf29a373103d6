import type { StrutTieDraft } from "../shared/model/draft.ts";
import { readRings, writeRings, type RingTables } from "./rings.ts";
import { converted, optional, type Fields, type Insert, type Row, type Select } from "./tables.ts";

const regionRings: RingTables = ["region_rings", "region_vertices"];

export function writeStrutTieModel(insert: Insert, project: number, model: StrutTieDraft): void {
  const {
    outline,
    voids = [],
    zones = [],
    nodes,
    members,
    loads = [],
    combinations = [],
    crackSteel = [],
    ...fields
  } = model;
  const key = insert("strut_tie_models", project, fields);
  writeRings(insert, regionRings, key, { outline: outline ? [outline] : [], void: voids });
  for (const { outline: own, ...zone } of zones) {
    const zoneKey = insert("thickness_zones", key, zone);
    for (const [x, y] of own) insert("zone_vertices", zoneKey, { x, y });
  }
  for (const node of nodes) insert("truss_nodes", key, node);
  for (const member of members) insert("truss_members", key, converted(member, ["unbonded"], Number));
  for (const load of loads) insert("truss_loads", key, load);
  for (const { factors, ...combination } of combinations) {
    const combinationKey = insert("combinations", key, combination);
    for (const factor of factors) insert("combination_factors", combinationKey, factor);
  }
  for (const steel of crackSteel) insert("crack_steel", key, steel);
}

export function readStrutTieModel(select: Select, { key, fields }: Row): Fields {
  const plain = (table: string, parent = key): Fields[] => select(table, parent).map((row) => row.fields);
  const [outline] = readRings(select, regionRings, key, "outline");
  const zones = select("thickness_zones", key).map((zone) => ({
    ...zone.fields,
    outline: plain("zone_vertices", zone.key).map(({ x, y }) => [x, y]),
  }));
  const combinations = select("combinations", key).map((row) => ({
    ...row.fields,
    factors: plain("combination_factors", row.key),
  }));
  return {
    ...fields,
    ...(outline !== undefined && { outline }),
    ...optional("voids", readRings(select, regionRings, key, "void")),
    ...optional("zones", zones),
    nodes: plain("truss_nodes"),
    members: plain("truss_members").map((member) => converted(member, ["unbonded"], Boolean)),
    ...optional("loads", plain("truss_loads")),
    ...optional("combinations", combinations),
    ...optional("crackSteel", plain("crack_steel")),
  };
}
