import { symmetric } from "../section-templates.ts";
import { block, insetOf, joining, leftAndRight, onBoth, template } from "./template.ts";

/** Two piles, or two rows of them. Each half of the column has a node at its middle. */
export const pileCap = template({
  sizes: { supportSpacing: 2200, height: 1300, thickness: 1000, column: 700, pile: 500, load: 5_000_000 },
  room: ({ supportSpacing }) => [
    ["column", supportSpacing],
    ["pile", supportSpacing],
  ],
  build: ({ supportSpacing, height, thickness, column, pile, load }) => ({
    thickness,
    outline: block(-supportSpacing / 2 - pile, 0, supportSpacing / 2 + pile, height),
    nodes: [
      ...leftAndRight("P", supportSpacing / 2, insetOf(height, 0.1), { fix: "y", plate: pile }),
      ...leftAndRight("C", column / 4, height - insetOf(height, 0.07), { plate: column / 2 }),
    ],
    members: joining("P1-C1 P2-C2 C1-C2 P1-P2"),
    loads: onBoth("C", { fy: -load / 2 }),
  }),
});

/** A hammerhead under four girders at equal spacing, each with this load. */
export const pierCap = template({
  sizes: {
    supportSpacing: 2000,
    height: 2000,
    tipHeight: 1100,
    thickness: 1400,
    column: 2400,
    plate: 500,
    load: 2_500_000,
  },
  room: ({ supportSpacing, height }) => [
    ["tipHeight", height],
    ["column", 3 * supportSpacing],
    ["plate", supportSpacing],
  ],
  build({ supportSpacing, height, tipHeight, thickness, column, plate, load }) {
    const [tip, top, base] = [1.5 * supportSpacing + 1.5 * plate, height - insetOf(height, 0.07), -column / 2];
    return {
      thickness,
      outline: symmetric([
        [column / 2, base],
        [column / 2, 0],
        [tip, height - tipHeight],
        [tip, height],
      ]),
      nodes: [
        ...leftAndRight("A", 1.5 * supportSpacing, top, { plate }),
        ...leftAndRight("B", supportSpacing / 2, top, { plate }),
        ...leftAndRight("C", column / 4, insetOf(height, 0.1), { moves: "y" }),
        ...leftAndRight("D", column / 4, base, { fix: "y" }),
      ],
      members: [
        ...joining("A1-B1 B1-B2 A2-B2 A1-C1 A2-C2 B1-C1 B2-C2"),
        ...joining("C1-C2 C1-D1 C2-D2", { strutClass: "prism" }),
      ],
      loads: [...onBoth("A", { fy: -load }), ...onBoth("B", { fy: -load })],
    };
  },
});

/** Of a box girder on bearings inside its webs. Each web brings this load in low down, and it is hung up to the deck. */
export const diaphragm = template({
  sizes: {
    width: 5600,
    height: 2600,
    thickness: 1200,
    web: 600,
    supportSpacing: 2800,
    plate: 700,
    openingWidth: 900,
    openingHeight: 1100,
    load: 5_000_000,
  },
  room: ({ width, height, web, supportSpacing, plate }) => [
    ["supportSpacing", width - 2 * web],
    ["plate", Math.min(supportSpacing, width - supportSpacing)],
    ["openingWidth", supportSpacing - plate],
    ["openingHeight", 0.7 * height],
  ],
  build({ width, height, thickness, web, supportSpacing, plate, openingWidth, openingHeight, load }) {
    const [inset, webs] = [insetOf(height, 0.07), (width - web) / 2];
    return {
      thickness,
      outline: block(-width / 2, 0, width / 2, height),
      voids: [block(-openingWidth / 2, (height - openingHeight) / 2, openingWidth / 2, (height + openingHeight) / 2)],
      nodes: [
        ...leftAndRight("W", webs, inset),
        ...leftAndRight("T", webs, height - inset),
        ...leftAndRight("B", supportSpacing / 2, inset, { fix: "y", plate }),
      ],
      members: [
        ...joining("W1-T1 W2-T2", { ends: "stirrup" }),
        ...joining("T1-T2", { ends: "plate" }),
        ...joining("T1-B1 T2-B2 B1-B2"),
      ],
      loads: onBoth("W", { fy: -load }),
    };
  },
});
