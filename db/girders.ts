import type { GirderDraft } from "../shared/model/draft.ts";
import { timeEffects } from "../shared/model/girder-schema.ts";
import { readExtras, writeExtras } from "./girder-extras.ts";
import { readRings, writeRings, type RingTables } from "./rings.ts";
import { converted, optional, type Fields, type Insert, type Row, type Select } from "./tables.ts";

const partRings: RingTables = ["part_rings", "part_vertices"];
const taperRings: RingTables = ["taper_rings", "taper_vertices"];

export function writeGirder(insert: Insert, project: number, girder: GirderDraft): void {
  const {
    supports,
    parts,
    tendons = [],
    loads = [],
    events,
    analysis,
    output,
    liveLoad,
    service,
    stressing,
    ...fields
  } = girder;
  const key = insert("girders", project, fields);
  writeExtras(insert, key, { liveLoad, service, stressing });
  for (const support of supports) insert("supports", key, converted(support, ["hinge"], Number));
  for (const { outline, voids = [], tapers = [], ...part } of parts) {
    const partKey = insert("parts", key, part);
    writeRings(insert, partRings, partKey, { outline: outline ? [outline] : [], void: voids });
    for (const { outline: own, voids: holes = [], ...taper } of tapers) {
      writeRings(insert, taperRings, insert("tapers", partKey, taper), { outline: [own], void: holes });
    }
  }
  for (const { profile, ...tendon } of tendons) {
    const tendonKey = insert("tendons", key, tendon);
    for (const point of profile) insert("profile_points", tendonKey, point);
  }
  for (const { points = [], ...load } of loads) {
    const loadKey = insert("loads", key, load);
    for (const point of points) insert("point_loads", loadKey, point);
  }
  for (const event of events) insert("events", key, converted(event, ["together"], Number));
  if (analysis) insert("analyses", key, converted(analysis, timeEffects, Number));
  if (output) {
    const outputKey = insert("outputs", key);
    for (const day of output.days ?? []) insert("output_days", outputKey, { day });
    for (const x of output.stations ?? []) insert("output_stations", outputKey, { x });
  }
}

export function readGirder(select: Select, { key, fields }: Row): Fields {
  const plain = (table: string, parent: number): Fields[] => select(table, parent).map((row) => row.fields);
  function outlined(tables: RingTables, row: Row): Fields {
    const [outline] = readRings(select, tables, row.key, "outline");
    return {
      ...row.fields,
      ...(outline !== undefined && { outline }),
      ...optional("voids", readRings(select, tables, row.key, "void")),
    };
  }
  const [[analysis], [output]] = [plain("analyses", key), select("outputs", key)];

  return {
    ...fields,
    supports: plain("supports", key).map((support) => converted(support, ["hinge"], Boolean)),
    parts: select("parts", key).map((part) => ({
      ...outlined(partRings, part),
      ...optional(
        "tapers",
        select("tapers", part.key).map((taper) => outlined(taperRings, taper)),
      ),
    })),
    ...optional(
      "tendons",
      select("tendons", key).map((tendon) => ({ ...tendon.fields, profile: plain("profile_points", tendon.key) })),
    ),
    ...optional(
      "loads",
      select("loads", key).map((load) => ({ ...load.fields, ...optional("points", plain("point_loads", load.key)) })),
    ),
    events: plain("events", key).map((event) => converted(event, ["together"], Boolean)),
    ...readExtras(select, key),
    ...(analysis && { analysis: converted(analysis, timeEffects, Boolean) }),
    ...(output && {
      output: {
        ...optional(
          "days",
          plain("output_days", output.key).map(({ day }) => day),
        ),
        ...optional(
          "stations",
          plain("output_stations", output.key).map(({ x }) => x),
        ),
      },
    }),
  };
}
