#!/usr/bin/env node
import { spawn } from "node:child_process";
import module from "node:module";
import path from "node:path";
import { pathToFileURL } from "node:url";
import { modernNode, prepare, root } from "./setup/prepare.js";

prepare();
const program = path.join(root, "dist", "main", "cli.js");
const node = modernNode();
if (node === process.execPath) {
  module.enableCompileCache();
  await import(pathToFileURL(program).href);
} else {
  const child = spawn(node, [program, ...process.argv.slice(2)], { stdio: "inherit" });
  process.on("SIGTERM", () => child.kill());
  child.on("exit", (code) => process.exit(code ?? 2));
}
