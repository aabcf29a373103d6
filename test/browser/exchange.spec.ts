import { copyFileSync, readFileSync, writeFileSync } from "node:fs";
import path from "node:path";
import iconv from "iconv-lite";
import { expect, test } from "./app.ts";

test.use({ startsOn: "I girder end", permissions: ["clipboard-read", "clipboard-write"] });

async function startImport(page, app, what, file) {
  await app.button("Import").click();
  await page.getByRole("menuitem", { name: what }).click();
  await app.choose(file, "Open");
}

async function exportAs(page, app, name, file) {
  await app.settled();
  await app.button("Export").click();
  await page.getByRole("button", { name }).first().click();
  if (!file) return undefined;
  await app.choose(file, "Save");
  await expect(page.getByText(file).last()).toBeVisible();
  await expect(page.getByRole("dialog")).toBeHidden();
  return readFileSync(app.file(file));
}

async function paste(page, text) {
  await page.evaluate((cells) => navigator.clipboard.writeText(cells), text);
  await page.keyboard.press("ControlOrMeta+V");
}

test("a schedule without units is asked about, previewed, imported and undone", async ({ page, app }) => {
  writeFileSync(
    app.file("정착구.csv"),
    iconv.encode(
      "배치표\r\n텐던,X,Y,폭,높이,긴장력,비고\r\n위,0,1.3,0.3,0.3,200,a\r\n아래,0,0.7,0.3,0.3,250,b\r\n합계,,,,,450",
      "cp949",
    ),
  );
  await app.tab("Anchors");
  await startImport(page, app, "Anchors", "정착구.csv");
  const dialog = page.getByRole("dialog");
  await expect(dialog).toContainText('No unit is given for F "긴장력"');
  await expect(app.button("Apply")).toBeDisabled();
  await app.field("Unit of lengths").selectOption("m");
  await app.field("Unit of forces").selectOption("tonf");
  await expect(dialog.getByRole("row", { name: /아래/ })).toContainText(/700\smm.*2451\.66\d\skN/);
  await expect(dialog.locator("[data-anchor]")).toHaveCount(2);
  await expect(dialog).toContainText("is a total");
  await expect(page).not.toHaveTitle(/●/);

  await app.button("Apply").click();
  await expect(app.field("위 y")).toHaveValue("1300");
  await app.settled();
  await expect(app.main.locator(".message-error")).toHaveCount(0);
  await app.button("Undo").click();
  await expect(app.field("T4 y")).toBeVisible();
  await expect(app.button("Undo")).toBeDisabled();
});

test("an outline comes from the chosen layers of a drawing", async ({ page, app }) => {
  copyFileSync(path.join(import.meta.dirname, "..", "fixtures", "section-2018.dxf"), app.file("a.dxf"));
  await app.tab("Section and basis");
  await startImport(page, app, "Outline and voids", "a.dxf");
  for (const name of [/^단면/, /^중공/]) await page.getByRole("checkbox", { name }).check();
  await app.button("Origin at the middle of the bottom").click();
  await expect(page.getByRole("dialog")).toContainText(/Read in m, it is 2,000\smm wide/);
  await app.button("Apply").click();
  await expect(app.field("Outline 1 x")).toHaveValue("-1000");
  await expect(page.getByRole("table", { name: "Void 3" })).toBeAttached();
});

test("cells are pasted from the focus, a bad one is named, and a copied grid pastes back", async ({ page, app }) => {
  await app.tab("Anchors");
  await app.field("T2 Force").focus();
  await paste(page, "1500\r\nabout 9\r\n");
  await expect(page.getByRole("dialog")).toContainText('Row 2, column A: "about 9" is not a number');
  await app.button("Cancel").click();

  await exportAs(page, app, "Anchors: Copy");
  await expect(page.getByText("on the clipboard")).toBeVisible();
  const [copied, before] = [
    await page.evaluate(() => navigator.clipboard.readText()),
    await app.field("T3 y").inputValue(),
  ];
  await app.field("T2 y").focus();
  await paste(page, "1,210.5\t31 cm\r\n800\t310\r\n");
  await app.button("Apply").click();
  await expect(app.field("T2 Width")).toHaveValue("310");
  await expect(app.field("T3 y")).toHaveValue("800");

  await app.field("T1 x").focus();
  await paste(page, copied);
  await app.button("Apply").click();
  await expect(app.field("T3 y")).toHaveValue(before);
});

test("a table, a chart and the steel are exported in the screen's units, and on white", async ({ page, app }) => {
  await app.field("Units").selectOption("metric");
  await app.field("Theme").selectOption("dark");
  const svg = String(await exportAs(page, app, /^Bursting.*: SVG/, "chart.svg"));
  expect(svg).toMatch(/tonf[^]*>T4</);
  expect(svg).not.toMatch(/var\(|class=|227, 230, 233/);
  const png = await exportAs(page, app, /^End view.*: PNG/, "view.png");
  expect([png.toString("latin1", 1, 4), png.readUInt32BE(16) > 600, png.length > 20_000]).toEqual(["PNG", true, true]);
  await app.tab("Steel");
  expect(String(await exportAs(page, app, /^Steel.*: CSV/, "steel.csv"))).toMatch(/^\uFEFF.*\(cm²\)[^]*,\d+\.\d+,/);
  expect((await exportAs(page, app, /^Steel.*: XLSX/, "steel.xlsx")).toString("latin1", 0, 2)).toBe("PK");
  expect(String(await exportAs(page, app, "Drawing for CAD: DXF", "steel.dxf"))).toMatch(
    /STEEL-PRISM-VERTICAL[^]*at 12\.5 cm/,
  );
});

test.describe("on every tab", () => {
  test.use({ startsOn: undefined });
  for (const name of ["Whole bridge", "I girder end", "Continuous deep beam"]) {
    test(`of ${name}, each table and figure is offered, and each table copies`, async ({ page, app }) => {
      test.slow();
      await app.example(name);
      for (const tab of await page.getByRole("tab").all()) {
        await tab.click();
        await app.settled();
        await app.button("Export").click();
        const copies = page.getByRole("region", { name: "Tables" }).getByRole("button", { name: /: Copy$/ });
        await expect(page.locator(".offers")).toBeVisible();
        expect(await page.locator(".offer > span").allTextContents()).not.toContain("");
        const count = await copies.count();
        expect(count).toBe(await app.main.locator("table:visible").count());
        await app.button("Export").click();
        for (let index = 0; index < count; index++) {
          await page.evaluate(() => navigator.clipboard.writeText(""));
          await app.button("Export").click();
          await copies.nth(index).click();
          await expect
            .poll(() => page.evaluate(() => navigator.clipboard.readText()))
            .toMatch(/^(?![^]*(NaN|undefined))[^]+\n$/);
        }
      }
    });
  }
});

test("the report has units of its own, and switching changes nothing that is stored", async ({ page, app }) => {
  await app.field("Units").selectOption("us");
  await app.tab("Anchors");
  await app.field("T1 y").click();
  await app.field("T1 x").click();
  await app.button("Report").click();
  await app.field("Units of the report").selectOption("metric");
  await expect(page.frameLocator("iframe").locator("body")).toContainText("tonf");
  await expect(page.frameLocator("iframe").locator("body")).not.toContainText("kip");
  await expect(app.field("Units")).toHaveValue("us");
  await expect(app.button("Undo")).toBeDisabled();
});

test("Hangul is composed in a grid, and the Enter that ends a syllable stays in its cell", async ({ page, app }) => {
  await app.tab("Anchors");
  const [name, keyboard] = [page.locator("tr.entry input").first(), await page.context().newCDPSession(page)];
  await name.selectText();
  for (const [index, stages] of ["ㅅ사상", "ㅂ부"].entries()) {
    for (const text of stages) {
      await keyboard.send("Input.imeSetComposition", { text, selectionStart: 1, selectionEnd: 1 });
      await app.settled();
    }
    if (index)
      await keyboard.send("Input.dispatchKeyEvent", { type: "rawKeyDown", key: "Enter", windowsVirtualKeyCode: 229 });
    await keyboard.send("Input.insertText", { text: stages.at(-1) });
  }
  await expect(name).toHaveValue("상부");
  await expect(name).toBeFocused();
  await app.tab("Stressing orders");
  expect(await app.steps()).toContain("상부");
  await app.button("Undo").click();
  expect(await app.steps()).toContain("T1");
});
