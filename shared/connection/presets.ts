import { at } from "../lists.ts";
import { barNamed, steelDensity } from "../model/catalogues.ts";
import {
  coilRodMarks,
  type Connection,
  type ConnectionKind,
  type DoubleTee,
  type KnifeEdge,
} from "../model/connection-schema.ts";
import { unitOf } from "../units/units.ts";
import { barsOf, developmentOf } from "./knife-edge.ts";

// A preset is sizes alone. Its capacity is calculated like any other connection's.

const fromUs =
  (kind: "length" | "stress" | "force") =>
  (value: number): number =>
    Number((value * unitOf(kind, "us").factor).toPrecision(9));
const [inches, ksi, kips] = [fromUs("length"), fromUs("stress"), fromUs("force")];

const inInches = <Name extends string>(sizes: Record<Name, number>): Record<Name, number> =>
  Object.fromEntries(Object.entries<number>(sizes).map(([name, size]) => [name, inches(size)])) as Record<Name, number>;

const steels = { plateFy: ksi(36), rebarFy: ksi(60) };

const knifeEdges = [6, 9].flatMap((shearSpan) =>
  [2, 2.5, 3, 3.25].map((weldLength, size) => ({
    ...inInches({ shearSpan, plateThickness: 1, plateHeight: 5 + size, embedment: 5, barSpacing: 3, weldLength }),
    bar: `#${4 + size}`,
  })),
);

/** The paper's sizes were in figures that are lost, so all three are ours. */
const doubleTee = (size: -1 | 0 | 1): Omit<DoubleTee, "id" | "kind" | "load" | "shearSpan" | keyof typeof steels> => ({
  ...inInches({
    plateLength: 5 + size,
    plateThickness: 3 / 8 + size / 16,
    teeWeldSize: 1 / 4 + size / 16,
    teeWeldLength: 5 + size,
    beamWeldSize: 5 / 16 + size / 16,
    returnLength: 2 + size / 2,
    barSpacing: 6,
    eccentricity: 2,
    beamPlateLength: 8 + size,
    beamPlateWidth: 4,
    beamPlateThickness: 3 / 8 + size / 8,
    studDiameter: 1 / 2 + size / 8,
    studEdge: 1.25,
  }),
  bar: `#${4 + size}`,
});

const doubleTees = { "BT-1 light": doubleTee(-1), "BT-1": doubleTee(0), "BT-1 heavy": doubleTee(1) };

export const presetNames: Record<ConnectionKind, readonly string[]> = {
  "knife-edge": knifeEdges.map((_, index) => `KN-${index + 1}`),
  "double-tee": Object.keys(doubleTees),
  "coil-rod": coilRodMarks,
};

/** It keeps the loads, the materials and the arrangement. A knife edge's bars get the length that these materials need. */
export function withPreset(connection: Connection, name: string): Connection {
  const index = presetNames[connection.kind].indexOf(name);
  if (connection.kind === "coil-rod") return { ...connection, mark: coilRodMarks[index] ?? connection.mark };
  if (connection.kind === "double-tee") return { ...connection, ...Object.values(doubleTees)[index] };
  const { barArea: _, ...kept } = connection;
  const edge: KnifeEdge = index < 0 ? connection : { ...kept, ...knifeEdges[index] };
  return { ...edge, barLength: inches(Math.ceil(developmentOf(edge)[1].value / inches(1))) };
}

/** Under the paper's loads, in its concrete of 5 ksi and its steels. */
export function startingConnection(kind: ConnectionKind, id: string): Connection {
  if (kind === "coil-rod") return { id, kind, mark: "PBT-1", fck: ksi(5), load: kips(11.5) };
  if (kind === "double-tee")
    return { id, kind, load: kips(11.5), shearSpan: inches(3.5), ...steels, ...doubleTees["BT-1"] };
  const given = { id, kind, fck: ksi(5), arrangement: "concreteAndBarsBelow", load: kips(11.5) } as const;
  return withPreset({ ...given, ...steels, ...at(knifeEdges, 0) }, "KN-1");
}

/** Enough to rank presets: the plates as far as they are stressed, and the bars at the knife edge's own length or 600 mm. */
export function massOf(connection: Connection): number | null {
  if (connection.kind === "coil-rod") return null;
  if (connection.kind === "knife-edge") {
    const { plateThickness, plateHeight, embedment, shearSpan, barLength = 0, arrangement } = connection;
    const length = plateHeight + barLength * (arrangement === "concreteAndBarsBothSides" ? 2 : 1);
    return steelDensity * (plateThickness * plateHeight * (embedment + shearSpan) + barsOf(connection).As * length);
  }
  const { plateLength, plateThickness, shearSpan, returnLength, beamPlateLength, beamPlateWidth, beamPlateThickness } =
    connection;
  const plates =
    plateLength * plateThickness * (shearSpan + returnLength) + beamPlateLength * beamPlateWidth * beamPlateThickness;
  return steelDensity * (plates + 2 * 600 * barNamed(connection.bar).area);
}
