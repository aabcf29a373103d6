import { existsSync, readdirSync, readFileSync } from "node:fs";
import path from "node:path";
import type { Plugin } from "vite";

// The notices of everything that the application carries: what the bundler took in, and what is installed beside it.

interface Manifest {
  name: string;
  version: string;
  license?: string;
  dependencies?: Record<string, string>;
}

const manifestOf = (folder: string): Manifest =>
  JSON.parse(readFileSync(path.join(folder, "package.json"), "utf8")) as Manifest;

/** Adds the folder of each package that a bundle draws on. */
export function collecting(folders: Set<string>): Plugin {
  return {
    name: "licences",
    generateBundle(_, bundle) {
      for (const id of Object.values(bundle).flatMap((output) => (output.type === "chunk" ? output.moduleIds : []))) {
        const [folder] = /^[^\0].*\/node_modules\/(?:@[^/]+\/)?[^/]+/.exec(id.replaceAll("\\", "/")) ?? [];
        if (folder) folders.add(folder);
      }
    },
  };
}

function noticeOf(folder: string): string {
  const { name, version, license = "" } = manifestOf(folder);
  const texts = [folder, path.join(folder, "dist")]
    .filter((each) => existsSync(each))
    .flatMap((each) => readdirSync(each, { withFileTypes: true }))
    .filter((entry) => entry.isFile() && /^(licen[cs]e|notice|copying)(?!.*\.js)/i.test(entry.name))
    .map((entry) => readFileSync(path.join(entry.parentPath, entry.name), "utf8").trim());
  return `${name} ${version}: ${license}\n\n${texts.join("\n\n") || "The package states this licence, and has no text of it."}`;
}

export function notices(root: string, bundled: Set<string>): string {
  const installed = Object.keys(manifestOf(root).dependencies ?? {}).map((name) =>
    path.join(root, "node_modules", name),
  );
  const all = new Set([...bundled, ...installed].map(noticeOf));
  const opening =
    "Anchorspan includes the software below. Electron's and Chromium's notices are in the application's own folder.";
  return `${[opening, ...[...all].toSorted()].join(`\n\n${"-".repeat(80)}\n\n`)}\n`;
}
