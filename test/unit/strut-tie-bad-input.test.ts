import { expect, test } from "vitest";
import { analyse } from "../../shared/analyse.ts";
import { unbalancedDirection } from "../../shared/strut-tie/solver/imbalance.ts";
import { box, expectClose, said } from "../support/projects.ts";
import { deepBeam, designed, grid, having, members, node, trussErrors, trussProject } from "../support/trusses.ts";

const beam = deepBeam();
const plus = (list, ...items) => ({ ...beam, [list]: [...(beam[list] ?? []), ...items] });
const combined = (...cases) => ({
  ...beam,
  loads: beam.loads.map((load) => ({ ...load, case: load.node })),
  combinations: cases.map((names, index) => ({
    id: `U${index + 1}`,
    factors: names.map((name) => ({ case: name, factor: 1 })),
  })),
});
const unheld = { fix: undefined };

test.for([
  [having(beam, { A: unheld, D: unheld }), /^: a support is missing.* -2,400\.0\skN along y/],
  [having(beam, { D: unheld }), /^: a support is missing.* -4,800\.0\skN·m from turning/],
  [having(plus("loads", { node: "B", fx: 1e5 }), { A: { fix: "y" } }), /^: a support is missing.* 100\.0\skN along x/],
  [having(beam, { C: { x: 1200 } }), /^, member "B-C": it has zero length: its nodes "B" and "C"/],
  [plus("members", ...members("B-B")), /^, member "B-B": it has zero length/],
  [plus("nodes", node("E", 2000, 900)), /^, node "E": it is a loose node/],
  [plus("members", ...members("B-A")), /^, member "B-A": member "A-B" already joins these two nodes/],
  [plus("members", ...members("B-Z")), /^, member "B-Z", to: there is no node "Z"/],
  [plus("loads", { node: "Z", fy: 1 }), /^, load #3, node: there is no node "Z"/],
  [plus("loads", { node: "B" }), /^, load #3: give fx, fy or both/],
  [{ ...beam, members: [] }, /^, members: there are none yet/],
  [{ nodes: [], members: [] }, /^, members: there are none yet/],
  [{ ...beam, thickness: 0 }, /^, thickness: /],
  [{ ...beam, concrete: "S" }, /^, concrete: /],
  [{ ...beam, strutModel: "nielson" }, /^, strutModel: "nielson" is not one of/],
  [{ ...beam, strutModel: "nielsen", concreteStrength: 150 }, /^, strutModel: the formula holds only for fck < 139/],
  [{ ...beam, strutModel: "yun", outline: undefined }, /^, strutModel: Yun's model .* needs an outline/],
  [{ ...beam, outline: undefined, voids: [box(0, 0, 1, 1)] }, /^, outline: a value is missing/],
  [{ ...beam, voids: [box(4000, 500, 5000, 900)] }, /^, voids\[0\]: /],
  [{ ...beam, crackSteel: grid(150, ["vertical", "vertical"]) }, /^, crack-control steel #2, direction: the other/],
  [having(beam, { B: { x: "1,2" } }), /^, node "B", x: /],
  [having(beam, { B: { plate: undefined, plateDepth: 200 } }), /^, node "B", plateDepth: give the plate's length/],
  [having(beam, { "A-D": { bar: "D25" } }), /^, member "A-D", count: a value is missing/],
  [having(beam, { "A-D": { strand: "P", strandArea: 500 } }), /^, member "A-D", prestress: a value is missing/],
  [having(beam, { "A-D": { strand: "P", strandArea: 500, prestress: 1600 } }), /^, member "A-D", prestress: .*1,600/],
  [having(beam, { "A-D": { strandArea: 500 } }), /^, member "A-D", strand: a value is missing/],
  [combined(["B", "C", "X"]), /^, combination "U1", factor #3, case: .*"X"/],
  [combined(["B", "C", "B"]), /^, combination "U1", factor #3, case: load case "B" is already/],
  [
    { ...combined(["B"]), loads: [{ node: "B", fy: -1, case: "B" }, beam.loads[1]] },
    /^, load #2, case: .*needs a load case/,
  ],
  [combined(["B", "C"], ["B"]), /^, node "[BC]": in combination "U2", there is no equilibrium/],
])("$1", ([model, reason]) => {
  expect(trussErrors(model).map((text) => text.replace('Strut-and-tie model "T"', ""))).toEqual([
    expect.stringMatching(reason),
  ]);
});

test("an unbalanced mechanism is refused with its node, its force and its direction", () => {
  const { strutTieModels, problems } = analyse(
    trussProject({
      nodes: [node("A", 0, 0, { fix: "xy" }), node("B", 3000, 4000)],
      members: members("A-B"),
      loads: [{ node: "B", fy: -1e5 }],
    }),
  );
  expect([strutTieModels, said(problems)]).toEqual([[], [expect.stringContaining("a support is missing")]]);

  // Between two pins, members in line take the 80 kN along them and nothing of the 60 kN across.
  const inLine = analyse(
    trussProject({
      nodes: [node("A", 0, 0, { fix: "xy" }), node("B", 3000, 4000), node("C", 6000, 8000, { fix: "xy" })],
      members: members("A-B B-C"),
      loads: [{ node: "B", fy: -1e5 }],
    }),
  );
  expect([inLine.strutTieModels, said(inLine.problems)]).toEqual([
    [],
    [expect.stringMatching(/node "B": there is no equilibrium.* 60\.0\skN \(60 % of the largest load\).* 323\.1°/)],
  ]);
  expectClose(unbalancedDirection(inLine.problems[0].reason), 360 - (Math.atan(3 / 4) * 180) / Math.PI, 0.05);
});

test.for([
  ["nodes", node("A", 5, 5)],
  ["members", { id: "A-B", from: "A", to: "C" }],
])("two %s of one name are both marked", ([list, item]) => {
  expect(trussErrors(plus(list, item))).toEqual(Array(2).fill(expect.stringContaining(`"${item.id}" is a duplicate`)));
});

test("a great load that stands on a support hides no want of equilibrium elsewhere", () => {
  expect(trussErrors(plus("loads", { node: "B", fy: -2e4 }, { node: "A", fy: -1e9 }))).toEqual([
    expect.stringContaining("there is no equilibrium"),
  ]);
});

test("a part that is joined to no support is named by one of its nodes", () => {
  const model = {
    nodes: [...beam.nodes, node("E", 1800, 900), node("F", 2200, 900)],
    members: [...beam.members, ...members("E-F")],
    loads: [...beam.loads, { node: "F", fx: 1e5 }],
  };
  expect(trussErrors(model)).toEqual([expect.stringContaining('node "E": a support is missing')]);
});

test("a model with an error leaves the others calculated", () => {
  const draft = trussProject(beam);
  const [sound] = draft.strutTieModels;
  draft.strutTieModels = [{ ...having(sound, { D: unheld }), id: "Broken" }, sound, { id: "Bare" }];
  const { strutTieModels, problems } = analyse(draft);
  expect(strutTieModels).toEqual([designed(beam)]);
  expect(new Set(problems.map(({ path }) => path[1]))).toEqual(new Set([0, 2]));
});

test.for([
  [
    combined(["B", "C"]),
    { loads: [...combined().loads, { node: "B", fy: -1, case: "X" }] },
    '"X" is in no combination',
  ],
  [plus("nodes", node("E", 2000, 150)), { members: [...beam.members, ...members("B-E")] }, 'it lies on member "A-D"'],
  [beam, { concreteStrength: 35 }, "concreteStrength: "],
])("a doubt is a warning, and the model is calculated (%#)", ([model, fields, reason]) => {
  const { strutTieModels, problems } = analyse(trussProject({ ...model, ...fields }));
  expect([strutTieModels.length, said(problems)]).toEqual([1, [expect.stringContaining(reason)]]);
});

test.for([
  [{ loads: [] }, "open.noForces"],
  [{ outline: undefined }, "open.noBody"],
  [{ nodes: having(beam, { B: { plate: undefined } }).nodes }, "open.noPlate"],
])("what was not checked keeps a design from passing: $1", ([fields, key]) => {
  const complete = having(beam, { "A-D": { bar: "D25", count: 6 } });
  const { status, open } = designed({ ...complete, ...fields }).verdict;
  expect([designed(complete).verdict.status, status, open.map((each) => each.key)]).toEqual(["pass", "open", [key]]);
});
