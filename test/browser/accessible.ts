import { AxeBuilder } from "@axe-core/playwright";
import { expect } from "@playwright/test";

/** No serious finding by axe. It would wait for ever on the report's preview, where no script runs. */
export async function expectAccessible(page) {
  const { violations } = await new AxeBuilder({ page }).analyze();
  const serious = violations.filter(({ impact }) => impact === "serious" || impact === "critical");
  expect(serious.map(({ id, nodes }) => `${id}: ${nodes[0].html}`)).toEqual([]);
}
