import { expect, test } from "vitest";
import { barNamed } from "../../shared/model/catalogues.ts";
import { english, expectClose } from "../support/projects.ts";
import { deepBeam, designed, grid, having } from "../support/trusses.ts";

// The deep beam's tie carries 900 kN, 150 mm above the soffit; fck = 30 and fy = 400.
const withTie = (fields, more = {}) => designed(having(deepBeam(more), { "A-D": fields }));
const checkOf = ({ checks }, title) => checks.find((check) => english.say(check.title) === title);
const [ksi, inch, root] = [6.894757293168, 25.4, Math.sqrt(30)];

test.for([
  ["kds-14-20-24", {}, 0.85 * (1000 + 420), 340],
  ["kds-14-20-24", { unbonded: true }, 0.85 * (1000 + 70), 340],
  ["kds-14-20-24", { prestress: 1300 }, 0.85 * 1600, 340],
  ["aci-318", {}, 0.75 * 420, 300],
  ["aci-318", { unbonded: true }, 0.75 * 70, 300],
  ["aci-318", { prestress: 1300 }, 0.75 * (1600 - 1300), 300],
  ["aashto-lrfd", {}, 1000 + 400, 360],
  ["aashto-lrfd", { unbonded: true }, 1000, 360],
  ["kds-24-14-21", {}, 0.9 * (1000 + 400), 360],
  ["en-1992", {}, (1000 + 400) / 1.15, 400 / 1.15],
  ["im-bahang-lee", {}, 0.9 * (1000 + 400), 360],
])("%s: bars take what strand %j leaves", ([code, fields, strandStress, barStress]) => {
  const result = withTie({ strand: "P", strandArea: 400, prestress: 1000, ...fields }, { code });
  expectClose(result.members[3].tie.requiredArea, (9e5 - 400 * strandStress) / barStress);
  expect(result.verdict.remarks.map(({ key }) => key)).toContain(
    code === "aci-318" ? "remark.prestressAsLoad" : "remark.prestressInTie",
  );
});

test("enough strand needs no bars, and is checked itself", () => {
  const result = withTie({ strand: "P", strandArea: 1000, prestress: 1000 }, { crackSteel: grid() });
  expect(result.members[3].tie).toMatchObject({ requiredArea: 0, proposal: null });
  expectClose(checkOf(result, "Strand of tie A-D").ratio, 9e5 / (1000 * 0.85 * 1420));
  expect(result.checks.filter(({ status }) => status === "fail")).toEqual([]);
  expect(result.verdict.open.map(({ key }) => key)).toEqual(["open.pressing"]);
});

/** Of six D25, at the stress that 900 kN gives them. */
const bonded = (fbd) => ((25.4 / 4) * (9e5 / (6 * 506.7))) / fbd;

test.for([
  ["kds-14-20-24", "D25", "straight", (1.5 * 0.6 * 25.4 * 400) / root],
  ["kds-14-20-24", "D19", "straight", (1.2 * 0.6 * 19.1 * 400) / root],
  ["kds-14-20-24", "D25", "hook", (0.24 * 25.4 * 400) / root],
  ["aci-318", "D25", "straight", (400 * 25.4) / (1.1 * root)],
  ["aci-318", "D19", "straight", (400 * 19.1) / (1.4 * root)],
  ["aci-318", "D25", "hook", (400 * 1.6 * 1.25 * (30 / 105 + 0.6) * 25.4 ** 1.5) / (23 * root)],
  ["aashto-lrfd", "D25", "straight", ((2.4 * (400 / ksi)) / Math.sqrt(30 / ksi)) * inch],
  ["aashto-lrfd", "D25", "hook", (((38 / 60) * (400 / ksi)) / Math.sqrt(30 / ksi)) * inch],
  ["en-1992", "D25", "straight", bonded((2.25 * 0.7 * 0.3 * 30 ** (2 / 3)) / 1.5)],
  ["kds-24-14-21", "D25", "straight", bonded(0.65 * 2.25 * 0.7 * 0.3 * 34 ** (2 / 3))],
])("%s: the development length of %s, %s", ([code, bar, ends, length]) => {
  expectClose(withTie({ bar, count: 6, ends }, { code }).members[3].tie.developmentLength, length);
});

test.for([
  ["kds-14-20-24", 1.3],
  ["aci-318", 1.3],
  ["aashto-lrfd", 1.3],
  ["en-1992", 1 / 0.7],
])("%s: a bar at the top of the concrete needs more", ([code, more]) => {
  const upright = having(deepBeam({ code }), { "A-D": { bar: "D25", count: 6, ends: "straight" } });
  const inverted = {
    ...upright,
    nodes: upright.nodes.map((each) => ({ ...each, y: 1850 - each.y })),
    loads: upright.loads.map((each) => ({ ...each, fy: -each.fy })),
  };
  const [low, high] = [upright, inverted].map((model) => designed(model).members[3].tie.developmentLength);
  expectClose(high, more * low);
});

test("a tie is anchored from where it leaves the strut to the cover at the end", () => {
  const [hooked, straight] = ["hook", "straight"].map((ends) => withTie({ bar: "D25", count: 6, ends }));
  const available = 400 / 2 + 150 * (0.6 / 0.8) + 400 - 50;
  expect(hooked.members[3].tie.anchorages).toEqual(
    [0, 3].map((node) => ({ node, available: expect.closeTo(available, 6) })),
  );
  expectClose(checkOf(hooked, "Anchorage of A-D at A").ratio, (0.24 * 25.4 * 400) / root / available);
  expect(checkOf(straight, "Anchorage of A-D at D").status).toBe("fail");
});

test("bars that need more layers than the cover leaves room for fail", () => {
  // Six D25 go into 300 mm at a clear 25.4 mm, and the layers have 2 (150 - 50) mm.
  const room = (count) => checkOf(withTie({ bar: "D25", count }), "Room for the bars of A-D");
  expectClose(room(24).ratio, (7 * 25.4) / 200);
  expectClose(room(25).ratio, (9 * 25.4) / 200);
});

test.for([3e5, 1.2e6, 2e6])("the bars proposed under %d N are enough, with none to spare, and pass", (load) => {
  const { proposal, requiredArea } = withTie({}, { load }).members[3].tie;
  expect(proposal.count).toBe(Math.ceil(requiredArea / barNamed(proposal.bar).area));
  const { checks } = withTie({ bar: proposal.bar, count: proposal.count }, { load });
  expect(checks.filter(({ topic }) => topic === "tie").map(({ status }) => status)).toEqual(Array(4).fill("pass"));
});

test("crack-control steel is checked where the code requires it, and missed until it is given", () => {
  const result = withTie({}, { code: "aashto-lrfd", crackSteel: grid(250) });
  expectClose(checkOf(result, "Crack-control steel, vertical").ratio, 0.003 / ((2 * 126.7) / (400 * 250)));
  expectClose(checkOf(result, "Spacing of crack-control steel, vertical").ratio, 250 / (12 * inch));
  expect(withTie({}, { code: "aashto-lrfd" }).verdict.open.map(({ key }) => key)).toContain("open.noCrackSteel");
});

test("EN 1992 asks for the tension of Eq. 6.59 at both ends of a bottle", () => {
  const tension = 0.25 * (1 - (0.7 * 440) / 1000) * 2.5e6;
  const { crackSteel } = withTie({}, { code: "en-1992", load: 2e6 });
  expectClose(crackSteel[0].leastRatio.value, (2 * tension) / (400 / 1.15) / (400 * 2000));
});
