import { expect, test } from "vitest";
import { startingConnection, withPreset } from "../../shared/connection/presets.ts";
import { presetsTable } from "../../shared/report/connection/tables.ts";
import { checkNamed, connected, inch, kip, ksi } from "../support/connections.ts";
import { knifeEdges } from "../support/published.ts";
import { english, expectClose } from "../support/projects.ts";

const edge = (name, more = {}) => ({ ...withPreset(startingConnection("knife-edge", "K"), name), ...more });
const tee = (more = {}) => ({ ...startingConnection("double-tee", "B"), ...more });
const within = (value, wanted, share) => expectClose(value, wanted, share * wanted);

test.for(knifeEdges)(
  "%s has its three printed capacities within 0.2 %%, and its printed lengths",
  ([name, ...table]) => {
    const result = connected(edge(name, { arrangement: "concreteAndBarsBothSides" }));
    const { barsOnly, concreteAndBarsBelow, concreteAndBarsBothSides } = result.capacity;
    [barsOnly, concreteAndBarsBelow, concreteAndBarsBothSides].forEach((capacity, column) =>
      within(capacity / kip, table[column], 0.002),
    );
    // The paper lists these capacities as the connection's, so nothing else may govern.
    expect(result.governing.name).toBe("concreteAndBarsBothSides");
    expect(Math.round(checkNamed(result, "check.barDevelopment").demand.value / inch)).toBe(table[3]);
    expectClose(result.needs.at(-1).value / inch, table[4], 0.25);
  },
);

test("the plate's shear, and the load whose moment about the bearing block's middle fills its plastic strength", () => {
  const { plateShear, plateFlexure } = connected(edge("KN-1")).capacity;
  within(plateShear / kip, 0.9 * 0.6 * 36 * 5, 1e-6);
  const load = plateFlexure / kip;
  within(load * (6 + load / (0.85 * 5 * 2.5)), (0.9 * 36 * 25) / 4, 1e-6);
});

test.for([
  [{ arrangement: undefined }, "barsOnly"],
  [{ plateHeight: 3 * inch }, "plateFlexure"],
  [{ weldLength: inch }, "barWelds"],
  [{ horizontalLoad: 110 * kip }, "plateInteraction"],
])("with %j the least capacity is %s, and its check just holds at that load", ([change, name]) => {
  const { governing } = connected(edge("KN-1", change));
  expect(governing.name).toBe(name);
  expectClose(
    checkNamed(connected(edge("KN-1", { ...change, load: governing.capacity })), `limit.${governing.name}`).ratio,
    1,
    1e-9,
  );
});

test("past a bond stress of 250 psi the plate needs studs, which then take the whole force", () => {
  const limit = 0.25 * 2 * (5 + 1) * 5 * kip;
  expect(connected(edge("KN-1", { horizontalLoad: 0.999 * limit, load: kip })).verdict.status).toBe("open");
  const over = { horizontalLoad: 1.001 * limit, load: kip };
  const { verdict } = connected(edge("KN-1", over));
  expect([verdict.status, verdict.remarks.map(english.say).join()]).toEqual([
    "fail",
    expect.stringContaining("add studs"),
  ]);
  const studded = connected(edge("KN-1", { ...over, studCount: 2, studDiameter: inch / 2 }));
  within(checkNamed(studded, "check.sideStuds").ratio, 15.015 / (2 * 0.75 * (Math.PI / 16) * 60), 1e-5);
  expect(studded.verdict.status).toBe("open");
  expect(studded.verdict.open.map(english.say)).toEqual([expect.stringContaining("tie-back")]);
});

test.for([
  [12, 6, "KN-1"],
  [13, 6, "KN-2"],
  [12, 7, "KN-6"],
  [25, 5, "KN-4"],
  [26, 6, null],
  [1, 10, null],
])("for %d kips at %d in, the lightest preset is %s", ([load, span, name]) => {
  const given = edge("KN-4", { load: load * kip, shearSpan: span * inch });
  expect(connected(given).proposal).toBe(name);
  if (name) expect(connected(withPreset(given, name)).verdict.status).toBe("pass");
});

test("BT-1 under the paper's loads, worked by hand in kips and inches", () => {
  const result = connected(tee());
  const ratio = (name) => checkNamed(result, `limit.${name}`).ratio;
  within(checkNamed(result, "limit.loosePlate").steps[0].value / kip / inch, 40.25, 1e-6);
  const byHand = {
    plateShear: 11.5 / 37.125,
    loosePlate: 5.75 / 60.75 + 40.25 / 75.9375,
    angle: Math.hypot(6.70833 / 10.8, 11.5 / 18),
    teeWeld: Math.hypot(2.3, 1.15) / 5.5685,
    studCouple: 63.25 / 5.5 / 17.6715,
    studs: Math.hypot(14.375, 5.75) / 17.6715,
    beamPlate: 5.75 / 97.2 + 63.25 / 194.4,
  };
  for (const [name, wanted] of Object.entries(byHand)) within(ratio(name), wanted, 0.001);
  expect([result.verdict.status, result.proposal]).toEqual(["pass", "BT-1"]);
});

test.for([
  [5, 2],
  [4, 4],
  [8, 1],
])("the weld round a plate %d long with returns of %d agrees with a sum over small pieces", ([d, b]) => {
  const line = (from, to, count = 4000) =>
    Array.from({ length: count }, (_, piece) => ({
      at: [0, 1].map((axis) => from[axis] + ((to[axis] - from[axis]) * (piece + 0.5)) / count),
      length: Math.hypot(to[0] - from[0], to[1] - from[1]) / count,
    }));
  const pieces = [...line([0, d / 2], [b, d / 2]), ...line([b, d / 2], [b, -d / 2]), ...line([b, -d / 2], [0, -d / 2])];
  const total = (of) => pieces.reduce((so, piece) => so + piece.length * of(piece.at), 0);
  const centre = total(([x]) => x) / total(() => 1);
  const turn = (11.5 * (3.5 + centre)) / total(([x, y]) => (x - centre) ** 2 + y ** 2);
  const length = total(() => 1);
  const worst = Math.max(
    ...pieces.map(({ at: [x, y] }) => Math.hypot(5.75 / length + turn * y, 11.5 / length - turn * (x - centre))),
  );
  const result = connected(tee({ plateLength: d * inch, teeWeldLength: 4 * inch, returnLength: b * inch }));
  within((checkNamed(result, "limit.beamWeld").demand.value * inch) / kip, worst, 0.001);
});

test("a coil rod has its published capacities, is marked as not calculated, and never simply passes", () => {
  const rod = (load, more) =>
    connected({ id: "P", kind: "coil-rod", mark: "PBT-1", fck: 5 * ksi, load: load * kip, ...more });
  within(rod(10).governing.capacity / kip, 15.2, 1e-9);
  expect(rod(10)).toMatchObject({ calculated: false, verdict: { status: "open" }, proposal: "PBT-1" });
  expect(rod(16)).toMatchObject({ verdict: { status: "fail" }, proposal: "PBT-2" });
  expect(rod(10, { tension: 9 * kip })).toMatchObject({ governing: { name: "publishedTension" }, proposal: null });
});

test("a preset keeps the user's steels, and is listed with the capacity that they give", () => {
  const steels = { rebarFy: 300, plateFy: 200 };
  for (const [given, name] of [
    [edge("KN-1", steels), "KN-3"],
    [tee(steels), "BT-1 heavy"],
  ]) {
    expect(withPreset(given, name)).toMatchObject(steels);
    const listed = connected(given).presets.find((preset) => preset.name === name);
    expect(listed.capacity).toBe(connected({ ...withPreset(given, name), ...steels }).governing.capacity);
  }
});

test("a preset that does not carry the load says why", () => {
  const rowOf = (given, index) => JSON.stringify(presetsTable(connected(given), english).rows[index]);
  expect(rowOf(edge("KN-1", { shearSpan: 160, load: 30_000 }), 3)).toMatch(/KN-4.*152.*Too short a span/);
  expect(rowOf(edge("KN-1", { load: 60_000 }), 0)).toContain("Concrete and bars below");
  expect(rowOf(edge("KN-4", { studCount: 6, studDiameter: 19 }), 0)).toContain("room for at most 4 studs");
});

test("a double tee's curve ends at the longest shear span that is allowed", () => {
  expectClose(connected(tee()).curve.at(-1).shearSpan, 3.5 * inch);
});
