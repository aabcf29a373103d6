import { expect, test } from "vitest";
import { analyse } from "../../shared/analyse.ts";
import { presetNames, startingConnection, withPreset } from "../../shared/connection/presets.ts";
import { connectionKinds } from "../../shared/model/connection-schema.ts";
import { startingBeam } from "../../shared/model/new-beams.ts";
import { said } from "../support/projects.ts";

const sound = startingConnection("knife-edge", "sound");

test.for([
  ["knife-edge", { barSpacing: 127 / 4.8 }, /barSpacing: the bars are so close that 4.8 s \/ le is 1 or less/],
  ["knife-edge", { barSpacing: 20 }, /must be over 26.mm/],
  ["knife-edge", { barSpacing: 120 }, /barSpacing: the bars do not fit/],
  ["knife-edge", { barSpacing: 114.3 }, /barSpacing: .* with a cover of 13.mm. The spacing can be at most 89.mm/],
  [
    "knife-edge",
    { arrangement: "concreteAndBarsBothSides", weldLength: 100 },
    /weldLength: the upper and the lower bar/,
  ],
  ["knife-edge", { studCount: 40, studDiameter: 25 }, /studCount: .* room for at most 2 studs/],
  ["double-tee", { shearSpan: 300 }, /shearSpan: the paper's connection is for at most 89.mm.*may buckle/],
  ["knife-edge", { barArea: 500 }, /barArea: give either/],
  ["knife-edge", { bar: undefined }, /bar: give either/],
  ["knife-edge", { weldLength: 200 }, /weldLength: it cannot be more than "Plate height h"/],
  ["knife-edge", { studCount: 2 }, /studDiameter: a value is missing/],
  ["knife-edge", { fck: 5 }, /fck: .*10/],
  ["knife-edge", { embedmnet: 5 }, /Did you mean "embedment"/],
  ["knife-edge", { kind: "corbel" }, /kind: .*knife-edge, double-tee, coil-rod/],
  ["double-tee", { studEdge: 101.6 }, /studEdge: the two rows/],
  ["double-tee", { returnLength: 150 }, /returnLength: it cannot be more/],
  ["double-tee", { beamWeldSize: 12 }, /beamWeldSize: it cannot be more/],
  ["double-tee", { tension: -1 }, /tension: /],
  ["coil-rod", { fck: 30 }, /fck: the capacities were published for/],
])("a %s with %j is refused by name, and its neighbour is calculated", ([kind, change, reason]) => {
  const { connections, problems } = analyse({
    name: "Test",
    connections: [{ ...startingConnection(kind, "X"), ...change }, sound],
  });
  expect(said(problems)).toEqual([expect.stringMatching(new RegExp(`^Connection "X", .*${reason.source}`))]);
  expect(connections.map(({ id }) => id)).toEqual(["sound"]);
});

test("every preset is within its formulas' ranges", () => {
  const connections = connectionKinds.flatMap((kind) =>
    presetNames[kind].map((name) => withPreset(startingConnection(kind, `${kind} ${name}`), name)),
  );
  const results = analyse({ name: "Test", connections });
  expect([results.connections.length, said(results.problems)]).toEqual([13, []]);
});

test.for([
  [{ eccentricity: 400 }, "eccentricity: the tendon would lie outside"],
  [{ endEccentricity: -450 }, "endEccentricity: the tendon would lie outside"],
  [{ inertia: 1.28e12 }, "inertia: no section of this area"],
  [{ harpDistance: 6001 }, "harpDistance: "],
  [{ span: "long" }, "span: "],
])("a beam with %j is refused by name", ([change, reason]) => {
  const { beams, problems } = analyse({ name: "Test", beams: [{ ...startingBeam("X"), ...change }] });
  expect([beams, said(problems)]).toEqual([[], [expect.stringContaining(reason)]]);
});
