import { spawnSync } from "node:child_process";
import { existsSync } from "node:fs";
import { expect, test } from "vitest";
import { readProject, writeProject } from "../../main/services/projects.ts";
import metadata from "../../package.json" with { type: "json" };
import { analyse } from "../../shared/analyse.ts";
import { anchorspan, scratch } from "../support/command-line.ts";
import { example } from "../support/projects.ts";
import { deepBeam, grid, misfits, trussProject } from "../support/trusses.ts";

const tight = trussProject(deepBeam({ chord: 40, crackSteel: grid() }));
const bare = trussProject(deepBeam({ members: [], crackSteel: grid() }));

test("run lists the design, and with --compare every strength model too", async () => {
  const file = scratch().write("a.json", tight);
  const [plain, compared] = [await anchorspan("run", file, "--strict"), await anchorspan("run", file, "--compare")];
  expect([plain.status, compared.status]).toEqual([1, 0]);
  expect(plain.out).toMatch(/Strut-and-tie model "T", KDS 14 20 24:2021.*A check fails[^]*Width of strut B-C at B/);
  const names =
    "AASHTO (1994), ACI draft, Alshegeir, Bergmeister, CEB-FIP, MacGregor, Marti, Nielsen, Ramirez & Breen, Schlaich, Yun (1996), KDS 24 14 21, ACI 318-19, AASHTO LRFD (2020), EN 1992".split(
      ", ",
    );
  expect(names.filter((name) => !compared.out.includes(name))).toEqual([]);
  expect(plain.out).not.toContain("Nielsen");
  expect(compared.out).not.toMatch(/NaN|undefined|Infinity|\{\{/);
});

test("its JSON is the solver's results", async () => {
  const { out } = await anchorspan("run", scratch().write("a.json", tight), "--compare", "--json");
  expect(out.trim()).toBe(JSON.stringify(analyse(tight, { compare: true })));
});

test.for([
  ["fit", tight, "out.json", "Every width now fits"],
  ["generate", bare, "out.anchorspan", "A truss of 4 members was generated"],
])("truss %s writes a project that fits, and leaves its input alone", async ([task, draft, name, says]) => {
  const { write, file } = scratch();
  const { status, out } = await anchorspan("truss", task, write("in.json", draft), "--out", file(name));
  expect([status, out]).toEqual([0, expect.stringContaining(says)]);
  const written = await readProject(file(name));
  expect(misfits(analyse(written).strutTieModels[0])).toEqual([]);
  const { nodes, members } = draft.strutTieModels[0];
  expect({ ...written, strutTieModels: [{ ...written.strutTieModels[0], nodes, members }] }).toEqual(draft);
  expect(await readProject(file("in.json"))).toEqual(draft);
});

const two = { ...tight, strutTieModels: [tight.strutTieModels[0], { ...tight.strutTieModels[0], id: "둘째" }] };

test("--model changes that model alone", async () => {
  const { write, file } = scratch();
  const args = ["--model", "둘째", "--out", file("out.json"), "--language", "ko"];
  const { out } = await anchorspan("truss", "fit", write("in.json", two), ...args);
  const written = await readProject(file("out.json"));
  expect([out, written.strutTieModels[0]]).toEqual([
    expect.stringContaining('스트럿-타이 모델 "둘째"'),
    two.strutTieModels[0],
  ]);
  expect(misfits(analyse(written).strutTieModels[1])).toEqual([]);
});

test.for([
  ["fit", '--model must be one of "T", "둘째"', two],
  ["fit", "The project has no strut-and-tie model", { name: "Empty" }],
  ["fit", "No fit exists near this drawing", trussProject(deepBeam({ load: 5e6 }))],
  ["fit", "members: there are none yet", bare],
  ["generate", "outline: a value is missing", trussProject(deepBeam({ outline: undefined }))],
  ["generate", 'Strut-and-tie model "T", thickness: ', trussProject(deepBeam({ thickness: -1 }))],
  ["generate", "concrete: ", trussProject(deepBeam(), { fck: 1 })],
])("truss %s writes nothing, and says: %s", async ([task, reason, draft]) => {
  const { write, file } = scratch();
  const { status, out, error } = await anchorspan("truss", task, write("in.json", draft), "--out", file("out.json"));
  expect([status, out, error, existsSync(file("out.json"))]).toEqual([2, "", expect.stringContaining(reason), false]);
});

test("the built program finds the optimiser and its WebAssembly file in a package that is installed with it", () => {
  const { write, file } = scratch();
  const args = ["main/launch.js", "truss", "generate", write("in.json", bare), "--out", file("out.json")];
  const { status, stdout } = spawnSync(process.execPath, args, { encoding: "utf8" });
  expect([status, stdout]).toEqual([0, expect.stringContaining("A truss of 4 members")]);
  expect(metadata.dependencies).toHaveProperty("highs");
});

test.for(["strut-tie-deep-beam", "strut-tie-i-beam"])("%s passes, and the same from a project file", async (name) => {
  const file = scratch().file("a.anchorspan");
  await writeProject(file, example(name));
  const [opened, results] = [await readProject(file), analyse(example(name))];
  expect([opened, analyse(opened)]).toEqual([example(name), results]);
  expect([results.problems, results.strutTieModels[0].verdict.status]).toEqual([[], "pass"]);
});

test("a model with errors is saved as typed", async () => {
  const draft = trussProject(deepBeam({ thickness: "4o0" }));
  const [{ nodes, members, loads }] = draft.strutTieModels;
  Object.assign(nodes[1], { id: "A", x: "1,2" });
  members.push({ id: "", from: "nobody", to: "", count: 2.5 });
  loads.push({ node: "?", fx: "", case: "'; --" });
  const file = scratch().file("a.anchorspan");
  await writeProject(file, draft);
  expect(await readProject(file)).toEqual(draft);
});
