import { expect, test } from "vitest";
import { expectClose } from "../support/projects.ts";
import { designed, expectBalanced, having, members, named, node, panelled } from "../support/trusses.ts";

/** Three members from a row of pins to one node, 1600 below them; the outer two have a cosine of 0.8. */
const threeBars = (fy) => ({
  nodes: [...["L", "M", "R"].map((id, index) => node(id, 1200 * (index - 1), 1600, { fix: "xy" })), node("O", 0, 0)],
  members: members("L-O M-O R-O"),
  loads: [{ node: "O", fy }],
});

test.for([
  [1e9, 1e9],
  [5e8, 3e9],
  [1e12, 1e6],
])("three bars with EA of %d outside and %d in the middle", ([outer, middle]) => {
  const stiffnesses = { "L-O": { stiffness: outer }, "M-O": { stiffness: middle }, "R-O": { stiffness: outer } };
  const result = designed(having(threeBars(-1e6), stiffnesses));
  const sag = (1e6 * 1600) / (middle + 2 * outer * 0.8 ** 3);
  const inOuter = (outer * sag * 0.8) / 2000;
  [inOuter, (middle * sag) / 1600, inOuter].forEach((force, member) =>
    expectClose(result.members[member].force, force, 1e-3),
  );
  expectClose(result.strainEnergy, (1e6 * sag) / 2);
  expect([result.redundancy, result.combinations[0].rounds]).toEqual([1, 0]);
});

test("a square with both diagonals, pulled along one of them", () => {
  const { members: found } = designed({
    nodes: [node("A", 0, 0), node("B", 1000, 0), node("C", 1000, 1000), node("D", 0, 1000)],
    members: members("A-C B-D A-B B-C C-D A-D", { stiffness: 1e9 }),
    loads: [-1, 1].map((way) => ({
      node: way > 0 ? "C" : "A",
      fx: way * 1e6 * Math.SQRT1_2,
      fy: way * 1e6 * Math.SQRT1_2,
    })),
  });
  const side = (Math.SQRT2 - 1) / 2;
  [Math.SQRT1_2, Math.SQRT1_2 - 1, side, side, side, side].forEach((share, member) =>
    expectClose(found[member].force, 1e6 * share),
  );
});

test("sized for their own forces, three bars leave all to the shortest way, and say so", () => {
  const { members: found, verdict } = designed(threeBars(-1e6));
  expect(found.map(({ force }) => Math.round(force))).toEqual([0, 1e6, 0]);
  expect(verdict.remarks[0]).toEqual({ key: "remark.emptied", params: { names: "L-O, R-O" } });
});

test("a bar sized for its force yields, and those of a given stiffness beside it stretch with it", () => {
  const { members: found } = designed(
    having(threeBars(-1e6), { "L-O": { stiffness: 2e8 }, "R-O": { stiffness: 2e8 } }),
  );
  const inOuter = 2e8 * (340 / 200_000) * 0.8 ** 2;
  expectClose(found[0].force, inOuter, 50);
  expectClose(found[1].force, 1e6 - 2 * 0.8 * inOuter, 50);
});

test("the iterated forces come back when the required areas are given as the stiffnesses", () => {
  const model = having(panelled(4, 4), { "U0-L1": { stiffness: 1e7 }, "U1-L2": { stiffness: 1e7 } });
  const result = designed(model);
  const again = designed({
    ...model,
    members: model.members.map((member) => {
      const { tie, strut } = named(result.members, member.id);
      const needed = tie ? 200_000 * tie.requiredArea : strut ? 25_000 * strut.requiredWidth * strut.thickness : 1;
      return { stiffness: needed, ...member };
    }),
  });
  expect(result.redundancy).toBe(4);
  expectBalanced(model, result, 1e-3);
  result.members.forEach(({ force }, member) => expectClose(again.members[member].force, force, 100));
});
