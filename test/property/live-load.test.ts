import { expect, test } from "vitest";
import { liveSections } from "../../shared/girder/live/sections.ts";
import { buildModel } from "../../shared/girder/model/build.ts";
import { solvedGirder, solveGirder, stationOf, supportsAt } from "../support/girders.ts";
import { areaOf, continuousBeam, ordinates, passage, reversed, worstPassage } from "../support/moving-load.ts";
import { expectClose } from "../support/projects.ts";
import { randomGirders } from "../support/random-girder.ts";

const step = 20;
const kl510 = [48e3, 135e3, 135e3, 192e3].map((force, axle) => [force, [0, 3600, 4800, 12_000][axle] / step]);

function stiffnessOf(project) {
  const model = buildModel(
    project.girders[0],
    { draft: project, sound: project.materials },
    () => {},
    () => true,
  );
  const sections = liveSections(model);
  return (x) => {
    const { cuts } = model.grid.cells.find(({ to }) => x <= to);
    const [a, b] = x < cuts[1].x ? cuts : cuts.slice(1);
    const share = (x - a.x) / (b.x - a.x);
    return (1 - share) * sections[a.index].stiffness + share * sections[b.index].stiffness;
  };
}

test.for(randomGirders())("the envelopes are those of a truck that moves 20 mm at a time: $name", ({ project }) => {
  const [girder] = project.girders;
  girder.liveLoad = { vehicle: "kl-510", lanes: 3, distribution: 0.4 };
  const result = solvedGirder(project);
  const supports = girder.supports.map(({ x }) => x);
  const beam = continuousBeam({ ...result, supports, stiffnessAt: stiffnessOf(project) }, 1200);
  const inner = result.liveLoad.stations.filter(({ x, opposite }) => !opposite && x > result.from && x < result.to);
  const stations = [0.13, 0.37, 0.62, 0.9].map((share) => inner[Math.floor(share * inner.length)]);
  const expected = (line, sign, share) => {
    const truck = 1.25 * worstPassage(line, kl510, sign);
    return sign * 3 * 0.8 * 0.4 * Math.max(truck, share * truck + 12.7 * areaOf(line, step, sign));
  };
  const kinds = [
    ...["Moment", "Shear", "Deflection"].map((name) => ({
      effects: stations.map(
        ({ x }) =>
          (load) =>
            load[name.toLowerCase()](x),
      ),
      found: stations.map((station) => [station[`max${name}`], station[`min${name}`]]),
      share: name === "Deflection" ? 0.25 : 0.75,
    })),
    {
      effects: supports.map((_, index) => (load) => load.reactions[index]),
      found: result.liveLoad.reactions.map(({ max, min }) => [max, min]),
      share: 0.75,
    },
  ];
  const lines = ordinates(
    beam,
    result,
    step,
    kinds.flatMap(({ effects }) => effects),
  );
  for (const { found, share } of kinds) {
    const scale = Math.max(...found.flat().map(Math.abs));
    for (const [most, least] of found) {
      const line = lines.shift();
      expectClose(most, expected(line, 1, share), 0.005 * scale);
      expectClose(least, expected(line, -1, share), 0.005 * scale);
    }
  }
});

test.for([
  [24_000, 31_000],
  [40_000, 55_000, 35_000],
])("HL-93 over a pier is 0.9 of two trucks and the lane, layout %#", (spans) => {
  const supports = spans.reduce((found, span) => [...found, found.at(-1) + span], [0]);
  const result = solveGirder({ supports: supportsAt(...supports), liveLoad: { vehicle: "hl-93", lanes: 2 } });
  const [inch, kip] = [25.4, 4448.2216];
  const beam = continuousBeam({ ...result, supports, stiffnessAt: () => 1e15 }, 1200);
  const lines = ordinates(beam, result, 2 * inch, [(load) => -load.moment(spans[0]), (load) => load.reactions[1]]);
  const truck = (feet) => [8, 32, 32].map((kips, axle) => [kips * kip, 6 * [0, 14, 14 + feet][axle]]);
  const [hogging, reaction] = lines.map((line) => {
    const lane = ((0.64 * kip) / (12 * inch)) * areaOf(line, 2 * inch, 1);
    const one = Math.max(...Array.from({ length: 17 }, (_, more) => worstPassage(line, truck(14 + more), 1)));
    const two = [truck(14), reversed(truck(14))].flatMap((axles) => {
      const effects = passage(line, axles, 1);
      return effects.map((effect, head) => effect + Math.max(0, ...effects.slice(head + 6 * (28 + 50))));
    });
    expect(0.9 * (1.33 * Math.max(...two) + lane)).toBeGreaterThan(1.33 * one + lane);
    return 2 * 0.9 * (1.33 * Math.max(...two) + lane);
  });
  expectClose(stationOf(result.liveLoad.stations, spans[0]).minMoment, -hogging, 0.003 * hogging);
  expectClose(result.liveLoad.reactions[1].max, reaction, 0.003 * reaction);
});

test("a mirrored girder has the mirrored envelopes", () => {
  const [one, other] = [supportsAt(0, 18_000, 47_000), supportsAt(0, 29_000, 47_000)].map(
    (supports) => solveGirder({ supports, liveLoad: { vehicle: "kl-510" } }).liveLoad.stations,
  );
  for (const { x, maxMoment, minMoment, maxShear, minDeflection, opposite } of one.filter((each) => each.x % 47_000)) {
    const twin = stationOf(other, 47_000 - x);
    expectClose(twin.maxMoment, maxMoment, 1e3);
    expectClose(twin.minMoment, minMoment, 1e3);
    expectClose(twin.minDeflection, minDeflection, 1e-4);
    if (!opposite) expectClose(-twin.minShear, maxShear, 1);
  }
});
