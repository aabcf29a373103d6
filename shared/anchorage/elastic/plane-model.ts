import { solvePlaneStress, type EdgeLoad, type PlaneField } from "../../elastic/plane/plane-stress.ts";
import type { Projection } from "../../geometry/projection.ts";
import type { Point } from "../../geometry/ring.ts";
import { at, fingerprint, largest, pairs, smallest } from "../../lists.ts";
import type { Line } from "../../numerics/mesh/segments.ts";
import { triangulate, withMirrorImage, type Triangulation } from "../../numerics/mesh/triangulate.ts";
import type { EndBlock } from "../end-block.ts";
import type { Layout } from "../truss/layout.ts";

// A point of a plane is [s, z]: across the section from the middle of its size, and into the girder.

/** From one level to the next, and the thickness just inside each. */
type Strip = [from: number, to: number, first: number, last: number];

/** One anchor as a plane sees it. Anchors side by side are one load case. */
export interface Strike {
  level: number;
  plate: number;
  slope: number;
}

/** All that the stresses of a plane depend on. */
export interface PlaneSpec {
  size: number;
  girder: Strip[];
  face: Strip[];
  /** The depth to which `face` holds. */
  diaphragm: number;
  strikes: Strike[];
  /** From and to, along the lower edge. The support's reaction is one more load case, after the strikes. */
  bearing?: [number, number];
  poisson: number;
  /** Divides every element's size. */
  fineness: number;
}

/** So that the same anchorage drawn elsewhere gets the same mesh. */
const tidy = (value: number): number => Math.round(value * 1e5) / 1e5 + 0;

export const strikeOf = (
  { axis, from, to }: Layout,
  { centre, plate, slope }: EndBlock["anchors"][number],
): Strike => ({
  level: tidy(centre[axis] - (from + to) / 2),
  plate: plate[axis],
  slope: slope[axis] + 0,
});

/** Centred on the support, and cut short to stay so where it would reach past the face. */
function bearingStretch({ depth, length }: NonNullable<EndBlock["bearing"]>): [number, number] {
  const half = Math.max(1, Math.min(depth, length / 2));
  return [Math.max(0, depth - half), depth + half];
}

export function planeSpec(block: EndBlock, layout: Layout, fineness = 1): PlaneSpec {
  const middle = (layout.from + layout.to) / 2;
  const stripsOf = ({ strips }: Projection): Strip[] =>
    strips
      .map(({ from, to, thickness: [start, slope] }) => [
        from - middle,
        to - middle,
        start,
        start + slope * (to - from),
      ])
      .map((strip) => strip.map(tidy) as Strip)
      .filter(([from, to]) => to > from);
  const strikes = new Map(
    block.anchors.map((anchor) => strikeOf(layout, anchor)).map((one) => [JSON.stringify(one), one]),
  );
  return {
    size: tidy(layout.length),
    girder: stripsOf(layout.girder),
    face: stripsOf(layout.face),
    diaphragm: block.diaphragm,
    strikes: [...strikes.values()].toSorted((a, b) => a.level - b.level || a.plate - b.plate || a.slope - b.slope),
    ...(block.bearing && layout.plane === "vertical" && { bearing: bearingStretch(block.bearing) }),
    poisson: block.poisson,
    fineness,
  };
}

/** Forces are read to this depth. The model goes on for half the section's size more, so that its end does not matter. */
export const reachOf = ({ size, diaphragm }: PlaneSpec): number => Math.max(1.5 * size, diaphragm + size / 2);

function thicknessAlong(strips: Strip[], s: number): number {
  let [low, high] = [0, strips.length - 1];
  while (low < high) {
    const middle = (low + high) >> 1;
    if (s < at(strips, middle)[1]) high = middle;
    else low = middle + 1;
  }
  const [from, to, first, last] = at(strips, low);
  return Math.max(1e-3, first + ((last - first) * (s - from)) / (to - from));
}

export const thicknessAt = (spec: PlaneSpec, [s, z]: Point): number =>
  thicknessAlong(z < spec.diaphragm ? spec.face : spec.girder, s);

/** Levels where the thickness steps or turns sharply, the sharpest first; of two close together, only that one. */
function sharpLevels(strips: Strip[], size: number): number[] {
  const gap = size / 150;
  const sharpness = (s: number): number => {
    const [below, above] = [thicknessAlong(strips, s - 1e-4), thicknessAlong(strips, s + 1e-4)];
    const turn = thicknessAlong(strips, s - gap) + thicknessAlong(strips, s + gap) - below - above;
    return (2 * Math.abs(above - below) + Math.abs(turn)) / Math.min(above, below);
  };
  const levels = strips.slice(1).map(([s]) => ({ s, sharp: Math.round(1e6 * sharpness(s)) / 1e6 }));
  const kept: number[] = [];
  for (const { s, sharp } of levels.toSorted((a, b) => b.sharp - a.sharp || Math.abs(a.s) - Math.abs(b.s)))
    if (sharp > 0.02 && [...kept, -size / 2, size / 2].every((other) => Math.abs(other - s) > gap)) kept.push(s);
  return kept;
}

/** The lines where the thickness changes, which the mesh follows and the drawings show. */
export function stepsOf(spec: PlaneSpec, length: number): Line[] {
  const { size, diaphragm, face, girder } = spec;
  const deep = sharpLevels(girder, size);
  const along = (levels: number[], from: number, to: number): Line[] =>
    levels.map((s) => ({ from: [s, from], to: [s, to] }));
  if (!diaphragm) return along(deep, 0, length);
  const shallow = sharpLevels(face, size).map((s) => deep.find((other) => Math.abs(other - s) < size / 600) ?? s);
  const across: Line = { from: [-size / 2, diaphragm], to: [size / 2, diaphragm] };
  return [...along(shallow, 0, diaphragm), ...along(deep, diaphragm, length), across];
}

/** 1 as it is, -1 turned over, and 0 where the two are alike. Meshing the same side up makes mirror images agree. */
function handOf({ girder, face, strikes, size }: PlaneSpec): number {
  const seen = (hand: number): string =>
    fingerprint([
      strikes.map(({ level, plate }) => fingerprint([hand * level, plate])).toSorted(),
      [girder, face].map((strips) =>
        Array.from({ length: 97 }, (_, index) =>
          Math.round(thicknessAlong(strips, hand * size * ((index + 0.37) / 97 - 0.5))),
        ),
      ),
    ]);
  return Number(seen(1) > seen(-1)) - Number(seen(1) < seen(-1));
}

function meshOf(spec: PlaneSpec, length: number, steps: Line[]): Triangulation {
  const { size, strikes, fineness } = spec;
  const hand = handOf(spec);
  const turned = ([s, z]: Point): Point => [(hand || 1) * s + 0, z];
  const plates = strikes.map(({ level, plate }) => ({
    level: (hand || 1) * level,
    half: plate / 2,
    // Very many small plates would otherwise make a very large mesh.
    finest: Math.max(plate / 12, (strikes.length * size) / 12_000),
  }));
  function sizeAt([s, z]: Point): number {
    let wanted = Math.min(size / 40 + 0.12 * z, size / 14 + 0.2 * Math.max(0, z - size));
    for (const { level, half, finest } of plates) {
      const beside = Math.max(0, Math.abs(s - level) - half);
      wanted = Math.min(wanted, finest + 0.09 * Math.sqrt(4 * beside * beside + z * z));
    }
    return wanted / fineness;
  }
  const left = hand ? -size / 2 : 0;
  const within = ([s, z]: Point): Point => [Math.max(left, s), z];
  const bySide = (a: Point, b: Point): number => a[0] - b[0] || a[1] - b[1];
  const mesh = triangulate({
    rings: [
      [
        [left, 0],
        [size / 2, 0],
        [size / 2, length],
        [left, length],
      ],
    ],
    lines: steps
      .map((line) => [line.from, line.to].map((end) => within(turned(end))).toSorted(bySide) as [Point, Point])
      .toSorted((a, b) => bySide(a[0], b[0]))
      .map(([from, to]) => ({ from, to })),
    points: plates
      .flatMap(({ level, half }) => [within([level - half, 0]), within([level + half, 0])])
      .filter(([s]) => s < size / 2)
      .toSorted(bySide),
    size: sizeAt,
    smallest: smallest(plates, ({ finest }) => Math.min(finest, size / 40)) / fineness / 2,
    mostPoints: 60_000,
  });
  if (!hand) return withMirrorImage(mesh);
  if (hand > 0) return mesh;
  return { points: mesh.points.map(turned), triangles: mesh.triangles.map(([a, b, c]) => [a, c, b]) };
}

/** For a unit force along the girder at each strike. The far end is on rollers, and takes the shear as an even stress. */
export function solveStrikes(spec: PlaneSpec): PlaneField {
  const { size, strikes, bearing, poisson } = spec;
  const length = reachOf(spec) + size / 2;
  const steps = stepsOf(spec, length);
  const mesh = meshOf(spec, length, steps);
  const isAtEnd = ([, z]: Point): boolean => z > length * (1 - 1e-9);
  const pin = largest(mesh.points.filter(isAtEnd), ([s]) => s, -Infinity);
  const regionOf = ([s, z]: Point): number =>
    2 * steps.filter(({ from, to }) => from[0] === to[0] && from[0] < s && from[1] < z && z < to[1]).length +
    Number(z < spec.diaphragm);
  const shear = (force: number): EdgeLoad => ({
    from: [-size / 2, length],
    to: [size / 2, length],
    force: [-force, 0],
    byThickness: true,
  });
  return solvePlaneStress({
    mesh,
    poisson,
    regionOf,
    thickness: (point) => thicknessAt(spec, point),
    fixed: (point) => [isAtEnd(point) && point[0] === pin, isAtEnd(point)],
    cases: [
      ...strikes.map(({ level, plate, slope }): EdgeLoad[] => [
        { from: [level - plate / 2, 0], to: [level + plate / 2, 0], force: [slope, 1] },
        shear(slope),
      ]),
      ...(bearing
        ? [[{ from: [-size / 2, bearing[0]], to: [-size / 2, bearing[1]], force: [1, 0] } satisfies EdgeLoad, shear(1)]]
        : []),
    ],
  });
}

/** The borders of cells across the section: finer towards its edges, and never astride a step of thickness. */
export function cellsAcross(spec: PlaneSpec, count: number): number[] {
  const even = Array.from({ length: count + 1 }, (_, index) => (-spec.size / 2) * Math.cos((Math.PI * index) / count));
  const steps = stepsOf(spec, 1).map(({ from }) => from[0]);
  const all = [...even, ...steps].toSorted((a, b) => a - b);
  return [at(all, 0), ...pairs(all).flatMap(([before, level]) => (level - before > 1e-6 ? [level] : []))];
}
