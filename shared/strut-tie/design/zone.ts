import type { NodeClass } from "../../codes/basis.ts";
import { faceWidth } from "../../codes/statics/strut-tie.ts";
import { boundsOf, type Point } from "../../geometry/ring.ts";
import { acuteAngle, angleBetween, dot, leftOf, minus, plus, size, step, times } from "../../geometry/vector.ts";
import { at, sum } from "../../lists.ts";
import type { Joint } from "../model/region.ts";
import { wayFrom, type Truss } from "../model/truss.ts";
import type { NodeBox } from "./box.ts";

// A nodal zone is the polygon of the node's forces, turned by a right angle and stretched to fill its box. It is under
// one even state of stress that each face passes on as exactly its own force, however many faces there are. A tie counts
// as a push from behind.

/**
 * `bearing` and `pull` are a load or a reaction, and `load` is one that presses a node on to its own support. The last
 * two are cuts through the zone, along its length and its depth.
 */
export type FaceKind = "strut" | "tie" | "bearing" | "pull" | "load" | "length" | "depth";

export interface Face {
  kind: FaceKind;
  member?: number;
  /** Its size. For a tie that runs on through the node, the part that is anchored here. */
  force: number;
  /** The force on the zone, as a unit vector. */
  way: Point;
  /** The inputs of `faceWidth`, and its value. Left out where the zone has no box. */
  shape?: Record<keyof typeof faceWidth.inputs, number>;
  width?: number;
  /** On the drawing. A cut has none. */
  ends?: [Point, Point];
}

export interface Zone {
  nodeClass: NodeClass;
  box: NodeBox | undefined;
  faces: Face[];
}

/** Degrees. Ties that are this nearly in line are the same bars. */
export const straightOn = 2;

interface Push {
  kind: FaceKind;
  member?: number;
  force: Point;
}

const pulls = ({ kind }: Push): boolean => kind === "tie" || kind === "pull";

/** Of two ties in line only the difference is anchored, and by the greater. */
function netted(pushes: Push[]): Push[] {
  const kept: Push[] = [];
  for (const push of pushes.toSorted((a, b) => size(b.force) - size(a.force))) {
    const opposite =
      pulls(push) && kept.find((other) => pulls(other) && angleBetween(other.force, push.force) > 180 - straightOn);
    if (opposite) opposite.force = plus(opposite.force, push.force);
    else kept.push({ ...push });
  }
  return kept;
}

function classOf(pushes: Push[]): NodeClass {
  const [first, ...others] = pushes.filter(pulls);
  if (!first) return "CCC";
  return others.every(({ force }) => acuteAngle(force, first.force) < straightOn) ? "CCT" : "CTT";
}

function shaped(faces: Face[], point: Point, { normal, length, depth }: NodeBox, plated: boolean): Face[] {
  const along = times(leftOf(normal), -1);
  const local = faces.map((face) => ({
    face,
    u: face.force * dot(face.way, along),
    v: face.force * dot(face.way, normal),
  }));
  local.sort((a, b) => Math.atan2(a.v, a.u) - Math.atan2(b.v, b.u));
  const [acrossLength, acrossDepth] = [sum(local, ({ v }) => Math.abs(v)) / 2, sum(local, ({ u }) => Math.abs(u)) / 2];
  const faint = 1e-9 * (acrossLength + acrossDepth);
  const share = (part: number, whole: number): number => (whole > faint ? Math.min(1, Math.abs(part) / whole) : 0);
  const sized = (face: Face, etaL: number, etaH: number): Face => {
    const shape = { ln: length, hn: depth, theta: acuteAngle(face.way, along), etaL, etaH };
    return { ...face, shape, width: faceWidth.value(shape) };
  };

  const corners: Point[] = [[0, 0]];
  for (const { u, v } of local) {
    const side: Point = [Math.sign(v) * share(v, acrossLength) * length, -Math.sign(u) * share(u, acrossDepth) * depth];
    corners.push(plus(at(corners, -1), side));
  }
  const { min, max } = boundsOf(corners);
  const placed = ([u, v]: Point): Point =>
    step(step(point, along, u - (min[0] + max[0]) / 2), normal, v - (min[1] + max[1]) / 2);
  const outer = local.map(({ face, u, v }, index): Face => ({
    ...sized(face, share(v, acrossLength), share(u, acrossDepth)),
    ends: [placed(at(corners, index)), placed(at(corners, index + 1))],
  }));

  // A face square to a side of the box has the stress of that side. Where there is none, a cut takes its place.
  const hasFace = (way: Point): boolean => faces.some((face) => acuteAngle(face.way, way) < 0.01);
  const passing = faces.length < 3;
  const cuts: Face[] = [];
  if (acrossLength > faint && !hasFace(normal) && (plated || !passing))
    cuts.push(sized({ kind: "length", force: acrossLength, way: normal }, 1, 0));
  if (acrossDepth > faint && !hasFace(along) && !passing)
    cuts.push(sized({ kind: "depth", force: acrossDepth, way: along }, 0, 1));
  return [...outer, ...cuts];
}

interface Acting {
  forces: Float64Array;
  load: Point;
  /** The load and the reaction together. */
  outside: Point;
  /** Forces below this count as none. */
  faint: number;
}

/** A support's plate bears the whole reaction, with any load that stands on the node and passes through no member. */
function fromOutside({ outward, plate }: Joint, { load, outside, faint }: Acting): Push[] {
  if (!outward) return [];
  const pressing = dot(load, outward);
  if (plate && pressing > faint && dot(minus(outside, load), outward) < -faint) {
    const force = times(outward, pressing);
    return [
      { kind: "bearing", force: minus(outside, force) },
      { kind: "load", force },
    ];
  }
  return size(outside) > faint ? [{ kind: dot(outside, outward) > faint ? "pull" : "bearing", force: outside }] : [];
}

export function zoneAt(truss: Truss, node: number, acting: Acting, box: NodeBox | undefined): Zone {
  const [joint, { forces, faint }] = [at(truss.joints, node), acting];
  const pushes = at(truss.meeting, node).flatMap((member): Push[] => {
    const force = forces[member] ?? 0;
    return force
      ? [{ kind: force > 0 ? "tie" : "strut", member, force: times(wayFrom(truss, node, member), force) }]
      : [];
  });
  pushes.push(...fromOutside(joint, acting));
  const faces = netted(pushes)
    .filter(({ force }) => size(force) > faint)
    .map(({ force, ...push }): Face => ({ ...push, force: size(force), way: times(force, 1 / size(force)) }));
  return {
    nodeClass: classOf(pushes),
    box,
    faces: box && faces.length ? shaped(faces, at(truss.points, node), box, Boolean(joint.plate)) : faces,
  };
}
