// Writes the parts of the manual that come from the product: the table of formulas, the comparisons with the papers and the screenshots.
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import os from "node:os";
import path from "node:path";
import { chromium } from "playwright-core";
import { findBrowser } from "../main/setup/find-browser.js";

import { launch } from "./browser/app.ts";
import { formulasPage } from "./support/formulas-page.ts";
import { paperTables, strutModelsTable, studyTable } from "./support/paper-tables.ts";
import { validationPage } from "./support/validation-page.ts";

const docs = path.join(import.meta.dirname, "..", "docs");
writeFileSync(path.join(docs, "formulas.md"), formulasPage());
writeFileSync(path.join(docs, "validation.md"), validationPage());

/** Each table takes the place of the one with the same headings. */
function replaceTables(name, fresh) {
  const paragraphs = readFileSync(path.join(docs, name), "utf8")
    .split("\n\n")
    .map((old) => fresh.find((table) => old.startsWith(table.split("\n")[0])) ?? old);
  writeFileSync(path.join(docs, name), paragraphs.join("\n\n"));
}
replaceTables("girder-examples.md", paperTables());
replaceTables("elastic.md", [studyTable()]);
replaceTables("strut-and-tie.md", [strutModelsTable()]);

const folder = mkdtempSync(path.join(os.tmpdir(), "anchorspan-"));
const { url, stop } = await launch(folder);
const browser = await chromium.launch({ executablePath: await findBrowser() });
try {
  const page = await browser.newPage({ viewport: { width: 1366, height: 768 } });
  await page.goto(url);
  await page.getByRole("button", { name: /^Box girder/ }).click();
  await page.getByRole("tab", { name: "Service" }).click();
  await page.getByRole("img", { name: "Calculating" }).first().waitFor({ state: "detached" });
  await page.locator(".recharts-line").first().waitFor({ state: "attached" });
  await page.waitForTimeout(1000);
  await page.screenshot({ path: path.join(docs, "bridge.png") });
  await page.getByRole("button", { name: "Recent and examples" }).click();
  await page.getByRole("menuitem", { name: "Box girder end" }).click();
  await page.getByRole("slider").first().waitFor();
  await page.locator(".recharts-line").first().waitFor({ state: "attached" });
  await page.waitForTimeout(1000);
  await page.screenshot({ path: path.join(docs, "screenshot.png") });
  await page.getByRole("tab", { name: "Solid" }).click();
  await page.getByRole("button", { name: "Solve" }).click();
  await page.locator("canvas").waitFor({ timeout: 120_000 });
  await page.waitForTimeout(2000);
  await page.screenshot({ path: path.join(docs, "solid.png") });
  await page.getByRole("button", { name: "Undo" }).click();
  await page.getByRole("button", { name: "Recent and examples" }).click();
  await page.getByRole("menuitem", { name: "All six girders" }).click();
  await page.getByRole("button", { name: /^Continuous composite/ }).click();
  await page.getByRole("tab", { name: "Loss rates and β" }).click();
  await page.locator(".recharts-line").first().waitFor({ state: "attached" });
  await page.waitForTimeout(1000);
  await page.screenshot({ path: path.join(docs, "girder.png") });
  await page.getByRole("button", { name: "Recent and examples" }).click();
  await page.getByRole("menuitem", { name: "Continuous deep beam" }).click();
  await page.getByRole("button", { name: "Show the elastic stress flow" }).click();
  await page.getByRole("tab", { name: "Nodal zones" }).click();
  await page.locator(".canvas .flow-tension").waitFor();
  await page.waitForTimeout(1000);
  await page.screenshot({ path: path.join(docs, "strut-and-tie.png") });
  await page.getByRole("button", { name: "Recent and examples" }).click();
  await page.getByRole("menuitem", { name: "I girder end" }).click();
  await page.getByRole("button", { name: "Import" }).click();
  await page.getByRole("menuitem", { name: "Anchors" }).click();
  await page.getByLabel("Folder").fill(path.join(docs, "..", "examples", "imports"));
  await page.getByLabel("File name").fill("anchor-schedule.csv");
  await page.keyboard.press("Enter");
  await page.getByRole("table", { name: "As understood" }).waitFor();
  await page.waitForTimeout(1000);
  await page.screenshot({ path: path.join(docs, "import.png") });
} finally {
  await browser.close();
  stop();
  rmSync(folder, { recursive: true });
}
