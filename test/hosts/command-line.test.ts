import { spawnSync } from "node:child_process";
import { existsSync } from "node:fs";
import { expect, test } from "vitest";
import { analyse } from "../../shared/analyse.ts";
import { anchorspan, scratch } from "../support/command-line.ts";
import { anchor, example, project } from "../support/projects.ts";

test("the built program, started as a user starts it, prints only JSON, equal to the solver's results", () => {
  const { status, stdout } = spawnSync(
    process.execPath,
    ["main/launch.js", "run", "examples/i-girder-end.json", "--json"],
    { encoding: "utf8" },
  );
  expect([status, stdout.trim()]).toEqual([0, JSON.stringify(analyse(example("i-girder-end")))]);
});

test("a failing check exits with 0, or with 1 under --strict", async () => {
  const { write } = scratch();
  const failing = write("a.json", project({ anchors: [anchor("a", 0, 600, { force: 5e6 })] }));
  const statuses = [
    await anchorspan("run", failing),
    await anchorspan("run", failing, "--strict"),
    await anchorspan("run", "examples/i-girder-end.json", "--strict"),
  ];
  expect(statuses.map(({ status }) => status)).toEqual([0, 1, 0]);
  expect(statuses[0].out).toMatch(
    /A check fails[^]*Bearing under the plate +KDS 24 14 21:2021, 4\.1\.6, Eq\. 4\.1-58 +a +150\.00\sMPa/,
  );
});

test("the summary comes in the language and the units asked for, and warnings go to standard error", async () => {
  const file = scratch().write("a.json", project({ anchors: [anchor("a", 0, 100)] }));
  const { status, out, error } = await anchorspan("run", file, "--language", "ko", "--units", "metric");
  expect([status, out, error]).toEqual([
    0,
    expect.stringContaining("최대 파열력 (tonf)"),
    expect.stringMatching(/^경고: .*연단에 닿아/),
  ]);
});

const korean = { ...project(), name: "한강교" };
const text = JSON.stringify(korean, undefined, 2);

test.for([
  ["a byte-order mark", Buffer.from(`\uFEFF${text}`)],
  ["Windows line ends", Buffer.from(text.replaceAll("\n", "\r\n"))],
  ["UTF-16", Buffer.from(`\uFEFF${text}`, "utf16le")],
  ["big-endian UTF-16", Buffer.from(`\uFEFF${text}`, "utf16le").swap16()],
])("JSON with %s is read", async ([, bytes]) => {
  const { out } = await anchorspan("run", scratch().write("A.JSON", bytes), "--json");
  expect(out.trim()).toBe(JSON.stringify(analyse(korean)));
});

test.for([
  ["a.json", '{\n "name": "x",\n}', "a.json is not valid JSON: line 3"],
  ["a.json", '{"name": "x",\n"name": "y"}', 'line 2: the field "name" is given twice'],
  ["a.json", Buffer.from([...Buffer.from('{"name":"'), 0xc7, 0xd1, 0x22, 0x7d]), "is not UTF-8"],
  ["a.json", "[".repeat(100_000), "is not an Anchorspan project"],
  ["a.json", "[]", "Project: it must be an object"],
  ["a.json", '{"name": "x", "anchorage": []}', 'Did you mean "anchorages"?'],
  ["a.json", '{"name": "x", "girders": [{"liveLoads": {}}]}', 'Did you mean "liveLoad"?'],
  ["a.json", '{"name": "x", "materials": [{"id": "m", "kind": "wood"}]}', 'Material "m", kind: "wood" is not one of'],
  ["a.anchorspan", "%PDF-1.7", "a.anchorspan is not an Anchorspan project"],
])("%s holding %s is refused", async ([name, content, reason]) => {
  const { status, out, error } = await anchorspan("run", scratch().write(name, content));
  expect([status, out, error]).toEqual([2, "", expect.stringContaining(reason)]);
  expect(error).not.toMatch(/\n\s+at /);
});

test.for([
  [["run", "nowhere.json"], "nowhere.json cannot be read: there is no such file"],
  [["run", "examples"], "it is a folder"],
  [["nowhere.anchorspan"], "cannot be read"],
  [["run"], "missing required argument"],
  [["report", "examples/i-girder-end.json"], "--out"],
  [["report", "examples/i-girder-end.json", "--out", "a.docx"], "must end in one of .html, .pdf"],
  [["convert", "examples/i-girder-end.json", "a.txt"], "must end in one of"],
  [["convert", "examples/i-girder-end.json", "nowhere/a.json"], "cannot be written"],
])("%j is refused", async ([args, reason]) => {
  const { status, error } = await anchorspan(...args);
  expect([status, error]).toEqual([2, expect.stringContaining(reason)]);
});

test("no report is written for a project with an error", async () => {
  const { write, file } = scratch();
  const { status } = await anchorspan("report", write("a.json", project({ concrete: "?" })), "--out", file("a.html"));
  expect([status, existsSync(file("a.html"))]).toEqual([2, false]);
});

test("the JSON Schema describes the model", async () => {
  const { properties } = JSON.parse((await anchorspan("schema")).out);
  expect(properties.anchorages.items.required).toContain("strengthAtStressing");
});
