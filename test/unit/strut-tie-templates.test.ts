import fc from "fast-check";
import { expect, test } from "vitest";
import { analyse } from "../../shared/analyse.ts";
import { adoptProposedSteel } from "../../shared/strut-tie/results/adopt.ts";
import {
  addStrutTieModel,
  regionTemplateNames,
  regionTemplates,
} from "../../shared/model/strut-tie-templates/templates.ts";
import { english, said } from "../support/projects.ts";
import { forAll } from "../support/random-anchorage.ts";
import { expectBalanced } from "../support/trusses.ts";

const names = regionTemplateNames.filter((name) => name !== "blank");

function started(name, sizes) {
  const draft = { name: "Test" };
  const model = addStrutTieModel(draft, { name, sizes }, name);
  const { strutTieModels, problems } = analyse(draft);
  expect(said(problems)).toEqual([]);
  expectBalanced(model, strutTieModels[0], 1);
  expect(strutTieModels[0].verdict.faults.map(({ text }) => english.say(text))).toEqual([]);
  return { draft, model, result: strutTieModels[0] };
}

test.for(names)("a new %s lacks only its bars, and passes with those proposed", (name) => {
  const { draft, model, result } = started(name, regionTemplates[name].sizes);
  expect([result.verdict.status, result.verdict.open[0].key]).toEqual(["open", "open.noBars"]);
  adoptProposedSteel(model, result);
  const { status, open } = analyse(draft).strutTieModels[0].verdict;
  expect([status, open]).toEqual(["pass", []]);
});

test.for(names)("%s is in equilibrium inside its concrete at any sizes that leave each other room", (name) => {
  const { sizes: usual, room } = regionTemplates[name];
  const varied = (size) => fc.integer({ min: 50, max: 200 }).map((percent) => Math.round((size * percent) / 100));
  const sizes = fc
    .record(Object.fromEntries(Object.entries(usual).map(([dimension, size]) => [dimension, varied(size)])))
    .filter((each) => room(each).every(([dimension, limit]) => each[dimension] < limit));
  forAll([sizes], (each) => void started(name, each));
});

test("a blank model asks for its members, and a second model gets a name of its own", () => {
  const draft = { name: "Test" };
  const [first, second] = [1, 2].map(() => addStrutTieModel(draft, { name: "blank", sizes: { thickness: 300 } }, "M"));
  expect(second.id).not.toBe(first.id);
  expect(said(analyse(draft).problems)).toEqual(Array(2).fill(expect.stringContaining("members: there are none yet")));
});
