import { spawnSync } from "node:child_process";
import { expect, test } from "vitest";
import { limits } from "../../shared/model/limits.ts";
import { scratch } from "../support/command-line.ts";
import { anchor, example, project } from "../support/projects.ts";

const many = (count, make) => Array.from({ length: count }, (_, index) => make(index));
const circle = (count) =>
  many(count, (index) => [Math.cos, Math.sin].map((part) => Math.round(9e5 * part((2 * Math.PI * index) / count))));

function girder(fields) {
  const given = example("girder-simple-box");
  return { ...given, girders: [{ ...given.girders[0], ...fields }] };
}

// The caps only stop a run that would not end: the work past any of these limits needs far more than either.
test.for([
  ["file size", () => " ".repeat(limits.fileBytes + 1), /limit of 20 MB/],
  ["nesting", () => "[".repeat(5e6), /deeper than the limit of 16/],
  ["values", () => `{"name":"","anchorages":[{"outline":[${"[0,0],".repeat(3e6)}[0,0]]}]}`, /limit of 1000000 values/],
  ["vertices", () => project({ outline: circle(100_000) }), /outline: it may hold at most 1000/],
  ["faults in each of them", () => project({ outline: many(100_000, () => ["a", "b"]) }), /outline/],
  [
    "anchors",
    () => project({ anchors: many(20_000, (index) => anchor(`a${index}`, 0, index)) }),
    /anchors: it may hold at most 200/,
  ],
  [
    "items",
    () => ({ ...project(), anchorages: many(5000, (index) => ({ ...project().anchorages[0], id: `e${index}` })) }),
    /at most 200/,
  ],
  [
    "spans",
    () => girder({ supports: many(50_000, (index) => ({ x: 100 * index })) }),
    /supports: it may hold at most 201/,
  ],
  [
    "stations",
    () => girder({ output: { stations: many(200_000, (index) => index / 10) } }),
    /stations: it may hold at most 1000/,
  ],
  ["time steps", () => girder({ analysis: { steps: 1e9 } }), /steps: it must be at most 5000/],
  [
    "spans times steps",
    () => girder({ supports: many(201, (index) => ({ x: 1000 * index })), analysis: { steps: 5000, divisions: 200 } }),
    /too (large|much)/,
  ],
  ["unknowns", () => project({ solid: { elementSize: 1 } }), /unknowns/],
])("past the limit of %s, a project is refused in 256 MB of heap", ([, make, reason]) => {
  const file = scratch().write("large.json", make());
  const { status, stdout, stderr } = spawnSync(
    process.execPath,
    ["--max-old-space-size=256", "dist/main/cli.js", "run", file],
    { encoding: "utf8", timeout: 60_000 },
  );
  expect([status, stdout, stderr.length < 20_000]).toEqual([2, "", true]);
  expect(stderr).toMatch(reason);
});
