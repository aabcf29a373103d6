import { expect, test } from "vitest";
import { library } from "../../shared/codes/library.ts";
import { box, example, expectClose } from "../support/projects.ts";
import { strutFactors } from "../support/published.ts";
import { deepBeam, designed, faceOf, grid, having, members, named, node, zoneOf } from "../support/trusses.ts";

const ksi = 6.894757293168;
const paper = { fck: 5 * ksi, fy: 60 * ksi };

/** Of the deep beam's diagonal, which meets the tie and the level bars at 53.13°. */
const factorOf = (fields, strutClass, materials = paper) =>
  named(designed(having(deepBeam(fields), { "A-B": { strutClass } }), materials).members, "A-B").strut.factor;

test.for(strutFactors)("Table 2 of Yun & Seok, %s, to its printed digits", ([strutModel, ...printed]) => {
  const factors = ["fan", "arch", "prism"].map((each) => factorOf({ strutModel, crackSteel: grid() }, each));
  expect(factors.map((factor) => Number(factor.toFixed(2)))).toEqual(printed);
});

test.for(strutFactors)(
  "the I-beam example has that column for its fans and prisms: %s",
  ([strutModel, fan, , prism]) => {
    const result = designed(
      { ...example("strut-tie-i-beam").strutTieModels[0], concrete: "C", rebar: "S", strutModel },
      paper,
    );
    const factors = ["A1-F1", "A1-W1", "A1-A2", "W1-X1"].map((name) => named(result.members, name).strut.factor);
    expect(factors.map((factor) => Number(factor.toFixed(2)))).toEqual([fan, fan, prism, prism]);
  },
);

test.for([3000, 5000, 9000])("the models that go by strength alone, Table 1, at %i psi", (psi) => {
  const fck = (psi * ksi) / 1000;
  for (const [strutModel, factor] of [
    ["nielsen", 0.7 - psi / 29_000],
    ["ramirez-breen", 30 / Math.sqrt(psi)],
    ["marti", 0.6],
    ["ceb-fip-1990", 0.47 * (0.85 - fck / 250)],
    ["bergmeister", 0.5 + 15 / Math.sqrt(psi)],
  ])
    expectClose(factorOf({ strutModel }, "bottle", { fck }), factor);
});

const nu2 = 0.55 + 15 / Math.sqrt(5000);

test.for([
  ["schlaich", "prism", false, 0.85],
  ["schlaich", "bottle", true, 0.68],
  ["schlaich", "bottle", false, 0.51],
  ["schlaich", "cracked", true, 0.51],
  ["schlaich", "web", true, 0.34],
  ["macgregor", "prism", false, nu2],
  ["macgregor", "bottle", true, 0.8 * nu2],
  ["macgregor", "bottle", false, 0.65 * nu2],
  ["macgregor", "cracked", true, 0.6 * nu2],
  ["alshegeir", "direct", true, 0.85],
  ["alshegeir", "direct", false, 0.6],
  ["alshegeir", "bottle", true, 0.6],
  ["alshegeir", "arch", true, 0.75],
  ["alshegeir", "fan", true, 0.5],
  ["alshegeir", "prism", true, 0.95],
  ["aci-draft", "prism", false, 0.72],
  ["aci-draft", "bottle", true, 0.55],
  ["aci-draft", "bottle", false, 0.43],
  ["aci-draft", "tension", true, 0.3],
])("Table 1: %s, a %s strut, with steel across it: %s", ([strutModel, strutClass, steel, factor]) => {
  expectClose(factorOf({ strutModel, crackSteel: steel ? grid() : [] }, strutClass), factor);
});

/** Two struts at this angle to their tie. */
const roof = (degrees, strutModel, strutClass) => ({
  strutModel,
  nodes: [
    node("A", -1000, 0, { fix: "xy" }),
    node("B", 0, 1000 * Math.tan((degrees * Math.PI) / 180)),
    node("C", 1000, 0, { fix: "y" }),
  ],
  members: [...members("A-B B-C", { strutClass }), ...members("A-C")],
  loads: [{ node: "B", fy: -1e6 }],
});

test.for([
  [30, 0.3],
  [37.5, 0.425],
  [45, 0.55],
  [60, 0.55],
])("MacGregor's slender web at %d°", ([degrees, beta]) => {
  expectClose(designed(roof(degrees, "macgregor", "web"), paper).members[0].strut.factor, beta * nu2);
});

test("MacGregor's bottle needs the steel of the footnote, for its own force", () => {
  // As fy = 2 (C / 4) (1 - a / b_eff), with a = 440 and l = 2000, against the grid's steel along that length.
  const held = ((2 * 126.7) / 150) * 2000 * paper.fy;
  const load = (0.8 * held) / (0.5 * (1 - 440 / (440 + 2000 / 6)));
  const at = (share) => factorOf({ strutModel: "macgregor", crackSteel: grid(), load: share * load }, "bottle");
  expectClose(at(0.999), 0.8 * nu2);
  expectClose(at(1.001), 0.65 * nu2);
});

test.for([
  [30, 1 / (0.8 + 170 * (0.002 + 0.004 * 3))],
  [45, 1 / (0.8 + 170 * (0.002 + 0.004))],
  [85, 0.85],
])("AASHTO (1994) at %d° to a tie that yields", ([degrees, factor]) => {
  expectClose(designed(roof(degrees, "aashto-1994")).members[0].strut.factor, factor);
});

test("AASHTO (1994) gives a strut that meets no tie the 0.85 of Table 2", () => {
  expect(named(designed(deepBeam({ strutModel: "aashto-1994" })).members, "B-C").strut.factor).toBe(0.85);
});

test("Yun's factor lies on Kupfer's envelope, falls beyond 10°, and stays within 0.1 and 1", () => {
  const yun = (sc, st, alpha) => library.get("strut.yun").value({ sc, st, alpha, fck: 27 });
  // At failure under tension and compression, st / ft = 1 - 0.8 sc / fck, and ft is 2.7 MPa.
  const failing = 27 * yun(10, 1, 0);
  expectClose(failing / 10 / 2.7, 1 - (0.8 * failing) / 27);
  expectClose(yun(10, 1, 30), 0.75 * yun(10, 1, 10));
  expect([yun(10, 0, 0), yun(10, -5, 0), yun(1, 10, 0), yun(10, 0, 90)]).toEqual([1, 1, 0.1, 0.1]);
});

test("Yun's model reads the field: a column has its full strength, and a diagonal under cross tension less", () => {
  const column = designed({
    strutModel: "yun",
    outline: box(-200, 0, 200, 2000),
    nodes: [node("A", 0, 100, { fix: "xy", plate: 400 }), node("B", 0, 1900, { plate: 400 })],
    members: members("A-B"),
    loads: [{ node: "B", fy: -1.6e6 }],
  }).members[0].strut;
  const { sc, st, alpha } = column.traces[0].inputs;
  expectClose(sc, 1.6e6 / (400 * 400), 0.02);
  expectClose(Math.hypot(st, alpha), 0, 0.05);
  expect(column.factor).toBe(1);
  const [diagonal, chord] = designed(deepBeam({ strutModel: "yun" })).members.map(({ strut }) => strut?.factor);
  expect([diagonal < 0.8, chord > 0.95]).toEqual([true, true]);
});

const v = 1 - 30 / 250;
const n0 = 0.85 - 30 / (20 * ksi);
const upright = grid(150, ["vertical"]);
const level = (spacing) => grid(spacing, ["horizontal"]);

// The design strength of 30 MPa concrete. The diagonal crosses level bars at a sine of 0.8 and upright ones at 0.6.
test.for([
  ["kds-14-20-24", "prism", [], 0.75 * 0.85 * 30],
  ["kds-14-20-24", "bottle", grid(), 0.75 * 0.85 * 0.75 * 30],
  ["kds-14-20-24", "bottle", grid(215), 0.75 * 0.85 * 0.6 * 30],
  ["kds-14-20-24", "bottle", level(135), 0.75 * 0.85 * 0.75 * 30],
  ["kds-14-20-24", "bottle", level(136), 0.75 * 0.85 * 0.6 * 30],
  ["kds-14-20-24", "bottle", grid(50, ["vertical"]), 0.75 * 0.85 * 0.6 * 30],
  ["kds-14-20-24", "cracked", grid(), 0.75 * 0.85 * 0.6 * 30],
  ["kds-14-20-24", "tension", grid(), 0.75 * 0.85 * 0.4 * 30],
  ["aci-318", "prism", [], 0.75 * 0.85 * 30],
  ["aci-318", "bottle", grid(250), 0.75 * 0.85 * 0.75 * 30],
  ["aci-318", "bottle", grid(255), 0.75 * 0.85 * 0.4 * 30],
  ["aci-318", "bottle", level(160), 0.75 * 0.85 * 0.75 * 30],
  ["aci-318", "bottle", level(165), 0.75 * 0.85 * 0.4 * 30],
  ["aci-318", "bottle", upright, 0.75 * 0.85 * 0.4 * 30],
  ["aci-318", "bottle", grid(310).map((each) => ({ ...each, bar: "D22" })), 0.75 * 0.85 * 0.4 * 30],
  ["aci-318", "tension", grid(), 0.75 * 0.85 * 0.4 * 30],
  ["kds-24-14-21", "prism", [], 0.85 * 0.65 * 30],
  ["kds-24-14-21", "bottle", grid(), 0.6 * v * 0.65 * 30],
  ["en-1992", "prism", [], (0.85 * 30) / 1.5],
  ["en-1992", "bottle", grid(), (0.6 * v * 0.85 * 30) / 1.5],
  ["aashto-lrfd", "bottle", grid(), 0.7 * n0 * 30],
  ["aashto-lrfd", "bottle", grid(215), 0.7 * 0.45 * 30],
  ["aashto-lrfd", "bottle", upright, 0.7 * 0.45 * 30],
])("%s, a %s strut (%#)", ([code, strutClass, crackSteel, strength]) => {
  const { members: found } = designed(having(deepBeam({ code, crackSteel }), { "A-B": { strutClass } }));
  expectClose(found[0].strut.designStrength, strength);
});

test.for([
  [59, 150, 0.6],
  [61, 150, 0.7],
  [76, 150, 0.85],
  [76, 160, 0.6],
])("KDS 24 14 21: a strut at %d° to bars %d mm apart", ([degrees, spacing, beta]) => {
  const model = { ...roof(degrees, undefined, "bottle"), code: "kds-24-14-21", crackSteel: level(spacing) };
  expectClose(designed(model).members[0].strut.factor, beta * v);
});

test.for([
  [20, 0.65],
  [40, 0.85 - 40 / (20 * ksi)],
  [70, 0.45],
])("AASHTO LRFD keeps the factor of a strut's face within its limits at %d MPa", ([fck, factor]) => {
  expectClose(factorOf({ code: "aashto-lrfd", crackSteel: grid() }, "bottle", { fck }), factor);
});

/** With a hanger in each shear span: B has only struts, A one tie, and U ties in two directions. */
const withStirrups = {
  outline: box(-400, 0, 4400, 1300),
  nodes: [
    node("A", 0, 150, { fix: "xy", plate: 300 }),
    node("T", 1000, 1150),
    node("U", 1000, 150),
    node("B", 2000, 1150, { plate: 300 }),
    node("D", 4000, 150, { fix: "y", plate: 300 }),
  ],
  members: members("A-T T-U T-B U-B B-D A-U U-D"),
  loads: [{ node: "B", fy: -6e5 }],
  crackSteel: grid(),
};

test.for([
  ["kds-14-20-24", 0.75 * 0.85 * 30, [1, 0.8, 0.6], 0.85 * 400],
  ["aci-318", 0.75 * 0.85 * 30, [1, 0.8, 0.6], 0.75 * 400],
  ["kds-24-14-21", v * 0.65 * 30, [1, 0.85, 0.75], 0.9 * 400],
  ["en-1992", (v * 0.85 * 30) / 1.5, [1, 0.85, 0.75], 400 / 1.15],
  ["aashto-lrfd", 0.7 * 30, [0.85, 0.7, n0], 0.9 * 400],
  ["im-bahang-lee", 0.7 * 30, [0.85, 0.75, 0.65], 0.9 * 400],
])("%s: the three classes of node, and the ties", ([code, strength, factors, barStress]) => {
  const result = designed({ ...withStirrups, code });
  expect(["B", "A", "U"].map((name) => zoneOf(result, name).nodeClass)).toEqual(["CCC", "CCT", "CTT"]);
  [faceOf(result, "B", "bearing"), faceOf(result, "A", "bearing"), faceOf(result, "U", "T-U")].forEach((face, index) =>
    expectClose(face.designStrength, strength * factors[index]),
  );
  expectClose(named(result.members, "T-U").tie.requiredArea, 3e5 / barStress);
});

test("AASHTO LRFD: a diagonal's face is weaker than the back face, and without a grid all take 0.45", () => {
  const factors = (crackSteel) => {
    const result = designed(deepBeam({ code: "aashto-lrfd", crackSteel }));
    return ["bearing", "B-C", "A-B"].map((name) => faceOf(result, "B", name).factor);
  };
  expect(factors(grid())).toEqual([0.85, 0.85, expect.closeTo(n0, 9)]);
  expect(factors([])).toEqual([0.45, 0.45, 0.45]);
});

test.for([
  ["aci-318", 20, "fail"],
  ["aci-318", 25, "pass"],
  ["aashto-lrfd", 24, "fail"],
  ["kds-14-20-24", 20, undefined],
])("%s and a strut at %d° to its tie", ([code, degrees, status]) => {
  const { checks, verdict } = designed({ ...roof(degrees), code });
  expect(checks.find(({ topic }) => topic === "angle")?.status).toBe(status);
  expect(verdict.remarks.some(({ key }) => key === "remark.flatStruts")).toBe(!status);
});

test("each strut is proposed the class that its place suggests", () => {
  const proposed = (model, names) => names.map((name) => named(designed(model).members, name).strut.proposedClass);
  expect(proposed(deepBeam(), ["A-B", "B-C"])).toEqual(["direct", "prism"]);
  expect(proposed(withStirrups, ["A-T", "U-B"])).toEqual(["bottle", "cracked"]);
});
