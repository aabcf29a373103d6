import { planeNames } from "../../codes/basis.ts";
import type { Check } from "../../formula/check.ts";
import { message, type Message } from "../../i18n/message.ts";
import { at, fingerprint, governing, largest, sum } from "../../lists.ts";
import { barNamed, steelDensity, type Bar } from "../../model/catalogues.ts";
import { steelZones, type Reinforcement } from "../../model/schema.ts";
import { quantity } from "../../units/units.ts";
import type { EndBlock } from "../end-block.ts";
import type { StageResult } from "../stages.ts";
import { anchorPlaces } from "./anchor-places.ts";
import { areaOf, checkBars, propose, type Bars } from "./bars.ts";
import { carried, tieNeed, type Design, type Need, type Place, type Placement, type Tension } from "./place.ts";
import { edgePlaces, sectionPlaces } from "./section-places.ts";

export interface Demand extends Placement {
  /** The largest first. */
  needs: Need[];
  required: number;
  /** What the elastic force here would need, whether or not the steel is sized for it. */
  elasticArea: number;
}

/** One line of the schedule. For steel at anchors, the area is for each anchor or group named. */
export interface SteelItem extends Demand {
  proposal: Bars;
  proposedArea: number;
  /** `entry` is its index in the anchorage's `reinforcement`. */
  provided?: { entry: number; bars: Bars; area: number };
  checks: Check[];
  /** Of the provided bars, or else of the proposed, without hooks or laps; kg. */
  mass: number;
}

const largestFirst = (needs: Need[]): Need[] => needs.toSorted((a, b) => b.area.value - a.area.value);

/** Every place where the end block may need steel. */
export function steelPlaces(design: Design): Place[] {
  return [
    ...planeNames.flatMap((plane) => [...anchorPlaces(design, plane), ...sectionPlaces(design, plane)]),
    ...edgePlaces(design),
  ];
}

function reasonFor({ point, web }: Tension, stage: number): Message {
  if (point) return message("need.edge", { stage, x: quantity(point[0], "length"), y: quantity(point[1], "length") });
  return web === undefined ? message("need.truss", { stage }) : message("need.web", { stage, web: web + 1 });
}

/** Steel is placed once, so each place takes its largest tension over all the stages. */
export function demandsAt(block: EndBlock, places: Place[], stages: StageResult[]): Demand[] {
  function worstOf(read: Place["tension"], elastic: boolean): Need[] {
    const tensions = stages.map(read);
    const worst = governing(tensions, carried);
    if (carried(worst) <= 0) return [];
    const [stage, web] = [tensions.indexOf(worst), worst.web];
    const reason = elastic ? message("need.elastic", { stage: stage + 1 }) : reasonFor(worst, stage + 1);
    return [{ ...tieNeed(block, reason, worst), stage, ...(elastic ? { elastic } : { web }) }];
  }
  return places.map(({ tension, elastic, needs: fixed, ...placement }) => {
    const [byTruss, byElastic] = [worstOf(tension, false), worstOf(elastic, true)];
    const chosen = { strutTie: byTruss, elastic: byElastic, larger: [...byTruss, ...byElastic] }[block.steelFor];
    const needs = largestFirst([...fixed, ...chosen]).filter(({ area }) => area.value > 0.5);
    const elasticArea = byElastic[0]?.area.value ?? 0;
    return { ...placement, needs, required: needs[0]?.area.value ?? 0, elasticArea };
  });
}

/** The places that need some steel. */
export const envelope = (block: EndBlock, places: Place[], stages: StageResult[]): Demand[] =>
  demandsAt(block, places, stages).filter(({ needs }) => needs.length > 0);

export const totalSteel = (demands: Demand[]): number => sum(demands, ({ required, webs }) => required * webs);

/** An entry that names the anchors goes before one for all anchors. */
function entryFor({ zone, anchors }: Placement, given: Reinforcement[]): number {
  const names = (bars: Reinforcement): boolean => anchors.every((anchor) => bars.anchors?.includes(anchor));
  const named = given.findIndex((bars) => bars.zone === zone && names(bars));
  return named >= 0 ? named : given.findIndex((bars) => bars.zone === zone && !bars.anchors?.length);
}

/** Places that need the same steel share a line. Of their lesser needs, it keeps the largest of each kind. */
function merged(same: Demand[]): Demand {
  const kinds = Map.groupBy(largestFirst(same.flatMap(({ needs }) => needs)), ({ reason, stage, elastic }) =>
    stage === undefined || elastic ? reason.key : "truss",
  );
  const needs = [...kinds.values()].map((kind) => at(kind, 0));
  return {
    ...at(same, 0),
    anchors: same.flatMap(({ anchors }) => anchors),
    run: sum(same, ({ run }) => run),
    reaches: [...new Map(same.flatMap(({ reaches }) => reaches).map((reach) => [reach.join(), reach])).values()],
    needs,
    required: at(needs, 0).area.value,
    elasticArea: largest(same, ({ elasticArea }) => elasticArea),
  };
}

export function schedule(demands: Demand[], given: Reinforcement[], series: Bar[]): SteelItem[] {
  const lines = Map.groupBy(demands, (demand) => {
    const { zone, from, to, band, breadth, needs } = demand;
    return fingerprint([
      zone,
      from,
      to,
      band,
      breadth,
      at(needs, 0).area.formula,
      at(needs, 0).area.value,
      entryFor(demand, given),
    ]);
  });
  return [...lines.values()]
    .map((same): SteelItem => {
      const [demand, entry] = [merged(same), entryFor(at(same, 0), given)];
      const proposal = propose(demand.required, demand, series);
      const item = { ...demand, proposal, proposedArea: areaOf(proposal, demand) };
      const massOf = ({ bar, legs, count }: Bars): number =>
        steelDensity * barNamed(bar).area * legs * count * demand.run * demand.webs;
      if (entry < 0) return { ...item, checks: [], mass: massOf(proposal) };
      const { bar, legs, count, spacing } = at(given, entry);
      const bars = { bar, legs, count, spacing };
      const provided = { entry, bars, area: areaOf(bars, demand) };
      return { ...item, provided, mass: massOf(bars), checks: checkBars(bars, at(demand.needs, 0), demand) };
    })
    .toSorted((a, b) => steelZones.indexOf(a.zone) - steelZones.indexOf(b.zone));
}

/** The proposals, as entries for the anchorage's `reinforcement`. A zone's commonest line names no anchors. */
export function adopted(items: SteelItem[]): Reinforcement[] {
  return [...Map.groupBy(items, ({ zone }) => zone).values()].flatMap((lines) => {
    const commonest = governing(lines, ({ anchors }) => anchors.length);
    const others = lines.filter((line) => line !== commonest);
    return [
      { zone: commonest.zone, ...commonest.proposal },
      ...others.map(({ zone, anchors, proposal }) => ({ zone, anchors, ...proposal })),
    ];
  });
}
