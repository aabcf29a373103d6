import { readPdf } from "../support/pdf.ts";
import { expect, test } from "./app.ts";

const rates = /^Loss rates on day/;
const numberIn = (text) => Number(text.replaceAll(",", ""));

test("open a girder, read its loss rates, change its timeline, save, reopen and print", async ({ page, app }) => {
  await app.example("Steel composite");
  await expect(app.verdict).toContainText("The concrete would crack");
  await app.tab("Loss rates and β");
  const [, before] = await app.rows(rates);
  expect(before.slice(0, 3)).toEqual(["Support 2", "40.00", "Precast slab 1, top"]);
  expect(numberIn(before[5])).toBeGreaterThan(4 * numberIn(before[4]));

  // The longer the slab stands alone, the less of its creep and shrinkage the steel restrains.
  await app.tab("Loads and timeline");
  await app.field("Event 10 Day").fill("50");
  await app.tab("Loss rates and β");
  await expect.poll(async () => numberIn((await app.rows(rates))[1][5])).toBeLessThan(numberIn(before[5]) - 10);
  const changed = await app.rows(rates);
  await app.tab("One-step method");
  const oneStep = await app.rows(/^One step against/);

  await page.keyboard.press("Control+S");
  await app.choose("거더", "Save");
  await expect(page).toHaveTitle("거더.anchorspan – Anchorspan");
  await page.reload();
  await app.button("Open").click();
  await app.choose("거더.anchorspan", "Open");
  await app.tab("Loss rates and β");
  expect(await app.rows(rates)).toEqual(changed);

  await app.button("Report").click();
  await app.button("Export PDF").click();
  await app.choose("girder", "Save");
  await expect(page.getByText("Exported girder.pdf")).toBeVisible({ timeout: 90_000 });
  const { pages, text } = await readPdf(app.file("girder.pdf"));
  expect(pages).toHaveLength(1);
  for (const row of [...changed, ...oneStep]) expect(text).toContain(row.slice(1, 6).join(" "));
});

test("the time and station sliders move the section, the charts and the tables together", async ({ page, app }) => {
  await app.example("Continuous composite");
  expect((await app.rows("Stresses on day 10000")).map((row) => row[1])).toEqual(["Beam", "Slab"]);
  await page.getByRole("slider", { name: "Time" }).press("Home");
  const [beam, ...others] = await app.rows("Stresses on day 28");
  expect([beam[0], others]).toEqual(["15.00", []]);
  await page.getByRole("slider", { name: "Station" }).press("ArrowRight");
  await expect(page.getByRole("heading", { name: /^Section at 16.50/ })).toBeVisible();
  await expect(page.getByText(/^Concrete stress over the depth at 16.50/)).toBeVisible();
  expect((await app.rows("Stresses on day 28"))[0][0]).toBe("16.50");

  await app.tab("Moments and camber");
  const restraintAtPier = async (day) =>
    (await app.rows(`Moments, shear and camber on day ${day}`)).find(([x]) => x === "30.00")[3];
  expect(await restraintAtPier(28)).toBe("0.0");
  await page.getByRole("slider", { name: "Time" }).press("End");
  expect(numberIn(await restraintAtPier(10_000))).toBeGreaterThan(100);
});

test("loss rate against beta shows every girder, and the paper's points as theirs", async ({ page, app }) => {
  await app.example("All six girders");
  await app.tab("Loss rates and β");
  const chart = page.locator(".live-plot", { hasText: "Loss rate against β" });
  for (const text of ["Korea 0.5", "AASHTO 0.7", "LSD 0.8", "Pre-compression: Yon & Kim (2013)"])
    await expect(chart.getByText(text)).toBeVisible();
  const points = chart.locator(".recharts-wrapper").locator("circle");
  await expect(points).toHaveCount(18);
  await page.getByLabel("Show Yon & Kim's points").uncheck();
  await expect(points).toHaveCount(10);
});

test("a girder from a template; its mistakes are named where they are, and nothing is lost", async ({ page, app }) => {
  await app.button("Add a girder").click();
  await page.getByRole("dialog").getByLabel("Number of spans").selectOption("2");
  await app.button("Apply").click();
  await expect(app.verdict).toContainText("Stays uncracked");

  await app.tab("Tendons");
  await app.field("Point 2 y").fill("2600");
  await expect(app.verdict).toContainText(/tendon "T1", Profile: it is outside the concrete/);
  await expect(app.field("Point 2 y")).toHaveValue("2600");
  await app.tab("Stresses");
  await expect(page.locator(".recharts-line")).toHaveCount(0);
  await app.button("Undo").click();
  await expect(app.verdict).toContainText("Stays uncracked");

  await app.tab("Loads and timeline");
  await app.field("Event 3 Day").fill("3");
  await expect(
    page
      .locator(".events")
      .getByText(/event.*3/i)
      .first(),
  ).toBeVisible();
  await expect(app.verdict).toContainText("Error");
  await app.button("Undo").click();

  await app.tab("Analysis");
  await app.field("Method").selectOption("rate-of-creep");
  await app.field("Your β for the one-step method").fill("0.65");
  await expect(app.verdict).toContainText("Rate of creep");
  await app.tab("One-step method");
  await expect.poll(async () => (await app.rows(/^One step against/)).map((row) => row[1])).toContain("0.650");
});

test("the window answers while a long girder is calculated, and drops work that is out of date", async ({ app }) => {
  await app.example("Continuous composite");
  await app.tab("Analysis");
  await app.field("Divisions of a span").fill("200");
  await app.field("Time steps").fill("4000");
  await app.tab("Tendons");
  await expect(app.field("T1 Jacking force")).toBeEditable();
  await expect(app.main).toHaveAttribute("aria-busy", "true");
  await app.tab("Analysis");
  await app.field("Divisions of a span").fill("");
  await app.field("Time steps").fill("50");
  await app.settled();
  await expect(app.main).toContainText("in 50 time steps");
});
