import { expect, test } from "vitest";
import { box } from "../support/box.ts";
import { english, expectClose } from "../support/projects.ts";
import { deepBeam, designed, faceOf, grid, having, members, named, node } from "../support/trusses.ts";

// Drawings that would pass if only the members' axes and the nodes' places were looked at.

const reinforced = (more = {}) =>
  having(deepBeam({ crackSteel: grid(), ...more }), { "A-D": { bar: "D19", count: 10 } });
const openKeys = (model) => designed(model).verdict.open.map(({ key }) => key);
const titled = ({ checks }, words) => checks.find(({ title }) => english.say(title).includes(words));

test("the beam that the others start from passes", () => {
  expect(designed(reinforced()).verdict).toMatchObject({ status: "pass", open: [] });
});

test("a plate on a narrow pedestal bears on the pedestal alone", () => {
  const outline = [
    [-400, 0],
    [4400, 0],
    [4400, 1850],
    [1275, 1850],
    [1275, 1950],
    [1125, 1950],
    [1125, 1850],
    [-400, 1850],
  ];
  const result = designed(reinforced({ outline }));
  expectClose(faceOf(result, "B", "bearing").width, 150, 1e-6);
  expect(result.verdict.faults.map(({ text }) => text.key)).toContain("fault.plateOverhangs");
});

test("a plate on a thin upstand bears on that thickness", () => {
  const result = designed(reinforced({ zones: [{ thickness: 100, outline: box(900, 1830, 1500, 1850) }] }));
  expect(result.combinations[0].zones[1].box.thickness).toBe(100);
});

test("a flat strut with next to no force does not lengthen a tie's anchorage", () => {
  const available = (model) => named(designed(model).members, "A-D").tie.anchorages[0].available;
  const plain = deepBeam();
  const propped = {
    ...plain,
    nodes: [...plain.nodes, node("E", 2000, 350)],
    members: [...plain.members, ...members("A-E E-D")],
    loads: [...plain.loads, { node: "E", fy: -100 }],
  };
  // Half the plate, half the zone's depth over the strut's slope, and the overhang less the cover.
  expectClose(available(plain), 200 + 150 * 0.75 + 400 - 50, 1e-6);
  expectClose(available(propped), available(plain), 1);
});

test("thin concrete just beside a strut's axis narrows it", () => {
  // The zone's corner is 12 mm from the axis, so all the rest of that half of the strut is thin.
  const strut = named(
    designed(reinforced({ zones: [{ thickness: 100, outline: box(615, 400, 2000, 950) }] })).members,
    "A-B",
  ).strut;
  const half = strut.availableWidth / 2;
  expectClose(strut.thickness, (12 * 400 + (half - 12) * 100) / half, 3);
});

test("crack-control steel is for the thick concrete that most of a strut is in", () => {
  const { crackSteel } = designed(reinforced({ zones: [{ thickness: 1200, outline: box(-400, 0, 1000, 1850) }] }));
  expect(crackSteel[0].provided.ratio.inputs.b).toBe(1200);
});

test("a hook gains nothing under EN 1992 where the bars lie close", () => {
  const shape = (count) =>
    titled(designed(having(deepBeam({ code: "en-1992", load: 1e5 }), { "A-D": { bar: "D16", count } })), "Anchorage")
      .demand.inputs.shape;
  expect([shape(2), shape(7)]).toEqual([0.7, 1]);
});

test("a bar needs its cover across the thickness too", () => {
  expect(titled(designed(reinforced({ thickness: 110 })), "across the thickness").status).toBe("fail");
});

test("uplift, a hung load, a second bearing and unspent prestress each leave the design open", () => {
  const beam = reinforced();
  const { open, remarks } = designed({ ...beam, loads: beam.loads.map((load) => ({ ...load, fy: 1e5 })) }).verdict;
  expect([...open, ...remarks].map(({ key }) => key)).toEqual(expect.arrayContaining(["open.pulled", "remark.lifted"]));

  const squeezed = { ...beam, loads: [...beam.loads, { node: "A", fx: 8e5 }, { node: "D", fx: -8e5 }] };
  expect(openKeys(squeezed)).toEqual(["open.sideways"]);
  expect(openKeys(having(squeezed, { A: { side: "bottom" }, D: { side: "bottom" } }))).toEqual([]);

  const strand = (strandArea) => ({ strand: "P", strandArea, prestress: 1100 });
  expect(openKeys(having(beam, { "A-D": strand(400) }))).toEqual([]);
  expect(openKeys(having(beam, { "A-D": strand(4000) }))).toEqual(["open.pressing"]);
  expect(openKeys(having(beam, { "A-B": strand(400) }))).toEqual(["open.pressing"]);
});
