import { readdirSync, readFileSync } from "node:fs";
import Sqlite from "better-sqlite3";
import { expect, test } from "vitest";
import { applicationId, migrations } from "../../db/migrations.ts";
import { migrate } from "../../db/project-file.ts";
import { readProject, writeProject } from "../../main/services/projects.ts";
import { projectSchema } from "../../shared/model/schema.ts";
import { anchorspan, scratch } from "../support/command-line.ts";
import { anchor, example, project } from "../support/projects.ts";

const fixture = (name) => new URL(`../fixtures/${name}`, import.meta.url).pathname;
const typed = (version) => JSON.parse(readFileSync(fixture(`format-${version}.json`), "utf8"));
const everything = typed(migrations.length);

async function saved(draft, name = "교량 1.anchorspan") {
  const file = scratch().file(name);
  await writeProject(file, draft);
  return file;
}

function altered(file, sql) {
  const database = new Sqlite(file);
  database.exec(sql);
  database.close();
  return file;
}

test.for(migrations.map((_, index) => index + 1))(
  "a file saved in format %i opens whole, and saves whole",
  async (version) => {
    const opened = await readProject(fixture(`format-${version}.anchorspan`));
    expect(opened).toEqual(typed(version));
    expect(await readProject(await saved(opened))).toEqual(typed(version));
  },
);

test("the newest fixture holds every field of the model, so a field without a column cannot go unnoticed", () => {
  const schema = JSON.stringify(projectSchema.toJSONSchema(), (key, value) =>
    key === "properties" ? Object.entries(value).map(([field, inner]) => ({ field, inner })) : value,
  );
  const fields = [...schema.matchAll(/"field":"(\w+)"/g)].map(([, field]) => field);
  expect(fields.length).toBeGreaterThan(50);
  expect(fields.filter((field) => !JSON.stringify(everything).includes(`"${field}":`))).toEqual([]);
});

test.for([everything, example("box-girder-end")])(
  "$name goes to SQLite and back to JSON, losing nothing",
  async (draft) => {
    const { write, file } = scratch();
    expect((await anchorspan("convert", write("in.json", draft), file("a.anchorspan"))).status).toBe(0);
    expect((await anchorspan("convert", file("a.anchorspan"), file("out.json"))).status).toBe(0);
    expect(JSON.parse(readFileSync(file("out.json"), "utf8"))).toEqual(draft);
  },
);

test.for(["draft.anchorspan", "draft.json"])("a draft with errors is kept as typed in %s", async (name) => {
  const id = `'); DROP TABLE anchors; -- [\n "1",\n 2\n ]`;
  const draft = project({
    outline: [
      [0, ""],
      ["1,5", 0.1 + 0.2],
    ],
    anchors: [anchor(id, "12", -1, { width: "3l5", height: undefined }), anchor(id, 1e300, 0)],
    orders: [
      { id: "", steps: [[], ["nobody", id]] },
      { id: "", steps: [] },
    ],
  });
  expect(await readProject(await saved(draft, name))).toEqual(draft);
});

test("the file has its identity, its version and real tables", async () => {
  const database = new Sqlite(await saved(example("box-girder-end")), { readonly: true });
  const one = (sql) => database.prepare(sql).pluck().get();
  expect([one("PRAGMA application_id"), one("PRAGMA user_version")]).toEqual([applicationId, migrations.length]);
  expect(["materials", "anchorages", "anchors", "orders"].map((table) => one(`SELECT count(*) FROM ${table}`))).toEqual(
    [2, 1, 22, 3],
  );
  expect(one("SELECT sum(force) FROM anchors")).toBe(22 * 3_677_493.75);
  database.close();
});

test("migrations run in order from the file's version, all or none", () => {
  const database = new Sqlite(readFileSync(fixture("format-1.anchorspan")));
  const added = "ALTER TABLE project ADD COLUMN note TEXT";
  expect(() => migrate(database, [...migrations, added, "NOT SQL"])).toThrow("syntax error");
  expect(database.pragma("user_version", { simple: true })).toBe(1);
  migrate(database, [...migrations, added, "UPDATE project SET note = name"]);
  expect([
    database.pragma("user_version", { simple: true }),
    database.prepare("SELECT note FROM project").pluck().get(),
  ]).toEqual([migrations.length + 2, typed(1).name]);
});

test.for([
  ["PRAGMA application_id = 1", "is not an Anchorspan project"],
  ["PRAGMA user_version = 99", "was saved by a newer Anchorspan (format 99)"],
  ["DROP TABLE vertices", "is damaged"],
  ["PRAGMA foreign_keys = OFF; DELETE FROM steps", "is damaged"],
  ["CREATE VIEW extra AS SELECT 1", "is damaged"],
  ["CREATE TRIGGER extra AFTER INSERT ON materials BEGIN DELETE FROM anchors; END", "is damaged"],
  ["ALTER TABLE project ADD COLUMN extra TEXT GENERATED ALWAYS AS (upper(name))", "is damaged"],
  ["CREATE INDEX extra ON anchors (x + y)", "is damaged"],
  ["CREATE VIRTUAL TABLE extra USING fts5(a)", "is damaged"],
])("after %s the file is refused by name, and left alone", async ([sql, reason]) => {
  const file = altered(await saved(project()), sql);
  const before = readFileSync(file);
  const { status, error } = await anchorspan("run", file);
  expect([status, error]).toEqual([2, expect.stringContaining(`${file} ${reason}`)]);
  expect(readFileSync(file).equals(before)).toBe(true);
});

test("a file cut short anywhere is refused", async () => {
  const bytes = readFileSync(await saved(example("box-girder-end")));
  const { write } = scratch();
  for (let length = 0; length < bytes.length; length += 4096 - 97) {
    const { status, error } = await anchorspan("run", write("cut.anchorspan", bytes.subarray(0, length)));
    expect([status, error]).toEqual([2, expect.stringMatching(/cut\.anchorspan is (damaged|empty)/)]);
  }
});

test("a file that a database tool left in write-ahead mode opens", async () => {
  expect(await readProject(altered(await saved(project()), "PRAGMA journal_mode = WAL"))).toEqual(project());
});

test("a save that fails leaves the old file, and no save leaves anything beside it", async () => {
  const { folder, file } = scratch();
  await writeProject(file("a.anchorspan"), project());
  await expect(writeProject(file("a.anchorspan"), { ...project(), stray: 1 })).rejects.toThrow("no column");
  expect([await readProject(file("a.anchorspan")), readdirSync(folder)]).toEqual([project(), ["a.anchorspan"]]);
});
