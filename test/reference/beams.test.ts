import { expect, test } from "vitest";
import { analyse } from "../../shared/analyse.ts";
import { propertiesOf, startingBeam } from "../../shared/model/new-beams.ts";
import { stressed } from "../support/connections.ts";
import { expectClose, said } from "../support/projects.ts";

test("the three terms at mid-span, by hand", () => {
  // 28 kN/m over 12 m is 504 kN·m, and the section's modulus is 32 × 10⁶ mm³.
  const { terms, top, bottom } = stressed(startingBeam("B")).stations.find(({ x }) => x === 6000);
  const found = [terms.axial, terms.eccentric, terms.load, { top, bottom }].flatMap((each) => [each.top, each.bottom]);
  [-5, -5, 9.375, -9.375, -15.75, 15.75, -11.375, 1.375].forEach((wanted, index) => expectClose(found[index], wanted));
});

test("a tendon on the centroid takes Eqs. 1 and 2, and a drape that balances the load leaves an even stress", () => {
  const { harpDistance: _, ...beam } = startingBeam("B");
  const [{ traces }] = stressed({ ...beam, tendon: "straight", eccentricity: 0 }).stations;
  expect([traces.top.formula, traces.bottom.formula]).toEqual(["fibre.top-concentric", "fibre.bottom-concentric"]);
  for (const { top, bottom } of stressed({ ...beam, tendon: "draped", force: 504e6 / 250 }).stations)
    for (const stress of [top, bottom]) expectClose(stress, -504e6 / 250 / 240_000);
});

test("a straight tendon fails in tension at the top over a support", () => {
  const { harpDistance: _, ...beam } = startingBeam("B");
  const { greatest, verdict } = stressed({ ...beam, tendon: "straight" });
  expect([greatest.x, greatest.fibre, verdict.status]).toEqual([0, "top", "fail"]);
  expectClose(greatest.stress, 4.375);
});

const outline = [
  [-150, 0],
  [150, 0],
  [150, 700],
  [500, 700],
  [500, 850],
  [-500, 850],
  [-500, 700],
  [-150, 700],
];

test.for(["straight", "harped", "draped"])(
  "a %s tendon gives the stresses of the staged analysis with time effects off",
  (tendon) => {
    const [span, section, unitWeight] = [14_000, propertiesOf({ outline }), 24e-6];
    const ends = tendon === "straight" ? 300 : -60;
    const beam = { id: "B", span, ...section, force: 1.6e6, tendon, eccentricity: 300, unitWeight, uniform: 15 };
    const quick = stressed({
      ...beam,
      ...(tendon !== "straight" && { endEccentricity: ends }),
      ...(tendon === "harped" && { harpDistance: 4200 }),
    });

    const point = (x, e) => ({ x, y: section.toBottom - e });
    const between = { straight: [], harped: [point(4200, 300), point(span - 4200, 300)], draped: [] }[tendon];
    const last = { ...point(span, ends), ...(tendon === "draped" && { midY: section.toBottom - 300 }) };
    const stations = [1400, 2800, 5600, 7000, 11_200];
    const { girders, problems } = analyse({
      name: "Test",
      materials: [
        { id: "C", kind: "concrete", fck: 40, unitWeight },
        { id: "P", kind: "strand", fpu: 1860, fpy: 1600 },
      ],
      girders: [
        {
          id: "G",
          supports: [{ x: 0 }, { x: span }],
          parts: [{ id: "beam", material: "C", outline }],
          tendons: [
            {
              id: "T",
              material: "P",
              area: 1200,
              jackingForce: 1.6e6,
              friction: 0,
              wobble: 0,
              anchorSet: 0,
              profile: [point(0, ends), ...between, last],
            },
          ],
          loads: [{ id: "w", uniform: 15 }],
          // The tendon comes last, so that the loads do not stretch it: the quick check's force is constant.
          events: [
            { do: "activate", part: "beam" },
            { do: "selfWeight", part: "beam" },
            { do: "load", load: "w" },
            { do: "stress", tendon: "T" },
          ].map((event) => ({ day: 28, ...event })),
          analysis: { creep: false, shrinkage: false, relaxation: false, modulusGrowth: false },
          output: { stations },
        },
      ],
    });
    expect(said(problems.filter(({ severity }) => severity === "error"))).toEqual([]);
    for (const x of stations) {
      const [staged, ours] = [girders[0].states.at(-1).stations, quick.stations].map((all) =>
        all.find((each) => Math.abs(each.x - x) < 1e-6),
      );
      for (const fibre of ["top", "bottom"]) expectClose(staged.stress.beam[fibre], ours[fibre], 1e-4);
    }
  },
);

test("a tension limit of 0 allows no tension, and sets the fibre's tensile terms against its compressive ones", () => {
  const beam = { ...startingBeam("B"), tensionLimit: 0 };
  const { verdict, checks } = stressed(beam);
  expect(verdict.status).toBe("fail");
  expectClose(checks[0].ratio, 15.75 / (5 + 9.375));
  expect(stressed({ ...beam, force: 1.4e6 }).verdict.status).toBe("pass");
});
