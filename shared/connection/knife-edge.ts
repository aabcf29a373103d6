import * as joint from "../codes/pci-1998/double-tee.ts";
import * as clauses from "../codes/pci-1998/knife-edge.ts";
import { check, type Check } from "../formula/check.ts";
import type { Trace } from "../formula/formula.ts";
import { message, type Message } from "../i18n/message.ts";
import { barNamed } from "../model/catalogues.ts";
import { arrangements, connectionDefaults, type KnifeEdge } from "../model/connection-schema.ts";
import type { Report } from "../model/problem.ts";
import { quantity } from "../units/units.ts";
import type { Design, LimitName, LimitState } from "./types.ts";

/** Two on each face of the plate. */
const barCount = 4;

const { barsOnly, concreteAndBarsBelow, concreteAndBarsBothSides } = clauses;
const byArrangement = { barsOnly, concreteAndBarsBelow, concreteAndBarsBothSides };

/** The area of all four bars, and the diameter of one. */
export function barsOf({ bar, barArea = 0 }: KnifeEdge): { As: number; db: number } {
  if (bar) return { As: barCount * barNamed(bar).area, db: barNamed(bar).diameter };
  return { As: barArea, db: Math.sqrt((4 * barArea) / (Math.PI * barCount)) };
}

/** mm: ½ in, from the panel's face to the front bars. The paper's largest bars have 9/16 in. */
const leastCover = 12.7;

/** How many fit on the plate's two faces: four diameters apart, one from its edges, and clear of the bars. */
function roomForStuds(edge: KnifeEdge, ds: number): number {
  const [{ plateHeight: h, embedment: le, barSpacing: s }, { db }] = [edge, barsOf(edge)];
  const along = (centres: number): number => Math.max(0, Math.floor(centres / (4 * ds) + 1e-9) + 1);
  const clearOfBars = along(s - db - ds) + 2 * along((le - s - db) / 2 - 1.5 * ds);
  return 2 * along(h - 2 * ds) * Math.min(along(le - 2 * ds), clearOfBars);
}

export function validateKnifeEdge(edge: KnifeEdge, report: Report): void {
  const { bar, barArea, barSpacing, embedment, weldLength = 0, plateHeight, studCount, studDiameter } = edge;
  const { db } = barsOf(edge);
  const length = (value: number): ReturnType<typeof quantity> => quantity(value, "length");
  const widest = Math.max(0, embedment - db - 2 * leastCover);
  if (!bar === !barArea) report([bar ? "barArea" : "bar"], message("problem.barOrArea"));
  if (4.8 * barSpacing <= embedment * (1 + 1e-9))
    report(["barSpacing"], message("problem.barsTooClose", { least: length(embedment / 4.8) }));
  else if (barSpacing > widest + 1e-6)
    report(["barSpacing"], message("problem.barsOffPlate", { cover: length(leastCover), most: length(widest) }));
  else if (barSpacing < db) report(["barSpacing"], message("problem.barsTouch"));
  if (edge.arrangement === "concreteAndBarsBothSides" && 2 * weldLength > plateHeight + 1e-6)
    report(["weldLength"], message("problem.weldsOverlap", { most: length(plateHeight / 2) }));
  else if (weldLength > plateHeight)
    report(["weldLength"], message("problem.longerThan", { other: message("connections.plateHeight") }));
  if (!studCount !== !studDiameter) report([studCount ? "studDiameter" : "studCount"], message("problem.missing"));
  if (!studCount || !studDiameter) return;
  const most = roomForStuds(edge, studDiameter);
  if (studCount > most) report(["studCount"], message("problem.studsOffPlate", { most }));
}

function valuesOf(
  edge: KnifeEdge,
): Record<"fck" | "fy" | "Fy" | "Fexx" | "t" | "h" | "le" | "a" | "s" | "As" | "db", number> {
  const { fck, rebarFy: fy, plateFy: Fy, electrode: Fexx = connectionDefaults.electrode } = edge;
  const { plateThickness: t, plateHeight: h, embedment: le, shearSpan: a, barSpacing: s } = edge;
  return { fck, fy, Fy, Fexx, t, h, le, a, s, ...barsOf(edge) };
}

/** The cover or spacing that counts, then the length. */
export function developmentOf(edge: KnifeEdge): [Trace, Trace] {
  const c = clauses.barCover.trace(valuesOf(edge));
  return [c, clauses.development.trace({ ...valuesOf(edge), c: c.value })];
}

function limitStatesOf(edge: KnifeEdge): LimitState[] {
  const { load, horizontalLoad: T, weldLength: lw, arrangement = connectionDefaults.arrangement } = edge;
  const values = valuesOf(edge);
  const lever = clauses.eccentricity.trace(values);
  const [concrete, bars] = [
    clauses.concrete.trace({ ...values, e: lever.value }),
    clauses.bars.trace({ ...values, e: lever.value }),
  ];
  const stepsOf = (name: LimitName): Trace[] => (name === "barsOnly" ? [lever, bars] : [lever, concrete, bars]);

  function state(name: LimitName, limit: Trace, steps: Trace[] = [], applies = true): LimitState {
    const found =
      applies && load ? check(message(`limit.${name}`), joint.shear.trace({ V: load }), limit, steps) : undefined;
    return { name, capacity: limit.value, applies, check: found, traces: found ? [] : [...steps, limit] };
  }

  const [A, Mn] = [clauses.bearingTerm.trace(values), clauses.plateMoment.trace(values)];
  const [Vc, Vr, flexure] = [concrete.value, bars.value, { A: A.value, Mn: Mn.value, a: values.a }];
  const states = [
    ...arrangements.map((name) =>
      state(name, byArrangement[name].trace({ Vc, Vr }), stepsOf(name), name === arrangement),
    ),
    state("plateShear", clauses.plateShear.trace(values)),
    state("plateFlexure", clauses.plateFlexure.trace(flexure), [A, Mn]),
  ];
  if (lw) {
    const weld = clauses.barWeld.trace({ ...values, lw });
    const shares = { Vc: arrangement === "barsOnly" ? 0 : Vc, n: arrangement === "concreteAndBarsBothSides" ? 2 : 1 };
    states.push(state("barWelds", clauses.barWelds.trace({ ...values, ...shares, Vr, Rw: weld.value }), [weld]));
  }
  if (T) {
    // The tension takes its share of the plate's strength, and flexure has the rest.
    const left = 1 - clauses.plateInteraction.value({ ...values, T, V: 0 });
    const capacity = left > 0 ? clauses.plateFlexure.value({ ...flexure, Mn: left * Mn.value }) : 0;
    const demand = clauses.plateInteraction.trace({ ...values, T, V: load ?? 0 });
    const found = check(message("limit.plateInteraction"), demand, joint.unity.trace({}));
    states.push({ name: "plateInteraction", capacity, applies: true, check: found, traces: [] });
  }
  return states;
}

/** Bond holds a horizontal force up to its limit. Past that, studs hold all of it. */
function holding(edge: KnifeEdge): { checks: Check[]; remarks: Message[] } {
  const {
    horizontalLoad: T = 0,
    studCount: n,
    studDiameter: ds,
    studStrength: Fs = connectionDefaults.studStrength,
  } = edge;
  const bond = check(
    message("check.bond"),
    clauses.bondStress.trace({ ...valuesOf(edge), T }),
    clauses.bondLimit.trace({}),
  );
  if (bond.status === "pass") return { checks: [bond], remarks: [] };
  if (!n || !ds) return { checks: [bond], remarks: [message("remark.needsStuds")] };
  const studs = check(message("check.sideStuds"), joint.tension.trace({ T }), clauses.studs.trace({ n, ds, Fs }), [
    bond.demand,
    bond.limit,
  ]);
  return { checks: [studs], remarks: [] };
}

export function designKnifeEdge(edge: KnifeEdge): Design {
  const { load, barLength, weldLength } = edge;
  const [[cover, development], weld, held] = [
    developmentOf(edge),
    clauses.weldToYield.trace(valuesOf(edge)),
    holding(edge),
  ];
  const developed = barLength
    ? [check(message("check.barDevelopment"), development, clauses.barLength.trace({ l: barLength }), [cover])]
    : [];
  const needing = (key: "open.barLength" | "open.weldLength", { value }: Trace): Message =>
    message(key, { length: quantity(value, "length") });
  return {
    limitStates: limitStatesOf(edge),
    details: [...developed, ...held.checks],
    needs: [...(barLength ? [] : [cover, development]), weld],
    open: [
      ...(load ? [] : [message("open.noLoad")]),
      ...(barLength ? [] : [needing("open.barLength", development)]),
      ...(weldLength ? [] : [needing("open.weldLength", weld)]),
      ...(edge.horizontalLoad ? [message("open.tieBack")] : []),
    ],
    remarks: [...held.remarks, message("remark.knifeEdgeScope")],
  };
}
