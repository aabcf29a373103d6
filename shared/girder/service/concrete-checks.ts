import { inCompression, inTension } from "../../codes/pci-1998/fibre-stresses.ts";
import type { Combination, ConcreteRule } from "../../codes/service-codes.ts";
import * as statics from "../../codes/statics/service.ts";
import { check } from "../../formula/check.ts";
import type { Trace } from "../../formula/formula.ts";
import { message, type Message } from "../../i18n/message.ts";
import { at } from "../../lists.ts";
import { quantity } from "../../units/units.ts";
import type { Traffic } from "../live/envelopes.ts";
import type { Concrete } from "../materials/concrete.ts";
import type { Member } from "../model/members.ts";
import type { Slot } from "../model/slots.ts";
import { stressAt } from "../results/fibres.ts";
import type { Piece } from "../solver/body.ts";
import { limitOn } from "./limits.ts";
import type { Edge, Phase, ServiceCheck } from "./types.ts";

/** The stress of a unit moment of traffic, as the inputs of its formula. Undefined for a member that it does not reach. */
function leverOf(
  traffic: Traffic | undefined,
  slot: Slot,
  height: number,
): Record<"n" | "y" | "I", number> | undefined {
  const section = traffic?.sections[slot.cut.index];
  const n = section?.ratios.get(slot);
  return section && n ? { n, y: height - section.centroid, I: section.inertia } : undefined;
}

/** The live load's moment that pulls a fibre most, or presses it most, and then the stress. Nothing without traffic. */
export function liveAt(traffic: Traffic | undefined, slot: Slot, height: number, pulls: boolean): Trace[] {
  const [lever, station] = [leverOf(traffic, slot, height), traffic?.byCut.get(slot.cut)];
  if (!lever || !station) return [];
  const sagging = lever.y < 0 === pulls;
  return [
    station.traces[sagging ? 0 : 1],
    statics.liveStress.trace({ ...lever, M: sagging ? station.maxMoment : station.minMoment }),
  ];
}

/** One fibre of one part at one cut. */
export interface Fibre {
  piece: Piece;
  edge: Edge;
  /** The live load's least and greatest stress. */
  live: [number, number];
}

export type Shares = Record<keyof typeof statics.combined.inputs, number>;

/** With the live load, and the prestress within its `spread`, as they are worst for this sense. */
export function sharesOf(
  { piece: { slot, axial, moment }, edge, live }: Fibre,
  { live: gamma }: Pick<Combination, "live">,
  pulls: boolean,
  spread: number,
): Shares {
  const sp = stressAt(slot, edge, axial.prestress, moment.prestress);
  return {
    sg: stressAt(slot, edge, axial.load + axial.preflex, moment.load + moment.preflex),
    r: 1 + (sp > 0 === pulls ? spread : -spread),
    sp,
    st: stressAt(slot, edge, axial.longTerm, moment.longTerm),
    gamma,
    sq: gamma ? live[pulls ? 1 : 0] : 0,
  };
}

export const ruleTitle = ({ sense, combination }: ConcreteRule, phase: Phase, { id: name }: Member): Message =>
  message(`check.service.${sense}`, {
    name,
    when: message(phase === "service" ? `combination.${combination.name}` : `phase.${phase}`),
  });

export interface Worst {
  rule: ConcreteRule;
  phase: Phase;
  concrete: Concrete;
  fibre: Fibre;
  shares: Shares;
  day: number;
  /** Negative where the stress is of the other sign. */
  ratio: number;
}

export function concreteCheck(
  {
    rule,
    phase,
    concrete,
    fibre: {
      piece: { slot },
      edge,
    },
    shares,
    day,
  }: Worst,
  traffic: Traffic | undefined,
): ServiceCheck {
  const [
    stress,
    {
      member,
      cut: { x },
    },
  ] = [statics.combined.trace(shares), slot];
  const steps = [...(shares.gamma ? liveAt(traffic, slot, slot[edge], rule.sense !== "compression") : []), stress];
  const title = ruleTitle(rule, phase, member);
  const limits =
    rule.sense === "decompression" && rule.limit ? [rule.limit.trace(shares)] : limitOn(concrete, rule, day);
  const demand =
    rule.sense === "decompression"
      ? statics.pulling.trace(shares)
      : (rule.sense === "tension" ? inTension : inCompression).trace({ f: stress.value });
  const place = message("text.whereAndWhen", {
    x: quantity(x, "span"),
    day: quantity(day, "day"),
    fibre: message(`fibre.${edge}`),
  });
  return {
    ...check(title, demand, at(limits, -1), [...steps, ...limits.slice(0, -1)]),
    place,
    phase,
    member: member.id,
    x,
    day,
  };
}
