import { readPdf } from "../support/pdf.ts";
import { expect, test } from "./app.ts";

test.use({ startsOn: "" });

const item = (page, name) =>
  page
    .getByRole("navigation")
    .getByRole("button", { name: new RegExp(`^${name}`) })
    .click();
const rowOf = (rows, name) => rows.find((cells) => cells.includes(name));

test("one tendon's change is found in the anchorage, the stressing sheet and the PDF", async ({ page, app }) => {
  await item(page, "Box girder");
  await expect(app.verdict).toContainText("Stresses within limits");
  await app.tab("Site");
  const before = rowOf(await app.rows("Stressing sheet"), "L1");
  await app.tab("Tendons");
  await app.field("L1 Jacking force").fill("3333");

  await app.button("Go to End block").click();
  await app.tab("Anchors");
  await expect(app.field("L1 Force")).toHaveValue("3333");
  await expect(app.field("R1 Force")).toHaveValue("3580");

  await item(page, "Box girder");
  await app.tab("Site");
  const after = rowOf(await app.rows("Stressing sheet"), "L1");
  expect(after.slice(4, 6)).toEqual(["3,333.0", "37.43"]);
  expect(Number(after[6]) / Number(before[6])).toBeCloseTo(3333 / 3580, 3);
  await app.field("L1 Measured").fill("470");
  await expect(app.verdict).toContainText("Within limits, with cautions");
  await expect(page.getByRole("table", { name: "Measured elongations" }).last()).toContainText(/L1.*470.*Fail/);

  await app.button("Report").click();
  await app.button("Export PDF").click();
  await app.choose("bridge", "Save");
  await expect(page.getByText("Exported bridge.pdf")).toBeVisible({ timeout: 90_000 });
  const { pages, text } = await readPdf(app.file("bridge.pdf"));
  expect(pages[0]).toMatch(/Project summary.*Box girder.*Start block.*End block/);
  expect(text).toContain(after.slice(2, 7).join(" "));
});

test("an order is compared in the girder and adopted for both, as one step of undo", async ({ page, app }) => {
  await item(page, "Start block");
  await app.tab("In the girder");
  const orders = await app.rows("What each order does to the girder");
  expect(Number(orders[2][1])).toBeGreaterThan(Number(orders[0][1]));
  await app.main.getByText("One web first", { exact: true }).first().click();
  await app.button("Adopt this order for the girder too").click();
  await item(page, "Box girder");
  await app.tab("Site");
  const tendons = async () => (await app.rows("Stressing sheet")).map((row) => row[2]).join(" ");
  expect(await tendons()).toBe("L3 L2 L4 L1 L5 R3 R2 R4 R1 R5");
  await app.button("Undo").click();
  await expect.poll(tendons).toBe("L3 R3 L2 R2 L4 R4 L1 R1 L5 R5");
});

test("deleting the girder says what it affects, and an end block goes into another project with it", async ({
  page,
  app,
}) => {
  await item(page, "End block");
  await app.button("Copy the item on show").click();
  await item(page, "Box girder");
  await app.tab("Analysis");
  await app.button("Delete Box girder").click();
  await expect(page.getByRole("dialog")).toContainText(/linked to it.*Start block.*End block/);
  await app.button("Delete", page.getByRole("dialog")).click();
  await item(page, "Start block");
  await app.settled();
  await expect(page.getByRole("tab", { name: "In the girder" })).toBeHidden();
  await app.button("Undo").click();

  await app.example("Steel composite");
  await app.button("Paste into this project").click();
  await expect(page.getByText(/^Added: .*Box girder, End block/)).toBeVisible();
  await app.tab("In the girder");
  expect(await app.rows("What each order does to the girder")).toHaveLength(3);
});
