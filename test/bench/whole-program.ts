import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import os from "node:os";
import path from "node:path";
import { chromium } from "playwright-core";
import { findBrowser } from "../../main/setup/find-browser.js";
import { launch } from "../browser/app.ts";
import { panelled, trussProject } from "../support/truss-models.ts";
import { regrouped, withOrders } from "./anchorage.ts";
import { repeated, withSteps } from "./girder.ts";
import { commandLine, example, idlePage, measured, shown, spread, within } from "./timing.ts";

/** A new process and a page with empty caches each time. The browser itself is already running, as the user's would be. */
async function launching(folder) {
  const browser = await chromium.launch({ executablePath: await findBrowser() });
  const [times, withCharts] = [[], []];
  try {
    for (let run = 0; run < 5; run++) {
      const page = await idlePage(browser);
      const start = performance.now();
      const { url, stop } = await launch(folder);
      try {
        await page.goto(url, { waitUntil: "commit" });
        await page.waitForFunction(() => document.querySelector(".verdict-bar")?.textContent.includes("Governing"));
        times.push(performance.now() - start);
        await page.waitForFunction(
          () => document.querySelector(".recharts-line") && !document.querySelector("[aria-busy=true]"),
        );
        withCharts.push(performance.now() - start);
      } finally {
        await page.close();
        stop();
      }
    }
  } finally {
    await browser.close();
  }
  return [times, withCharts].map(spread);
}

/** The I girder's end made wide, with ten times its anchors. */
function manyAnchors() {
  const project = example("i-girder-end");
  const [anchorage] = project.anchorages;
  const columns = Array.from({ length: 10 }, (_, column) => 300 + 600 * column);
  const top = Math.max(...anchorage.outline.map(([, y]) => y));
  const steps = anchorage.anchors.map(({ id }) => columns.map((x) => `${id}.${x}`));
  project.anchorages = [
    {
      ...anchorage,
      outline: [
        [0, 0],
        [6000, 0],
        [6000, top],
        [0, top],
      ],
      anchors: anchorage.anchors.flatMap((anchor) => columns.map((x) => ({ ...anchor, id: `${anchor.id}.${x}`, x }))),
      orders: [{ id: "Row by row", steps }],
      designOrder: undefined,
      reinforcement: undefined,
    },
  ];
  return project;
}

function manyVertices() {
  const project = example("box-girder-end");
  const [anchorage] = project.anchorages;
  const divided = (ring) =>
    ring.flatMap((from, index) => {
      const to = ring[(index + 1) % ring.length];
      return Array.from({ length: 10 }, (_, part) =>
        from.map((value, axis) => value + ((to[axis] - value) * part) / 10),
      );
    });
  Object.assign(anchorage, { outline: divided(anchorage.outline), voids: anchorage.voids.map(divided) });
  return project;
}

function manyBridges() {
  const { girders, anchorages, ...rest } = example("bridge");
  const copies = (make) => Array.from({ length: 10 }, (_, copy) => make(` ${copy}`)).flat();
  return {
    ...rest,
    girders: copies((mark) => girders.map((girder) => ({ ...girder, id: girder.id + mark }))),
    anchorages: copies((mark) =>
      anchorages.map(({ id, link, ...more }) => ({
        ...more,
        id: id + mark,
        link: { ...link, girder: link.girder + mark },
      })),
    ),
  };
}

/** The study's first block has 11,780 unknowns as it is, and 133,574 with elements of 5 mm. */
function solidBlock(elementSize) {
  const {
    anchorages: [block],
    ...rest
  } = example("anchor-study");
  return { ...rest, anchorages: [{ ...block, solid: { ...block.solid, elementSize } }] };
}

const sizes = () => [
  ["anchors", example("i-girder-end"), manyAnchors()],
  ["orders", example("box-girder-end"), withOrders(30, regrouped)],
  ["vertices", example("box-girder-end"), manyVertices()],
  ["spans and stations", withSteps(100), repeated(withSteps(100), 10)],
  ["time steps", withSteps(100), withSteps(1000)],
  ["truss members", trussProject(panelled(10, 10)), trussProject(panelled(100, 100))],
  ["unknowns", solidBlock(), solidBlock(5)],
  ["items of a whole bridge", example("bridge"), manyBridges()],
];

export async function wholeProgramLines() {
  const folder = mkdtempSync(path.join(os.tmpdir(), "anchorspan-"));
  function running(project, runs, ...options) {
    const file = path.join(folder, "project.json");
    writeFileSync(file, JSON.stringify(project));
    let bytes;
    return { ...measured(runs, () => ({ bytes } = commandLine("run", file, ...options))), bytes };
  }
  function cost(project) {
    const { median, bytes } = running(project, 1, "--no-search", "--json");
    return `${(median / 1000).toFixed(1)} s, ${(bytes / 1e6).toFixed(0)} MB`;
  }
  try {
    const [results, charts] = await launching(folder);
    return [
      within("From launch to the example's verdict and table of checks, in a browser", results, 2000),
      { text: `With its three charts drawn too: ${shown(charts)}` },
      within("`run` on the connections and the simple beam", running(example("connections"), 7), 500),
      within("`run` on the deep beam", running(example("strut-tie-deep-beam"), 7), 500),
      within("`run` on the simple box girder", running(example("girder-simple-box"), 7), 500),
      {
        text: `\`run\` on the I girder's end, with its elastic fields and best order: ${shown(running(example("i-girder-end"), 7))}`,
      },
      ...sizes().map(([name, usual, large]) => ({
        text: `\`run --no-search --json\` with ten times the ${name}: ${cost(large)} (usual: ${cost(usual)})`,
      })),
    ];
  } finally {
    rmSync(folder, { recursive: true });
  }
}
