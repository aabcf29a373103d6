import { writeFileSync } from "node:fs";
import { expectAccessible } from "./accessible.ts";
import { expect, test } from "./app.ts";

const numberIn = (text) => Number(/[\d,.]*\d/.exec(text)[0].replaceAll(",", ""));

/** A web with three anchors, whose solid takes a moment. */
async function openWeb(app, page, solid = { elementSize: 90 }) {
  const anchors = [300, 600, 900].map((y, index) => ({
    id: `T${index + 1}`,
    x: 0,
    y,
    width: 200,
    height: 200,
    force: 1e6,
  }));
  const outline = [
    [-200, 0],
    [200, 0],
    [200, 1300],
    [-200, 1300],
  ];
  const web = {
    id: "Web",
    concrete: "C",
    rebar: "S",
    strengthAtStressing: 35,
    outline,
    anchors,
    solid,
    orders: [{ id: "Up", steps: anchors.map(({ id }) => [id]) }],
  };
  const materials = [
    { id: "C", kind: "concrete", fck: 45 },
    { id: "S", kind: "rebar", fy: 400 },
  ];
  writeFileSync(app.file("web.json"), JSON.stringify({ name: "Web", materials, anchorages: [web] }));
  await app.button("Open").click();
  await app.choose("web.json", "Open");
  await expect(page).toHaveTitle(/^web/);
  await app.settled();
}

test("plane stress joins the chart, has contours that follow the stage, and can size the steel", async ({
  page,
  app,
}) => {
  const [byTruss] = await app.rows("Stressing orders compared");
  await page.getByText("Elastic", { exact: true }).click();
  await expect(page.getByRole("heading", { name: /^Elastic bursting by stage/ })).toBeVisible();
  const [elastic] = await app.rows("Stressing orders compared by plane stress");
  expect([elastic[1], elastic.at(-1)]).toEqual([byTruss.at(-1), byTruss[1]]);

  await app.tab("Plane stress");
  const band = page.locator('.stress-view [data-level="0.5"]');
  const last = await band.getAttribute("d");
  await page.getByRole("slider").press("ArrowLeft");
  await expect(page.getByRole("img", { name: "Transverse stress: vertical, stage 7" })).toBeVisible();
  await expect(band).not.toHaveAttribute("d", last);
  await page.getByText("Stress flow").click();
  await expect(page.locator(".compression-lines")).toHaveAttribute("d", /^M.{2000}/);
  const rows = await app.rows(/^Formula, truss and plane stress/);
  expect(rows.find(([effect]) => effect === "Spalling")[2]).toMatch(/\(−\d+ %\)/);

  await app.field("Size the steel for").selectOption("larger");
  await expect(app.verdict).not.toContainText("All checks pass");
  await app.tab("Steel");
  await app.button("Use the proposed steel").click();
  await expect(app.verdict).toContainText("All checks pass");
});

test("the best order keeps the site's rules, and one click puts it and the worst in the comparison", async ({
  page,
  app,
}) => {
  await app.tab("Best order");
  await app.button("Add a rule: One before another").click();
  await app.field("#1 First, in full").selectOption("L1");
  await app.field("#1 Then").selectOption("L3");
  await expect(page.getByText("it breaks the site's rules: L1 before L3").first()).toBeVisible();
  await expect(page.getByText(/^Proven:/)).toHaveCount(2);
  await expectAccessible(page);
  const [best, design, worst] = await app.rows("Best order by plane stress");
  expect(best.at(-1).indexOf("L1 ")).toBeLessThan(best.at(-1).indexOf("L3 "));
  expect(numberIn(worst[1])).toBeGreaterThan(numberIn(design[1]));

  await app.button("Add a rule: One before another").click();
  await app.field("#2 First, in full").selectOption("L3");
  await app.field("#2 Then").selectOption("L1");
  await expect(app.verdict).toContainText("can meet these rules: L1 before L3; L3 before L1");
  await app.button("Delete One before another #2").click();

  await app.button("Add the best and the worst to the comparison").last().click();
  await expect(app.button("Worst (Elastic)")).toBeVisible();
  const added = (await app.rows("Stressing orders compared by plane stress")).slice(3);
  expect(added.map(([name, peak]) => [name, numberIn(peak)])).toEqual([
    ["Best (Elastic)", numberIn(best[1])],
    ["Worst (Elastic)", numberIn(worst[1])],
  ]);
});

test("a step is stressed in two parts, and a copy of the order keeps them", async ({ page, app }) => {
  await openWeb(app, page);
  await app.button("Move step 1").click();
  await app.button("Stress step 1 in two parts").click();
  await app.field("T1 Stops at share").fill("0.4");
  await app.button("Duplicate the order").click();
  await expect.poll(async () => (await app.steps()).join().replaceAll(/\s/g, " ")).toBe("T1 (40 %),T2,T3,T1 (100 %)");
  expect(await app.rows("Stressing orders compared")).toHaveLength(2);
});

test("the solid is estimated, solved, cut, probed and stepped through, and a kept cut reaches the results", async ({
  page,
  app,
}) => {
  await openWeb(app, page);
  await app.tab("Solid");
  await expect(page.locator(".estimate")).toContainText(/Half the block, by symmetry: .* About \d+ s/);
  expect(await page.evaluate(() => crossOriginIsolated)).toBe(true);
  await app.button("Solve").click();
  const canvas = page.getByRole("img", { name: "The solid, coloured by stress" });
  const picture = () => canvas.evaluate((element) => element.toDataURL());
  await expect.poll(async () => (await picture()).length).toBeGreaterThan(20_000);
  await expectAccessible(page);

  const [across, probe] = [page.locator("output").first(), page.locator("output").last()];
  for (const [name, value] of [
    ["x", "0"],
    ["y", "650"],
    ["z", "1800"],
  ])
    await app.field(`Probe ${name}`).fill(value);
  // At the centroid the stress is P/A, to within what the two ends still disturb it.
  const forceAtProbe = async () => (numberIn((await probe.textContent()).split("σz")[1]) * 400 * 1300) / 1e6;
  await expect.poll(forceAtProbe).toBeCloseTo(3, 1);
  const whole = await picture();
  await page.getByRole("slider", { name: "Stressing stage" }).press("Home");
  await expect.poll(forceAtProbe).toBeCloseTo(1, 1);
  await expect.poll(picture).not.toBe(whole);
  await page.getByRole("slider", { name: "Stressing stage" }).press("End");
  for (const name of ["σx", "σz", "Principal tension"]) {
    const before = await picture();
    await page.getByRole("radiogroup", { name: "Stress", exact: true }).getByText(name, { exact: true }).click();
    await expect.poll(picture).not.toBe(before);
  }
  await canvas.click();
  await expect(app.field("Probe z")).not.toHaveValue("1800");
  await expect(probe).toContainText("σx");

  await page.getByRole("radiogroup", { name: "Square to" }).getByText("y", { exact: true }).click();
  await app.field("At").fill("700");
  const tension = numberIn(await across.textContent());
  await app.button("Keep this cut").click();
  await page.getByText("Results", { exact: true }).click();
  await expect(page.getByRole("cell", { name: /^y.=.700/ })).toBeVisible();
  expect(numberIn((await app.rows("Tension across cuts of the solid"))[0][2])).toBe(tension);

  await app.field("Also solve a finer mesh").check();
  await expect(page.getByRole("table", { name: /^Tension along/ })).toBeHidden();
  await app.button("Solve").click();
  await expect(page.getByRole("columnheader", { name: "Finer mesh" })).toHaveCount(3);
});

test("a long solution can be stopped, and one past the limit is refused", async ({ page, app }) => {
  await app.tab("Solid");
  await app.button("Solve").click();
  await expect(page.getByText(/solving the solid, [1-9]/)).toBeVisible();
  await app.button("Stop").click();
  await expect(app.button("Solve")).toBeEnabled();
  await expect(page.locator("canvas")).toHaveCount(0);
  await app.field("Element size at the plates (mm)").fill("5");
  await expect(page.locator(".estimate")).toContainText("a solid may have 400,000 unknowns");
  await expect(app.button("Solve")).toBeDisabled();
});

test("the study opens on its comparison, which fills in as the solids are solved", async ({ page, app }) => {
  await app.button("Recent and examples").click();
  await page.getByRole("menuitem", { name: /^Anchor study/ }).click();
  await expect(page.getByText("0 of 18 solved")).toBeVisible();
  await app.button("Solve them all").click();
  await expect(page.getByRole("cell", { name: "CF", exact: true })).toHaveCount(2, { timeout: 90_000 });
  await app.button("Stop").click();
  const [plate] = await app.rows("Solids compared");
  expect(Math.abs(numberIn(plate[4]) - 169)).toBeLessThan(10);
  expect((await app.rows(/^Each formula beside/))[0]).toHaveLength(14);
});

test("a casting and a cut are given, their mistakes are named, and they are taken out again", async ({ page, app }) => {
  await openWeb(app, page);
  await app.tab("Solid");
  const estimate = page.locator(".estimate");
  await expect(estimate).toContainText("unknowns");
  const plain = await estimate.textContent();
  await app.field("Give sizes to…").selectOption("1");
  await app.field("T2 Body diameter").fill("250");
  await expect(app.verdict).toContainText("less than the plate's 200");
  await app.field("T2 Body diameter").fill("110");
  await expect(estimate).toContainText("unknowns");
  await expect(estimate).not.toHaveText(plain);
  await app.button("Delete Casting T2").click();
  await app.button("Add a cut").click();
  await app.field("cut #1 At").fill("900");
  await expect(estimate).toContainText("it is outside the solid");
  await app.button("Delete cut #1").click();
  await expect(estimate).toHaveText(plain);
});

test("a search can be stopped and started again", async ({ page, app }) => {
  const { promise: released, resolve: release } = Promise.withResolvers();
  // The worker is held back, so that the search is still running however fast the machine is.
  await page.route(/job\.worker/, (route) => released.then(() => route.continue()).catch(() => {}));
  await app.tab("Best order");
  await app.button("Stop").click();
  await expect(page.getByText("The search was stopped.")).toBeVisible();
  release();
  await app.button("Search again").click();
  await expect(page.getByText(/^Proven:/)).toHaveCount(2);
});
