import { expectAccessible } from "./accessible.ts";
import { readPdf } from "../support/pdf.ts";
import { expect, test } from "./app.ts";

async function add(app, page, kind) {
  await app.button("Add a connection").click();
  await page.getByRole("menuitem", { name: kind }).click();
  await expect(app.verdict).toContainText("Capacity");
}

test("one connection of each kind and a beam are designed, saved, opened and printed", async ({ app, page }) => {
  await add(app, page, "Knife-edge support");
  await app.field("Factored shear Vu (kN)").fill("18 kips");
  await expect(app.verdict).toContainText("A check fails");
  await app.button("Use KN-3").click();
  await expect(app.verdict).toContainText(/All checks pass.*Capacity 90.4.kN: Concrete and bars below/);
  await expect(page.getByRole("img", { name: "Side view" })).toContainText("4-#6");
  await app.field("Bar spacing (mm)").fill("1 in");
  await expect(app.verdict).toContainText("4.8 s / le is 1 or less");
  await app.field("Bar spacing (mm)").fill("3 in");

  await add(app, page, "Double tee to beam");
  await app.field("Factored shear Vu (kN)").fill("80");
  await expect(app.verdict).toContainText("A check fails");
  await app.button("Use BT-1 heavy").click();
  await expect(app.verdict).toContainText("All checks pass");
  const ratios = await app.rows("Limit states");

  await add(app, page, "Coil rod");
  await app.field("Factored shear Vu (kN)").fill("70");
  await app.button("Use PBT-2").click();
  await expect(app.verdict).toContainText(/Capacity 77.8.kN: Published, not calculated/);

  await app.button("Add a simple beam").click();
  await app.field("Prestress after losses (kN)").fill("1500");
  await expect(page.getByRole("img", { name: /^Stress blocks at 6.00/ })).toContainText("11.72");

  await app.button("Save").click();
  await app.choose("joints", "Save");
  await expect(page).toHaveTitle(/^joints.anchorspan/);
  await page.reload();
  await app.button("Open").click();
  await app.choose("joints.anchorspan", "Open");
  await page.getByRole("button", { name: /^Double tee to beam/ }).click();
  await expect(app.verdict).toContainText("All checks pass");
  expect(await app.rows("Limit states")).toEqual(ratios);

  await app.button("Report").click();
  await app.button("Export PDF").click();
  await app.choose("joints", "Save");
  await expect(page.getByText("Exported joints.pdf")).toBeVisible({ timeout: 90_000 });
  const { pages } = await readPdf(app.file("joints.pdf"));
  expect(pages.slice(2)).toEqual([
    expect.stringMatching(/Knife-edge support.*Capacity 90.4 kN.*ACI 318-95/),
    expect.stringContaining(ratios[2].slice(1, 5).join(" ")),
    expect.stringContaining("Published, not calculated"),
    expect.stringMatching(/Fibre stresses: Simple beam.*11.72/),
  ]);
});

test("a formula is found in Korean, tried in other units, plotted with its rivals, kept and printed", async ({
  app,
  page,
}) => {
  await app.button("Formula library").click();
  await page.getByRole("searchbox").fill("파열력 guyon");
  await page.getByRole("button", { name: /bursting.guyon/ }).click();
  await page.getByLabel(/^P: /).fill("100 tonf");
  await page.getByLabel(/^a: /).fill("30 in");
  await expect(app.main).toContainText("holds only for a <= h");
  await expect(app.button("Keep in the project")).toBeDisabled();
  await page.getByLabel(/^a: /).fill("30 cm");

  const legend = page.locator(".live-plot .legend");
  await page.getByRole("checkbox", { name: /bursting.pti/ }).check();
  await expect(legend).toContainText("bursting.pti");
  await expect(page.getByRole("row", { name: /bursting.pti/ })).toContainText("171.6");
  await app.field("Against").selectOption("h");
  await expect(page.locator(".live-plot svg").first()).toContainText("Size of the prism");

  await app.button("Keep in the project").click();
  await expect(page.getByRole("button", { name: /^Bursting force/ })).toContainText("153.2");
  await app.button("Report").click();
  await expect(page.frameLocator(".preview").getByRole("row", { name: /bursting.guyon/ })).toContainText("153.2", {
    timeout: 60_000,
  });
});

test("the rivals of a bearing limit say that they are not on one basis", async ({ app, page }) => {
  await app.button("Formula library").click();
  await page.getByRole("searchbox").fill("bearing Eurocode");
  await page.getByRole("button", { name: /bearing.en-1992/ }).click();
  await expect(app.main).toContainText("Some of these are allowable stresses");
});

test("the example's pages and the library are accessible", async ({ app, page }) => {
  await app.example("Connections and a simple beam");
  for (const name of [/^KN-2/, /^BT-1 Pass/, /^Harped beam/, /^Creep at/, /^Formula library/]) {
    await page.getByRole("navigation").getByRole("button", { name }).click();
    await expectAccessible(page);
  }
});
