import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import os from "node:os";
import path from "node:path";
import { produce } from "immer";
import { chromium } from "playwright-core";
import { findBrowser } from "../../main/setup/find-browser.js";
import { afterEdit } from "../../shared/bridge/after-edit.ts";
import { perform, Recalculation } from "../../shared/recalculation.ts";
import { launch } from "../browser/app.ts";
import { example, measured, shown, within } from "./timing.ts";

/** The shipped bridge, beside items that have nothing to do with its tendons. */
function editing(change) {
  const [bridge, recalculation] = [example("bridge"), new Recalculation()];
  let draft = {
    ...bridge,
    girders: [...bridge.girders, { ...bridge.girders[0], id: "Other" }],
    connections: example("connections").connections,
  };
  let done = [];
  function follow() {
    recalculation.follow(draft);
    done = [];
    for (let task = recalculation.next(); task; task = recalculation.next()) {
      const outcome = perform(task, { search: false });
      if (outcome.problems.length) throw new Error(JSON.stringify(outcome.problems));
      recalculation.keep(task, outcome);
      if (task.place) done.push(draft[task.place.list][task.place.index].id);
    }
  }
  function edit() {
    ({ draft } = afterEdit(
      draft,
      produce(draft, ({ girders }) => void change(girders[0].tendons[0])),
    ));
    follow();
  }
  follow();
  measured(8, edit);
  return { time: measured(15, edit), done };
}

async function opening(count) {
  const folder = mkdtempSync(path.join(os.tmpdir(), "anchorspan-"));
  const {
    name,
    materials,
    girders: [girder],
  } = example("bridge");
  const girders = Array.from({ length: count }, (_, index) => ({ ...girder, id: `G${index + 1}` }));
  writeFileSync(path.join(folder, "many.json"), JSON.stringify({ name, materials, girders }));
  const { url, stop } = await launch(folder, path.join(folder, "many.json"));
  const browser = await chromium.launch({ executablePath: await findBrowser() });
  try {
    const page = await browser.newPage({ viewport: { width: 1366, height: 768 } });
    const start = performance.now();
    await page.goto(url);
    await page.getByText(`G${count}`, { exact: true }).waitFor({ state: "attached" });
    await page.getByText("Tendons", { exact: true }).first().click();
    await page.getByLabel("L1 Jacking force", { exact: true }).waitFor();
    const usable = performance.now() - start;
    await page.locator('nav [aria-label="Calculating"]').first().waitFor({ state: "detached", timeout: 300_000 });
    return { usable, whole: performance.now() - start };
  } finally {
    await browser.close();
    stop();
    rmSync(folder, { recursive: true });
  }
}

export async function bridgeLines() {
  const force = editing((tendon) => (tendon.jackingForce -= 1000));
  const place = editing((tendon) => (tendon.offset += 1));
  const { usable, whole } = await opening(100);
  return [
    within("Whole bridge, one tendon's force changed", force.time, 300),
    { text: `Recalculated: ${force.done.join(", ")}`, met: force.done.join() === "Box girder,Start block,End block" },
    { text: `One tendon moved, with the elastic fields of both ends solved again: ${shown(place.time)}` },
    {
      text: `100 girders, from loading the page to an answered click: ${usable.toFixed(0)} ms (target: 2000 ms or less)`,
      met: usable <= 2000,
    },
    { text: `All of them calculated in the background after ${(whole / 1000).toFixed(1)} s` },
  ];
}
