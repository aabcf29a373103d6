import Sqlite, { type Database } from "better-sqlite3";
import type { Draft } from "../shared/model/draft.ts";
import { readAnchorage, writeAnchorage } from "./anchorages.ts";
import { readGirder, writeGirder } from "./girders.ts";
import { applicationId, migrations } from "./migrations.ts";
import { readStrutTieModel, writeStrutTieModel } from "./strut-tie-models.ts";
import { inserter, optional, selector, type Fields } from "./tables.ts";

// A project is opened and built in memory, so opening never changes a file, and a save replaces it whole.

export type Decoded = { data: Fields } | { fault: "foreign" | "damaged" } | { fault: "newer"; version: number };

const magic = "SQLite format 3\0";

export function isSqlite(bytes: Buffer): boolean {
  return bytes.toString("latin1", 0, magic.length) === magic;
}

/** The format of a project that is older than the present one, from its header alone. */
export function olderFormat(bytes: Buffer): number | undefined {
  const isOurs = isSqlite(bytes) && bytes.length >= 100 && bytes.readUInt32BE(68) === applicationId;
  return isOurs && bytes.readUInt32BE(60) < migrations.length ? bytes.readUInt32BE(60) : undefined;
}

/** A project is only data. Views, triggers, virtual tables, generated columns and indexes on expressions are code. */
function holdsCode(database: Database): boolean {
  const finds = (sql: string): boolean => database.prepare(sql).get() !== undefined;
  return (
    finds("SELECT 1 FROM sqlite_schema WHERE type IN ('view', 'trigger') OR rootpage < 1") ||
    finds("SELECT 1 FROM sqlite_schema s, pragma_table_xinfo(s.name) c WHERE s.type = 'table' AND c.hidden") ||
    finds(
      "SELECT 1 FROM sqlite_schema s, pragma_index_list(s.name) i, pragma_index_xinfo(i.name) c WHERE i.partial OR c.cid = -2",
    )
  );
}

const versionOf = (database: Database): number => Number(database.pragma("user_version", { simple: true }));

export function migrate(database: Database, steps: readonly string[] = migrations): void {
  database.transaction(() => {
    for (const sql of steps.slice(versionOf(database))) database.exec(sql);
    database.pragma(`user_version = ${steps.length}`);
  })();
}

export function encodeProject({
  materials = [],
  girders = [],
  anchorages = [],
  strutTieModels = [],
  connections = [],
  beams = [],
  calculations = [],
  ...title
}: Draft): Buffer {
  const database = new Sqlite(":memory:");
  try {
    const insert = inserter(database);
    database.transaction(() => {
      database.pragma(`application_id = ${applicationId}`);
      migrate(database);
      const project = insert("project", undefined, title);
      for (const material of materials) insert("materials", project, material);
      for (const girder of girders) writeGirder(insert, project, girder);
      for (const anchorage of anchorages) writeAnchorage(insert, project, anchorage);
      for (const model of strutTieModels) writeStrutTieModel(insert, project, model);
      for (const connection of connections) insert("connections", project, connection);
      for (const beam of beams) insert("beams", project, beam);
      for (const { inputs, ...calculation } of calculations) {
        const key = insert("calculations", project, calculation);
        for (const [name, value] of Object.entries(inputs)) insert("calculation_inputs", key, { name, value });
      }
    })();
    return database.serialize();
  } finally {
    database.close();
  }
}

function read(database: Database, bytes: number): Decoded {
  database.pragma("trusted_schema = OFF");
  // The check of the file would evaluate them.
  database.pragma("ignore_check_constraints = ON");
  const version = versionOf(database);
  if (database.pragma("application_id", { simple: true }) !== applicationId) return { fault: "foreign" };
  if (version > migrations.length) return { fault: "newer", version };
  // SQLite reads the missing end of a last page as zeros, and its own check does not notice.
  if (bytes % Number(database.pragma("page_size", { simple: true }))) return { fault: "damaged" };
  if (version < 1 || holdsCode(database) || database.pragma("quick_check", { simple: true }) !== "ok")
    return { fault: "damaged" };
  if ((database.pragma("foreign_key_check") as unknown[]).length) return { fault: "damaged" };
  migrate(database);

  const select = selector(database);
  const [project] = select("project", undefined);
  if (!project) return { fault: "damaged" };
  const flat = (table: string): Fields[] => select(table, project.key).map(({ fields }) => fields);
  const [materials, connections, beams] = [flat("materials"), flat("connections"), flat("beams")];
  const girders = select("girders", project.key).map((row) => readGirder(select, row));
  const anchorages = select("anchorages", project.key).map((row) => readAnchorage(select, row));
  const strutTieModels = select("strut_tie_models", project.key).map((row) => readStrutTieModel(select, row));
  const calculations = select("calculations", project.key).map(({ key, fields }) => {
    const inputs = select("calculation_inputs", key).map((input) => [String(input.fields.name), input.fields.value]);
    return { ...fields, inputs: Object.fromEntries(inputs) as Fields };
  });
  const lists = Object.entries({
    materials,
    girders,
    anchorages,
    strutTieModels,
    connections,
    beams,
    calculations,
  }).map(([name, list]) => optional<Fields>(name, list));
  return { data: Object.assign(project.fields, ...lists) as Fields };
}

export function decodeProject(bytes: Buffer): Decoded {
  if (!isSqlite(bytes)) return { fault: "foreign" };
  // A database tool may have left the file in write-ahead mode, which cannot be opened from memory.
  const image = Buffer.from(bytes);
  if (image.length >= 20) image.fill(1, 18, 20);
  let database: Database | undefined;
  try {
    database = new Sqlite(image);
    return read(database, image.length);
  } catch (error) {
    if (error instanceof Sqlite.SqliteError) return { fault: "damaged" };
    throw error;
  } finally {
    database?.close();
  }
}
