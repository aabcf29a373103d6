import { bases } from "../codes/bases.ts";
import type { DesignBasis, PlaneName } from "../codes/basis.ts";
import { crossings, extent, type Axis, type Point } from "../geometry/ring.ts";
import { createSection, websOf, type Section } from "../geometry/section.ts";
import { at, largest, smallest } from "../lists.ts";
import { defaultsOf, endFaceHoles, jackingForce } from "../model/anchorage.ts";
import { defaults, type Anchor, type Anchorage, type SteelSource } from "../model/schema.ts";

/** An anchor as the mechanics see it. Pairs are [horizontal, vertical]. */
export interface PlacedAnchor {
  id: string;
  type: NonNullable<Anchor["type"]>;
  centre: Point;
  plate: Point;
  duct: number;
  force: number;
  /** The part of the force that runs along the girder. */
  axial: number;
  angle: Point;
  slope: Point;
  /** From the centre to the first edge or void of the end face, towards lower and higher coordinates. */
  edgeBelow: Point;
  edgeAbove: Point;
  /** The web of the girder that the anchor is nearest to, counted from the left; both, if it is midway between two. */
  nearestWebs: number[];
}

export interface EndBlock {
  /** The concrete that the plates bear on: with a diaphragm, its section. */
  face: Section;
  /** The section that the prestress has spread into at the end of the disturbed region. */
  girder: Section;
  /** The left and right side of each. */
  webs: Point[];
  anchors: PlacedAnchor[];
  basis: DesignBasis;
  fci: number;
  fy: number;
  cover: number;
  /** Its thickness; 0 with none. */
  diaphragm: number;
  poisson: number;
  steelFor: SteelSource;
  /** Of a linked girder: how far its middle is behind the face, and its length. Left out past half the section's height. */
  bearing?: { depth: number; length: number };
}

export const axisOf = (plane: PlaneName): Axis => (plane === "vertical" ? 1 : 0);

export function byPlane<T>(make: (plane: PlaneName) => T): Record<PlaneName, T> {
  return { vertical: make("vertical"), horizontal: make("horizontal") };
}

export const byAxis = (make: (axis: Axis) => number): Point => [make(0), make(1)];

/** AASHTO's sign: positive when the force points towards the centroid, or acts at it. */
export function towardsCentroid(angle: number, eccentricity: number): number {
  return Math.abs(eccentricity) < 1e-6 ? Math.abs(angle) : -Math.sign(eccentricity) * angle + 0;
}

function place(anchor: Anchor, face: Section, webs: Point[]): PlacedAnchor {
  const centre: Point = [anchor.x, anchor.y];
  const angle: Point = [anchor.horizontalAngle ?? 0, anchor.verticalAngle ?? 0];
  const slope = byAxis((axis) => Math.tan((angle[axis] * Math.PI) / 180));
  const force = jackingForce(anchor);
  const gap = ([left, right]: Point): number => Math.max(left - anchor.x, anchor.x - right);

  // A ray that runs exactly along an edge must see the same from either side, or a mirror image would differ.
  const reach = (axis: Axis, direction: 1 | -1): number =>
    largest([-1e-7, 1e-7], (nudge) => {
      const start = byAxis((other) => centre[other] + (other === axis ? 0 : nudge));
      const distances = crossings(face.rings, start, axis).map((level) => direction * (level - centre[axis]));
      return smallest(
        distances.filter((distance) => distance > 0),
        (distance) => distance,
      );
    });

  return {
    id: anchor.id,
    type: defaultsOf(anchor).type,
    centre,
    plate: [anchor.width, anchor.height],
    duct: anchor.duct ?? 0,
    force,
    axial: force / Math.hypot(1, ...slope),
    angle,
    slope,
    edgeBelow: byAxis((axis) => reach(axis, -1)),
    edgeAbove: byAxis((axis) => reach(axis, 1)),
    nearestWebs: [...webs.keys()].filter((web) => gap(at(webs, web)) <= smallest(webs, gap) + 1e-6),
  };
}

export function createEndBlock(anchorage: Anchorage, fy: number, poisson: number = defaults.poisson): EndBlock {
  const face = createSection(anchorage.outline, endFaceHoles(anchorage));
  const girder = createSection(anchorage.outline, anchorage.voids);
  const webs = websOf(girder);
  const { bearingDistance: depth = Infinity, bearingLength: length = defaults.bearingLength } = anchorage.link ?? {};
  return {
    ...(depth < extent(girder.bounds, 1) / 2 - 2 && { bearing: { depth, length } }),
    face,
    girder,
    webs,
    anchors: anchorage.anchors.map((anchor) => place(anchor, face, webs)),
    basis: bases[anchorage.basis ?? defaults.basis],
    fci: anchorage.strengthAtStressing,
    fy,
    cover: anchorage.cover ?? defaults.cover,
    diaphragm: anchorage.diaphragm?.thickness ?? 0,
    poisson,
    steelFor: anchorage.steelFor ?? defaults.steelFor,
  };
}
