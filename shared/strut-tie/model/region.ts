import type { Point } from "../../geometry/ring.ts";
import { dot, minus, plus, times } from "../../geometry/vector.ts";
import { message } from "../../i18n/message.ts";
import { at, governing, sum } from "../../lists.ts";
import { unknownName } from "../../model/issues.ts";
import { within, type Report } from "../../model/problem.ts";
import { defaults } from "../../model/schema.ts";
import { strutTieDefaults, type Side, type StrutTieModel, type StrutTieNode } from "../../model/strut-tie-schema.ts";
import { materialFor, reportDuplicates, ringFault, validateRings, type Materials } from "../../model/validate.ts";
import { quantity } from "../../units/units.ts";
import { contains, createBody, exitOf, type Body } from "./body.ts";

export interface Joint extends StrutTieNode {
  held: [x: boolean, y: boolean];
  /** Out of the concrete, towards where its load or support is. Undefined for a node that has neither. */
  outward: Point | undefined;
}

export interface Loading {
  /** Empty where the model has no combinations, and all its loads act as given. */
  id: string;
  /** On each node. */
  loads: Point[];
}

/** A model without its members: all that the elastic field and the generator need. */
export interface Region {
  source: StrutTieModel;
  body: Body | undefined;
  joints: Joint[];
  points: Point[];
  loadings: Loading[];
  fck: number;
  fy: number;
  poisson: number;
  steelModulus: number;
  /** Where the material gives it. */
  measuredModulus: number | undefined;
  cover: number;
}

export const sideWays: Record<Side, Point> = { top: [0, 1], bottom: [0, -1], left: [-1, 0], right: [1, 0] };

/** The nodes with a load or a support. */
export const actingOn = ({ joints }: Region): number[] => [...joints.keys()].filter((node) => at(joints, node).outward);

/** Whether the concrete is drawn, with every load and support in it. */
export function hasField(region: Region): boolean {
  const { body, points } = region;
  return body !== undefined && actingOn(region).every((node) => contains(body, at(points, node)));
}

function loadingsOf({ nodes, loads = [], combinations = [] }: StrutTieModel, report: Report): Loading[] {
  const names = nodes.map(({ id }) => id);
  const cases = [...new Set(loads.flatMap((load) => load.case ?? []))];
  const combined = new Set(combinations.flatMap(({ factors }) => factors.map((each) => each.case)));
  for (const [index, { node, fx, fy, case: name }] of loads.entries()) {
    const here = within(report, "loads", index);
    if (!names.includes(node)) here(["node"], message("problem.unknownNode", { name: node }));
    if (fx === undefined && fy === undefined) here([], message("problem.noComponent"));
    if (!combinations.length) continue;
    if (name === undefined) here(["case"], message("problem.needsCase"));
    else if (!combined.has(name)) here(["case"], message("warning.caseUnused", { name }), "warning");
  }
  reportDuplicates(combinations, "combinations", report);
  for (const [index, { factors }] of combinations.entries()) {
    for (const [row, { case: name }] of factors.entries()) {
      const path = ["combinations", index, "factors", row, "case"];
      if (!cases.includes(name)) report(path, unknownName(name, cases));
      else if (factors.findIndex((other) => other.case === name) < row)
        report(path, message("problem.caseTwice", { name }));
    }
  }

  const byNode = Map.groupBy(loads, ({ node }) => node);
  const summed = (factorOf: (name: string | undefined) => number): Point[] =>
    names.map((name) =>
      (byNode.get(name) ?? []).reduce<Point>(
        (so, load) => plus(so, times([load.fx ?? 0, load.fy ?? 0], factorOf(load.case))),
        [0, 0],
      ),
    );
  if (!combinations.length) return [{ id: "", loads: summed(() => 1) }];
  return combinations.map(({ id, factors }) => ({
    id,
    loads: summed((name) => factors.find((each) => each.case === name)?.factor ?? 0),
  }));
}

export function jointsOf(nodes: StrutTieNode[], points: Point[], loadings: Loading[], body: Body | undefined): Joint[] {
  const reach = (node: number): Point =>
    [0, 1].map((axis) => sum(loadings, ({ loads }) => Math.abs(at(at(loads, node), axis)))) as Point;
  const whole = nodes.reduce<Point>((so, _, index) => plus(so, reach(index)), [0, 0]);
  const middle = times(points.reduce(plus, [0, 0]), 1 / points.length);

  return nodes.map((node, index) => {
    const held: Joint["held"] = [node.fix?.includes("x") ?? false, node.fix?.includes("y") ?? false];
    // A pin is taken to bear along the loads as a whole.
    const [x, y] = node.fix === "xy" ? whole : node.fix ? held.map(Number) : reach(index);
    if (!node.fix && !x && !y) return { ...node, held, outward: undefined };
    const ways = (x ?? 0) > (y ?? 0) ? [sideWays.left, sideWays.right] : [sideWays.bottom, sideWays.top];
    const point = at(points, index);
    const pushing = loadings.reduce<Point>((so, { loads }) => plus(so, at(loads, index)), [0, 0]);
    const nearness = (way: Point): number =>
      body ? -exitOf(body, point, way).distance : dot(minus(point, middle), way);
    // Half way between two surfaces, a load is taken to push.
    const tieBreak = (way: Point): number => 1e-3 * Math.sign(-dot(pushing, way));
    return {
      ...node,
      held,
      outward: node.side ? sideWays[node.side] : governing(ways, (way) => nearness(way) + tieBreak(way)),
    };
  });
}

function validateConcrete({ outline, voids = [], zones = [], nodes }: StrutTieModel, report: Report): void {
  if (outline) validateRings(outline, [[["voids"], voids]], report);
  else if (voids.length + zones.length > 0) report(["outline"], message("problem.missing"));
  for (const [index, zone] of zones.entries()) {
    const fault = ringFault(zone.outline);
    if (fault) report(["zones", index, "outline"], fault);
  }
  for (const [index, { plate, plateDepth }] of nodes.entries()) {
    if (plateDepth && !plate) report(["nodes", index, "plateDepth"], message("problem.needsPlate"));
  }
}

/** Undefined, with a report, if the model has an error outside its members. */
export function buildRegion(
  source: StrutTieModel,
  materials: Materials,
  report: Report,
  sound: () => boolean,
): Region | undefined {
  const { outline, voids = [], zones = [], thickness, nodes } = source;
  const concrete = materialFor(source.concrete, ["concrete"], materials, (reason) => report(["concrete"], reason));
  const rebar = materialFor(source.rebar, ["rebar"], materials, (reason) => report(["rebar"], reason));
  validateConcrete(source, report);
  reportDuplicates(nodes, "nodes", report);
  const loadings = loadingsOf(source, report);
  if (!concrete || !rebar || !sound()) return undefined;

  const fck = source.concreteStrength ?? concrete.fck;
  if (fck > concrete.fck)
    report(["concreteStrength"], message("warning.aboveFck", { fck: quantity(concrete.fck, "stress") }), "warning");
  const body = outline && createBody(outline, voids, thickness, zones);
  const points = nodes.map(({ x, y }): Point => [x, y]);
  return {
    source,
    body,
    points,
    loadings,
    joints: jointsOf(nodes, points, loadings, body),
    fck,
    fy: rebar.fy,
    poisson: concrete.poisson ?? defaults.poisson,
    steelModulus: rebar.E ?? 200_000,
    measuredModulus: concrete.E,
    cover: source.cover ?? strutTieDefaults.cover,
  };
}
