import { expect, test } from "vitest";
import { strutModelNames } from "../../shared/model/strut-tie-schema.ts";
import { proposeFit } from "../../shared/strut-tie/tasks.ts";
import { box, english, example, expectClose, said } from "../support/projects.ts";
import {
  deepBeam,
  designed,
  expectBalanced,
  grid,
  having,
  members,
  misfits,
  named,
  node,
  trussProject,
} from "../support/trusses.ts";

function fitted(model) {
  const { change, says, succeeded, problems } = proposeFit(trussProject(model), 0);
  return { model: { ...model, ...change }, change, succeeded, says: says && english.say(says), errors: said(problems) };
}

/** The plates are long and the tie is held high, so that only the chord's depth decides. */
const shallow = (fields) =>
  having(deepBeam({ chord: 40, tie: 250, plate: 700, crackSteel: grid(), ...fields }), {
    A: { moves: "none" },
    D: { moves: "none" },
  });

/** The stress block of a beam: C (d - a / 2) = M, with C = fcd b a. */
const blockDepth = (fcd) => 1600 - Math.sqrt(1600 ** 2 - (2 * 1.2e6 * 1200) / (fcd * 400));

test.for([
  [undefined, 0.85],
  ["marti", 0.6],
  ["ceb-fip-1990", 0.47 * (0.85 - 30 / 250)],
])("fitted to %s, a deep beam's chord has the depth of the stress block", ([strutModel, nu]) => {
  const { model, says } = fitted(shallow({ strutModel }));
  const [result, depth] = [designed(model), blockDepth(0.75 * nu * 30)];
  expect([says, misfits(result)]).toEqual([expect.stringContaining("Every width now fits"), []]);
  // The fit aims 0.4 % past each width, and rounds to the millimetre.
  for (const name of ["B", "C"]) expectClose(2 * (1850 - named(model.nodes, name).y), depth, 0.005 * depth + 1);
  const steel = (1.2e6 * 1200) / (1600 - depth / 2) / 340;
  expectClose(result.members[3].tie.requiredArea, steel, 1e-3 * steel);
  expect(model.nodes.map(({ x }) => x)).toEqual([0, 1200, 2800, 4000]);
});

test("with both chords free, no pair of depths that fits is much nearer to the drawing", () => {
  const drawn = { strutModel: "nielsen", load: 1.5e6, tie: 80, chord: 60 };
  const { model } = fitted(deepBeam(drawn));
  const distance = (tie, chord) => Math.hypot(tie - drawn.tie, chord - drawn.chord);
  let nearest = Infinity;
  for (let tie = 80; tie <= 260; tie += 4)
    for (let chord = 60; chord <= 260; chord += 4)
      if (distance(tie, chord) < nearest && !misfits(designed(deepBeam({ ...drawn, tie, chord }))).length)
        nearest = distance(tie, chord);
  expect(misfits(designed(model))).toEqual([]);
  expectClose(distance(model.nodes[0].y, 1850 - model.nodes[1].y), nearest, 4);
});

test("where even the deepest stress block is too weak, no fit is claimed and nothing moves", () => {
  // The most that it can resist is fcd b d² / 2.
  const load = (1.01 * (0.75 * 0.6 * 30 * 400 * 1600 ** 2)) / 2 / 1200;
  expect(fitted(shallow({ strutModel: "marti", load }))).toMatchObject({
    succeeded: false,
    change: undefined,
    says: expect.stringMatching(/^No fit exists.*What stands in the way: .*ratio of \d/),
  });
});

test.for([
  [deepBeam(), true, "Every width fits already"],
  [deepBeam({ outline: undefined }), true, "The concrete is not drawn"],
  [deepBeam({ chord: -10 }), false, "Node B is outside the concrete."],
])("with nothing to do, the fit says why (%#)", ([model, succeeded, says]) => {
  expect(fitted(model)).toMatchObject({ succeeded, change: undefined, says: expect.stringContaining(says) });
});

test.for([
  [0.99, true],
  [0.7, true],
  [0.4, true],
  [0.99, false],
  [0.4, false],
])(
  "with a load %d times the other, the trapezoid takes the shape of the moments (in concrete: %s)",
  ([share, drawn]) => {
    const loads = [
      { node: "B", fy: -1e6 },
      { node: "C", fy: share * -1e6 },
    ];
    const { model, says } = fitted(deepBeam({ loads, ...(!drawn && { outline: undefined }) }));
    const [a, b, c, d] = model.nodes.map(({ y }) => y);
    expect([says, d]).toEqual([expect.stringContaining("now in equilibrium"), expect.closeTo(a, 5)]);
    const ratio = (0.3 + 0.7 * share) / (0.7 + 0.3 * share);
    expectClose((c - a) / (b - a), ratio, 1e-5);
    // Lowering C alone would do, so no node need go much further than that.
    model.nodes.forEach(({ x, y }, index) => {
      expect(x).toBe(deepBeam().nodes[index].x);
      expectClose(y, deepBeam().nodes[index].y, 1.05 * 1600 * (1 - ratio));
    });
    expectBalanced(model, designed(model), 1);
  },
);

test("no node is taken so deep that its plate would bear on the opposite surface", () => {
  // The widths would fit with U2 at 806, below the middle, and its plate would then lie on that of L2.
  const drawn = {
    code: "en-1992",
    strutModel: "alshegeir",
    outline: box(-700, 0, 3500, 2000),
    nodes: [
      node("L0", 0, 260, { fix: "xy", plate: 350 }),
      node("U0", 0, 1740, { plate: 150 }),
      node("L1", 1400, 260),
      node("U1", 1400, 1740, { plate: 150 }),
      node("L2", 2791, 260, { fix: "y", plate: 350 }),
      node("U2", 2800, 1740, { plate: 153 }),
    ],
    members: members("L0-U0 L1-U1 L0-L1 U0-U1 L0-U1 L2-U2 L1-L2 U1-U2 L1-U2"),
    loads: [
      { node: "U0", fy: -100_070 },
      { node: "U1", fx: 40_028, fy: -190_133 },
      { node: "U2", fy: -580_406 },
    ],
  };
  const sidesOf = (model) => designed(model).nodes.map(({ outward }) => outward);
  expect(sidesOf(fitted(drawn).model)).toEqual(sidesOf(drawn));
});

test("the comparison: a weaker strut shortens the lever arm and raises the steel, each as if fitted alone", () => {
  const { comparison } = designed(shallow(), {}, { compare: true });
  expect(comparison.map(({ strutModel, code }) => strutModel ?? code)).toEqual([
    ...strutModelNames,
    "kds-14-20-24",
    "kds-24-14-21",
    "aci-318",
    "aashto-lrfd",
    "en-1992",
  ]);
  for (const { strutModel, factors, fit, tieAreas, ratio } of comparison.slice(0, 10)) {
    // The nodes, at 0.85, limit a chord that is stronger than they are.
    const fcd = 0.75 * Math.min(0.85, factors[1]) * 30;
    const steel = (1.2e6 * 1200) / (1600 - blockDepth(fcd) / 2) / 340;
    expect(fit, strutModel).toBe("moved");
    expectClose(tieAreas[3], steel, 1e-3 * steel);
    expectClose(ratio, (1.2e6 * 1200) / 1560 / (fcd * 400) / 80);
  }
});

const iBeam = { ...example("strut-tie-i-beam").strutTieModels[0], concrete: "C", rebar: "S" };
const [fck, fy] = example("strut-tie-i-beam").materials.map((material) => material.fck ?? material.fy);

test("in the I-beam example a model fits just when some depth of the plate's nodes does, and the weaker needs more steel", () => {
  const { comparison } = designed(iBeam, { fck, fy }, { compare: true });
  const rows = ["ceb-fip-1990", "ramirez-breen", "nielsen", "marti", "bergmeister"].map((name) =>
    comparison.find(({ strutModel }) => strutModel === name),
  );
  const depths = Array.from({ length: 86 }, (_, index) => 20 + 5 * index);
  for (const { strutModel, fit } of rows) {
    const fitsAt = (x) =>
      !misfits(designed(having({ ...iBeam, strutModel }, { A1: { x }, A2: { x } }), { fck, fy })).length;
    expect(fit !== "none", strutModel).toBe(depths.some(fitsAt));
  }
  const [nielsen, marti, bergmeister] = rows.slice(2).map(({ steelMass }) => steelMass);
  expect([nielsen > marti, marti > bergmeister]).toEqual([true, true]);
});

test("concrete beyond the range of one strength model does not stop the comparison of the others", () => {
  const { comparison } = designed(deepBeam(), { fck: 150 }, { compare: true });
  expect(comparison.map(({ strutModel }) => strutModel).filter(Boolean)).toEqual(
    strutModelNames.filter((name) => name !== "nielsen"),
  );
});
