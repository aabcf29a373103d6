import fc from "fast-check";
import { expect, test } from "vitest";
import { analyse } from "../../shared/analyse.ts";
import { residualOf } from "../../shared/anchorage/truss/truss.ts";
import { adoptOrder } from "../../shared/bridge/adopt.ts";
import { removeGirder, renameGirder } from "../../shared/bridge/uses.ts";
import { perform, Recalculation } from "../../shared/recalculation.ts";
import { expectWithin, read, stateOn, supportsAt } from "../support/girders.ts";
import { edited, linkedProject } from "../support/linked.ts";
import { example, expectClose, quickly } from "../support/projects.ts";

const orders = ["ABC", "ACB", "BAC", "BCA", "CAB", "CBA"].map((id) => ({
  id,
  steps: id.split("").map((name) => [name]),
}));
const withAllOrders = (project) => edited(project, ({ anchorages }) => anchorages[0].orders.push(...orders));

test("the truss carries the support's reaction, in equilibrium at every step", () => {
  const property = fc.property(fc.integer({ min: 120, max: 690 }), fc.integer({ min: 0, max: 5 }), (bearing, order) => {
    const project = withAllOrders(linkedProject({ supports: supportsAt(bearing, 19_700) }));
    const { girders, anchorages } = analyse(project, quickly);
    const { stages } = anchorages[0].orders[1 + order];
    for (const {
      reaction,
      strutTie: { vertical },
    } of stages) {
      expect(residualOf(vertical)).toBeLessThan(1);
      expect(
        vertical.nodes.some(({ z, s, load }) => Math.abs(z - bearing) <= 1 && s === 0 && load[1] === reaction),
      ).toBe(true);
    }
    expectWithin(stages.at(-1).reaction, stateOn(girders[0], 28).reactions[0].force, 1e-9);
    expectWithin(stages.at(-1).reaction, (25e-6 * 600 * 1400 * 20_000 * 9700) / (19_700 - bearing), 1e-6);
  });
  fc.assert(property, { seed: 7, numRuns: 5 });
});

test("the two ends of a symmetric girder have the same checks", () => {
  const [start, end] = analyse(linkedProject(), quickly).anchorages;
  for (const [index, { ratio }] of start.checks.entries()) expectClose(end.checks[index].ratio, ratio, 1e-6);
});

test.for(orders)("what order $id is said to do to the girder is what the girder does once it is adopted", ({ id }) => {
  const project = withAllOrders(linkedProject());
  const index = project.anchorages[0].orders.findIndex((order) => order.id === id);
  const { losses, steps } = analyse(project, quickly).anchorages[0].inGirder.orders[index];
  const [girder] = analyse(adoptOrder(project, 0, index), quickly).girders;
  const stations = stateOn(girder, 28).stations;
  for (const name of "ABC") {
    const lost = stations.map(({ tendonForce }) => 1.3e6 - tendonForce[name]);
    const mean =
      lost
        .slice(1)
        .reduce((sum, loss, at) => sum + ((loss + lost[at]) / 2) * (stations[at + 1].x - stations[at].x), 0) / 20_000;
    expectClose(losses[name], mean, 0.03 * mean + 50);
  }
  const { x, edge, stress } = steps.at(-1).compression;
  // Each tendon's effect is the one it had in the timeline's order, where other tendons had stiffened the section.
  expectWithin(stress, read(girder, 28, x).stress.beam[edge], id === "ABC" ? 1e-9 : 0.01);
});

test("the search can be told to keep the girder within its limits", () => {
  // The lowest tendon alone cracks the top at the ends, and a site rule draws it forward.
  const base = edited(
    withAllOrders(linkedProject({ service: { code: "aashto-lrfd" } })),
    ({ girders: [{ tendons }] }) => {
      for (const point of tendons[2].profile) point.y = 160;
    },
  );
  const search = (rules) => {
    const [{ bestOrder, inGirder }] = analyse(
      edited(base, ({ anchorages }) => (anchorages[0].rules = rules)),
      { fineness: 0.25, only: "start" },
    ).anchorages;
    return inGirder.orders.find(({ id }) => id === bestOrder.strutTie.steps.join(""));
  };
  const [{ inGirder }] = analyse(base, quickly).anchorages;
  const within = inGirder.orders.filter(({ ratio }) => ratio <= 1).map(({ id }) => id);
  const before = [{ first: "C", second: "A" }];
  expect(search({ before }).ratio).toBeGreaterThan(1);
  expect(within).toContain(search({ before, girderStresses: true }).id);
});

function recalculated(recalculation, draft) {
  const done = [];
  recalculation.follow(draft);
  for (let task = recalculation.next(); task; task = recalculation.next()) {
    recalculation.keep(task, perform(task, quickly));
    if (task.place) done.push(draft[task.place.list][task.place.index].id);
  }
  return done;
}

function bridgeAndOthers() {
  const project = linkedProject();
  return {
    ...project,
    girders: [...project.girders, { ...project.girders[0], id: "H" }],
    connections: example("connections").connections.slice(0, 1),
  };
}

const edits = {
  tendon: ({ girders }) => (girders.at(0).tendons[0].jackingForce -= 5e4),
  plate: ({ anchorages }) => (anchorages[1].anchors[0].width += 20),
  rebar: ({ materials }) => (materials.at(-1).fy += 50),
  title: (draft) => (draft.name += "!"),
  rename: (draft) => renameGirder(draft, 0, `${draft.girders[0].id}'`),
  twin: ({ girders }) => (girders.at(-1).id = girders[0].id),
  broken: ({ girders }) => (girders[0].parts[0].material = "none"),
  remove: (draft) => draft.girders.length > 1 && removeGirder(draft, 0),
};

test("an edit recalculates only what depends on it, and undo nothing", () => {
  const [recalculation, project] = [new Recalculation(), bridgeAndOthers()];
  recalculated(recalculation, project);
  const after = (edit) => recalculated(recalculation, edited(project, edits[edit]));
  expect(["tendon", "plate", "rebar", "title"].map(after)).toEqual([
    ["G", "start", "end"],
    ["end"],
    ["start", "end"],
    [],
  ]);
  expect(recalculated(recalculation, project)).toEqual([]);
});

test("after any edits the results are those of calculating everything again", () => {
  const sorted = (problems) => problems.map((each) => JSON.stringify(each)).toSorted();
  const property = fc.property(
    fc.array(fc.constantFrom(...Object.keys(edits)), { minLength: 3, maxLength: 3 }),
    (names) => {
      let project = bridgeAndOthers();
      const recalculation = new Recalculation();
      for (const name of names) recalculated(recalculation, (project = edited(project, edits[name])));
      const [found, whole] = [recalculation.results(), analyse(project, quickly)];
      expect(sorted(found.problems)).toEqual(sorted(whole.problems));
      for (const list of ["girders", "anchorages", "connections"])
        expect(found[list].map(({ id, checks }) => JSON.stringify([id, checks]))).toEqual(
          whole[list].map(({ id, checks }) => JSON.stringify([id, checks])),
        );
    },
  );
  fc.assert(property, { seed: 3, numRuns: 8 });
});
