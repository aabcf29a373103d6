import { expectAccessible } from "./accessible.ts";
import { expect, test } from "./app.ts";

test("units and language change what is shown, never the project, and are remembered", async ({ page, app }) => {
  await app.field("Units").selectOption("metric");
  await app.field("Language").selectOption("ko");
  await app.tab("정착구");
  await expect(app.field("L3 긴장력")).toHaveValue("375");
  await expect(app.field("L3 폭")).toHaveValue("31.5");
  await expect(page).not.toHaveTitle(/●/);
  await page.reload();
  await page.getByRole("button", { name: /^Start block/ }).click();
  await expect(page.getByRole("columnheader", { name: "최대 파열력 (tonf)" })).toBeVisible();
});

test("the manual opens inside the application, with its pictures and links", async ({ page, app }) => {
  await app.button("Help").click();
  const manual = page.getByRole("dialog");
  await expect
    .poll(() =>
      manual
        .locator("img")
        .first()
        .evaluate((image) => image.naturalWidth),
    )
    .toBeGreaterThan(1000);
  await app.button("methods and assumptions", manual).click();
  await expect(manual.getByRole("heading", { name: "Anchorage methods and assumptions", level: 1 })).toBeInViewport();
  await manual.getByLabel("Help").selectOption("validation.md");
  await app.button("The castings' tension, and the depth of its peak", manual).click();
  await expect(manual.getByRole("heading", { name: "The anchor study" })).toBeInViewport();
});

for (const [theme, item] of ["light", "dark"].flatMap((each) => [
  [each, "an anchorage"],
  [each, "a girder"],
])) {
  test(`every tab of ${item} fits 1366 by 768 and has no serious accessibility finding, ${theme}`, async ({
    page,
    app,
  }) => {
    await app.field("Theme").selectOption(theme);
    if (item === "a girder") await app.example("Steel composite");
    for (const tab of await page.getByRole("tab").all()) {
      await tab.click();
      await app.settled();
      await expectAccessible(page);
      const overflow = await page
        .getByRole("main")
        .evaluate((main) => [main.scrollWidth - main.clientWidth, main.scrollHeight - main.clientHeight]);
      expect(overflow).toEqual([0, 0]);
    }
  });
}

test("the start page, the menus and the dialogs have no serious accessibility finding", async ({ page, app }) => {
  for (const [name, role] of [
    ["Import", "menu"],
    ["Recent and examples", "menu"],
    ["Open", "dialog"],
    ["Add a girder", "dialog"],
    ["Help", "dialog"],
  ]) {
    await app.button(name).click();
    await expect(page.getByRole(role)).toHaveCSS("opacity", "1");
    await expectAccessible(page);
    await page.keyboard.press("Escape");
    await expect(page.getByRole(role)).toBeHidden();
  }
  await app.button("Start page").click();
  await expectAccessible(page);
});
