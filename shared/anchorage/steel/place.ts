import type { AnchorFacts, PlaneName } from "../../codes/basis.ts";
import { formulaOf } from "../../codes/library.ts";
import { tieShare, tieSteel } from "../../codes/statics/anchorage.ts";
import type { Trace } from "../../formula/formula.ts";
import type { Point } from "../../geometry/ring.ts";
import { message, type Message } from "../../i18n/message.ts";
import { at, governing } from "../../lists.ts";
import type { SteelZone } from "../../model/schema.ts";
import type { EndBlock } from "../end-block.ts";
import type { PrismResult } from "../formula-table.ts";
import type { Simplified } from "../simplified.ts";
import type { StageResult } from "../stages.ts";
import { seatOf, type Layout } from "../truss/layout.ts";
import type { PlaneResult } from "../truss/solve.ts";

/** One reason for steel, with the area that it asks for. */
export interface Need {
  reason: Message;
  steps: Trace[];
  area: Trace;
  /** The truss that it was read from, as indices: its stage, and its web if it is one web's own. */
  stage?: number;
  web?: number;
  /** It is the elastic force at that stage, and not the truss's. */
  elastic?: true;
}

/** Where one set of bars goes. */
export interface Placement {
  zone: SteelZone;
  anchors: string[];
  /** Depths from the loaded face. */
  from: number;
  to: number;
  /** The length over which the bars are spaced: in depth for ties, across the section for the others. */
  band: number;
  /** The room for the legs at one position: across the concrete for ties, inwards from the surface for the others. */
  breadth: number;
  /** The area is for each of this many webs. */
  webs: number;
  /** How long one bar is, from face to face of the concrete that it holds together; summed over the places of one line. */
  run: number;
  /** For drawing: between which coordinates of its plane the bars of each place run. For edge bars, their level twice. */
  reaches: Point[];
}

/** A length about a middle, cut short to stay within the cover of the section. */
export function reachOf({ from, to }: Layout, cover: number, middle: number, length: number): Point[] {
  const inset = Math.min(cover, (to - from) / 4);
  return [[Math.max(from + inset, middle - length / 2), Math.min(to - inset, middle + length / 2)]];
}

/** A force across the section, and the part of it that one place carries. */
export interface Tension {
  tie: number;
  share: number;
  web?: number;
  point?: Point;
}

export interface Place extends Placement {
  /** What the code asks for whatever the order. */
  needs: Need[];
  tension: (stage: StageResult) => Tension;
  /** The same from plane stress. */
  elastic: (stage: StageResult) => Tension;
}

export interface Design {
  block: EndBlock;
  facts: AnchorFacts[];
  prisms: PrismResult[];
  layouts: Record<PlaneName, Layout>;
  simplified: Record<PlaneName, Simplified | undefined>;
}

export const none: Tension = { tie: 0, share: 1 };

export const carried = ({ tie, share }: Tension): number => tie * share;

export const heaviest = (tensions: Tension[]): Tension => governing([none, ...tensions], carried);

/** The most that `read` finds in a stage's truss, or in a web's own where the webs are loaded differently. */
export function fromTrusses(plane: PlaneName, read: (truss: PlaneResult) => Tension): Place["tension"] {
  return ({ strutTie, webs }) => {
    const whole = read(strutTie[plane]);
    if (plane === "horizontal" || !webs.length) return whole;
    return heaviest([whole, ...webs.map(({ web, truss }) => ({ ...read(truss), web }))]);
  };
}

export function tieNeed({ basis, fy }: EndBlock, reason: Message, tension: Tension, before: Trace[] = []): Need {
  const fs = basis.steelStress(fy);
  const { tie, share } = tension;
  const steps = [...before, ...(share < 1 - 1e-9 ? [tieShare.trace({ tie, share })] : []), fs];
  return { reason, steps, area: tieSteel.trace({ gamma: basis.loadFactor, T: carried(tension), fs: fs.value }) };
}

export const codeNeed = (area: Trace): Need => ({ reason: message(formulaOf(area).result.meaning), steps: [], area });

export const formulaNeed = (block: EndBlock, force: Trace, share = 1): Need =>
  tieNeed(block, message("need.simplified"), { tie: force.value, share }, [force]);

/** Prisms nearly as large as the section stand side by side and reach past the section tie: their bars carry every tie. */
export function isOneZone({ facts, layouts }: Design, plane: PlaneName): boolean {
  return facts.every((anchor) => anchor[plane].size >= 0.75 * layouts[plane].length);
}

/** A code's closed formula goes to the prisms' bars, unless it is for a group of several rows. */
export function formulaIsAtAnchors(design: Design, plane: PlaneName): boolean {
  return isOneZone(design, plane) || design.layouts[plane].rows === 1;
}

/** Group and section bars are spread about their tie, as far as this multiple of its depth. */
export const tieReach = 1.6;

/** The depths at which the tension on an anchor's axis passes from its prism's bars to its group's, and on to the section's. */
export function bandLimits(design: Design, plane: PlaneName, index: number): [number, number] {
  if (isOneZone(design, plane)) return [Infinity, Infinity];
  const prism = at(design.facts, index)[plane].size;
  const { depth = 0 } = seatOf(design.layouts[plane], at(design.block.anchors, index)).group;
  return [prism, Math.max(prism, tieReach * depth)];
}
