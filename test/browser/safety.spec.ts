import { mkdirSync, readFileSync, rmSync, writeFileSync, readdirSync, existsSync } from "node:fs";
import { withEveryName } from "../support/hostile.ts";
import { example } from "../support/projects.ts";
import { expect, launch, test } from "./app.ts";

test.use({ startsOn: "I girder end" });

const kept = (app) =>
  existsSync(app.file(".home/recovery"))
    ? readdirSync(app.file(".home/recovery")).filter((name) => name.endsWith(".json"))
    : [];
const expectKept = (app, text) =>
  expect
    .poll(() =>
      kept(app)
        .map((name) => readFileSync(app.file(`.home/recovery/${name}`), "utf8"))
        .join(),
    )
    .toContain(text);

async function savedAndEdited(page, app) {
  await app.button("Save").click();
  await app.choose("거더 1.json", "Save");
  await expect(page).toHaveTitle(/^거더 1/);
  await app.tab("Anchors");
  await app.field("T1 y").fill("1655");
}

test("edits come back after the program has died, and are forgotten once saved", async ({ page, app, context }) => {
  await savedAndEdited(page, app);
  await expectKept(app, '"y":1655');
  app.stop();
  await page.close();

  const [again, next] = [await launch(app.file("")), await context.newPage()];
  try {
    await next.goto(again.url);
    await expect(next.getByRole("dialog")).toContainText("거더 1.json had changes that were not saved");
    await app.button("Recover", next).click();
    await expect(next).toHaveTitle(/^● 거더 1/);
    expect(readFileSync(app.file("거더 1.json"), "utf8")).not.toContain("1655");
    await app.button("Save", next).click();
    await expect.poll(() => kept(app)).toEqual([]);
    expect(readFileSync(app.file("거더 1.json"), "utf8")).toContain('"y": 1655');
  } finally {
    again.stop();
  }
});

test("the edits of a closed tab are offered, and those of an open one are not", async ({ page, app, context }) => {
  await savedAndEdited(page, app);
  await expectKept(app, '"y":1655');
  const other = await context.newPage();
  await other.goto(page.url());
  await expect(other.getByRole("main").getByRole("button", { name: /거더 1.json/ })).toBeVisible();
  await expect(other.getByRole("dialog")).toBeHidden();
  await page.close();
  await other.reload();
  await app.button("Discard", other).click();
  await expect.poll(() => kept(app)).toEqual([]);
});

test("a file that another program has changed is not overwritten unasked", async ({ page, app }) => {
  await savedAndEdited(page, app);
  writeFileSync(app.file("거더 1.json"), '{"name": "Theirs"}');
  await app.button("Save").click();
  await expect(page.getByRole("dialog")).toContainText("changed by another window or program");
  await app.button("Cancel").click();
  expect(readFileSync(app.file("거더 1.json"), "utf8")).toContain("Theirs");
  await app.button("Save").click();
  await app.button("Overwrite those changes").click();
  await expect(page).toHaveTitle(/^거더 1/);
  expect(readFileSync(app.file("거더 1.json"), "utf8")).toContain('"y": 1655');
});

test("when its drive has gone, the work stays and is saved elsewhere", async ({ page, app }) => {
  mkdirSync(app.file("drive"));
  await app.button("Save").click();
  await app.field("Folder").fill(app.file("drive"));
  await app.button("Save", page.getByRole("dialog")).click();
  await expect(page).toHaveTitle(/\.anchorspan/);
  await app.tab("Anchors");
  await app.field("T1 y").fill("1655");
  rmSync(app.file("drive"), { recursive: true });
  await app.button("Save").click();
  await expect(page.getByRole("dialog")).toContainText("cannot be written: there is no such file or folder");
  await app.button("OK").click();
  await expect(page).toHaveTitle(/^●/);
  await app.button("Save as").click();
  await app.choose("rescued.json", "Save");
  await expect(page).toHaveTitle(/^rescued/);
  expect(readFileSync(app.file("rescued.json"), "utf8")).toContain('"y": 1655');
});

test("a fault in a view, or in the solver's worker, leaves the window working", async ({ page, app }) => {
  await app.tab("Anchors");
  await app.field("T1 y").fill("1655");
  await app.settled();
  await page.evaluate(() => {
    window.observer = window.ResizeObserver;
    window.ResizeObserver = undefined;
  });
  await app.tab("Section and basis");
  await expect(page.getByRole("alert")).toContainText("The project is still in the window");
  await expect(app.verdict).toContainText("Governing");
  await page.evaluate(() => void (window.ResizeObserver = window.observer));
  await app.button("Try again").click();
  await expect(app.field("Outline 1 x")).toBeVisible();

  const [worker] = page.workers();
  const closed = worker.waitForEvent("close");
  await worker.evaluate(() => void setTimeout(() => null.fault));
  await closed;
  await app.tab("Anchors");
  await app.field("T1 y").fill("9000");
  await expect(app.verdict).toContainText("crosses the edge");
  app.faults.length = 0;
});

test("a stranger's names stay text on every tab, and in the name that a save suggests", async ({ page, app }) => {
  writeFileSync(app.file("a.json"), JSON.stringify(withEveryName("i-girder-end")));
  await app.button("Open").click();
  await app.choose("a.json", "Open");
  await expect(page.getByRole("navigation")).toContainText("<img src=x>");
  for (const tab of await page.getByRole("tab").all()) {
    await tab.click();
    await app.settled();
    await expect(page.locator("img, main a")).toHaveCount(0);
  }
  await app.button("Export").click();
  await app.button("Drawing for CAD: DXF").click();
  await expect(app.field("File name")).toHaveValue(/^[^/\\<>]+\.dxf$/);
});

test("the start page opens an example by its picture, and an input shows its meaning", async ({ page, app }) => {
  await page.keyboard.press("ControlOrMeta+Shift+H");
  const cards = page.locator(".examples button");
  await expect(cards.filter({ has: page.locator("svg .concrete, svg .steel") })).toHaveCount(await cards.count());
  await cards.filter({ hasText: "Box girder end, " }).click();
  await app.tab("Anchors");
  await app.field("L1 Width").focus();
  await expect(app.field("L1 Width")).toHaveAccessibleDescription("Of the bearing plate, across the section.");
  await expect(page.locator(".guide")).toContainText("bearing plate");
  const [mark, plate] = await Promise.all(
    [".pointer", '[data-anchor="L1"] rect:last-of-type'].map((selector) =>
      page.locator(selector).evaluate((shape) => shape.getBBox().width),
    ),
  );
  expect(mark).toBeCloseTo(plate, 0);
});

/** Holds back the replies of a service, as a slow drive would, until the function that it gives is called. */
async function slowed(page, service) {
  const { promise, resolve } = Promise.withResolvers();
  await page.route(`**/api/${service}`, async (route) => {
    await promise;
    await route.continue();
  });
  return resolve;
}

test("a slow save ends before the next project begins, and never lends it its file", async ({ page, app }) => {
  await savedAndEdited(page, app);
  const finish = await slowed(page, "save");
  await app.button("Save").click();
  await app.button("New").click();
  finish();
  await expect(page).toHaveTitle(/^New project/);
  await app.button("Save").click();
  await expect(app.field("File name")).toHaveValue("New project.anchorspan");
  expect(readFileSync(app.file("거더 1.json"), "utf8")).toContain('"y": 1655');
});

test("what is typed during a slow save or a slow opening is asked about", async ({ page, app }) => {
  await savedAndEdited(page, app);
  const dialog = page.getByRole("dialog");
  const [saved, opened] = [await slowed(page, "save"), await slowed(page, "open")];
  await app.button("Open").click();
  await app.button("Save", dialog).click();
  await app.field("T1 y").fill("1656");
  saved();
  await app.button("Save", dialog).click();
  await app.choose("거더 1.json", "Open");
  expect(readFileSync(app.file("거더 1.json"), "utf8")).toContain('"y": 1656');
  await expect(dialog).toBeHidden();
  await app.field("T1 y").fill("1657");
  opened();
  await app.button("Cancel", dialog).click();
  await expect(app.field("T1 y")).toHaveValue("1657");
});

test("when the process has stopped, the work can still be downloaded", async ({ page, app }) => {
  await app.tab("Anchors");
  app.stop();
  await app.field("T1 y").fill("1655");
  await expect(page.getByRole("dialog")).toContainText("The Anchorspan process has stopped");
  await app.button("Cancel").click();
  await app.button("Save").click();
  const [download] = await Promise.all([page.waitForEvent("download"), app.button("Download the project").click()]);
  expect(JSON.parse(readFileSync(await download.path(), "utf8")).anchorages[0].anchors[0].y).toBe(1655);
  app.faults.length = 0;
});

test("edits whose record another browser has discarded are kept again", async ({ page, app }) => {
  await savedAndEdited(page, app);
  await expectKept(app, '"y":1655');
  await page.waitForTimeout(1500);
  rmSync(app.file(".home/recovery"), { recursive: true });
  await expectKept(app, '"y":1655');
});

test("an item far past the limits is named and not drawn, and the others still work", async ({ app }) => {
  const {
    anchorages: [sound],
    ...rest
  } = example("i-girder-end");
  const anchors = Array.from({ length: 20_000 }, (_, index) => ({ ...sound.anchors[0], id: `A${index}` }));
  writeFileSync(
    app.file("a.json"),
    JSON.stringify({ ...rest, anchorages: [{ ...sound, id: "Huge", anchors }, sound] }),
  );
  await app.button("Open").click();
  await app.choose("a.json", "Open");
  await expect(app.main).toContainText(/at most 200.*too far past the limits/);
  await app.button("Delete Huge").click();
  await expect(app.verdict).toContainText("All checks pass");
});
