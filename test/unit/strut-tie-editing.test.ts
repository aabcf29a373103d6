import { expect, test } from "vitest";
import * as edits from "../../shared/model/strut-tie-edits.ts";
import { adoptProposedSteel } from "../../shared/strut-tie/results/adopt.ts";
import { deepBeam, designed, grid, having, named, trussErrors } from "../support/trusses.ts";

const joined = ({ members }) => members.map(({ from, to }) => `${from}-${to}`);

function withCases() {
  const model = deepBeam();
  edits.setLoadCase(model, 1, "Live");
  edits.addCombination(model, "U", "Dead");
  return model;
}

test("a member is added once, between two different nodes, under a name that is free", () => {
  const model = deepBeam();
  const added = ["AC", "CA", "BA", "BB", "BD"].map(([from, to]) => edits.addMember(model, from, to));
  expect(added).toEqual([4, undefined, undefined, undefined, 5]);
  expect(model.members.slice(4).map(({ id }) => id)).toEqual(["M1", "M2"]);
});

test("a node put on a tie cuts it in two with the same bars and force; one beside it cuts nothing", () => {
  const model = having(deepBeam(), { "A-D": { bar: "D25", count: 6 } });
  expect(edits.addNode(model, [2000, 150])).toBe(4);
  expect(joined(model).slice(3)).toEqual(["A-N1", "N1-D"]);
  for (const { force, tie } of designed(model).members.slice(3))
    expect([Math.round(force), tie.provided.count]).toEqual([9e5, 6]);
  edits.addNode(model, [1000, 160]);
  expect([model.nodes.at(-1).id, model.members.length]).toEqual(["N2", 5]);
});

test("a node put where two members cross cuts both", () => {
  const model = deepBeam();
  for (const [from, to] of ["AC", "DB"]) edits.addMember(model, from, to);
  edits.addNode(model, [2000, 150 + (1600 * 2000) / 2800]);
  expect(joined(model).slice(4)).toEqual(["A-N1", "D-N1", "N1-C", "N1-B"]);
  expect(new Set(model.members.map(({ id }) => id)).size).toBe(8);
});

test("a node goes with its members, its loads and their cases, unless another has its name", () => {
  const model = withCases();
  model.nodes.push({ ...model.nodes[1] });
  edits.removeNode(model, 4);
  expect(model).toEqual(withCases());
  edits.removeNode(model, 2);
  expect([joined(model), model.loads.length, model.combinations[0].factors]).toEqual([
    ["A-B", "A-D"],
    1,
    [{ case: "Dead", factor: 1 }],
  ]);
});

test("members and loads follow a node's name as it is typed, through another node's name", () => {
  const model = deepBeam();
  for (const name of ["", "C", "C2"]) edits.renameNode(model, 1, name);
  expect([joined(model), model.loads.map(({ node }) => node)]).toEqual([
    ["A-C2", "C2-C", "C-D", "A-D"],
    ["C2", "C"],
  ]);
});

test("a new load is like the last, or else 1,000 kN downward", () => {
  const [bare, loaded] = [deepBeam({ loads: undefined }), withCases()];
  for (const model of [bare, loaded]) edits.addNodeLoad(model, "A");
  expect([bare.loads, loaded.loads[2]]).toEqual([[{ node: "A", fy: -1e6 }], { node: "A", fy: -1.2e6, case: "Live" }]);
});

test("a first combination changes no force, and factors are set, changed and taken out", () => {
  const model = withCases();
  expect(designed(model).combinations[0].factoredForces).toEqual(designed(deepBeam()).combinations[0].factoredForces);
  edits.addCombination(model, "U", "Dead");
  edits.setFactor(model, 1, "Dead", undefined);
  edits.setFactor(model, 1, "Dead", undefined);
  edits.setFactor(model, 1, "Live", 1.6);
  expect(model.combinations[1]).toEqual({
    id: expect.not.stringMatching(/^U$/),
    factors: [{ case: "Live", factor: 1.6 }],
  });
  edits.setFactor(model, 1, "Dead", 1.6);
  expect(Math.round(designed(model).combinations[1].factoredForces[3])).toBe(1.6 * 9e5);
});

test("the combinations follow a case's name as it is typed, and lose a case with its last load", () => {
  const model = withCases();
  for (const name of ["Liv", "", "Dead", "Deads", "Truck"]) edits.setLoadCase(model, 1, name);
  expect([edits.casesOf(model), trussErrors(model)]).toEqual([["Dead", "Truck"], []]);
  edits.addNodeLoad(model, "B");
  edits.removeLoad(model, 1);
  expect(model.combinations[0].factors).toHaveLength(2);
  edits.removeLoad(model, 1);
  expect(model.combinations[0].factors).toEqual([{ case: "Dead", factor: 1 }]);
});

test("adopting the proposed steel makes an open design pass, and keeps a grid that is enough", () => {
  const model = deepBeam({ code: "aashto-lrfd", load: 9e5, crackSteel: grid(100, ["vertical"]) });
  expect(designed(model).verdict.status).toBe("open");
  adoptProposedSteel(model, designed(model));
  expect([designed(model).verdict.status, model.crackSteel[1]]).toEqual(["pass", grid(100, ["vertical"])[0]]);
});

test("with a mirror a node's image moves too, and a node on the mirror stays on it", () => {
  const model = deepBeam();
  edits.addNode(model, [2000, 900]);
  const mirror = edits.mirrorOf(model);
  expect(mirror).toEqual({ axis: 0, about: 2000, images: [3, 2, 1, 0, 4] });
  edits.moveNode(model, 1, [1300, 1700], mirror);
  edits.moveNode(model, 4, [2100, 800], mirror);
  expect(["B", "C", "N1"].map((name) => edits.pointOf(named(model.nodes, name)))).toEqual([
    [1300, 1700],
    [2700, 1700],
    [2000, 800],
  ]);
  edits.moveNode(model, 1, [1250, 1700]);
  expect([named(model.nodes, "C").x, edits.mirrorOf(model)]).toEqual([2700, undefined]);
});

test("a node whose coordinate is not yet a number has no place, and spoils no edit", () => {
  const model = having(deepBeam(), { A: { x: "1," } });
  edits.addNode(model, [2000, 150]);
  expect([edits.pointOf(model.nodes[0]), edits.mirrorOf(model), model.members.length]).toEqual([
    undefined,
    undefined,
    4,
  ]);
});
