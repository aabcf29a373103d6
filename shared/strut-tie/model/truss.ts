import { modulus } from "../../codes/kds-14-20-24-2021/clauses.ts";
import { strutTieCodes } from "../../codes/strut-tie-codes.ts";
import type { StrutModel, StrutTieCode } from "../../codes/strut-tie-rules.ts";
import { strutModels } from "../../codes/yun-seok-2000/models.ts";
import type { Point } from "../../geometry/ring.ts";
import { placeOn, spanOf, type Span } from "../../geometry/vector.ts";
import { message } from "../../i18n/message.ts";
import { at } from "../../lists.ts";
import { within, type Report } from "../../model/problem.ts";
import { strutTieDefaults } from "../../model/strut-tie-schema.ts";
import type { StrutModelName, StrutTieCodeName, StrutTieMember } from "../../model/strut-tie-schema.ts";
import { materialFor, reportDuplicates, type Materials } from "../../model/validate.ts";
import { quantity } from "../../units/units.ts";
import { hasField, type Region } from "./region.ts";

export interface Link extends StrutTieMember {
  joints: [number, number];
  tendon: { area: number; fpe: number; fpy: number; bonded: boolean; modulus: number } | undefined;
}

/** The rules that a truss is designed to. */
export interface Strengths {
  codeName: StrutTieCodeName;
  code: StrutTieCode;
  /** Undefined where the code's own factors hold. */
  modelName: StrutModelName | undefined;
  struts: StrutModel;
}

export interface Truss extends Region, Strengths {
  links: Link[];
  /** Of each member. */
  spans: Span[];
  /** The members that meet at each node. */
  meeting: number[][];
  concreteModulus: number;
}

/** mm */
export const shortestMember = 0.01;

export function strengthsOf(codeName: StrutTieCodeName = strutTieDefaults.code, modelName?: StrutModelName): Strengths {
  const code = strutTieCodes[codeName];
  return { codeName, code, modelName, struts: modelName ? strutModels[modelName] : code.struts };
}

const spansOf = (links: Link[], points: Point[]): Span[] =>
  links.map(({ joints: [from, to] }) => spanOf(at(points, from), at(points, to)));

export const movedTo = (truss: Truss, points: Point[]): Truss => ({
  ...truss,
  points,
  spans: spansOf(truss.links, points),
});

/** From a node along one of its members. */
export function wayFrom({ links, spans }: Truss, node: number, member: number): Point {
  const { along } = at(spans, member);
  return at(links, member).joints[0] === node ? along : [-along[0], -along[1]];
}

function tendonOf(member: StrutTieMember, materials: Materials, report: Report): Link["tendon"] {
  const { strand: name, strandArea: area, prestress: fpe, unbonded } = member;
  if (name === undefined) {
    if (area !== undefined || fpe !== undefined) report(["strand"], message("problem.missing"));
    return undefined;
  }
  const strand = materialFor(name, ["strand"], materials, (reason) => report(["strand"], reason));
  if (area === undefined) report(["strandArea"], message("problem.missing"));
  if (fpe === undefined) report(["prestress"], message("problem.missing"));
  if (!strand || area === undefined || fpe === undefined) return undefined;
  if (fpe >= strand.fpy) report(["prestress"], message("problem.noRoom", { limit: quantity(strand.fpy, "stress") }));
  return { area, fpe, fpy: strand.fpy, bonded: !unbonded, modulus: strand.E ?? 200_000 };
}

function linksOf({ source: { nodes, members }, points }: Region, materials: Materials, report: Report): Link[] {
  const indices = new Map(nodes.map(({ id }, index) => [id, index]));
  const drawn = new Map<string, string>();
  return members.map((member, index) => {
    const here = within(report, "members", index);
    const [from = -1, to = -1] = (["from", "to"] as const).map((end) => {
      if (!indices.has(member[end])) here([end], message("problem.unknownNode", { name: member[end] }));
      return indices.get(member[end]);
    });
    const pair = [Math.min(from, to), Math.max(from, to)].join();
    if (from >= 0 && to >= 0 && spanOf(at(points, from), at(points, to)).length < shortestMember)
      here([], message("problem.zeroLength", { from: member.from, to: member.to }));
    else if (from >= 0 && to >= 0 && drawn.has(pair))
      here([], message("problem.sameEnds", { other: drawn.get(pair) ?? "" }));
    drawn.set(pair, member.id);
    if (member.bar && !member.count) here(["count"], message("problem.missing"));
    if (member.count && !member.bar) here(["bar"], message("problem.missing"));
    return { ...member, joints: [from, to], tendon: tendonOf(member, materials, here) };
  });
}

/** A node that is drawn on a member passes it no force, though it looks as if it did. */
function warnOfNodesOnMembers({ points, spans, links }: Truss, report: Report): void {
  for (const [node, point] of points.entries()) {
    const member = spans.findIndex((span, index) => {
      const [along, aside] = placeOn(span, point);
      return Math.abs(aside) < 1 && along > -1 && along < span.length + 1 && !at(links, index).joints.includes(node);
    });
    if (member >= 0)
      report(["nodes", node], message("warning.nodeOnMember", { name: at(links, member).id }), "warning");
  }
}

export function trussOf(region: Region, links: Link[]): Truss {
  const meeting = region.points.map((): number[] => []);
  links.forEach(({ joints }, index) => joints.forEach((node) => at(meeting, node).push(index)));
  return {
    ...region,
    ...strengthsOf(region.source.code, region.source.strutModel),
    links,
    meeting,
    spans: spansOf(links, region.points),
    concreteModulus: region.measuredModulus ?? modulus.value(region),
  };
}

export function buildTruss(
  region: Region,
  materials: Materials,
  report: Report,
  sound: () => boolean,
): Truss | undefined {
  const { members, crackSteel = [], strutModel } = region.source;
  reportDuplicates(members, "members", report);
  const links = linksOf(region, materials, report);
  if (!members.length) report(["members"], message("problem.noMembers"));
  if (strutModel === "yun" && !hasField(region)) report(["strutModel"], message("problem.needsBody"));
  const condition = strutModel && strutModels[strutModel].broken?.(region.fck);
  if (condition) report(["strutModel"], message("problem.outsideRange", { condition }));
  if (crackSteel[0] && crackSteel[0].direction === crackSteel[1]?.direction)
    report(["crackSteel", 1, "direction"], message("problem.directionTwice"));
  if (!sound()) return undefined;

  const truss = trussOf(region, links);
  truss.meeting.forEach(({ length }, node) => length || report(["nodes", node], message("problem.looseNode")));
  if (!sound()) return undefined;
  warnOfNodesOnMembers(truss, report);
  return truss;
}
