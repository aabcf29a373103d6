import { expect, test } from "vitest";
import { spanOf } from "../../shared/geometry/vector.ts";
import { locator } from "../../shared/numerics/mesh/locate.ts";
import { fieldOf } from "../../shared/strut-tie/elastic/field.ts";
import { fieldReader } from "../../shared/strut-tie/elastic/reading.ts";
import { buildRegion } from "../../shared/strut-tie/model/region.ts";
import { flowIn } from "../../shared/strut-tie/tasks.ts";
import { box, expectClose } from "../support/projects.ts";
import { deepBeam, node, trussProject } from "../support/trusses.ts";

/** `stressAt` gives σx, σy and τ. */
function solvedField(model) {
  const draft = trussProject({ members: [], ...model });
  const problems = [];
  const region = buildRegion(
    draft.strutTieModels[0],
    { draft, sound: draft.materials },
    (_, reason) => problems.push(reason),
    () => true,
  );
  expect(problems).toEqual([]);
  const field = fieldOf(region);
  const locate = locator(field);
  function stressAt(x, y, loading = 0) {
    const [found] = locate([x, y]);
    return [0, 1, 2].map((part) =>
      (found ? field.triangles[found.triangle] : []).reduce(
        (sum, point, corner) => sum + found.weights[corner] * field.stresses[loading][3 * point + part],
        0,
      ),
    );
  }
  return { reactions: field.reactions, stressAt, read: fieldReader(region, region.loadings[0].loads) };
}

const slender = {
  outline: box(-200, 0, 8200, 800),
  nodes: [
    node("A", 0, 80, { fix: "xy", plate: 200 }),
    node("B", 3000, 720, { plate: 200 }),
    node("D", 8000, 80, { fix: "y", plate: 200 }),
  ],
  loads: [{ node: "B", fy: -8e4 }],
};

test("away from its plates a slender beam has the stresses of beam theory", () => {
  const { reactions, stressAt } = solvedField(slender);
  [0, 5e4, 3e4].forEach((reaction, index) => expectClose(reactions[0][index], reaction, 5));
  const [moment, inertia] = [3e4 * 3000, (400 * 800 ** 3) / 12];
  for (const y of [20, 200, 600, 780]) expectClose(stressAt(5000, y)[0], (moment * (400 - y)) / inertia, 0.02);
  expectClose(stressAt(5000, 400)[2], (1.5 * 3e4) / (400 * 800), 0.008);
});

test("with flanges it has those of the I-section", () => {
  const zones = [box(-200, 0, 8200, 150), box(-200, 650, 8200, 800)].map((outline) => ({ thickness: 1000, outline }));
  const { stressAt } = solvedField({ ...slender, zones });
  const inertia = (1000 * 800 ** 3 - 600 * 500 ** 3) / 12;
  for (const y of [20, 250, 780]) expectClose(stressAt(5000, y)[0], (3e4 * 3000 * (400 - y)) / inertia, 0.01);
});

test("two slender spans put 11/8 of a load on the middle support", () => {
  const { reactions } = solvedField({
    outline: box(-8200, 0, 8200, 400),
    nodes: [
      ...[-8000, 0, 8000].map((x) => node(`S${x}`, x, 50, { fix: x ? "y" : "xy", plate: 200 })),
      ...[-4000, 4000].map((x) => node(`P${x}`, x, 350, { plate: 200 })),
    ],
    loads: [-4000, 4000].map((x) => ({ node: `P${x}`, fy: -16e3 })),
  });
  [5e3, 0, 22e3, 5e3].forEach((reaction, index) => expectClose(reactions[0][index], reaction, 50));
});

test("a cut through a deep beam and its opening carries the shear, the pull and the moment, in each combination", () => {
  const { loads, ...beam } = deepBeam({ voids: [box(1700, 600, 2300, 1200)] });
  const { stressAt } = solvedField({
    ...beam,
    loads: [
      { ...loads[0], case: "Down" },
      { node: "C", fx: 5e5, case: "Along" },
    ],
    combinations: ["Down", "Along"].map((id) => ({ id, factors: [{ case: id, factor: 2 }] })),
  });
  // To the right of x = 2000, about the level of the pin: D's reaction, and the pull at C's level.
  const expected = [
    { axial: 0, shear: 7.2e5, moment: 7.2e5 * 2000 },
    { axial: 1e6, shear: 4e5, moment: 4e5 * 2000 - 1e6 * 1600 },
  ];
  expected.forEach(({ axial, shear, moment }, loading) => {
    const levels = Array.from({ length: 370 }, (_, index) => 5 * index + 2.5);
    const over = (part) => levels.reduce((sum, y) => sum + 5 * 400 * part(stressAt(2000, y, loading), y), 0);
    expectClose(
      over(([sx]) => sx),
      axial,
      0.02 * shear,
    );
    expectClose(
      over(([, , tau]) => tau),
      shear,
      0.04 * shear,
    );
    expectClose(
      over(([sx], y) => sx * (150 - y)),
      moment,
      0.02 * Math.abs(moment),
    );
  });
});

test.for([
  ["one way", 1e3, 70],
  ["both ways", 1e6, 20],
])(
  "in a square pressed %s, with %d N across, a strut at 70° to the greater stress is %d° from the flow",
  ([, across, deviation]) => {
    const plate = 1000;
    const { read } = solvedField({
      outline: box(-500, -500, 500, 500),
      nodes: [
        node("S", 0, -400, { plate }),
        node("N", 0, 400, { plate }),
        node("W", -400, 0, { plate }),
        node("E", 400, 0, { plate }),
      ],
      loads: [
        { node: "S", fy: 1.6e6 },
        { node: "N", fy: -1.6e6 },
        { node: "W", fx: across },
        { node: "E", fx: -1 * across },
      ],
    });
    const way = [Math.sin, Math.cos].map((part) => 300 * part((70 * Math.PI) / 180));
    const reading = read(spanOf([0, 0], way));
    expectClose(reading.compression, 1.6e6 / (1000 * 400), 0.01);
    expectClose(reading.tension, across / (-1000 * 400), 0.002);
    expectClose(reading.deviation, deviation, 0.1);
  },
);

test("the flow is drawn inside the concrete and clear of its opening, and only once the concrete is held", () => {
  const model = deepBeam({ voids: [box(1700, 600, 2300, 1200)] });
  const points = flowIn(trussProject(model), 0, 0).flatMap((line) => line.points);
  expect(points.length).toBeGreaterThan(200);
  const isAstray = ([x, y]) =>
    Math.abs(x - 2000) > 2401 || Math.abs(y - 925) > 926 || (Math.abs(x - 2000) < 299 && Math.abs(y - 900) < 299);
  expect(points.filter(isAstray)).toEqual([]);
  const unheld = { ...model, nodes: model.nodes.map((each) => ({ ...each, fix: undefined })) };
  expect([unheld, { ...model, outline: undefined }].map((each) => flowIn(trussProject(each), 0, 0))).toEqual([[], []]);
});
