// Plain JavaScript with no dependencies: this runs on Node 20, before anything is installed.
import { spawnSync } from "node:child_process";
import { createHash } from "node:crypto";
import fs from "node:fs";
import { createRequire } from "node:module";
import path from "node:path";
import { fileURLToPath } from "node:url";

export const root = fileURLToPath(new URL("../..", import.meta.url));

const sources = ["shared", "db", "main", "renderer", "examples", "docs"];

/**
 * Runs a step of the set-up, and ends the process if it fails. Its output goes to standard error, so that a
 * command's own output stays clean.
 * @param {string} command
 * @param {string[]} args
 * @returns {void}
 */
export function step(command, args) {
  const shell = process.platform === "win32" && command === "npm";
  // Within a global install, npm would otherwise put the build's own tools there too.
  const env = Object.fromEntries(
    Object.entries(process.env).filter(([name]) => !/^npm_config_(global|location|prefix|dry_run)$/i.test(name)),
  );
  const { status } = spawnSync(command, args, { cwd: root, stdio: ["ignore", 2, 2], shell, env });
  if (status !== 0) process.exit(2);
}

/**
 * Node 24, which runs the build's TypeScript and better-sqlite3: this one, or the one among the dependencies.
 * @returns {string}
 */
export function modernNode() {
  if (Number.parseInt(process.versions.node) >= 24) return process.execPath;
  try {
    const folder = path.dirname(createRequire(import.meta.url).resolve("node/package.json"));
    const binary = ["node", "node.exe"].map((name) => path.join(folder, "bin", name)).find(fs.existsSync);
    if (binary) return binary;
  } catch {
    // An optional dependency may be missing.
  }
  console.error("Anchorspan needs Node 24 or later, or its optional dependency `node`.");
  return process.exit(2);
}

/**
 * Does `work` unless its stamp shows that it was already done for this `state`.
 * @param {string} stamp
 * @param {() => string | Buffer} state It is read again afterwards, since the work may change it.
 * @param {() => void} work
 * @returns {void}
 */
function once(stamp, state, work) {
  const file = path.join(root, stamp);
  /** @returns {string} */
  const hash = () => createHash("sha256").update(state()).digest("hex");
  if (fs.existsSync(file) && fs.readFileSync(file, "utf8") === hash()) return;
  work();
  fs.writeFileSync(file, hash());
}

/** @returns {void} */
export function install() {
  const lock = path.join(root, "package-lock.json");
  once(
    "node_modules/.installed",
    () => fs.readFileSync(lock),
    () => {
      // npm's own record is newer than the lock file when the user has just installed by hand.
      const record = fs.statSync(path.join(root, "node_modules", ".package-lock.json"), { throwIfNoEntry: false });
      const complete =
        record && record.mtimeMs >= fs.statSync(lock).mtimeMs && fs.existsSync(path.join(root, "node_modules", "vite"));
      if (complete) return;
      console.error("Installing dependencies, once. This can take a few minutes.");
      step("npm", ["ci", "--include=dev", "--loglevel=error"]);
    },
  );
}

/** @returns {string} */
function sourceState() {
  const files = sources.flatMap((folder) =>
    fs
      .readdirSync(path.join(root, folder), { recursive: true, encoding: "utf8" })
      .map((name) => path.join(folder, name)),
  );
  const state = ["package.json", "package-lock.json", ...files].map(
    (file) => `${file} ${fs.statSync(path.join(root, file)).mtimeMs}`,
  );
  return state.join("\n");
}

/**
 * In a checkout, installs and builds whatever is missing or out of date. An installed package needs neither.
 * @returns {void}
 */
export function prepare() {
  if (!fs.existsSync(path.join(root, "renderer"))) return;
  install();
  once("dist/.built", sourceState, () => step(modernNode(), [path.join(root, "main", "setup", "build.ts")]));
}
