import { expect, test } from "vitest";
import {
  addStrutTieModel,
  regionTemplateNames,
  regionTemplates,
} from "../../shared/model/strut-tie-templates/templates.ts";
import { proposeTruss } from "../../shared/strut-tie/tasks.ts";
import { box, english, expectClose, said } from "../support/projects.ts";
import { deepBeam, designed, expectBalanced, grid, misfits, named, node, trussProject } from "../support/trusses.ts";

/** Whatever is generated must calculate, balance and lie in the concrete. */
async function generated(given, { materials, onProgress } = {}) {
  const { change, problems, says, succeeded } = await proposeTruss(
    trussProject({ ...given, members: [] }, materials),
    0,
    onProgress,
  );
  expect([said(problems), succeeded]).toEqual([[], true]);
  const model = { ...given, ...change };
  const result = designed(model, materials);
  expectBalanced(model, result, 50);
  expect(result.verdict.faults).toEqual([]);
  const endsOf = ({ from, to }) => [from, to].map((name) => named(model.nodes, name));
  const ties = model.members.filter((_, member) => result.members[member].tie).map(endsOf);
  return { model, result, ties, says: english.say(says), lines: model.members.map(endsOf) };
}

const isSquare = ([a, b]) => Math.min(Math.abs(a.x - b.x), Math.abs(a.y - b.y)) < 1e-3;

test("the deep beam gets the trapezoid, with a tie of M / z over the span, and progress that only rises", async () => {
  const shares = [];
  const { model, result, ties } = await generated(deepBeam({ crackSteel: grid() }), {
    onProgress: (share) => shares.push(share),
  });
  expect(model.members.map(({ from, to }) => (from < to ? `${from}-${to}` : `${to}-${from}`)).toSorted()).toEqual([
    "A-B",
    "A-D",
    "B-C",
    "C-D",
  ]);
  expect([ties.length, misfits(result)]).toEqual([1, []]);
  expectClose(result.tieWork, ((1.2e6 * 1200) / 1600) * 4000);
  expect(shares.length).toBeGreaterThan(3);
  expect([0, ...shares, 1]).toEqual([0, ...shares, 1].toSorted((a, b) => a - b));
});

test("an opening in the strut's way is gone round, with level and upright bars", async () => {
  const [left, bottom, right, top] = [450, 750, 800, 1100];
  const { result, ties, lines } = await generated(deepBeam({ load: 4e5, voids: [box(left, bottom, right, top)] }));
  const along = Array.from({ length: 201 }, (_, index) => index / 200);
  const points = lines.flatMap(([a, b]) =>
    along.map((share) => [a.x + share * (b.x - a.x), a.y + share * (b.y - a.y)]),
  );
  expect(points.filter(([x, y]) => x > left && x < right && y > bottom && y < top)).toEqual([]);
  expect(points.filter(([x, y]) => x < -400 || x > 4400 || y < 0 || y > 1850)).toEqual([]);
  expect([ties.every(isSquare), lines.length < 25]).toEqual([true, true]);
  // No truss has less than the area of the moment diagram over the whole depth.
  expect(result.tieWork).toBeGreaterThan((4e5 * 1200 * 2800) / 1850);
  expect(result.tieWork).toBeLessThan(2 * ((4e5 * 1200) / 1600) * 4000);
});

test("a slender beam gets stirrups rather than struts flatter than 25°", async () => {
  const { result, ties } = await generated({
    code: "aci-318",
    outline: box(-300, 0, 6300, 1000),
    nodes: [
      node("A", 0, 100, { fix: "xy", plate: 300 }),
      node("B", 3000, 900, { plate: 300 }),
      node("D", 6000, 100, { fix: "y", plate: 300 }),
    ],
    loads: [{ node: "B", fy: -3e5 }],
    crackSteel: grid(),
  });
  expect([misfits(result), ties.every(isSquare), ties.some(([a, b]) => a.x === b.x)]).toEqual([[], true, true]);
});

test("one truss carries every combination", async () => {
  const { result } = await generated(
    deepBeam({
      loads: ["B", "C"].map((at) => ({ node: at, fy: -6e5, case: at })),
      combinations: ["B", "C"].map((id) => ({ id, factors: [{ case: id, factor: 1 }] })),
    }),
  );
  expect(result.combinations.map(({ factoredReactions }) => Math.round(factoredReactions[0][1]))).toEqual([
    4.2e5, 1.8e5,
  ]);
});

test("a support that the best truss does without is removed, and named", async () => {
  // Thrust against E, the beam is an arch that needs no tie, and nothing of D.
  const beam = deepBeam();
  const { model, says } = await generated({ ...beam, nodes: [...beam.nodes, node("E", 4300, 1700, { fix: "x" })] });
  expect([named(model.nodes, "D"), says]).toEqual([undefined, expect.stringContaining("without the support at D")]);
});

test.for(regionTemplateNames.filter((name) => name !== "blank"))(
  "for the template %s, the generated truss fits, with little more tie work than the one drawn",
  async (name) => {
    const draft = { name: "Test" };
    const model = addStrutTieModel(draft, { name, sizes: regionTemplates[name].sizes }, "T");
    const [drawn, materials] = [{ ...model, concrete: "C", rebar: "S" }, draft.materials[0]];
    const { result } = await generated(drawn, { materials });
    expect(misfits(result)).toEqual([]);
    expect(result.tieWork).toBeLessThan(1.1 * designed(drawn, materials).tieWork);
  },
);

test.for([
  [{ outline: undefined }, 'Strut-and-tie model "T", outline: a value is missing.'],
  [{ loads: [] }, expect.stringContaining("loads: a truss is generated for loads")],
  [
    { nodes: [...deepBeam().nodes, node("E", 2000, 1750)], loads: [...deepBeam().loads, { node: "E", fy: 0 }] },
    expect.stringContaining("load #3: no member would carry this load"),
  ],
  [{ chord: -50 }, 'Strut-and-tie model "T", node "B": it is outside the concrete.'],
  [{ nodes: deepBeam().nodes.slice(0, 3) }, expect.stringContaining("a support is missing")],
])("no truss is generated, and the reason is given (%#)", async ([fields, reason]) => {
  const { change, succeeded, problems } = await proposeTruss(trussProject(deepBeam(fields)), 0);
  expect([change, succeeded, said(problems)]).toEqual([undefined, false, [reason]]);
});
