import { execFileSync, spawn, spawnSync } from "node:child_process";
import { once } from "node:events";
import fs from "node:fs";
import path from "node:path";
import { listPackage } from "@electron/asar";
import { getConfig, validateConfiguration } from "app-builder-lib/out/util/config/config.js";
import { describe, expect, onTestFinished, test } from "vitest";
import { scratch } from "../support/command-line.ts";

const root = path.join(import.meta.dirname, "..", "..");
// As a user's shell has it, without what `npm test` adds.
const env = Object.fromEntries(
  Object.entries(process.env).filter(
    ([name]) => !/^(npm_(package|lifecycle|command)|npm_config_local_prefix|NODE_ENV|VITEST)/i.test(name),
  ),
);
const run = (cwd, command, ...args) =>
  execFileSync(command, args, { cwd, env, encoding: "utf8", stdio: "pipe", shell: process.platform === "win32" });

describe("the desktop application", () => {
  test("has a valid configuration, with an icon, the file association and the fuses", async () => {
    const config = await getConfig(root, null, null);
    await validateConfiguration(config, { isEnabled: false });
    await expect(
      validateConfiguration({ ...config, nsis: { perMashine: true } }, { isEnabled: false }),
    ).rejects.toThrow("nsis");
    expect(config).toMatchObject({
      fileAssociations: [{ ext: "anchorspan" }],
      electronFuses: { runAsNode: false, onlyLoadAppFromAsar: true, resetAdHocDarwinSignature: true },
    });
    const icon = fs.readFileSync(path.join(root, config.icon));
    expect([icon.readUInt32BE(16), icon.readUInt32BE(20)]).toEqual([1024, 1024]);
  });

  // An empty file stands in for Electron's binary, so this proves the list of files and not that they start.
  test.runIf(process.platform === "linux")(
    "packs what it runs, its notices, and nothing else",
    { timeout: 300_000 },
    async () => {
      const { file, write } = scratch();
      fs.mkdirSync(file("electron"));
      write("electron/electron", "");
      const config = {
        ...(await getConfig(root, null, null)),
        electronFuses: null,
        electronDist: file("electron"),
        directories: { output: file("out") },
      };
      run(
        root,
        process.execPath,
        "node_modules/electron-builder/cli.js",
        "--linux",
        "dir",
        "--publish",
        "never",
        "--config",
        write("config.json", config),
      );
      const [unpacked] = fs.readdirSync(file("out")).filter((name) => name.endsWith("unpacked"));
      const resources = file(`out/${unpacked}/resources`);
      const packed = listPackage(path.join(resources, "app.asar"), { isPack: false });
      expect(packed).toEqual(
        expect.arrayContaining(["electron.js", "preload.cjs", "report-worker.js"].map((name) => `/dist/main/${name}`)),
      );
      expect(packed).toContain("/dist/renderer/index.html");
      expect(packed.filter((name) => name.split("/").length === 3).toSorted()).toEqual([
        "/dist/main",
        "/dist/renderer",
        "/node_modules/better-sqlite3",
        "/node_modules/highs",
      ]);
      expect(
        fs
          .readdirSync(path.join(resources, "app.asar.unpacked"), { recursive: true })
          .filter((name) => name.endsWith(".node")),
      ).not.toEqual([]);
      expect(fs.statSync(path.join(resources, "app.asar")).size).toBeLessThan(40e6);
      expect(fs.existsSync(path.join(resources, "THIRD-PARTY-NOTICES.txt"))).toBe(true);
    },
  );

  test("carries the licence of each package in it, and all are free to use commercially", () => {
    const notices = fs.readFileSync(path.join(root, "dist", "THIRD-PARTY-NOTICES.txt"), "utf8");
    const licences = new Map(
      [...notices.matchAll(/-{80}\n\n(\S+) \S+: (.*)/g)].map(([, name, licence]) => [name, licence]),
    );
    expect([...licences.keys()]).toEqual(
      expect.arrayContaining([
        "react",
        "three",
        "katex",
        "pretendard",
        "highs",
        "better-sqlite3",
        "delaunator",
        "iconv-lite",
      ]),
    );
    expect(
      [...licences].filter(
        ([, licence]) =>
          !licence
            .split(" AND ")
            .every((one) => /^(MIT|ISC|0BSD|BSD-[23]-Clause|Apache-2\.0|OFL-1\.1|Unlicense)$/.test(one)),
      ),
    ).toEqual([]);
    expect(notices).toContain("SIL OPEN FONT LICENSE");
  });
});

async function expectWorking({ folder, file }) {
  const installed = (name) => file(`node_modules/anchorspan/${name}`);
  const anchorspan = (...args) => run(folder, file("node_modules/.bin/anchorspan"), ...args);
  expect(fs.existsSync(installed("renderer"))).toBe(false);
  anchorspan("convert", installed("examples/i-girder-end.json"), "거더 1.anchorspan");
  expect(JSON.parse(anchorspan("run", "거더 1.anchorspan", "--json")).anchorages).toHaveLength(1);
  anchorspan("report", "거더 1.anchorspan", "--summary", "--out", "a.pdf");
  expect(fs.readFileSync(file("a.pdf"), "latin1")).toMatch(/^%PDF/);

  const server = spawn(file("node_modules/.bin/anchorspan"), ["--no-open"], {
    env: { ...env, ANCHORSPAN_HOME: folder },
  });
  onTestFinished(() => void server.kill());
  const [address] = await once(server.stdout, "data");
  expect(await (await fetch(/http:\/\/127\.0\.0\.1\S+/.exec(String(address))[0])).text()).toContain(
    "<title>Anchorspan</title>",
  );

  const source = fs.readFileSync(installed("examples/library.mjs"), "utf8");
  fs.writeFileSync(file("library.mjs"), source);
  expect(run(folder, process.execPath, "library.mjs")).toMatch(/^middle first: [\d,.]+\skN\nmiddle last: /);
  fs.writeFileSync(
    file("wrong.mjs"),
    source.replace("peakBursting.elastic", "peakBursting.elastik").replace("fck: 40", 'fck: "40"'),
  );
  const options = [
    "--noEmit",
    "--allowJs",
    "--strict",
    "--module",
    "nodenext",
    "--target",
    "es2024",
    "library.mjs",
    "wrong.mjs",
  ];
  const { stdout } = spawnSync(process.execPath, [path.join(root, "node_modules/typescript/bin/tsc"), ...options], {
    cwd: folder,
    encoding: "utf8",
  });
  expect(stdout.match(/^\S+(?=\(\d+)/gm), stdout).toEqual(["wrong.mjs", "wrong.mjs"]);
}

function installedFrom(source) {
  const place = scratch();
  place.write("package.json", { private: true, allowScripts: { node: true, "better-sqlite3": false } });
  run(place.folder, "npm", "install", "--prefer-offline", "--no-audit", "--no-fund", "--loglevel=error", source);
  return place;
}

describe(
  "installed outside the checkout, it opens, runs, converts, reports and is a typed library",
  { timeout: 900_000 },
  () => {
    test("from npm pack", async () => {
      const { folder, file } = scratch();
      run(root, "npm", "pack", "--loglevel=error", "--pack-destination", folder);
      await expectWorking(installedFrom(file(fs.readdirSync(folder)[0])));
    });

    test("from a git URL", async () => {
      // A repository of the sources as they are now, whether or not they are committed.
      const { folder } = scratch();
      fs.cpSync(root, folder, {
        recursive: true,
        filter: (name) => !/^(node_modules|dist|release|test-results|\.git)$/.test(path.relative(root, name)),
      });
      for (const args of [
        "init -q",
        "add .",
        "-c user.name=test -c user.email=test@example.invalid commit -qm sources",
      ])
        run(folder, "git", ...args.split(" "));
      await expectWorking(installedFrom(`git+file://${folder}`));
    });
  },
);
