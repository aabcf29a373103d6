import { describe, expect, test } from "vitest";
import {
  beam,
  beamProperties,
  Ec,
  elastic,
  expectWithin,
  on,
  profile,
  read,
  rectangle,
  solveGirder,
  stationOf,
  tendon,
} from "../support/girders.ts";
import { english, expectClose } from "../support/projects.ts";

const { area: A, inertia: I } = beamProperties;
const axle = { vehicle: "custom", axles: [{ force: 100e3 }] };

/** A 20 m span with one straight tendon that loses nothing. */
const span = (service, { P = 1.8e6, e = 250, ...fields } = {}) =>
  solveGirder(
    {
      tendons: [tendon({ area: P / 1250, jackingForce: P, profile: profile([0, 500 - e], [20_000, 500 - e]) })],
      events: [on(28, "activate", "beam"), on(28, "selfWeight", "beam"), on(28, "stress", "T")],
      analysis: elastic,
      liveLoad: axle,
      service,
      ...fields,
    },
    [{ id: "P", kind: "strand", fpu: 1860, fpy: 1600, E: 150_000, relaxation: "aashto-low" }],
  );

const checksOf = ({ service }) => Object.fromEntries(service.checks.map((each) => [english.say(each.title), each]));

describe("live load on a simple span", () => {
  test("one axle and a lane load give the textbook's moment, shear, reaction and deflection", () => {
    const liveLoad = { ...axle, laneLoad: 5, impact: 20, lanes: 2, distribution: 0.6 };
    const { stations, reactions } = solveGirder({ liveLoad, analysis: elastic }).liveLoad;
    const [P, w, L, middle] = [1.2 * 1.2 * 100e3, 1.2 * 5, 20_000, stationOf(stations, 10_000)];
    expectWithin(middle.maxMoment, (P * L) / 4 + (w * L ** 2) / 8, 1e-6);
    expectWithin(middle.maxShear, P / 2 + (w * L) / 8, 1e-6);
    expectWithin(reactions[0].max, P + (w * L) / 2, 1e-6);
    expectWithin(-middle.minDeflection, ((P * L ** 3) / 48 + (5 * w * L ** 4) / 384) / (Ec * I), 1e-6);
    expectClose(middle.minMoment, 0, 1);
  });

  test("HL-93 on 100 ft gives the tabulated 1,520 kip·ft of the truck and 800 of the lane at midspan", () => {
    const liveLoad = { vehicle: "hl-93", laneFactor: 1 };
    const { stations } = solveGirder({ supports: [{ x: 0 }, { x: 30_480 }], liveLoad }).liveLoad;
    expectWithin(stationOf(stations, 15_240).maxMoment, (1.33 * 1520 + 800) * 4448.2216 * 304.8, 1e-5);
  });
});

describe("stress checks", () => {
  /** The rectangle with `added` more area at the tendon: n times the steel, for the transformed section. */
  function sectionWith(added, e) {
    const shift = (added * e) / (A + added);
    return {
      area: A + added,
      e: e - shift,
      below: 500 - shift,
      inertia: I + A * shift ** 2 + added * (e - shift) ** 2,
    };
  }
  /** With no duct given, the prestress and the weight act on the gross section, and later loads on the transformed. */
  function bottom(P, weight, later = 0, steel = 1440, e = 250) {
    const [gross, whole] = [sectionWith(0, e), sectionWith((150_000 / Ec) * steel, e)];
    return (
      -P / gross.area - ((P * gross.e - weight) * gross.below) / gross.inertia + (later * whole.below) / whole.inertia
    );
  }
  const [dead, live] = [(25e-6 * A * 20_000 ** 2) / 8, (100e3 * 20_000) / 4];

  test("AASHTO's tension in Service III is P/A, Pe/S and M/S against 0.19 √f'c", () => {
    const { demand, limit, x } = checksOf(span({ code: "aashto-lrfd", liveFactor: 0.9 }))[
      "beam: tension in Service III"
    ];
    expectClose(demand.value, bottom(1.8e6, dead, 0.9 * live), 1e-3);
    expectWithin(limit.value, 0.19 * Math.sqrt(40 / 6.894757) * 6.894757, 1e-3);
    expect(x).toBe(10_000);
  });

  test("KDS takes the prestress 10 % low for tension in service, and as it is at transfer", () => {
    const result = span({ code: "kds-24-14-21" });
    const checks = checksOf(result);
    expectClose(checks["beam: tension in Service I"].demand.value, bottom(0.9 * 1.8e6, dead, live), 1e-3);
    expectClose(checks["beam: compression at transfer"].demand.value, -bottom(1.8e6, 0), 1e-3);
    expectWithin(checks["beam: compression at transfer"].limit.value, 0.6 * 40, 1e-3);
    expect(checks["beam: no tension in Service III"].status).toBe("fail");
    expect(result.verdict.status).toBe("fail");
    const ratios = result.service.checks.map(({ ratio }) => ratio);
    expect(ratios).toEqual(ratios.toSorted((a, b) => b - a));
  });

  test.for([
    [{ code: "kds-24-14-21" }, [0.9 * 1600, 0.85 * 1600, 0.65 * 1860]],
    [{ code: "kds-24-14-21", asPrinted: true }, [0.9 * 1600, 0.75 * 1600, 0.65 * 1860]],
    [{ code: "en-1992" }, [0.9 * 1600, 0.85 * 1600, 0.75 * 1860]],
    [{ code: "aashto-lrfd" }, [0.9 * 1600, 0.74 * 1860, 0.7 * 1860, 0.8 * 1600]],
  ])("the tendon's limits of %o", ([service, limits]) => {
    const checks = span(service).service.checks.filter(({ member }) => member === "T");
    const rounded = (values) => values.map(Math.round).toSorted((a, b) => a - b);
    expect(rounded(checks.map(({ limit }) => limit.value))).toEqual(rounded(limits));
    expectWithin(checks.find(({ phase }) => phase === "jacking").demand.value, 1250, 1e-9);
  });

  test("a load that comes and goes before the opening is checked on its day", () => {
    const result = span(
      { code: "aashto-lrfd" },
      {
        loads: [{ id: "crane", uniform: 15 }],
        events: [...stressing, on(40, "load", "crane"), on(50, "unload", "crane")],
      },
    );
    const { demand, day, status } = checksOf(result)["beam: tension in construction"];
    expectClose(demand.value, bottom(1.8e6, dead, (15 * 20_000 ** 2) / 8), 1e-3);
    expect([day, status]).toEqual([40, "fail"]);
  });

  const stressing = [on(28, "activate", "beam"), on(28, "selfWeight", "beam"), on(28, "stress", "T")];

  test("a load later on the day of stressing does not hide the state at transfer", () => {
    const tendons = [tendon({ area: 2900, jackingForce: 3.4e6, profile: profile([0, 500], [20_000, 500, 60]) })];
    const result = span(
      { code: "aashto-lrfd" },
      { tendons, loads: [{ id: "q", uniform: 18 }], events: [...stressing, on(28, "load", "q")] },
    );
    expectClose(
      checksOf(result)["beam: tension at transfer"].demand.value,
      -3.4e6 / A + ((3.4e6 * 440 - dead) * 500) / I,
      1e-3,
    );
    expect(result.checks[0]).toMatchObject({ kind: "cracking", status: "fail" });
  });

  test("a section that is drawn as two parts is checked as the one", () => {
    const parts = [
      { ...beam, outline: rectangle(400, 200, 1000) },
      { ...beam, id: "flange", outline: rectangle(400, 0, 200) },
    ];
    const events = [on(28, "activate", "flange"), stressing[0], on(28, "selfWeight", "flange"), ...stressing.slice(1)];
    const [one, two] = [{}, { parts, events }].map((fields) => checksOf(span({ code: "aashto-lrfd" }, fields)));
    expectClose(two["flange: tension in Service III"].ratio, one["beam: tension in Service III"].ratio, 1e-6);
  });

  test.for([
    ["kds-24-14-21", "Service I", 0.7 * 0.3 * 44 ** (2 / 3)],
    ["en-1992", "the characteristic combination", 0.3 * 40 ** (2 / 3)],
  ])("%s has its own cracking stress, whatever the concrete's model of creep", ([code, combination, limit]) => {
    expectWithin(checksOf(span({ code }))[`beam: tension in ${combination}`].limit.value, limit, 1e-9);
  });

  test("steel that traffic would yield fails", () => {
    const parts = [{ id: "beam", material: "S", outline: rectangle(30, 0, 500) }];
    const result = span({ code: "en-1992" }, { parts, tendons: [], events: stressing.slice(0, 2) });
    const moment = live + (77e-6 * 30 * 500 * 20_000 ** 2) / 8;
    expectWithin(checksOf(result)["beam: yield under all traffic"].ratio, moment / ((30 * 500 ** 2) / 6) / 355, 1e-6);
    expect(result.verdict.status).toBe("fail");
  });

  test("a support that traffic lifts at the opening is named, though creep presses it down later", () => {
    const { verdict, states, liveLoad } = solveGirder({
      supports: [{ x: 0 }, { x: 8000, hinge: true }, { x: 28_000 }],
      tendons: [tendon({ jackingForce: 2.4e6, profile: profile([8000, 500], [28_000, 500, 100]) })],
      events: [...stressing, on(30, "connect", 8000)],
      liveLoad: { ...axle, axles: [{ force: 130e3 }] },
    });
    expect(states.at(-1).reactions[0].force + liveLoad.reactions[0].min).toBeGreaterThan(0);
    expect(verdict.findings.map(({ key }) => key)).toContain("finding.liveUplift");
  });

  test("the zone holds for tendons that are stressed before and after the slab", () => {
    const moved = (rise) =>
      span(
        { code: "kds-24-14-21" },
        {
          parts: [beam, { ...beam, id: "slab", castDay: 40, outline: rectangle(2000, 1000, 1200) }],
          tendons: [
            ["T", 2.4e6],
            ["U", 9e5],
          ].map(([id, P]) =>
            tendon({ id, area: P / 1200, jackingForce: P, profile: profile([0, 500], [20_000, 500, 200 + rise]) }),
          ),
          events: [...stressing, on(40, "selfWeight", "slab"), on(68, "activate", "slab"), on(68, "stress", "U")],
        },
      );
    const [, highest] = stationOf(moved(0).service.stations, 10_000).magnel.zone;
    expectClose(checksOf(moved(highest - 200))["beam: no tension in Service III"].ratio, 1, 0.01);
  });

  test("the verdict says that ultimate strength is unchecked, and does not pass without traffic", () => {
    const { verdict } = span({ code: "aashto-lrfd" }, { e: 150, liveLoad: undefined });
    expect(verdict.status).toBe("open");
    expect(verdict.remarks.map((each) => english.say(each)).join()).toContain(
      "Ultimate flexure and shear are not checked",
    );
  });

  test("a tendon at either edge of its zone brings the worst stress there to its limit", () => {
    const [service, P] = [{ code: "aashto-lrfd" }, 2.6e6];
    const magnelOf = (result) => stationOf(result.service.stations, 10_000).magnel;
    const { zone, bounds, force } = magnelOf(span(service, { P }));
    expectWithin(force, P, 1e-6);

    for (const { kern, fibre } of bounds) expectWithin(kern, fibre === "top" ? 1000 / 6 : -1000 / 6, 1e-6);
    const tension = 0.19 * Math.sqrt(40 * 6.894757);
    // The zone holds the section as it is, and the steel is part of that: so 2 % of the fibre's stress from the load.
    expectClose(bottom(P, dead, live, P / 1250, 500 - zone[1]), tension, (0.02 * live * 500) / I);
    const moved = span(service, { P, e: 500 - zone[1] });
    expectClose(checksOf(moved)["beam: tension in Service III"].ratio, 1, 0.04);
    const lowest = read(span(service, { P, e: 500 - zone[0] }), 28, 10_000).stress.beam;
    expectClose(lowest.top, 0.2 * 6.894757, 0.04);
  });
});

describe("the stressing sheet", () => {
  const [L, P, sag] = [20_000, 2.6e6, 300];
  const draped = { profile: profile([0, 500], [L, 500, 500 - sag]), friction: 0.2, wobble: 2e-6, anchorSet: 6 };
  const calibration = [0, 1, 3].map((meganewtons, index) => ({
    force: 1e6 * meganewtons,
    pressure: [0, 12, 34][index],
  }));
  const sheet = (stressing, fields = {}, stops = []) =>
    solveGirder({
      parts: [beam],
      tendons: [tendon({ ...draped, ...fields })],
      events: [
        on(28, "activate", "beam"),
        ...[...stops, undefined].map((share) => ({ ...on(28, "stress", "T"), share })),
      ],
      stressing,
    });
  /** Over `length` from the jack, on a parabola. */
  const stretch = (friction, length) => {
    const decay = (friction * 8 * sag) / L ** 2 + 2e-6;
    return (P * (1 - Math.exp(-decay * length))) / (decay * 200_000 * 2000);
  };

  test("elongation is the integral of the force before seating, from one end and from both", () => {
    expectWithin(sheet({}, { jackFrom: "start" }).sheet.rows[0].elongation, stretch(0.2, L), 1e-3);
    expectWithin(sheet({}, { jackFrom: "both" }).sheet.rows[0].elongation, 2 * stretch(0.2, L / 2), 1e-3);
  });

  test("each step has its force, a pressure between the calibration's readings, and its tolerance", () => {
    const [first, last] = sheet({ calibration, tolerance: 7 }, {}, [0.25]).sheet.rows;
    expect([first.step, first.force, last.step, last.force]).toEqual([1, 650e3, 2, P]);
    expectWithin(first.pressure.value, 0.65 * 12, 1e-12);
    expectWithin(last.pressure.value, 12 + 0.8 * 22, 1e-12);
    expectWithin(first.elongation, last.elongation / 4, 1e-12);
    expectWithin(last.range[0], 0.93 * last.elongation, 1e-12);
  });

  test("a measured elongation gives back the friction that made it", () => {
    const exact = sheet({}, { jackFrom: "start", friction: 0.33 }).sheet.rows[0].elongation;
    const measure = (elongation) => sheet({ measured: [{ tendon: "T", elongation }] }, { jackFrom: "start" });
    const { measured } = measure(exact).sheet.rows[0];
    expectClose(measured.friction, 0.33, 1e-4);
    expect(measured.status).toBe("pass");
    const short = measure(0.9 * exact);
    expect(short.sheet.rows[0].measured).toMatchObject({ status: "fail", friction: null });
    expect(short.verdict.findings.map((each) => english.say(each)).join()).toContain("outside its tolerance: T");
  });

  test("the strand's mass is its length at 7,850 kg/m³", () => {
    expectWithin(sheet({}).tendons[0].mass, 2000 * L * (1 + (8 / 3) * (sag / L) ** 2) * 7.85e-6, 1e-4);
  });
});
