import { block, insetOf, joining, leftAndRight, node, onBoth, template } from "./template.ts";

/** Of the vertical load, as the codes ask of a bracket for restraint at its bearing. */
const drag = 0.2;

export const deepBeam = template({
  sizes: { span: 4000, height: 2000, thickness: 400, shearSpan: 1400, plate: 400, load: 1_500_000 },
  room: ({ span, shearSpan }) => [
    ["shearSpan", span / 2],
    ["plate", span - 2 * shearSpan],
  ],
  build: ({ span, height, thickness, shearSpan, plate, load }) => ({
    thickness,
    outline: block(-plate, 0, span + plate, height),
    nodes: [
      node("A", 0, insetOf(height, 0.06), { fix: "xy", plate }),
      node("B", shearSpan, height - insetOf(height, 0.05), { plate }),
      node("C", span - shearSpan, height - insetOf(height, 0.05), { plate }),
      node("D", span, insetOf(height, 0.06), { fix: "y", plate }),
    ],
    members: joining("A-B B-C C-D A-D"),
    loads: ["B", "C"].map((at) => ({ node: at, fy: -load })),
  }),
});

export const continuousDeepBeam = template({
  sizes: { span: 4000, height: 2400, thickness: 400, plate: 500, innerPlate: 700, load: 2_400_000 },
  room: ({ span, plate }) => [
    ["plate", span / 2],
    ["innerPlate", span - plate],
  ],
  build({ span, height, thickness, plate, innerPlate, load }) {
    const inset = insetOf(height, 0.05);
    // Left to the iteration, one chord would take all: the top tie has the bars of about the elastic hogging moment.
    const topTie = Number(((0.1 * load * span) / (height - 2 * inset) / 0.0017).toPrecision(2));
    return {
      thickness,
      outline: block(-span - plate, 0, span + plate, height),
      nodes: [
        ...leftAndRight("A", span, inset, { fix: "y", plate }),
        ...leftAndRight("B", span / 2, height - inset, { plate }),
        node("C", 0, inset, { fix: "xy", plate: innerPlate }),
      ],
      members: [...joining("A1-B1 B1-C B2-C A2-B2 A1-C A2-C"), ...joining("B1-B2", { stiffness: topTie })],
      loads: onBoth("B", { fy: -load }),
    };
  },
});

/** The column is cut below the corbel, where its bars, its compression and the shear each have a support. */
export const corbel = template({
  sizes: {
    column: 600,
    thickness: 450,
    projection: 450,
    height: 650,
    tipHeight: 350,
    shearSpan: 220,
    plate: 160,
    load: 450_000,
  },
  room: ({ projection, height, shearSpan }) => [
    ["tipHeight", height],
    ["shearSpan", projection],
    ["plate", 2 * Math.min(shearSpan, projection - shearSpan)],
  ],
  build({ column, thickness, projection, height, tipHeight, shearSpan, plate, load }) {
    const [bars, pressed, base] = [insetOf(column, 0.1), -column / 6, -column / 2];
    const top = height - insetOf(height, 0.1);
    return {
      thickness,
      outline: [
        [-column, base],
        [0, base],
        [0, 0],
        [projection, height - tipHeight],
        [projection, height],
        [0, height],
        [0, height + column / 2],
        [-column, height + column / 2],
      ],
      nodes: [
        node("A", shearSpan, top, { plate }),
        node("B", bars - column, top),
        node("C", pressed, 0),
        node("D", bars - column, 0),
        node("E", bars - column, base, { fix: "y", side: "bottom" }),
        node("F", bars - column * 0.73, base, { fix: "xy", side: "bottom" }),
        node("G", pressed, base, { fix: "y", side: "bottom", moves: "x" }),
      ],
      members: [...joining("A-B C-D", { ends: "plate" }), ...joining("A-C B-C B-D D-E D-F C-G")],
      loads: [{ node: "A", fx: drag * load, fy: -load }],
    };
  },
});

/** The bearing's force is the load, and the beam is cut where its chords and a diagonal carry on. */
export const dappedEnd = template({
  sizes: { height: 1100, thickness: 450, nibLength: 400, nibHeight: 600, plate: 200, load: 400_000 },
  room: ({ height, nibLength, nibHeight }) => [
    ["height", 4 * nibHeight],
    ["nibHeight", 0.7 * height],
    ["plate", nibLength],
  ],
  build({ height, thickness, nibLength, nibHeight, plate, load }) {
    const [inset, seat] = [insetOf(height, 0.08), height - nibHeight];
    const [hanger, nibTie, top] = [nibLength + 1.5 * inset, seat + insetOf(nibHeight, 0.12), height - inset];
    const arm = top - inset;
    const [anchored, stirrup, cut] = [0.65, 1.2, 1.7].map((share) => Math.round(hanger + share * arm)) as [
      number,
      number,
      number,
    ];
    return {
      thickness,
      outline: [
        [nibLength, 0],
        [cut, 0],
        [cut, height],
        [0, height],
        [0, seat],
        [nibLength, seat],
      ],
      nodes: [
        node("A", nibLength / 2, nibTie, { plate }),
        node("B", hanger, top),
        node("C", hanger, inset),
        node("D", anchored, nibTie),
        node("E", stirrup, top),
        node("F", stirrup, inset),
        node("T", cut, top, { fix: "x", side: "right", moves: "y" }),
        node("V", cut, height / 2, { fix: "xy", side: "right" }),
        node("U", cut, inset, { fix: "x", side: "right", moves: "y" }),
      ],
      members: [
        ...joining("A-B B-D C-D D-E B-E E-T F-V F-U"),
        ...joining("A-D C-F", { ends: "plate" }),
        ...joining("B-C E-F", { ends: "stirrup" }),
      ],
      loads: [{ node: "A", fx: -drag * load, fy: load }],
    };
  },
});
