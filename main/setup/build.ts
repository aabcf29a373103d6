import { execFileSync } from "node:child_process";
import { writeFileSync } from "node:fs";
import path from "node:path";
import react from "@vitejs/plugin-react";
import { build, type InlineConfig } from "vite";
import "./build-kernels.ts";
import { collecting, notices } from "./licences.ts";

const root = path.join(import.meta.dirname, "..", "..");
const bundled = new Set<string>();
const common: InlineConfig = {
  root,
  configFile: false,
  logLevel: "warn",
  mode: "production",
  plugins: [collecting(bundled)],
};
process.env.NODE_ENV = "production";

await build({
  ...common,
  root: path.join(root, "renderer"),
  base: "./",
  plugins: [react(), collecting(bundled)],
  // The optimiser names a module of Node that it loads only there.
  worker: { format: "es", plugins: () => [collecting(bundled)], rolldownOptions: { external: ["node:module"] } },
  build: { outDir: "../dist/renderer", emptyOutDir: true, chunkSizeWarningLimit: 4000, reportCompressedSize: false },
});

const forNode: InlineConfig = {
  ...common,
  define: { "process.env.NODE_ENV": '"production"' },
  // The native module, the browser driver and the optimiser, with its own WebAssembly file, stay real packages; everything else is bundled.
  ssr: { noExternal: true, external: ["electron", "better-sqlite3", "playwright-core", "highs"] },
  // This package's default entry is a UMD file whose requires cannot be bundled.
  resolve: { alias: { "jsonc-parser": "jsonc-parser/lib/esm/main.js" } },
};

await build({
  ...forNode,
  build: {
    ssr: true,
    target: "node22",
    outDir: "dist/main",
    rolldownOptions: {
      input: {
        cli: "main/cli/main.ts",
        electron: "main/electron/main.ts",
        "report-worker": "main/services/report-worker.ts",
      },
    },
  },
});

// A sandboxed preload must be one CommonJS file.
await build({
  ...common,
  build: {
    ssr: "main/electron/preload.ts",
    outDir: "dist/main",
    emptyOutDir: false,
    rolldownOptions: { external: ["electron"], output: { format: "cjs", entryFileNames: "preload.cjs" } },
  },
});

await build({ ...forNode, build: { ssr: "shared/index.ts", target: "es2024", outDir: "dist/library" } });
const compiler = path.join(root, "node_modules", "typescript", "bin", "tsc");
execFileSync(
  process.execPath,
  [compiler, "--noCheck", "--project", path.join(import.meta.dirname, "library.tsconfig.json")],
  { stdio: "inherit" },
);

writeFileSync(path.join(root, "dist", "THIRD-PARTY-NOTICES.txt"), notices(root, bundled));
