import { readFileSync } from "node:fs";
import { expect } from "vitest";
import { analyse } from "../../shared/analyse.ts";
import { createPresenter } from "../../shared/i18n/presenter.ts";
import { describe, isError } from "../../shared/model/problem.ts";
import { box } from "./box.ts";

export { box };

export const english = createPresenter("en", "si");

export const example = (name) =>
  JSON.parse(readFileSync(new URL(`../../examples/${name}.json`, import.meta.url), "utf8"));

export const anchor = (id, x, y, more = {}) => ({ id, x, y, width: 200, height: 200, force: 1e6, ...more });

/** One anchorage, 400 by 1200 with a central anchor unless `fields` says otherwise, stressed as listed. */
export function project(fields = {}) {
  const anchors = fields.anchors ?? [anchor("a", 0, 600)];
  return {
    name: "Test",
    materials: [
      { id: "C", kind: "concrete", fck: 45 },
      { id: "S", kind: "rebar", fy: 400 },
    ],
    anchorages: [
      {
        id: "end",
        concrete: "C",
        rebar: "S",
        strengthAtStressing: 35,
        outline: box(-200, 0, 200, 1200),
        orders: [{ id: "listed", steps: anchors.map(({ id }) => [id]) }],
        ...fields,
        anchors,
      },
    ],
  };
}

export const said = (problems) => problems.map((problem) => english.say(describe(problem)));

/** For the many tests that read neither the elastic forces nor the best order. */
export const quickly = { search: false, fineness: 0.25 };

export const errorsOf = (draft) => said(analyse(draft, quickly).problems.filter(isError));

export function solved(draft, work = quickly) {
  const { anchorages, problems } = analyse(draft, work);
  expect(said(problems.filter(isError))).toEqual([]);
  return anchorages[0];
}

export const solve = (fields, work) => solved(project(fields), work);

export const lastStage = (result) => result.orders[0].stages.at(-1);

export function expectClose(actual, expected, tolerance = 1e-9 * Math.abs(expected)) {
  expect(Math.abs(actual - expected), `${actual} against ${expected}`).toBeLessThanOrEqual(tolerance);
}
