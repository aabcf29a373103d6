import fc from "fast-check";
import { expect, test } from "vitest";
import { proposeFit, proposeTruss } from "../../shared/strut-tie/tasks.ts";
import { box, said } from "../support/projects.ts";
import { forAll } from "../support/random-anchorage.ts";
import { randomTruss } from "../support/random-truss.ts";
import { designed, expectBalanced, grid, misfits, node, trussProject } from "../support/trusses.ts";

test("a fit that is claimed holds when the model is calculated again, and one that is not changes nothing", () => {
  const outcomes = new Set();
  const small = randomTruss().filter(({ nodes }) => nodes.length <= 8);
  forAll(
    [small, fc.constantFrom(150, 250, 400)],
    (drawn, thickness) => {
      const { change, succeeded, says, problems } = proposeFit(trussProject({ ...drawn, thickness }), 0);
      expect(said(problems)).toEqual([]);
      outcomes.add(says.key);
      const { verdict, ...result } = designed({ ...drawn, thickness, ...change });
      expect(misfits(result).length + verdict.faults.length === 0).toBe(succeeded);
      expect(Boolean(change)).toBe(says.key === "fit.moved");
    },
    80,
  );
  expect(outcomes).toEqual(new Set(["fit.asDrawn", "fit.moved", "fit.none"]));
});

const hundreds = (min, max) => fc.integer({ min, max }).map((count) => 100 * count);

const randomWall = fc
  .record({
    span: hundreds(30, 60),
    height: hundreds(15, 30),
    loads: fc.uniqueArray(
      fc.record({ place: fc.integer({ min: 1, max: 6 }), fx: hundreds(0, 3), fy: hundreds(-9, -2) }),
      {
        selector: ({ place }) => place,
        minLength: 1,
        maxLength: 3,
      },
    ),
    opening: fc.option(fc.tuple(hundreds(5, 22), hundreds(5, 7))),
  })
  .map(({ span, height, loads, opening }) => ({
    outline: box(-300, 0, span + 300, height),
    voids: opening ? [box(...opening, opening[0] + 400, opening[1] + 350)] : [],
    nodes: [
      node("A", 0, 120, { fix: "xy", plate: 400 }),
      node("B", span, 120, { fix: "y", plate: 400 }),
      ...loads.map(({ place }) => node(`P${place}`, Math.round((place * span) / 7), height - 100, { plate: 300 })),
    ],
    members: [],
    loads: loads.map(({ place, fx, fy }) => ({ node: `P${place}`, fx: 200 * fx, fy: 1000 * fy })),
    crackSteel: grid(),
  }));

test("a truss generated for any wall calculates, balances and lies in the concrete, and fits unless it says not", async () => {
  const holds = async (wall) => {
    const { change, says, problems } = await proposeTruss(trussProject(wall), 0);
    expect(said(problems)).toEqual([]);
    const model = { ...wall, ...change };
    const result = designed(model);
    expectBalanced(model, result, 10);
    expect(result.verdict.faults.filter(({ text }) => text.key !== "fault.strutsCross")).toEqual([]);
    expect(misfits(result).length + result.verdict.faults.length > 0).toBe(says.key === "generate.unfitted");
  };
  const numRuns = Number(process.env.PROPERTY_RUNS ?? 6);
  await fc.assert(fc.asyncProperty(randomWall, holds), { seed: 20_261_221, numRuns, endOnFailure: true });
});
