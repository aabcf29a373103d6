import { readFileSync, writeFileSync } from "node:fs";
import { readPdf } from "../support/pdf.ts";
import { expect, test } from "./app.ts";

const comparison = "Stressing orders compared";

test("open the example, follow the bursting forces, change an order, save, reopen and print", async ({ page, app }) => {
  await expect(app.verdict).toContainText("All checks pass");
  const before = await app.rows(comparison);
  expect(before.map(([name]) => name)).toEqual(["As published (design)", "Centre out", "Bottom up"]);

  for (const [name, peak] of before) {
    await app.button(name).click();
    await expect(page.locator(".recharts-line:not(.rival-line)")).toHaveCount(22);
    await expect(page.locator(".formula-line")).toHaveCount(1);
    await app.button("Numbers").click();
    const forces = await app.rows(/^Bursting force \(kN\)/);
    expect(forces.map((row) => row.length)).toEqual(Array(22).fill(9));
    expect(forces.flat()).toContain(peak.split(" ")[0]);
    await page.keyboard.press("Escape");
  }

  await app.button("As published (design)").click();
  await app.button("Move step 3").focus();
  for (let step = 0; step < 5; step++) await page.keyboard.press("ArrowDown");
  const steps = await app.steps();
  expect(steps.at(-1)).toBe("L8 R8 L8' R8'");
  const changed = await app.rows(comparison);
  expect(changed[0][1]).not.toBe(before[0][1]);
  await app.tab("Steel");
  await app.button("Use the proposed steel").click();
  await app.button("Project and materials").click();
  await app.field("Designer").fill("설계 1팀");

  await page.keyboard.press("Control+S");
  await app.choose("한강교 단부", "Save");
  await expect(page).toHaveTitle("한강교 단부.anchorspan – Anchorspan");
  expect(readFileSync(app.file("한강교 단부.anchorspan"), "latin1")).toMatch(/^SQLite format 3/);

  await page.reload();
  await app.example("Box girder end");
  expect(await app.rows(comparison)).toEqual(before);
  await app.button("Open").click();
  await app.choose("한강교 단부.anchorspan", "Open");
  await expect.poll(app.steps).toEqual(steps);
  expect(await app.rows(comparison)).toEqual(changed);
  await app.tab("Checks and prisms");
  const [governing] = await app.rows("All checks");

  await app.button("Report").click();
  await expect(page.frameLocator(".preview").getByText("All checks pass")).toBeVisible();
  await app.button("Export PDF").click();
  await app.choose("summary", "Save");
  await expect(page.getByText("Exported summary.pdf")).toBeVisible({ timeout: 90_000 });
  const { pages, text } = await readPdf(app.file("summary.pdf"));
  expect(pages).toHaveLength(1);
  for (const row of [...changed, governing.slice(0, 1), governing.slice(1), ["설계 1팀"]])
    expect(text).toContain(row.join(" "));
});

test("the stage slider moves the chart, the end view and the truss together", async ({ page, app }) => {
  const marker = () => page.locator(".stage-line line").getAttribute("x1").then(Number);
  await page.getByRole("slider").press("Home");
  await expect(page.locator('[data-state="waiting"]')).toHaveCount(20);
  const [first, struts] = [await marker(), await page.locator("line.strut").count()];
  await page.getByRole("slider").press("ArrowRight");
  await expect(page.locator('[data-state="now"]')).toHaveText(["L3", "R3"]);
  await expect(
    page.getByRole("heading", { name: /^Truss at stage 2, vertical plane; residual\s\d\.\de-\d+\skN/ }),
  ).toBeVisible();
  await expect.poll(marker).toBeGreaterThan(first);
  expect(await page.locator("line.strut").count()).toBeGreaterThan(struts);
  await page.getByText("Horizontal", { exact: true }).click();
  await expect(page.getByRole("heading", { name: "Bursting by stage: As published, horizontal" })).toBeVisible();
  await app.settled();
});

test("orders are dragged, grouped, duplicated and started from presets, and all of it can be undone", async ({
  page,
  app,
}) => {
  const original = await app.steps();
  const drag = (from, to) => from.dragTo(to, { steps: 8 });
  await drag(app.button("Move step 1"), page.locator(".gap").nth(2));
  await expect.poll(async () => (await app.steps()).slice(0, 2)).toEqual(["L3 R3", "L2' R2'"]);
  await drag(app.button("L8"), page.locator(".step").first());
  await expect.poll(async () => (await app.steps())[0]).toBe("L3 R3 L8");
  await app.button("R3").press("ArrowDown");
  await page.keyboard.press("Enter");
  expect((await app.steps()).slice(0, 3)).toEqual(["L3 L8", "L2' R2'", "R3"]);
  await app.button("Join step 3 to the one before").click();
  expect((await app.steps())[1]).toBe("L2' R2' R3");

  await app.button("Duplicate the order").click();
  await app.button("New order").click();
  await page.getByRole("menuitem", { name: "Top down" }).click();
  await app.button("Design for this order").click();
  expect((await app.rows(comparison)).slice(3).map(([name]) => name)).toEqual(["As published 2", "Top down (design)"]);

  for (let edit = 0; edit < 8; edit++) await app.button("Undo").click();
  await expect(app.button("Undo")).toBeDisabled();
  await expect(page).not.toHaveTitle(/●/);
  await app.button("As published (design)").click();
  expect(await app.steps()).toEqual(original);
  await page.keyboard.press("Control+Shift+Z");
  expect((await app.steps())[0]).toBe("L3 R3");
});

test("unsaved changes are asked about, and a file that cannot be opened takes nothing away", async ({ page, app }) => {
  await app.field("Name of the order").fill("Mine");
  await app.button("New").click();
  await app.button("Cancel").click();
  await expect(app.field("Name of the order")).toHaveValue("Mine");

  writeFileSync(app.file("letter.anchorspan"), "Dear colleague");
  await app.button("Open").click();
  await app.button("Discard").click();
  await app.choose("letter.anchorspan", "Open");
  await expect(page.getByRole("dialog")).toContainText("letter.anchorspan is not an Anchorspan project.");
  await app.button("OK").click();
  await expect(app.field("Name of the order")).toHaveValue("Mine");

  await app.button("New").click();
  await app.button("Save", page.getByRole("dialog")).click();
  await app.choose("letter.anchorspan", "Save");
  await app.button("Replace").click();
  await expect(page).toHaveTitle("New project – Anchorspan");
  await app.button("Recent and examples").click();
  await page.getByRole("menuitem", { name: "letter.anchorspan" }).click();
  await expect(app.field("Name of the order")).toHaveValue("Mine");
});

test("the full calculation is previewed, and exported as HTML for Letter paper", async ({ page, app }) => {
  await app.button("Report").click();
  await page.getByText("Full calculation").click();
  await app.field("Paper size").selectOption("Letter");
  await expect(page.frameLocator(".preview").getByRole("heading", { name: "9. Checks" })).toBeAttached();
  await app.button("Export HTML").click();
  await app.choose("full", "Save");
  await expect(page.getByText("Exported full.html")).toBeVisible();
  const html = readFileSync(app.file("full.html"), "utf8");
  expect(["size: Letter", "9. Checks"].filter((text) => !html.includes(text))).toEqual([]);
});
