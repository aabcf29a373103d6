import { faceWidth, givenAngle, overlapGap, overlapNeed } from "../../codes/statics/strut-tie.ts";
import { check, type Check } from "../../formula/check.ts";
import { message, type Message } from "../../i18n/message.ts";
import { at, governing, largest } from "../../lists.ts";
import type { Fault } from "../design/faults.ts";
import { nearPairs } from "../design/overlap.ts";
import type { State } from "../design/state.ts";
import { confiningSteelOf, faceNeeds, riseToFit, strutNeeds, type Needed } from "../design/widths.ts";
import type { Face } from "../design/zone.ts";
import type { Truss } from "../model/truss.ts";
import type { CheckTopic, StrutResult, TrussCheck, ZoneResult } from "./types.ts";

// The results and checks of struts and nodal zones, each under the loading that governs it.

export function placed(
  { loadings }: Truss,
  found: Check,
  topic: CheckTopic,
  { nodes = [], members = [], loading }: { nodes?: number[]; members?: number[]; loading?: number },
): TrussCheck {
  const name = loading === undefined ? "" : at(loadings, loading).id;
  return { ...found, topic, nodes, members, ...(name && { place: message("text.combination", { name }) }) };
}

export function strutResult(truss: Truss, states: State[], member: number): [StrutResult | undefined, TrussCheck[]] {
  const cases = states.flatMap(({ struts }, loading) => {
    const strut = struts[member];
    if (!strut) return [];
    const narrows = strut.narrows.filter((narrow) => narrow !== undefined);
    return (narrows.length ? narrows : [undefined]).map((narrow) => ({
      loading,
      strut,
      narrow,
      ...strutNeeds(truss, member, strut, narrow),
    }));
  });
  if (!cases.length) return [undefined, []];
  const { loading, strut, narrow, steps, width } = governing(
    cases,
    (each) => each.width.value / (each.narrow?.width ?? 1),
  );
  const name = at(truss.links, member).id;
  const checks: TrussCheck[] = [];
  if (narrow) {
    const node = narrow.node === undefined ? undefined : at(truss.joints, narrow.node).id;
    const title =
      node === undefined ? message("check.strutAtCorner", { name }) : message("check.strutAtNode", { name, node });
    checks.push(
      placed(truss, check(title, width, narrow.formula.trace(narrow.inputs), steps), "strut", {
        members: [member],
        loading,
      }),
    );
  }

  const angles = cases.flatMap((each) =>
    each.strut.flattest ? [{ ...each.strut.flattest, loading: each.loading }] : [],
  );
  const flattest = angles.length ? governing(angles, ({ angle }) => -angle) : undefined;
  if (flattest && truss.code.leastAngle) {
    const title = message("check.strutAngle", { name, tie: at(truss.links, flattest.tie).id });
    const found = check(title, truss.code.leastAngle, givenAngle.trace({ alpha: Math.max(flattest.angle, 0.1) }));
    checks.push(placed(truss, found, "angle", { members: [member], loading: flattest.loading }));
  }

  const confining = cases.map((each) => confiningSteelOf(truss, member, each.strut));
  const steel = governing(confining, (traces) => traces.at(-1)?.value ?? 0);
  const result: StrutResult = {
    combination: loading,
    factoredForce: strut.facts.F,
    strutClass: strut.facts.strutClass,
    proposedClass: strut.proposed,
    factor: strut.factor.nu.value,
    reinforced: strut.factor.reinforced ?? null,
    designStrength: strut.facts.F / (width.value * (narrow?.thickness ?? strut.facts.b)),
    thickness: narrow?.thickness ?? strut.facts.b,
    requiredWidth: width.value,
    availableWidth: narrow?.width ?? null,
    limitedAt: narrow?.node ?? null,
    angle: flattest?.angle ?? null,
    confinementToFit: riseToFit(truss, strut),
    confiningSteel: steel.at(-1)?.value ?? null,
    traces: [...steps, width, ...steel],
  };
  return [result, checks];
}

export function faceName({ links }: { links: { id: string }[] }, { kind, member }: Face): Message {
  return message(`face.${kind}`, { name: member === undefined ? "" : at(links, member).id });
}

interface NodeDesign {
  zones: (ZoneResult | null)[];
  combination: number | null;
  checks: TrussCheck[];
}

/** The zone under each loading, and the checks of all its faces under the worst. */
export function nodeResult(truss: Truss, states: State[], node: number): NodeDesign {
  const needs = states.map(({ zones, grid }): Needed[] => {
    const zone = zones[node];
    return zone?.faces.map((face) => faceNeeds(truss, zone, face, grid)) ?? [];
  });
  const zones = states.map((state, loading): ZoneResult | null => {
    const zone = state.zones[node];
    if (!zone) return null;
    const faces = zone.faces.map((face, index) => {
      const { steps, width } = at(at(needs, loading), index);
      return { ...face, factor: at(steps, 0).value, designStrength: at(steps, 1).value, requiredWidth: width.value };
    });
    return { ...zone, faces };
  });
  const worst = (index: number): number =>
    largest(zones[index]?.faces ?? [], (face) => face.requiredWidth / (face.width ?? 1), zones[index] ? 0 : -1);
  const loading = governing([...states.keys()], worst);
  const zone = zones[loading];
  const checks = (zone?.faces ?? []).flatMap((face, index) => {
    if (!zone || !face.shape) return [];
    const { steps, width } = at(at(needs, loading), index);
    const title = message("check.nodeFace", {
      node: at(truss.joints, node).id,
      nodeClass: zone.nodeClass,
      face: faceName(truss, face),
    });
    return [placed(truss, check(title, width, faceWidth.trace(face.shape), steps), "face", { nodes: [node], loading })];
  });
  return { zones, checks, combination: zone ? loading : null };
}

/** A check for each pair of struts that come near each other, and a fault for each that cross. */
export function overlapsOf(truss: Truss, states: State[]): { checks: TrussCheck[]; faults: Fault[] } {
  const all = states.flatMap((state, loading) => nearPairs(truss, state).map((pair) => ({ ...pair, loading })));
  const [checks, faults] = [[] as TrussCheck[], [] as Fault[]];
  for (const same of Map.groupBy(all, ({ members }) => members.join()).values()) {
    const { members, inputs, gap, loading } = same.find((pair) => !pair.gap) ?? governing(same, ({ ratio }) => ratio);
    const names = { first: at(truss.links, members[0]).id, second: at(truss.links, members[1]).id };
    if (!gap) faults.push({ text: message("fault.strutsCross", names), nodes: [], members });
    else {
      const found = check(message("check.overlap", names), overlapNeed.trace(inputs), overlapGap.trace({ g: gap }));
      checks.push(placed(truss, found, "overlap", { members, loading }));
    }
  }
  return { checks, faults };
}
