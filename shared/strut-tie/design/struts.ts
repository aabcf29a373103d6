import type { NodeClass } from "../../codes/basis.ts";
import { faceWidth, widthAtCorner } from "../../codes/statics/strut-tie.ts";
import { isPrismatic, type Grid, type Layer, type StrutFactor, type StrutFacts } from "../../codes/strut-tie-rules.ts";
import type { Values } from "../../formula/expression.ts";
import type { Formula } from "../../formula/formula.ts";
import { acuteAngle, angleBetween, crossingOf, leftOf, step, times } from "../../geometry/vector.ts";
import { at, governing, largest, smallest } from "../../lists.ts";
import type { StrutClass } from "../../model/strut-tie-schema.ts";
import type { Reader } from "../elastic/reading.ts";
import { exitOf, stationsOf, thicknessAcross, toCorner } from "../model/body.ts";
import { wayFrom, type Truss } from "../model/truss.ts";
import { shadowOf } from "./box.ts";
import type { Face, Zone } from "./zone.ts";

/** Where a strut's width is limited: at each end by its nodal zone, and between them by a corner of the concrete. */
export interface Narrow {
  /** Left out for the corner. */
  node?: number;
  width: number;
  formula: Formula;
  inputs: Values;
  thickness: number;
  gain: number;
}

export interface Strut {
  proposed: StrutClass;
  facts: StrutFacts;
  factor: StrutFactor;
  /** The start, the end and the corner; undefined where there is no such limit. */
  narrows: (Narrow | undefined)[];
  /** The tie that it meets at the least angle. */
  flattest: { tie: number; node: number; angle: number } | undefined;
}

/** What a truss's forces make of its nodes. */
export interface Surroundings {
  forces: Float64Array;
  ties: number[];
  zones: (Zone | undefined)[];
  grid: Grid;
  readField: Reader;
}

/** Degrees: as good as parallel to a surface. */
export const alongSurface = 10;
/** A strut with less room than this many times its ends has none to spread into. */
const noSpread = 1.25;
/** Degrees. Past this a tie leads on from the strut's end, and does not lie beside it. */
const leadingOn = 155;
const weakness: NodeClass[] = ["CCC", "CCT", "CTT"];

function isPrism({ body, links, spans }: Truss, member: number, zones: Surroundings["zones"]): boolean {
  const [span, boxes] = [at(spans, member), at(links, member).joints.flatMap((node) => zones[node]?.box ?? [])];
  if (!body || boxes.length < 2) return false;
  const [middle, aside] = [step(span.start, span.along, span.length / 2), leftOf(span.along)];
  const half = largest(boxes, (box) => shadowOf(box, aside));
  return [aside, times(aside, -1)].some((way) => {
    const { distance, surface } = exitOf(body, middle, way);
    return distance <= noSpread * half && acuteAngle(surface.along, span.along) <= alongSurface;
  });
}

function proposedClass(truss: Truss, member: number, { zones }: Surroundings, crossed: boolean): StrutClass {
  if (crossed) return "cracked";
  if (isPrism(truss, member, zones)) return "prism";
  const ends = at(truss.links, member).joints;
  if (ends.some((node) => zones[node]?.nodeClass === "CTT")) return "cracked";
  const [first, second] = ends.map((node) => zones[node]?.faces.find(({ kind }) => kind === "bearing"));
  const plated = ends.every((node) => at(truss.joints, node).plate);
  const opposed = first && second && angleBetween(first.way, second.way) > 135;
  // The shear span is less than twice the depth.
  const isSteep = ({ way }: Face): boolean =>
    acuteAngle(way, at(truss.spans, member).along) < (Math.atan(2) * 180) / Math.PI;
  return plated && opposed && isSteep(first) && isSteep(second) ? "direct" : "bottle";
}

function narrowsOf(
  { body, links, spans, source }: Truss,
  member: number,
  zones: Surroundings["zones"],
): [Strut["narrows"], number] {
  const span = at(spans, member);
  if (!body) return [[], source.thickness];
  const ends = at(links, member).joints.map((node): Narrow | undefined => {
    const { box, faces = [] } = zones[node] ?? {};
    const { shape, width } = faces.find((face) => face.member === member) ?? {};
    return box && shape && width
      ? { node, width, formula: faceWidth, inputs: shape, thickness: box.thickness, gain: box.gain }
      : undefined;
  });
  const inputs = { e: toCorner(body, span) };
  const corner = Number.isFinite(inputs.e)
    ? { width: widthAtCorner.value(inputs), formula: widthAtCorner, inputs, thickness: Infinity, gain: 1 }
    : undefined;
  const narrows = [...ends, corner];
  const least = smallest(narrows, (narrow) => narrow?.width ?? Infinity);
  const across = Number.isFinite(least) ? least : 0;
  const thickness = smallest(stationsOf(body, span, across), (point) =>
    thicknessAcross(body, point, leftOf(span.along), across),
  );
  // The gain at a plate needs concrete all round it, so a strut that thins out keeps no more than its own thickness holds.
  const limited = (narrow: Narrow): Narrow => ({
    ...narrow,
    thickness: Math.min(narrow.thickness, thickness),
    gain: Math.max(1, Math.min(narrow.gain, thickness / narrow.thickness)),
  });
  return [narrows.map((narrow) => narrow && limited(narrow)), thickness];
}

/** With `known`, the strut keeps that factor. */
export function strutOf(truss: Truss, member: number, around: Surroundings, known?: StrutFactor): Strut {
  const { forces, ties, zones, grid } = around;
  const [link, span] = [at(truss.links, member), at(truss.spans, member)];
  const met = link.joints.flatMap((node) =>
    at(truss.meeting, node)
      .filter((other) => (forces[other] ?? 0) > 0)
      .map((tie) => ({ tie, node, angle: angleBetween(wayFrom(truss, node, member), wayFrom(truss, node, tie)) })),
  );
  const crossing = ties.map((tie) => at(truss.spans, tie)).filter((tie) => crossingOf(span, tie, 1) !== undefined);
  const angles = [
    ...met.filter(({ angle }) => angle <= leadingOn).map(({ angle }) => Math.min(angle, 180 - angle)),
    ...crossing.map(({ along }) => acuteAngle(along, span.along)),
  ];
  const beside = met.filter(({ angle }) => angle <= 90 + 1e-6);

  const [narrows, thickness] = narrowsOf(truss, member, zones);
  const narrowest = smallest(narrows.slice(0, 2), (narrow) => narrow?.width ?? Infinity);
  const proposed = proposedClass(truss, member, around, crossing.length > 0);
  const level = acuteAngle(span.along, [1, 0]);
  const strutClass = link.strutClass ?? proposed;
  // In concrete thicker than the web the same bars are a smaller ratio. A chord goes by the web's.
  const thinned = isPrismatic({ strutClass }) ? 1 : Math.min(1, grid.thickness / thickness);
  const across = ({ ratio, spacing }: Layer, angle: number): Layer & { angle: number } => ({
    ratio: thinned * ratio,
    spacing,
    angle,
  });
  const facts: StrutFacts = {
    strutClass,
    fck: truss.fck,
    fy: truss.fy,
    steelModulus: truss.steelModulus,
    F: -(forces[member] ?? 0),
    l: span.length,
    b: thickness,
    a: Number.isFinite(narrowest) ? narrowest : 0,
    grid: {
      ...grid,
      layers: [across(grid.layers[0], level), across(grid.layers[1], 90 - level)],
    },
    tieAngle: angles.length ? Math.max(1, Math.min(...angles)) : undefined,
    nodeClass: governing(
      link.joints.map((node) => zones[node]?.nodeClass ?? "CCC"),
      (each) => weakness.indexOf(each),
    ),
    readField: () => around.readField(span),
  };
  return {
    proposed,
    facts,
    factor: known ?? truss.struts.factor(facts),
    narrows,
    flattest: beside.length ? governing(beside, ({ angle }) => -angle) : undefined,
  };
}
