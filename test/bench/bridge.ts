import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import os from "node:os";
import path from "node:path";
import { produce } from "immer";
import { chromium } from "playwright-core";
import { findBrowser } from "../../main/setup/find-browser.js";
import { afterEdit } from "../../shared/bridge/after-edit.ts";
import { perform, Recalculation } from "../../shared/recalculation.ts";
import { launch } from "../browser/app.ts";
import { example, idlePage, measured, shown, spread, within } from "./timing.ts";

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

/** One plain click, as a user's is: Playwright's own would wait its turn on the page half a dozen times. */
async function untilAnswered(page, url, last) {
  const start = performance.now();
  await page.goto(url, { waitUntil: "commit" });
  const place = await page.waitForFunction((name) => {
    const tab = [...document.querySelectorAll("[role=tab]")].find(({ textContent }) => textContent === "Tendons");
    const { x, y } = tab?.getBoundingClientRect() ?? {};
    return tab && document.querySelector("nav").textContent.includes(name) && `${x + 10} ${y + 10}`;
  }, last);
  await page.mouse.click(...(await place.jsonValue()).split(" ").map(Number));
  await page.waitForFunction(() => document.querySelector('[aria-label="L1 Jacking force"]'));
  return performance.now() - start;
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
  const browser = await chromium.launch({ executablePath: await findBrowser() });
  const times = [];
  let whole;
  try {
    for (let run = 0; run < 5; run++) {
      const { url, stop } = await launch(folder, path.join(folder, "many.json"));
      const page = await idlePage(browser);
      try {
        const start = performance.now();
        times.push(await untilAnswered(page, url, `G${count}`));
        if (run === 4)
          await page.locator('nav [aria-label="Calculating"]').first().waitFor({ state: "detached", timeout: 300_000 });
        whole = performance.now() - start;
      } finally {
        await page.close();
        stop();
      }
    }
    return { usable: spread(times), whole };
  } finally {
    await browser.close();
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
    within("100 girders, from loading the page to an answered click", usable, 2000),
    { text: `All of them calculated in the background after ${(whole / 1000).toFixed(1)} s` },
  ];
}
