import { expectAccessible } from "./accessible.ts";
import firstExample from "../../examples/box-girder-end.json" with { type: "json" };
import { readPdf } from "../support/pdf.ts";
import { expect, test } from "./app.ts";

const numberIn = (text) => Number(text.replaceAll(",", ""));

async function start(app, page, template) {
  await app.button("Add a strut-and-tie model").click();
  await page.getByRole("radio", { name: template, exact: true }).check();
  await app.button("Apply").click();
  await expect(page.getByRole("dialog")).toBeHidden();
  await app.settled();
}

async function type(app, ...points) {
  for (const [x, y] of points) {
    await app.field("Next point, x").fill(String(x));
    await app.field("Next point, y").fill(String(y));
    await app.field("Next point, y").press("Enter");
  }
}

/** Where a point of the model is on the screen, from the outline's drawing and its corners. */
async function pixelOf(page, [x, y], [left, bottom, right, top]) {
  const box = await page.locator(".canvas .concrete").evaluate((path) => path.getBoundingClientRect().toJSON());
  return [
    box.left + (box.width * (x - left)) / (right - left),
    box.bottom - (box.height * (y - bottom)) / (top - bottom),
  ];
}

const inspector = (page, label) =>
  page.getByRole("region", { name: "The selection" }).getByLabel(label, { exact: true });

async function tieForce(app) {
  await app.tab("Ties");
  return numberIn((await app.rows("Ties"))[0][1]);
}

test("a deep beam is drawn from nothing, gets its steel, is saved and is printed", async ({ app, page }) => {
  const corners = [-400, 0, 4400, 2000];
  const click = async (point) => page.mouse.click(...(await pixelOf(page, point, corners)));
  await start(app, page, "Empty sheet");
  await type(app, [-400, 0], [4400, 2000]);
  await app.button("Finish").click();

  await app.button("Place supports").click();
  for (const point of [
    [0, 150],
    [4000, 150],
  ]) {
    await type(app, point);
    await inspector(page, "Plate (mm)").fill("400");
  }
  await app.button("Place loads").click();
  await type(app, [2000, 1800]);
  await inspector(page, "Fy (kN)").fill("-2000");
  await inspector(page, "Plate (mm)").fill("500");

  await app.button("Draw members").click();
  for (const point of [
    [0, 150],
    [2000, 1800],
    [4000, 150],
  ])
    await click(point);
  await expect(app.verdict).toContainText("no equilibrium");
  await expect(page.locator(".canvas .unbalanced")).toBeVisible();
  await click([0, 150]);
  await page.keyboard.press("Escape");
  await expect(app.verdict).toContainText("Bars are not yet given for M3");

  // Half the load, times the half span over the lever arm; and that over φ fy.
  const force = (1000 * 2000) / 1650;
  const { fy } = firstExample.materials.find(({ kind }) => kind === "rebar");
  expect(await tieForce(app)).toBeCloseTo(force, 1);
  expect(numberIn((await app.rows("Ties"))[0][2])).toBeCloseTo((1000 * force) / (0.85 * fy), 0);
  await app.button("Use the proposed steel").click();
  await expect(app.verdict).toContainText("All checks pass");
  const [[, , , proposed, provided]] = await app.rows("Ties");
  expect(provided).toBe(proposed);

  await app.button("Save").click();
  await app.choose("beam.anchorspan", "Save");
  await expect(page).toHaveTitle(/^beam.anchorspan/);
  await app.button("Open").click();
  await app.choose("beam.anchorspan", "Open");
  await page.getByRole("button", { name: /^Region/ }).click();
  await expect(app.verdict).toContainText("All checks pass");

  await app.button("Report").click();
  await app.field("Items in the report").selectOption("Region");
  await page.getByText("Full calculation").click();
  await app.button("Export PDF").click();
  await app.choose("beam.pdf", "Save");
  await expect(page.getByText("Exported beam.pdf")).toBeVisible({ timeout: 90_000 });
  const { text } = await readPdf(app.file("beam.pdf"));
  for (const words of [
    "Strut-and-tie design: Region",
    "1,212.1",
    proposed.split(" ")[0],
    "Node N3, CCC",
    "Anchorage of M3 at N1",
  ])
    expect(text).toContain(words);
});

test("forces follow a dragged node and its mirror image, and one undo takes the drag back", async ({ app, page }) => {
  const corners = [-400, 0, 4400, 2000];
  await start(app, page, "Deep beam");
  const before = await tieForce(app);
  await app.button("Move mirrored nodes together").click();
  await page.mouse.move(...(await pixelOf(page, [1400, 1900], corners)));
  await page.mouse.down();
  await page.mouse.move(...(await pixelOf(page, [1400, 1500], corners)), { steps: 8 });
  const y = Number(await inspector(page, "y (mm)").inputValue());
  expect(Math.abs(y - 1500)).toBeLessThanOrEqual(50);
  expect(numberIn((await app.rows("Ties"))[0][1])).toBeCloseTo((1500 * 1400) / (y - 120), 1);
  await page.mouse.up();

  await page.keyboard.press("ArrowUp");
  expect(Number(await inspector(page, "y (mm)").inputValue())).toBeGreaterThan(y);
  await app.button("Undo").click();
  await app.button("Undo").click();
  expect(await tieForce(app)).toBe(before);

  await page.mouse.click(...(await pixelOf(page, [2000, 120], corners)));
  await page.keyboard.press("Delete");
  await expect(app.verdict).toContainText("no equilibrium");
});

test("a drag holds its place when the drawing moves, and ends on Escape, undo and Delete", async ({ app, page }) => {
  const corners = [-400, 0, 4400, 2000];
  await start(app, page, "Deep beam");
  const y = inspector(page, "y (mm)");
  async function drag() {
    await page.mouse.move(...(await pixelOf(page, [1400, 1900], corners)));
    await page.mouse.down();
    const to = await pixelOf(page, [1400, 1500], corners);
    await page.mouse.move(...to, { steps: 4 });
    await expect(y).not.toHaveValue("1900");
    return to;
  }
  async function letGo([left, top]) {
    await page.mouse.move(left + 30, top + 30, { steps: 3 });
    await page.mouse.up();
    await app.settled();
  }

  let to = await drag();
  const held = await y.inputValue();
  await app.verdict.evaluate((bar) => (bar.style.height = "80px"));
  await page.mouse.move(to[0] + 1, to[1]);
  await expect(y).toHaveValue(held);
  await app.verdict.evaluate((bar) => (bar.style.height = ""));
  await page.keyboard.press("Escape");
  await letGo(to);
  await expect(y).toHaveValue("1900");

  to = await drag();
  await page.keyboard.press("Control+z");
  await letGo(to);
  await expect(y).toHaveValue("1900");

  await app.tab("Truss");
  const levels = () =>
    page.getByLabel(/ y$/).evaluateAll((fields) => fields.map(({ value }) => Number(value)).toSorted((a, b) => a - b));
  const before = await levels();
  to = await drag();
  await page.keyboard.press("Delete");
  await letGo(to);
  expect(await levels()).toEqual(before.toSpliced(before.indexOf(1900), 1));
});

test("undo takes back corners and members one by one, and the selection keeps its member", async ({ app, page }) => {
  const corners = [-400, 0, 4400, 2000];
  const click = async (point) => page.mouse.click(...(await pixelOf(page, point, corners)));
  const selection = page.getByRole("region", { name: "The selection" });
  await start(app, page, "Deep beam");

  await app.button("Place loads").click();
  await type(app, [1400, 1900]);
  await expect(inspector(page, "Fy (kN)")).toHaveCount(1);

  await app.button("Draw an opening").click();
  await type(app, [600, 900]);
  await expect(app.button("Finish")).toBeEnabled();
  await app.button("Undo").click();
  await expect(app.button("Finish")).toBeDisabled();

  await app.button("Select and drag").click();
  await app.tab("Truss");
  await app.button("Delete A-B").click();
  await click([2000, 120]);
  const title = await selection.getByRole("heading").first().textContent();
  await app.button("Undo").click();
  await expect(app.button("Delete A-B")).toBeVisible();
  await expect(selection.getByRole("heading").first()).toHaveText(title);

  const nodes = page.getByRole("tabpanel").getByLabel(/ y$/);
  const count = await nodes.count();
  await app.button("Draw members").click();
  await type(app, [1400, 1900], [2000, 1000]);
  await app.button("Undo").click();
  await type(app, [2000, 700]);
  await expect(nodes).toHaveCount(count + 1);
});

test("a truss is generated around an opening, and the work can be stopped", async ({ app, page }) => {
  await start(app, page, "Deep beam");
  await app.button("Draw an opening").click();
  await type(app, [600, 900], [900, 1200]);
  await app.button("Finish").click();
  await app.button("Select and drag").click();
  await expect(app.verdict).toContainText("leaves the concrete");
  await app.button("Show the elastic stress flow").click();
  await expect(page.locator(".canvas .flow-tension")).toHaveAttribute("d", /^M/, { timeout: 30_000 });

  const { promise: held, resolve: release } = Promise.withResolvers();
  await page.context().route(/highs.*wasm/, (route) => held.then(() => route.continue()).catch(() => {}));
  await app.button("Generate a truss").click();
  await expect(page.getByText("Generate a truss: 0 % done")).toBeVisible();
  await app.button("Stop").click();
  release();
  await expect(app.button("Stop")).toBeHidden();
  await expect(app.verdict).toContainText("leaves the concrete");

  await app.button("Generate a truss").click();
  await expect(page.getByRole("alert")).toContainText("was generated", { timeout: 60_000 });
  await app.settled();
  await app.tab("Checks");
  await expect(page.getByRole("table", { name: "Checks" })).toBeVisible();
  await expect(app.main).not.toContainText("leaves the concrete");
});

test("a weaker strut, chosen from the comparison, fits only with more steel", async ({ app, page }) => {
  await start(app, page, "Deep beam");
  const before = await tieForce(app);
  await app.tab("Compare");
  await app.button("CEB-FIP (1990)").first().click({ timeout: 60_000 });
  expect(await app.rows("Strength models compared")).toHaveLength(16);
  await app.button("Design to CEB-FIP (1990)").click();
  await app.tab("Struts");
  await expect(app.verdict).toContainText("A check fails");
  await app.button("Fit the nodes").click();
  await expect(page.getByRole("alert")).toContainText("Every width now fits", { timeout: 30_000 });
  expect(await tieForce(app)).toBeGreaterThan(1.02 * before);
  await expect(app.verdict).not.toContainText("A check fails");
});

test("load cases combine, and bad input names its field and loses nothing", async ({ app, page }) => {
  await start(app, page, "Deep beam");
  const before = await tieForce(app);
  await app.tab("Loads");
  await app.button("Add a combination").click();
  await app.field("U × Load").fill("1.2");
  await app.field("Load 1 Fy").fill("heavy");
  await expect(app.verdict).toContainText(/load #1.*Fy/);
  await app.tab("Struts");
  await app.tab("Loads");
  await expect(app.field("Load 1 Fy")).toHaveValue("heavy");
  await app.field("Load 1 Fy").fill("-1500");
  expect(await tieForce(app)).toBeCloseTo(1.2 * before, 0);
});

test("a stage's truss opens as a copy, and leaves the anchorage as it was", async ({ app, page }) => {
  const anchorage = page.getByRole("button", { name: /^Box end Pass/ });
  const before = await anchorage.textContent();
  await app.button("Edit a copy of this truss").click();
  await expect(page.getByRole("alert")).toContainText("no link to its anchorage");
  await app.tab("Ties");
  expect((await app.rows("Ties")).length).toBeGreaterThan(1);
  await app.tab("Truss");
  await app.button("Delete M1").first().click();
  await expect(app.verdict).toContainText("Error");
  await expect(anchorage).toHaveText(before);
});

test("every tab of an example is accessible and stays within the window", async ({ app, page }) => {
  await app.example("Continuous deep beam");
  await expect(app.verdict).toContainText("All checks pass");
  await app.tab("Truss");
  await page.getByLabel(/ x$/).first().click();
  for (const tab of await page.getByRole("tab").all()) {
    await tab.click();
    await expectAccessible(page);
    expect(
      await app.main.evaluate((main) => [main.scrollWidth - main.clientWidth, main.scrollHeight - main.clientHeight]),
    ).toEqual([0, 0]);
  }
});
