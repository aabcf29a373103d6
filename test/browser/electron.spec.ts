// The real Electron window. Its binary is never fetched from here: `node node_modules/electron/install.js` does that.
import { existsSync, mkdirSync, readFileSync } from "node:fs";
import path from "node:path";
import { _electron, expect, test } from "@playwright/test";
import { readPdf } from "../support/pdf.ts";

const root = path.join(import.meta.dirname, "..", "..");
const pointer = path.join(root, "node_modules", "electron", "path.txt");
const binary = existsSync(pointer) && path.join(path.dirname(pointer), "dist", readFileSync(pointer, "utf8"));
const hasDisplay = process.platform !== "linux" || Boolean(process.env.DISPLAY ?? process.env.WAYLAND_DISPLAY);

test.skip(
  !(binary && existsSync(binary) && hasDisplay) && !process.env.ANCHORSPAN_NEEDS_ELECTRON,
  "Electron's binary, or a display, is not here",
);

test("the Electron window calculates the example, saves it, prints it, and asks before it closes", async () => {
  const folder = test.info().outputDir;
  mkdirSync(folder, { recursive: true });
  const app = await _electron.launch({
    executablePath: binary,
    args: [root, "--lang=en-US"],
    env: { ...process.env, ANCHORSPAN_HOME: folder },
  });
  const saveTo = (name) =>
    app.evaluate(
      ({ dialog }, filePath) => void (dialog.showSaveDialog = async () => ({ canceled: false, filePath })),
      path.join(folder, name),
    );
  try {
    const page = await app.firstWindow();
    const button = (name) => page.getByRole("button", { name, exact: true });
    await expect(page.locator(".verdict-bar")).toContainText("Stresses within limits");
    expect(await page.evaluate(() => [typeof require, typeof process, Object.keys(window.anchorspan)])).toEqual([
      "undefined",
      "undefined",
      ["onCommand"],
    ]);

    await saveTo("교량 1.anchorspan");
    await button("Save").click();
    await expect(page).toHaveTitle(/^교량 1\.anchorspan/);
    expect(readFileSync(path.join(folder, "교량 1.anchorspan"), "latin1")).toMatch(/^SQLite format 3/);

    await saveTo("report.pdf");
    await button("Report").click();
    await button("Export PDF").click();
    await expect.poll(() => existsSync(path.join(folder, "report.pdf")), { timeout: 120_000 }).toBe(true);
    expect(JSON.stringify(await readPdf(path.join(folder, "report.pdf")))).toContain("Box girder");

    await button("Add a simple beam").click();
    await expect.poll(() => existsSync(path.join(folder, "recovery"))).toBe(true);
    await app.evaluate(({ BrowserWindow }) => BrowserWindow.getAllWindows()[0].close());
    await Promise.all([app.waitForEvent("close"), button("Discard").dispatchEvent("click")]);
  } finally {
    await app.close().catch(() => {});
  }
});
