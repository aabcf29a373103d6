import fc from "fast-check";
import { expect, test } from "vitest";
import { analyse } from "../../shared/analyse.ts";
import { startingConnection } from "../../shared/connection/presets.ts";
import { kindAt } from "../../shared/model/problem.ts";
import { formatSignificant, parseQuantity } from "../../shared/units/units.ts";
import { connected, stressed } from "../support/connections.ts";
import { expectClose } from "../support/projects.ts";

const runs = { seed: 6, numRuns: Number(process.env.PROPERTY_RUNS ?? 60) };
const between = (low, high) => fc.integer({ min: 0, max: 1000 }).map((step) => low + ((high - low) * step) / 1000);

const edges = fc
  .record({
    fck: between(25, 60),
    plateFy: between(235, 355),
    rebarFy: between(400, 500),
    plateThickness: between(16, 40),
    plateHeight: between(100, 250),
    embedment: between(120, 250),
    shearSpan: between(50, 300),
    share: between(0.25, 0.6),
    barArea: between(280, 1600),
    weldLength: between(20, 50),
    load: between(1e4, 2e5),
    horizontalLoad: between(0, 5e4),
    arrangement: fc.constantFrom("barsOnly", "concreteAndBarsBelow", "concreteAndBarsBothSides"),
  })
  .map(({ share, ...edge }) => ({ id: "K", kind: "knife-edge", barSpacing: share * edge.embedment, ...edge }));

const tees = fc
  .record({
    load: between(1e4, 1e5),
    tension: between(0, 6e4),
    shearSpan: between(20, 88),
    returnLength: between(20, 100),
    eccentricity: between(10, 80),
  })
  .map((change) => ({ ...startingConnection("double-tee", "B"), ...change }));

const changed = (item, change) =>
  Object.fromEntries(
    Object.entries(item).map(([name, value]) => [
      name,
      typeof value === "number" ? change(value, kindAt(["connections", name])) : value,
    ]),
  );

function expectCapacities(found, wanted, factor = 1) {
  expect(Object.keys(found.capacity)).toEqual(Object.keys(wanted.capacity));
  for (const [name, value] of Object.entries(wanted.capacity))
    expectClose(found.capacity[name], factor * value, 1e-7 * factor * value + 1e-9);
}

test("the same connection typed in kips and inches, or in tonf and cm, gives the same answer", () => {
  const property = fc.property(fc.oneof(edges, tees), fc.constantFrom("us", "metric"), (given, system) => {
    const retyped = changed(given, (value, kind) =>
      parseQuantity(formatSignificant(value, kind, system, 11), kind, system),
    );
    expectCapacities(connected(retyped), connected(given));
  });
  fc.assert(property, runs);
});

test("a knife edge of twice the size carries four times the load", () => {
  const property = fc.property(edges, (given) => {
    const doubled = changed(given, (value, kind) => value * ({ length: 2, area: 4, force: 4 }[kind] ?? 1));
    expectCapacities(connected(doubled), connected(given), 4);
  });
  fc.assert(property, runs);
});

test("the verdict turns at the governing capacity, which never rises with the shear span", () => {
  const property = fc.property(fc.oneof(edges, tees), (given) => {
    const { governing, curve } = connected(given);
    const failsAt = (share) => {
      const load = share * governing.capacity;
      const scaled = {
        ...given,
        load,
        ...(given.kind === "double-tee" && { tension: (given.tension * load) / given.load }),
      };
      return connected(scaled).limitStates.some(({ check }) => check?.status === "fail");
    };
    expect([failsAt(0.9999), failsAt(1.0001)]).toEqual([false, true]);
    const along = curve.map(({ capacity }) => capacity[governing.name]);
    along.slice(1).forEach((capacity, step) => expect(capacity).toBeLessThanOrEqual(along[step] * (1 + 1e-12)));
  });
  fc.assert(property, runs);
});

test("any sizes give finite results or a reason that names a field", () => {
  const odd = fc.constantFrom(0, -1, 1, 26.4583, 1e4, 1e9, 1e300, "wide", undefined);
  const property = fc.property(fc.oneof(edges, tees), fc.nat(), odd, (given, place, value) => {
    const names = Object.keys(given).filter((name) => typeof given[name] === "number");
    const { connections, problems } = analyse({
      name: "Test",
      connections: [{ ...given, [names[place % names.length]]: value }],
    });
    expect(connections.length + problems.length).toBeGreaterThan(0);
    expect(problems.filter(({ field }) => !field)).toEqual([]);
  });
  fc.assert(property, { ...runs, numRuns: 10 * runs.numRuns });
});

const beams = fc
  .record({
    span: between(8000, 30_000),
    toTop: between(300, 700),
    toBottom: between(400, 900),
    force: between(5e5, 5e6),
    tendon: fc.constantFrom("harped", "draped"),
    eccentricity: between(-200, 390),
    endEccentricity: between(-200, 300),
    share: between(0.05, 0.5),
    uniform: between(-30, 60),
  })
  .map(({ share, ...beam }) => ({
    id: "B",
    area: 4e5,
    inertia: 4e10,
    ...beam,
    ...(beam.tendon === "harped" && { harpDistance: share * beam.span }),
  }));

test("a beam's stresses balance the prestress and the moment, are mirror images, and no finer step finds a greater one", () => {
  const property = fc.property(beams, (beam) => {
    const { span, area, inertia, toTop, toBottom, force, eccentricity, endEccentricity, harpDistance } = beam;
    const { stations, greatest, least } = stressed(beam);
    const w = beam.uniform + 25e-6 * area;
    function netMoment(x) {
      const drop = harpDistance
        ? Math.min(1, x / harpDistance, (span - x) / harpDistance)
        : 1 - (1 - (2 * x) / span) ** 2;
      return (w * span * x) / 2 - (w * x * x) / 2 - force * (endEccentricity + drop * (eccentricity - endEccentricity));
    }
    stations.forEach(({ x, top, bottom }, index) => {
      const slope = (bottom - top) / (toTop + toBottom);
      expectClose((top + slope * toTop) * area, -force, 1e-3);
      expectClose(slope * inertia, netMoment(x), 1);
      expectClose(stations.at(-1 - index).top, top, 1e-9);
    });
    const fine = Array.from({ length: 2001 }, (_, step) => netMoment((span * step) / 2000)).flatMap((moment) =>
      [-toTop, toBottom].map((fibre) => -force / area + (moment * fibre) / inertia),
    );
    expect(Math.max(...fine)).toBeLessThanOrEqual(greatest.stress + 1e-9);
    expect(Math.min(...fine)).toBeGreaterThanOrEqual(least.stress - 1e-9);
  });
  fc.assert(property, runs);
});
