import { expect, test } from "vitest";
import { box, english, expectClose } from "../support/projects.ts";
import { deepBeam, designed, faceOf, grid, having, members, misfits, node, zoneOf } from "../support/trusses.ts";

// Worked by hand to KDS 14 20 24, with fck = 30, fy = 400 and a thickness of 400.
const concrete = (beta) => 0.75 * 0.85 * beta * 30;
const beam = deepBeam({ crackSteel: grid() });
const failing = ({ checks }) => checks.filter(({ status }) => status === "fail").map(({ title }) => english.say(title));
const faultsOf = ({ verdict }) => verdict.faults.map(({ text }) => english.say(text));

test("a deep beam: forces, reactions, steel and strain energy", () => {
  const result = designed(beam);
  [-1.5e6, -9e5, -1.5e6, 9e5].forEach((force, member) => expectClose(result.members[member].force, force));
  for (const support of [0, 3]) {
    const [across, up] = result.combinations[0].factoredReactions[support];
    expectClose(Math.hypot(across, up - 1.2e6), 0, 1e-3);
  }
  expect([result.redundancy, result.mechanisms]).toEqual([0, 1]);
  expectClose(result.members[3].tie.requiredArea, 9e5 / 340);
  expectClose(result.tieWork, 9e5 * 4000);
  expectClose(result.steelMass, (9e5 / 340 / 1e6) * 4 * 7850);
  const struts = (2 * 1.5e6 * 2000 * concrete(0.75) + 9e5 * 1600 * concrete(1)) / 25_000;
  expectClose(result.strainEnergy, (struts + (9e5 * 4000 * 340) / 200_000) / 2);
});

test("a deep beam: each strut's width against that of its narrower end", () => {
  const [{ strut: diagonal }, { strut: chord }] = designed(beam).members;
  expectClose(diagonal.requiredWidth, 1.5e6 / (concrete(0.75) * 400));
  expectClose(diagonal.availableWidth, 400 * 0.8 + 200 * 0.6);
  expectClose(diagonal.angle, (Math.asin(0.8) * 180) / Math.PI);
  expect(diagonal.limitedAt).toBe(1);
  expectClose(chord.requiredWidth, 9e5 / (concrete(1) * 400));
  expectClose(chord.availableWidth, 200);
});

test.for([
  ["A", "bearing", 1.2e6, 400, 0.8],
  ["A", "A-D", 9e5, 300, 0.8],
  ["A", "A-B", 1.5e6, 400 * 0.8 + 300 * 0.6, 0.8],
  ["B", "bearing", 1.2e6, 400, 1],
  ["B", "B-C", 9e5, 200, 1],
  ["B", "A-B", 1.5e6, 400 * 0.8 + 200 * 0.6, 1],
])("a deep beam: node %s, face %s", ([name, side, force, width, beta]) => {
  const result = designed(beam);
  const face = faceOf(result, name, side);
  expectClose(face.force, force);
  expectClose(face.width, width);
  const title = new RegExp(`^Node ${name} .*${side}$`);
  const { ratio } = result.checks.find((check) => title.test(english.say(check.title)));
  expectClose(ratio, force / (width * 400 * concrete(beta)));
});

test("the verdict is open until the bars are given, and fails just past the load that fills the diagonals", () => {
  const load = 0.8 * 440 * 400 * concrete(0.75);
  const withBars = (share, count = 6) =>
    designed(
      having(deepBeam({ crackSteel: grid(), load: share * load }), { "A-D": { bar: "D32", count, ends: "plate" } }),
    );
  expect([designed(beam), withBars(0.999), withBars(1.001)].map(({ verdict }) => verdict.status)).toEqual([
    "open",
    "pass",
    "fail",
  ]);
  expect(failing(withBars(1.001))).toEqual(["Width of strut A-B at B", "Width of strut C-D at C"]);
  expect(failing(withBars(0.999, 5))).toEqual(["Steel of tie A-D"]);
});

test("each member is designed for the combination that governs it, and may be both strut and tie", () => {
  const { members: found, combinations } = designed({
    nodes: [node("A", 0, 0, { fix: "xy" }), node("B", 1200, 1600), node("C", 2400, 0, { fix: "y" })],
    members: members("A-B B-C A-C"),
    loads: [
      { node: "B", fy: -8e5, case: "D" },
      { node: "B", fx: 6e5, case: "W" },
    ],
    combinations: [
      { id: "Gravity", factors: [{ case: "D", factor: 1.4 }] },
      {
        id: "Wind",
        factors: [
          { case: "D", factor: 0.9 },
          { case: "W", factor: 1.3 },
        ],
      },
    ],
  });
  // Either load alone gives each sloping member 500 kN, and the tie 300 kN.
  expect(combinations.map(({ factoredForces }) => factoredForces.map((force) => Math.round(force)))).toEqual([
    [-7e5, -7e5, 4.2e5],
    [2e5, -11e5, 6.6e5],
  ]);
  const [{ strut, tie, force }, second, third] = found;
  expect([force, strut.combination, tie.combination, second.strut.combination]).toEqual([null, 0, 1, 1]);
  expectClose(tie.requiredArea, 2e5 / 340);
  expectClose(third.tie.requiredArea, 6.6e5 / 340);
});

/** Two spans: at C meet two struts, two ties in line and the reaction. */
const twoSpans = {
  outline: box(-2800, 0, 3600, 1850),
  nodes: [
    node("A", -2400, 150, { fix: "y", plate: 400 }),
    node("B", -1200, 1750, { plate: 400 }),
    node("C", 0, 150, { fix: "xy", plate: 600 }),
    node("D", 1600, 1750, { plate: 400 }),
    node("E", 3200, 150, { fix: "y", plate: 400 }),
  ],
  members: members("A-B B-C C-D D-E A-C C-E"),
  loads: ["B", "D"].map((at) => ({ node: at, fy: -1.6e6 })),
};

test("a node of four members: the struts share the plate, and only the difference of the ties is anchored", () => {
  const result = designed(twoSpans);
  // The left strut brings 800 kN down and 600 kN across, the right one 800 kN of each; the depth holds 800 kN.
  const expected = [
    ["bearing", 1.6e6, 600],
    ["B-C", 1e6, 300 * 0.8 + (6 / 8) * 300 * 0.6],
    ["C-D", 8e5 * Math.SQRT2, (300 + 300) * Math.SQRT1_2],
    ["C-E", 2e5, (2 / 8) * 300],
  ];
  expect([zoneOf(result, "C").nodeClass, zoneOf(result, "C").faces.length]).toEqual(["CCT", expected.length]);
  for (const [name, force, width] of expected) {
    expectClose(faceOf(result, "C", name).force, force);
    expectClose(faceOf(result, "C", name).width, width);
  }
});

test("where the struts' thrusts meet within a node, a cut through it is checked", () => {
  const result = designed(twoSpans);
  const cut = faceOf(result, "B", "depth");
  expectClose(cut.force, 6e5);
  expectClose(cut.width, 200);
});

test("a load on a support's node goes through its plate too", () => {
  const result = designed({ ...beam, loads: [...beam.loads, { node: "A", fy: -1.3e6 }] });
  expectClose(result.combinations[0].factoredReactions[0][1], 2.5e6);
  expectClose(faceOf(result, "A", "bearing").force, 2.5e6);
  expectClose(faceOf(result, "A", "A-B").width, (1.2 / 2.5) * 400 * 0.8 + 300 * 0.6);
  expect(failing(result)).toContain("Node A (CCT): bearing");
});

/** A block 600 wide and 800 thick, pressed between plates 200 deep at these places, each of this length. */
const pressed = (places, plate) => ({
  code: "aci-318",
  thickness: 800,
  outline: box(-300, 0, 300, 2000),
  nodes: places.flatMap((x, index) => [
    node(`A${index}`, x, 100, { plate, plateDepth: 200, fix: "y" }),
    node(`B${index}`, x, 1900, { plate, plateDepth: 200 }),
  ]),
  members: places.flatMap((_, index) => members(`A${index}-B${index}`)),
  loads: places.map((_, index) => ({ node: `B${index}`, fy: -5e5 })),
});

test.for([
  ["a small plate", [0], 200, 2],
  ["a large plate", [0], 400, 600 / 400],
  ["a plate near an edge", [150], 200, 300 / 200],
  ["a plate that two nodes share", [-100, 100], 200, 600 / 400],
  ["two plates that share the concrete between them", [-60, 60], 100, 120 / 100],
])("the gain √(A₂/A₁) of %s", ([, places, plate, gain]) => {
  const face = faceOf(designed(pressed(places, plate)), "B0", "bearing");
  expectClose(face.designStrength, gain * concrete(1));
  expectClose(face.requiredWidth, 5e5 / (gain * concrete(1) * 200));
});

test("confining steel follows Eqs. 2 to 4 of Yun & Seok", () => {
  const { strut } = designed(having(deepBeam({ strutModel: "marti" }), { "A-B": { confinement: 6 } })).members[0];
  const wm = ((1.5e6 / (0.75 * 18 * 400)) * 18) / (18 + 6);
  expectClose(strut.requiredWidth, wm);
  expectClose(strut.confiningSteel, ((400 * wm * 6) / (2 * 400)) * (1 - 440 / (440 + 2000 / 6)));
});

test("the confinement that is proposed just makes a strut fit, and none counts past the cylinder strength", () => {
  const diagonal = (confinement) =>
    designed(having(deepBeam({ strutModel: "ceb-fip-1990" }), { "A-B": { confinement } })).members[0].strut;
  const { confinementToFit } = diagonal();
  expectClose(confinementToFit, 1.5e6 / (0.75 * 440 * 400) - 0.47 * (0.85 - 30 / 250) * 30 + 0.05, 0.05);
  expect([confinementToFit - 0.1, confinementToFit].map((rise) => diagonal(rise).requiredWidth <= 440)).toEqual([
    false,
    true,
  ]);
  expectClose(diagonal(100).requiredWidth, 1.5e6 / (0.75 * 30 * 400));
});

test("a strut is as thick as the thinnest concrete that it passes through", () => {
  const { members: found } = designed({ ...beam, zones: [{ thickness: 250, outline: box(-400, 600, 4400, 1200) }] });
  expect(found.slice(0, 2).map(({ strut }) => strut.thickness)).toEqual([250, 400]);
  expectClose(found[0].strut.requiredWidth, 1.5e6 / (concrete(0.75) * 250));
});

test("crack-control steel counts for less across a strut that lies in thicker concrete than the web", () => {
  const factorIn = (thickness) => {
    const zones = [{ thickness, outline: box(1000, 1500, 3000, 1850) }];
    return designed(having({ ...beam, zones }, { "B-C": { strutClass: "bottle" } })).members[1].strut.factor;
  };
  // The upright bars are 0.3 % of 563 mm.
  expect([factorIn(560), factorIn(570)]).toEqual([0.85 * 0.75, 0.85 * 0.6]);
});

test("a strut that is flat to the force at either end is no direct strut, whichever end is its start", () => {
  const classOf = (pair) =>
    designed({
      ...beam,
      nodes: [
        node("A", 0, 150, { fix: "y", plate: 400 }),
        node("B", 2400, 1750, { plate: 400 }),
        node("D", 4000, 150, { fix: "xy", plate: 400 }),
      ],
      members: members(`${pair} B-D A-D`),
      loads: [{ node: "B", fx: 2e5, fy: -1e6 }],
    }).members[0].strut.proposedClass;
  // It is at 56° to the reaction and at 68° to the load, and the limit is a slope of 2 : 1, or 63°.
  expect(["A-B", "B-A"].map(classOf)).toEqual(["bottle", "bottle"]);
});

test("an opening beside a strut pinches it, and one in its way is a fault", () => {
  // The corner (680, 890) is 100 mm from the diagonal's axis.
  const pinched = designed({ ...beam, voids: [box(680, 500, 1200, 890)] });
  expectClose(pinched.members[0].strut.availableWidth, 200);
  expect(misfits(pinched)).toEqual(["Width of strut A-B at a corner"]);
  const cut = designed({ ...beam, voids: [box(500, 500, 1200, 1000)] });
  expect([cut.verdict.status, faultsOf(cut)]).toEqual(["fail", ["Member A-B leaves the concrete."]]);
});

test.for([
  [{ B: { y: 1900 }, C: { y: 1900 } }, "Node B is outside the concrete."],
  [{ A: { plate: 900 } }, "The plate of node A reaches past the concrete."],
  [{ B: { plate: 1700 }, C: { plate: 1700 } }, expect.stringContaining("The plates of nodes B and C overlap.")],
])("%j fails the design", ([fields, fault]) => {
  const result = designed(having(beam, fields));
  expect([result.verdict.status, faultsOf(result)[0]]).toEqual(["fail", fault]);
});

test("struts side by side need half their widths between them, and may not cross", () => {
  const posts = (pairs, fx) => ({
    nodes: [-75, 75].flatMap((x, index) => [node(`A${index}`, x, 0, { fix: "xy" }), node(`B${index}`, x, 1500)]),
    members: members(pairs, { strutClass: "prism" }),
    loads: [0, 1].map((index) => ({ node: `B${index}`, fy: -1.2e6, fx: index ? fx : -fx })),
  });
  const { ratio, status } = designed(posts("A0-B0 A1-B1", 0)).checks.find(({ topic }) => topic === "overlap");
  expectClose(ratio, 1.2e6 / (concrete(1) * 400) / 150);
  expect(status).toBe("fail");
  expect(faultsOf(designed(posts("A0-B1 A1-B0", -1.2e5)))).toEqual(["Struts A0-B1 and A1-B0 cross without a node."]);
});
