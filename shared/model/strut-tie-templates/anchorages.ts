import { aboveAndBelow, block, insetOf, joining, onBoth, template } from "./template.ts";

// The force runs along +x. Each half of a plate has a node at its middle, and the far end is a cut through the girder.

const fan = { strutClass: "fan" } as const;
const prism = { strutClass: "prism" } as const;

export const endBlock = template({
  sizes: { height: 1200, thickness: 400, plate: 300, load: 2_400_000 },
  room: ({ height }) => [["plate", 0.9 * height]],
  build: ({ height, thickness, plate, load }) => ({
    thickness,
    outline: block(0, -height / 2, height, height / 2),
    nodes: [
      ...aboveAndBelow("A", plate / 4, plate / 4, { plate: plate / 2 }),
      ...aboveAndBelow("B", height / 2, height / 4, { moves: "y" }),
      ...aboveAndBelow("C", height, height / 4, { fix: "x" }),
    ],
    members: [
      ...joining("A1-B1 A2-B2", fan),
      ...joining("A1-A2 B1-C1 B2-C2", prism),
      ...joining("B1-B2", { ends: "stirrup" }),
    ],
    loads: onBoth("A", { fx: load / 2 }),
  }),
});

/** The flanges take their share of the force by area, and draw it further out than a rectangle would. */
export const iBeamAnchorage = template({
  sizes: { height: 1000, topWidth: 500, topThickness: 160, web: 250, plate: 280, load: 1_000_000 },
  room: ({ height, topWidth, topThickness }) => [
    ["web", topWidth],
    ["topThickness", height / 3],
    ["plate", 0.9 * (height - 2 * topThickness)],
  ],
  build({ height, topWidth, topThickness: flange, web, plate, load }) {
    const [half, clear, tie] = [height / 2, height / 2 - flange, height / 2];
    const inFlange = ((load / 2) * topWidth * flange) / (topWidth * flange + web * clear);
    return {
      thickness: web,
      outline: block(0, -half, height, half),
      zones: [block(0, clear, height, half), block(0, -half, height, -clear)].map((outline) => ({
        thickness: topWidth,
        outline,
      })),
      nodes: [
        ...aboveAndBelow("A", plate / 4, plate / 4, { plate: plate / 2 }),
        ...aboveAndBelow("F", tie, half - flange / 2, { moves: "y" }),
        ...aboveAndBelow("W", tie, clear / 2, { moves: "y" }),
        ...aboveAndBelow("G", height, half - flange / 2),
        ...aboveAndBelow("X", height, clear / 2),
      ],
      members: [
        ...joining("A1-F1 A2-F2 A1-W1 A2-W2", fan),
        ...joining("A1-A2 F1-G1 F2-G2 W1-X1 W2-X2", prism),
        ...joining("F1-W1 W1-W2 F2-W2", { ends: "stirrup" }),
      ],
      loads: [
        ...onBoth("A", { fx: load / 2 }),
        ...onBoth("G", { fx: -inFlange }),
        ...onBoth("X", { fx: inFlange - load / 2 }),
      ],
    };
  },
});

/** In a slab or a web, in a pocket. The tie-back's force is a choice: ACI 318 and KDS 14 20 60 ask for 35 % of the anchor's. */
export const intermediateAnchorage = template({
  sizes: { width: 2000, thickness: 450, plate: 300, load: 2_000_000, tieBack: 700_000 },
  room: ({ width, load }) => [
    ["plate", width / 4],
    ["tieBack", load],
  ],
  build({ width, thickness, plate, load, tieBack }) {
    const [half, beside] = [width / 2, plate / 2 + insetOf(width, 0.1)];
    const ahead = plate / 4 + 1.25 * (beside - plate / 4);
    return {
      thickness,
      outline: block(-half - plate, -half, width, half),
      voids: [block(-plate, -0.6 * plate, 0, 0.6 * plate)],
      nodes: [
        ...aboveAndBelow("A", plate / 4, plate / 4, { plate: plate / 2 }),
        ...aboveAndBelow("K", ahead, beside),
        ...aboveAndBelow("R", -half - plate, beside),
        ...aboveAndBelow("B", 0.6 * width, width / 4, { moves: "y" }),
        ...aboveAndBelow("C", width, width / 4, { fix: "x" }),
      ],
      members: [
        ...joining("A1-K1 A2-K2 A1-B1 A2-B2 R1-K1 R2-K2"),
        ...joining("A1-A2 B1-C1 B2-C2", prism),
        ...joining("K1-K2 B1-B2"),
      ],
      loads: [...onBoth("A", { fx: load / 2 }), ...onBoth("R", { fx: -tieBack / 2 })],
    };
  },
});
