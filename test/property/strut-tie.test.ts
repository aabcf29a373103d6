import fc from "fast-check";
import { expect, test } from "vitest";
import { analyse } from "../../shared/analyse.ts";
import { isError } from "../../shared/model/problem.ts";
import { expectClose } from "../support/projects.ts";
import { forAll } from "../support/random-anchorage.ts";
import { randomTruss } from "../support/random-truss.ts";
import { deepBeam, designed, expectBalanced, having, named, trussProject } from "../support/trusses.ts";

const total = (list, value) => list.reduce((sum, item, index) => sum + value(item, index), 0);

test("every node is in equilibrium, and the reactions balance the loads", () => {
  forAll([randomTruss()], (model) => {
    const result = designed(model);
    expectBalanced(model, result, 0.1);
    const reactions = result.combinations[0].factoredReactions;
    const outside = [
      ...model.loads.map((load) => ({ ...named(model.nodes, load.node), ...load })),
      ...model.nodes.map((node, index) => ({ ...node, fx: reactions[index][0], fy: reactions[index][1] })),
    ];
    for (const part of [({ fx }) => fx, ({ fy }) => fy, ({ x, y, fx, fy }) => (x * fy - y * fx) / 1000])
      expectClose(total(outside, part), 0, 1);
  });
});

test("a nodal zone is in equilibrium, and its faces close round it within its box", () => {
  forAll([randomTruss()], (model) => {
    designed(model).combinations[0].zones.forEach((zone, index) => {
      const faces = zone?.faces.filter(({ ends }) => ends) ?? [];
      for (const axis of [0, 1])
        expectClose(
          total(faces, ({ force, way }) => force * way[axis]),
          0,
          0.1,
        );
      faces.forEach(({ ends: [from, to], way, width }, face) => {
        const [next] = faces[(face + 1) % faces.length].ends;
        expectClose(Math.hypot(to[0] - next[0], to[1] - next[1]), 0, 0.01);
        expectClose(width, Math.max(1, Math.abs((to[0] - from[0]) * way[1] - (to[1] - from[1]) * way[0])), 1e-3);
        const { x, y } = model.nodes[index];
        expect(Math.hypot(to[0] - x, to[1] - y)).toBeLessThan(Math.hypot(zone.box.length, zone.box.depth) / 2 + 0.01);
        expect(Math.abs(to[1] - 1000)).toBeLessThan(1000.01);
      });
    });
  });
});

test("with given stiffnesses, the forces have the least strain energy of all that are in equilibrium", () => {
  // At that least, a self-stress does no work on the elongations, so it adds just its own energy.
  forAll([randomTruss(fc.constant("all"))], (model) => {
    const energyOf = (forces, { members }) =>
      total(forces, (force, index) => (force ** 2 * members[index].length) / (2 * model.members[index].stiffness));
    const result = designed(model);
    const even = designed({ ...model, members: model.members.map((member) => ({ ...member, stiffness: 1e9 })) });
    const [own, other] = [result, even].map(({ combinations }) => combinations[0].factoredForces);
    expectClose(result.strainEnergy, energyOf(own, result));
    const selfStress = own.map((force, index) => other[index] - force);
    expectClose(
      energyOf(other, result),
      result.strainEnergy + energyOf(selfStress, result),
      1e-8 * result.strainEnergy,
    );
  });
});

/** All that an engineer reads of each member and node, by name. */
function readings(result, { length = 1, force = 1, steel = true } = {}) {
  const found = { energy: result.strainEnergy / (force * length) };
  for (const { id, force: carried, strut, tie } of result.members) {
    found[`${id} force`] = carried / force;
    if (strut) found[`${id} factor`] = strut.factor;
    if (strut) found[`${id} width`] = strut.requiredWidth / length;
    // No face is taken as narrower than 1 mm, at any scale.
    if (strut?.availableWidth > 5 * length) found[`${id} room`] = strut.availableWidth / length;
    if (tie) found[`${id} steel`] = tie.requiredArea / force;
    if (tie && steel) found[`${id} anchorage`] = total(tie.anchorages, ({ available }) => available);
  }
  result.combinations[0].zones.forEach((zone, node) => {
    for (const { kind, member, width, requiredWidth } of zone?.faces ?? []) {
      const name = `${result.nodes[node].id} ${zone.nodeClass} ${result.members[member]?.id ?? kind}`;
      found[`${name} needs`] = requiredWidth / length;
      if (width > 5 * length) found[`${name} has`] = width / length;
    }
  });
  return found;
}

function expectAlike(actual, expected, tolerance = 1e-6) {
  expect(Object.keys(actual).toSorted()).toEqual(Object.keys(expected).toSorted());
  for (const [key, value] of Object.entries(expected))
    expect(Math.abs(actual[key] - value), `${key}: ${actual[key]} against ${value}`).toBeLessThanOrEqual(
      tolerance * (Math.abs(value) + 1),
    );
}

function mapped(model, turn, [dx, dy] = [0, 0]) {
  const place = (point) => [turn(point)[0] + dx, turn(point)[1] + dy];
  const swaps = (names) => (turn([1, 0])[0] ? {} : names);
  return {
    ...model,
    outline: model.outline.map(place),
    nodes: model.nodes.map((node) => {
      const [x, y] = place([node.x, node.y]);
      return { ...node, x, y, fix: swaps({ x: "y", y: "x" })[node.fix] ?? node.fix };
    }),
    loads: model.loads.map(({ node, fx, fy }) => ({ node, fx: turn([fx, fy])[0], fy: turn([fx, fy])[1] })),
    crackSteel: model.crackSteel.map((each) => ({
      ...each,
      direction: swaps({ horizontal: "vertical", vertical: "horizontal" })[each.direction] ?? each.direction,
    })),
  };
}

const settled = randomTruss(fc.constant("all"));

test.for([
  ["a mirror", ([x, y]) => [-x, y]],
  ["a quarter turn", ([x, y]) => [-y, x]],
  ["a half turn", ([x, y]) => [-x, -y]],
  ["three quarter turns", ([x, y]) => [y, -x]],
  ["a shift", (point) => point, [123_456.7, -98_765.4]],
])("%s changes no result", ([, turn, by]) => {
  forAll([settled], (model) => expectAlike(readings(designed(mapped(model, turn, by))), readings(designed(model))), 40);
});

const reordered = (model) => ({
  ...model,
  outline: model.outline.toReversed(),
  nodes: model.nodes.toReversed(),
  members: model.members.map((member) => ({ ...member, from: member.to, to: member.from })).toReversed(),
  loads: model.loads.toReversed(),
});

test("nor does the order of the nodes, the members or a member's ends", () => {
  forAll([settled], (model) => {
    const [first, second] = [model, reordered(model)].map((each) => designed(each));
    expectAlike(readings(second), readings(first));
    const ratios = ({ checks }) => Object.fromEntries(checks.map(({ ratio }, index) => [index, ratio]));
    expectAlike(ratios(second), ratios(first));
  });
});

test("iterated forces are the same in a mirror and in another order", () => {
  forAll([randomTruss(fc.constantFrom("some", "none"))], (model) => {
    const [first, second] = [model, reordered(mapped(model, ([x, y]) => [-x, y]))].map((each) => designed(each));
    for (const { id, force } of first.members) expectClose(named(second.members, id).force, force, 100);
  });
});

test("a model k times the size under k² times the load has the same stresses", () => {
  forAll([settled, fc.constantFrom(0.5, 2, 3)], (given, k) => {
    const model = { ...given, crackSteel: [] };
    const larger = {
      ...model,
      thickness: 400 * k,
      outline: model.outline.map(([x, y]) => [k * x, k * y]),
      nodes: model.nodes.map((node) => ({
        ...node,
        x: k * node.x,
        y: k * node.y,
        plate: node.plate && k * node.plate,
      })),
      members: model.members.map((member) => ({ ...member, stiffness: k * k * member.stiffness })),
      loads: model.loads.map(({ node, fx, fy }) => ({ node, fx: k * k * fx, fy: k * k * fy })),
    };
    expectAlike(
      readings(designed(larger), { length: k, force: k * k, steel: false }),
      readings(designed(model), { steel: false }),
    );
  });
});

test("a determinate truss without a member that carries force is always refused", () => {
  forAll([randomTruss(), fc.nat()], (model, pick) => {
    const { redundancy, members } = designed(model);
    const needed = members.filter(({ force }) => Math.abs(force) > 1000);
    fc.pre(redundancy === 0);
    const without = model.members.filter(({ id }) => id !== needed[pick % needed.length].id);
    const { strutTieModels, problems } = analyse(trussProject({ ...model, members: without }));
    expect([strutTieModels, problems.filter(isError).map(({ reason }) => reason.key)]).toEqual([
      [],
      ["problem.unbalanced"],
    ]);
  });
});

test("a trapezoid is solved just when its shape is that of its loads' moments", () => {
  const share = fc.integer({ min: 60, max: 100 }).map((percent) => percent / 100);
  forAll([share, fc.integer({ min: -20, max: 20 })], (lesser, off) => {
    const loads = [
      { node: "B", fy: -1e6 },
      { node: "C", fy: -lesser * 1e6 },
    ];
    const rise = (1600 * (0.3 + 0.7 * lesser)) / (0.7 + 0.3 * lesser);
    const solved = (y) => analyse(trussProject(having(deepBeam({ loads }), { C: { y } }))).strutTieModels.length;
    expect([solved(150 + rise), solved(150 + rise + off)]).toEqual([1, off ? 0 : 1]);
  });
});

test("wherever a node is dragged, there is a finite result or a reason that is the user's to mend", () => {
  const place = fc.oneof(fc.integer({ min: -900, max: 4000 }), fc.constantFrom(-700, 0, 260, 1400, 1740, 2000));
  const known = ["problem.unbalanced", "problem.turns", "problem.zeroLength"];
  forAll(
    [randomTruss(), fc.nat(), place, place, fc.boolean()],
    (model, pick, x, y, yun) => {
      const dragged = having(model, { [model.nodes[pick % model.nodes.length].id]: { x, y } });
      const inside = x >= -700 && x <= 3500 && y >= 0 && y <= 2000;
      if (yun && inside && pick % 8 === 0) dragged.strutModel = "yun";
      const { strutTieModels, problems } = analyse(trussProject(dragged));
      const errors = problems.filter(isError).map(({ reason }) => reason);
      expect(errors.filter(({ key }) => !known.includes(key))).toEqual([]);
      expect(strutTieModels.length + errors.length).toBeGreaterThan(0);
      for (const result of strutTieModels) {
        JSON.stringify(result, (key, value) => {
          if (typeof value === "number" && !Number.isFinite(value)) throw new Error(`${key} is ${value}`);
          return value;
        });
        expectBalanced(dragged, result, 10);
      }
    },
    150,
  );
});
