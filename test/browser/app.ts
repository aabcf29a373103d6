import { spawn } from "node:child_process";
import { once } from "node:events";
import { mkdirSync } from "node:fs";
import path from "node:path";
import { test as base, expect } from "@playwright/test";

const launcher = path.join(import.meta.dirname, "..", "..", "main", "launch.js");

export async function launch(folder, ...file) {
  mkdirSync(folder, { recursive: true });
  const env = { ...process.env, ANCHORSPAN_HOME: path.join(folder, ".home"), LC_ALL: "en_US.UTF-8" };
  const server = spawn(process.execPath, [launcher, "open", ...file, "--browser", "--no-open"], {
    env,
    stdio: ["ignore", "pipe", "inherit"],
  });
  const [line] = await once(server.stdout, "data");
  return { url: /http\S+/.exec(String(line))[0], stop: () => server.kill() };
}

/** The real application on the example `startsOn`, or without one as it opens. Any request that leaves it, and any error in the page, fails the test. */
export const test = base.extend({
  startsOn: ["Box girder end", { option: true }],
  app: async ({ page, startsOn }, provide, { outputDir }) => {
    const { url, stop } = await launch(outputDir);
    const faults = [];
    page.on(
      "request",
      (request) => !request.url().startsWith(url) && !request.url().startsWith("data:") && faults.push(request.url()),
    );
    page.on("pageerror", (error) => faults.push(error.message));
    page.on("console", (entry) => entry.type() === "error" && faults.push(entry.text()));

    const button = (name, within = page) => within.getByRole("button", { name, exact: true });
    async function settled() {
      await expect(page.getByRole("main")).toHaveAttribute("aria-busy", "false");
      await expect(page.locator(".sized > [aria-busy]")).toHaveCount(0);
    }
    async function example(name) {
      await button("Recent and examples").click();
      await page.getByRole("menuitem", { name }).click();
      await expect(page.getByRole("menu")).toBeHidden();
      await settled();
    }
    // Leaving with unsaved edits is what several tests are about.
    page.on("dialog", (dialog) => dialog.accept());
    await page.goto(url);
    await settled();
    if (startsOn) await example(startsOn);

    await provide({
      button,
      settled,
      stop,
      faults,
      file: (name) => path.join(outputDir, name),
      field: (name) => page.getByLabel(name, { exact: true }),
      tab: (name) => page.getByRole("tab", { name, exact: true }).click(),
      main: page.getByRole("main"),
      verdict: page.locator(".verdict-bar"),
      example,
      steps: () =>
        page
          .locator(".step")
          .evaluateAll((steps) =>
            steps.map((step) => [...step.querySelectorAll(".chip")].map((chip) => chip.textContent).join(" ")),
          ),
      async rows(caption) {
        await settled();
        const rows = page.getByRole("table", { name: caption }).locator("tbody tr");
        return rows.evaluateAll((all) =>
          all.map(({ cells }) => [...cells].map((cell) => cell.textContent.replaceAll(/\s/g, " "))),
        );
      },
      async choose(name, confirm) {
        const dialog = page.getByRole("dialog");
        await dialog.getByLabel("Folder").fill(outputDir);
        await dialog.getByLabel("File name").fill(name);
        await button(confirm, dialog).click();
      },
    });
    stop();
    expect(faults).toEqual([]);
  },
});

export { expect };
