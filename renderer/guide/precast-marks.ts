import type { Point } from "../../shared/geometry/ring.ts";
import type { BeamDraft, ConnectionDraft } from "../../shared/model/draft.ts";
import type { Pointing } from "../../shared/report/figures/pointer.tsx";
import { boxAt, markers, numbersOf } from "./marks.ts";

// Each gives the marks of all its fields, in the coordinates of its drawing.

type Marks = Record<string, Pointing[]>;

const { dot, line, ring, dimension } = markers("connection");

/** The same marks for each of the fields that are named. */
const shared = (names: string, ...marks: Pointing[]): Marks =>
  Object.fromEntries(names.split(" ").map((name) => [name, marks]));

const centred = (x: number, length: number): [Point, Point] => [
  [x, -length / 2],
  [x, length / 2],
];

function knifeEdgeMarks(read: ReturnType<typeof numbersOf>): Marks {
  const [h, le, a, s] = [read("plateHeight"), read("embedment"), read("shearSpan"), read("barSpacing")];
  const bars = [(-s - le) / 2, (s - le) / 2] as const;
  return {
    plateHeight: [dimension([-le / 2, 0], [-le / 2, h])],
    embedment: [dimension([-le, h / 2], [0, h / 2])],
    shearSpan: [dimension([0, h / 2], [a, h / 2])],
    barSpacing: [dimension([bars[0], -0.3 * h], [bars[1], -0.3 * h])],
    weldLength: bars.map((x) => dimension([x, 0], [x, read("weldLength", 0)])),
    load: [dot([a, 0])],
    horizontalLoad: [dot([a + le / 5, h / 2])],
    ...shared("plateThickness plateFy", ring([-le, 0], [a + le / 5, 0], [a + le / 5, h], [-le, h])),
    ...shared("bar barArea barLength rebarFy arrangement", ...bars.map((x) => line([x, 0], [x, -0.6 * h]))),
    ...shared("studCount studDiameter studStrength", dot([-le / 2, h / 2])),
  };
}

function doubleTeeMarks(read: ReturnType<typeof numbersOf>): Marks {
  const [aw, d, b, e, ya] = [
    read("shearSpan"),
    read("plateLength"),
    read("returnLength"),
    read("eccentricity"),
    read("barSpacing"),
  ];
  const [dbp, w] = [read("beamPlateLength"), read("beamPlateWidth")];
  const stud = dbp / 2 - read("studEdge");
  return {
    shearSpan: [dimension([0, 0], [aw, 0])],
    plateLength: [dimension(...centred(aw / 2, d))],
    returnLength: [dimension([aw, d / 2], [aw + b, d / 2])],
    eccentricity: [dimension([-e, 0], [0, 0])],
    barSpacing: [dimension(...centred(-e, ya))],
    beamPlateLength: [dimension(...centred(aw + w, dbp))],
    beamPlateWidth: [dimension([aw, dbp / 2], [aw + w, dbp / 2])],
    beamPlateThickness: [ring(...boxAt([aw + w / 2, 0], w, dbp))],
    studEdge: [dimension([aw + 0.75 * w, stud], [aw + 0.75 * w, dbp / 2])],
    beamWeldSize: [line([aw, d / 2], [aw + b, d / 2], [aw + b, -d / 2], [aw, -d / 2])],
    load: [dot([0, 0])],
    tension: [dot([-e, 0])],
    ...shared("teeWeldLength teeWeldSize", dimension(...centred(0, read("teeWeldLength")))),
    ...shared("plateThickness plateFy", ring(...boxAt([(aw + b) / 2, 0], aw + b, d))),
    ...shared("bar rebarFy", ...centred(-e, ya).map((point) => dot(point))),
    ...shared(
      "studDiameter studStrength",
      ...[0.25, 0.75].flatMap((share) => centred(aw + share * w, 2 * stud).map((point) => dot(point))),
    ),
  };
}

export const connectionMarks = (connection: ConnectionDraft): Marks =>
  connection.kind === "coil-rod"
    ? {}
    : (connection.kind === "knife-edge" ? knifeEdgeMarks : doubleTeeMarks)(numbersOf(connection));

/** Its y is the distance below the centroid. */
export function beamMarks(beam: BeamDraft): Marks {
  const [read, on] = [numbersOf(beam), markers("beam")];
  const [span, top, bottom] = [read("span"), -read("toTop"), read("toBottom")];
  const down = (x: number, to: number): Pointing[] => [on.dimension([x, 0], [x, to])];
  return {
    span: [on.dimension([0, bottom], [span, bottom])],
    uniform: [on.dimension([0, top], [span, top])],
    toTop: down(span / 4, top),
    toBottom: down(span / 4, bottom),
    eccentricity: down(span / 2, read("eccentricity")),
    endEccentricity: down(0, read("endEccentricity", 0)),
    harpDistance: [on.dimension([0, read("eccentricity")], [read("harpDistance", span / 2), read("eccentricity")])],
  };
}
