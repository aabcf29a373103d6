import { spawn, spawnSync } from "node:child_process";
import { randomUUID } from "node:crypto";
import { once } from "node:events";
import fs from "node:fs";
import { setTimeout as wait } from "node:timers/promises";
import fc from "fast-check";
import { describe, expect, onTestFinished, test, vi } from "vitest";
import { Choices } from "../../main/services/choices.ts";
import { createHandlers } from "../../main/services/handlers.ts";
import { Preferences } from "../../main/services/preferences.ts";
import { readProject, writeProject } from "../../main/services/projects.ts";
import { anchorspan, scratch } from "../support/command-line.ts";
import { fixture } from "../support/exchange.ts";
import { english, example, project } from "../support/projects.ts";

const [before, after] = [project(), { ...project(), name: "Changed" }];
const said = (work) =>
  work.then(
    () => "",
    (error) => error.reasons.map(english.say).join(),
  );

test(
  "200 kills at seeded moments of a save each leave the old project or the new one, whole",
  { timeout: 900_000 },
  async () => {
    const { folder, file, write } = scratch();
    const drafts = [example("box-girder-end"), example("bridge")];
    const source = write("drafts.txt", drafts);
    const moments = fc.sample(fc.noBias(fc.integer({ min: 0, max: 60 })), { seed: 9, numRuns: 200 });
    const found = new Set();
    async function killing(name) {
      for (let moment = moments.pop(); moment !== undefined; moment = moments.pop()) {
        const saver = spawn(process.execPath, ["test/support/endless-saver.ts", file(name), source], {
          env: { ...process.env, NODE_COMPILE_CACHE: file("cache") },
        });
        const ended = once(saver, "exit");
        await Promise.race([once(saver.stdout, "data"), ended]);
        await wait(moment);
        saver.kill("SIGKILL");
        expect((await ended)[1]).toBe("SIGKILL");
        const draft = await readProject(file(name));
        expect(drafts).toContainEqual(draft);
        found.add(`${name} ${draft.name}`);
      }
    }
    await Promise.all(["교량 1.anchorspan", "교량 1.json"].map(killing));
    // Both outcomes came about, and some kills did fall between the writing and the renaming.
    const left = () => fs.readdirSync(folder).filter((name) => name.endsWith(".tmp"));
    expect([found.size, left().length > 0]).toEqual([4, true]);
    for (const name of left()) fs.utimesSync(file(name), 0, 0);
    await writeProject(file("교량 1.json"), before);
    expect(left()).toEqual([]);
  },
);

describe("a save that cannot be made says why, and leaves the old file", () => {
  test.for([
    ["ENOSPC", "the disk is full"],
    ["EROFS", "read-only"],
    ["EACCES", "permission is denied"],
    ["EIO", "no longer there"],
  ])("%s", async ([code, reason]) => {
    const { folder, file } = scratch();
    await writeProject(file("a.anchorspan"), before);
    const failing = vi.spyOn(fs.promises, "writeFile").mockImplementation(async (name, content) => {
      fs.writeFileSync(name, content.subarray(0, 100));
      throw Object.assign(new Error(code), { code });
    });
    onTestFinished(() => failing.mockRestore());
    expect(await said(writeProject(file("a.anchorspan"), after))).toMatch(
      new RegExp(`a.anchorspan cannot be written: .*${reason}`),
    );
    expect([await readProject(file("a.anchorspan")), fs.readdirSync(folder)]).toEqual([before, ["a.anchorspan"]]);
  });

  test.runIf(process.platform !== "win32")("a real write that runs out of room", async () => {
    const { file, write } = scratch();
    await writeProject(file("a.anchorspan"), before);
    const command = [process.execPath, "dist/main/cli.js", "convert", write("b.json", after), file("a.anchorspan")];
    const { status, stderr } = spawnSync("sh", ["-c", 'ulimit -f 8; exec "$@"', "sh", ...command], {
      encoding: "utf8",
    });
    expect([status, stderr, await readProject(file("a.anchorspan"))]).toEqual([
      2,
      expect.stringContaining("the disk is full"),
      before,
    ]);
  });
});

test("opening, calculating and reporting change no byte and leave nothing beside the file", async () => {
  const { folder, write } = scratch();
  const [file, out] = [write("옛 교량.anchorspan", fixture("format-1.anchorspan")), scratch().file("a.html")];
  const { mtimeMs } = fs.statSync(file);
  await readProject(file);
  await anchorspan("run", file);
  await anchorspan("report", file, "--out", out);
  expect([
    fs.readFileSync(file).equals(fixture("format-1.anchorspan")),
    fs.statSync(file).mtimeMs,
    fs.readdirSync(folder),
  ]).toEqual([true, mtimeMs, ["옛 교량.anchorspan"]]);
});

function services(home) {
  const choices = new Choices();
  const handlers = createHandlers({ startFile: () => undefined }, new Preferences("en", home), choices);
  const open = async (file) => (await handlers.open(choices.grant(file, "open"))).file.handle;
  return { ...handlers, open };
}

test("saving over an older format keeps a copy of it, once, and never in place of another file", async () => {
  const { folder, file, write } = scratch();
  const { open, save } = services(scratch().folder);
  write("a.format-2.anchorspan", "something else");
  const handle = await open(write("a.anchorspan", fixture("format-2.anchorspan")));
  expect([await save({ handle, draft: before }), await save({ handle, draft: after })]).toEqual([
    { original: "a.format-2-2.anchorspan" },
    null,
  ]);
  expect(fs.readFileSync(file("a.format-2-2.anchorspan")).equals(fixture("format-2.anchorspan"))).toBe(true);
  expect(fs.readdirSync(folder)).toHaveLength(3);
});

test.runIf(process.platform !== "win32")("a save keeps the group's right to write", async () => {
  const file = scratch().write("a.json", before);
  fs.chmodSync(file, 0o666);
  await writeProject(file, after);
  expect(fs.statSync(file).mode & 0o777).toBe(0o666);
});

test("of two windows that save one file at once, the second is told", async () => {
  const file = scratch().write("a.json", before);
  const { open, save } = services(scratch().folder);
  const handles = [await open(file), await open(file)];
  fs.utimesSync(file, 0, 0);
  const outcomes = await Promise.all(
    handles.map((handle, index) => said(save({ handle, draft: { ...after, designer: `${index}` } }))),
  );
  expect([outcomes, (await readProject(file)).designer]).toEqual([
    ["", expect.stringContaining("changed by another window")],
    "0",
  ]);
  await save({ handle: handles[1], draft: after, overwrite: true });
  await save({ handle: handles[1], draft: before });
  expect(await readProject(file)).toEqual(before);
});

describe("unsaved edits", () => {
  test("are offered by the next start, and still know that their file has changed", async () => {
    const [home, { write }, id] = [scratch().folder, scratch(), randomUUID()];
    const first = services(home);
    await first.keepEdits({ id, draft: after, handle: await first.open(write("a.json", before)) });
    const [second, file] = [services(home), write("a.json", { ...before, checker: "Another" })];
    expect((await second.start()).recoverable).toMatchObject([{ id, name: "Changed", file }]);
    const {
      draft,
      file: { handle },
    } = await second.recoverEdits({ id });
    expect([draft, await said(second.save({ handle, draft }))]).toEqual([
      after,
      expect.stringContaining("changed by another"),
    ]);
    await second.dropEdits({ id });
    expect((await second.start()).recoverable).toEqual([]);
  });

  test("of a program that is running are not, unless it has gone quiet; a damaged record hides no other", async () => {
    const { folder, file, write } = scratch();
    fs.mkdirSync(file("recovery"));
    write(`recovery/${randomUUID()}.json`, "{");
    const record = write(`recovery/${randomUUID()}.json`, { pid: process.ppid, time: 1, draft: after });
    expect((await services(folder).start()).recoverable).toEqual([]);
    fs.utimesSync(record, 0, 0);
    expect((await services(folder).start()).recoverable).toHaveLength(1);
  });
});
