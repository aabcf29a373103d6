import { box } from "./box.ts";

// Strut-and-tie models for the tests and the bench.

export const node = (id, x, y, more = {}) => ({ id, x, y, ...more });

/** "A-B B-C" joins A to B and B to C. */
export const members = (pairs, more = {}) =>
  pairs.split(" ").map((id) => ({ id, from: id.split("-")[0], to: id.split("-")[1], ...more }));

export const trussProject = (model, { fck = 30, fy = 400 } = {}) => ({
  name: "Test",
  materials: [
    { id: "C", kind: "concrete", fck, E: 25_000 },
    { id: "S", kind: "rebar", fy },
    { id: "P", kind: "strand", fpu: 1860, fpy: 1600 },
  ],
  strutTieModels: [{ id: "T", concrete: "C", rebar: "S", thickness: 400, ...model }],
});

/** In the 400 mm of a test's concrete, D13 at each face every 150 mm is 0.42 %. */
export const grid = (spacing = 150, directions = ["horizontal", "vertical"]) =>
  directions.map((direction) => ({ direction, bar: "D13", legs: 2, spacing }));

/** 4800 by 1850 with a span of 4000. The diagonals rise 1600 in 1200, so their sine is 0.8 and their cosine 0.6. */
export const deepBeam = ({ load = 1.2e6, tie = 150, chord = 100, plate = 400, ...more } = {}) => ({
  outline: box(-400, 0, 4400, 1850),
  nodes: [
    node("A", 0, tie, { fix: "xy", plate }),
    node("B", 1200, 1850 - chord, { plate }),
    node("C", 2800, 1850 - chord, { plate }),
    node("D", 4000, tie, { fix: "y", plate }),
  ],
  members: members("A-B B-C C-D A-D"),
  loads: ["B", "C"].map((at) => ({ node: at, fy: -load })),
  ...more,
});

/** The model with more fields on some of its members or nodes, by name. */
export const having = (model, fields) => ({
  ...model,
  nodes: model.nodes.map((each) => ({ ...each, ...fields[each.id] })),
  members: model.members.map((each) => ({ ...each, ...fields[each.id] })),
});

/** A wall on two supports, of square panels in one row, loaded along its top. The first `crossed` panels have both diagonals. */
export function panelled(panels, crossed = 0) {
  const places = Array.from({ length: panels + 1 }, (_, index) => index);
  const supports = { 0: { fix: "xy", plate: 500 }, [panels]: { fix: "y", plate: 500 } };
  const pairs = places.slice(1).flatMap((right) => {
    const left = right - 1;
    const diagonals = [`L${left}-U${right}`, `U${left}-L${right}`];
    if (right > panels / 2) diagonals.reverse();
    return [`L${left}-L${right}`, `U${left}-U${right}`, ...diagonals.slice(0, right <= crossed ? 2 : 1)];
  });
  return {
    outline: box(-400, 0, 1500 * panels + 400, 1900),
    nodes: places.flatMap((index) => [
      node(`L${index}`, 1500 * index, 200, supports[index]),
      node(`U${index}`, 1500 * index, 1700, { plate: 300 }),
    ]),
    members: members([...pairs, ...places.map((index) => `L${index}-U${index}`)].join(" ")),
    loads: places.map((index) => ({ node: `U${index}`, fy: -3e4 - 500 * index })),
    crackSteel: grid(),
  };
}
