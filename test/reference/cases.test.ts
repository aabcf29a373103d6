import { readFileSync } from "node:fs";

import { expect, test } from "vitest";
import { cases, resultAt } from "../support/cases.ts";
import { anchorspan, scratch } from "../support/command-line.ts";
import { expectClose } from "../support/projects.ts";
import { validationPage } from "../support/validation-page.ts";

const run = (project) => anchorspan("run", scratch().write("case.json", project), "--json");

test.for(cases.filter(({ refused }) => !refused))("$name holds", async ({ project, expect: expected }) => {
  const { status, out } = await run(project);
  expect(status).toBe(0);
  for (const { path, value, tolerance } of expected) expectClose(resultAt(JSON.parse(out), path), value, tolerance);
});

test.for(cases.filter(({ refused }) => refused))("$name is refused by name", async ({ project, refused }) => {
  const { status, out, error } = await run(project);
  expect([status, out]).toEqual([2, ""]);
  for (const word of refused) expect(error).toContain(word);
});

test("the manual's validation page holds today's results", () => {
  const page = readFileSync(new URL("../../docs/validation.md", import.meta.url), "utf8");
  expect(page.replaceAll("\r\n", "\n"), "run `npm run docs`").toBe(validationPage());
  expect(page).not.toMatch(/NaN|undefined/);
});
