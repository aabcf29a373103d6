import type { Host, OrderEffect } from "../bridge/host.ts";
import { planeNames, type PlaneName } from "../codes/basis.ts";
import type { Check } from "../formula/check.ts";
import type { Trace } from "../formula/formula.ts";
import type { Section } from "../geometry/section.ts";
import type { StressingRecord } from "../girder/stressing/record.ts";
import { at, fingerprint } from "../lists.ts";
import { barSeries } from "../model/catalogues.ts";
import type { Report } from "../model/problem.ts";
import {
  defaults,
  type Anchorage,
  type BasisName,
  type BurstingMethod,
  type Order,
  type SteelSource,
} from "../model/schema.ts";
import { compareWithElastic, type ElasticRow } from "./elastic/comparison.ts";
import { PlaneStress } from "./elastic/plane.ts";
import { byPlane, createEndBlock, type PlacedAnchor } from "./end-block.ts";
import { formulaTable, prismResult, type FormulaTable, type PrismResult } from "./formula-table.ts";
import {
  compareMethods,
  compareOrders,
  summariseOrder,
  type MethodRow,
  type OrderResult,
  type OrderSummary,
} from "./orders.ts";
import { anchorFacts } from "./prisms.ts";
import { bestOrders, type BestOrder, type Searcher } from "./search/results.ts";
import { siteOf } from "./search/rules.ts";
import { simplifiedMethod, type Simplified } from "./simplified.ts";
import type { SolidResult } from "./solid/results.ts";
import { stageSolver } from "./stages.ts";
import { bandLimits, type Design } from "./steel/place.ts";
import { demandsAt, schedule, steelPlaces, type SteelItem } from "./steel/schedule.ts";
import { trussChecks, type StageCheck } from "./truss-checks.ts";
import { layOut } from "./truss/layout.ts";
import { verdictOn, type Verdict } from "./verdict.ts";

export interface AnchorageResult {
  id: string;
  basis: BasisName;
  /** The order that the checks and the steel are for. */
  designOrder: string;
  verdict: Verdict;
  /** Failures first, then by falling ratio; checks that are for information only come last. */
  checks: StageCheck[];
  steel: SteelItem[];
  steelStress: Trace;
  methods: MethodRow[];
  steelFor: SteelSource;
  /** The design order's forces by formula, by truss and by plane stress. */
  elastic: ElasticRow[];
  planeUnknowns: Record<PlaneName, number>;
  orders: OrderResult[];
  /** What each order does to a linked girder, and the code of its limits. */
  inGirder?: { code: StressingRecord["code"]; orders: OrderEffect[] };
  /** These two are left out where they were not asked for. */
  bestOrder?: Record<BurstingMethod, BestOrder>;
  solid?: SolidResult;
  prisms: PrismResult[];
  formulas: FormulaTable[];
  simplified: Record<PlaneName, Simplified | undefined>;
  /** Gross concrete: ducts are not taken out. */
  girder: Section;
  face: Section;
  anchors: PlacedAnchor[];
}

/** Anchors whose check reads the same share one. */
function anchorChecks({ block, facts }: Design): Check[] {
  const each = facts.flatMap((anchor, index) =>
    block.basis.anchorChecks(anchor).map((check) => ({ check, id: at(block.anchors, index).id })),
  );
  return [
    ...Map.groupBy(each, ({ check }) =>
      fingerprint([check.title, check.status, check.demand.inputs, check.limit.inputs]),
    ).values(),
  ].map((same) => ({
    ...at(same, 0).check,
    anchors: same.map(({ id }) => id),
  }));
}

const rank = ({ status }: Check): number => Number(status === "supplier");

export interface Circumstances {
  poisson?: number;
  /** Takes what is wrong with the site's rules. */
  report?: Report;
  /** Looks for the best order too. */
  search?: boolean;
  fineness?: number;
  /** The girder that it is linked to. */
  host?: Host;
  onSearch?: Searcher["onProgress"];
}

/** What every stage and every order of an anchorage starts from. */
export function designOf(anchorage: Anchorage, fy: number, poisson?: number): Design {
  const block = createEndBlock(anchorage, fy, poisson);
  const facts = anchorFacts(block);
  const layouts = byPlane((plane) => layOut(block, facts, plane));
  const prisms = block.anchors.map((anchor, index) => prismResult(block, anchor, at(facts, index)));
  return { block, facts, layouts, prisms, simplified: byPlane((plane) => simplifiedMethod(block, plane)) };
}

export const planeStressOf = (design: Design, plane: PlaneName, fineness?: number): PlaneStress =>
  new PlaneStress(design.block, design.layouts[plane], (index) => bandLimits(design, plane, index), fineness);

/** For an anchorage that has passed validation; `analyse` is the way in for anything else. */
export function analyseAnchorage(anchorage: Anchorage, fy: number, circumstances: Circumstances = {}): AnchorageResult {
  const { poisson, report = (): void => {}, search, fineness, host, onSearch: onProgress } = circumstances;
  const design = designOf(anchorage, fy, poisson);
  const { block, facts, layouts, prisms } = design;
  const site = siteOf(anchorage, block, report, host);

  const places = steelPlaces(design);
  const planes = byPlane((plane) => planeStressOf(design, plane, fineness));
  const solver = stageSolver(block, layouts, planes, host?.reactionAt.bind(host));
  const summarise = (order: Order): OrderSummary => summariseOrder(order.id, solver.stagesOf(order), block, places);
  const orders = anchorage.orders.map(summarise);
  const chosen = orders.find(({ id }) => id === anchorage.designOrder) ?? at(orders, 0);
  const { stages } = chosen;
  const elastic = compareWithElastic(prisms, stages);

  const series = barSeries[anchorage.barSeries ?? defaults.barSeries];
  const { needed = [], bare = [] } = Object.groupBy(demandsAt(block, places, stages), ({ needs }) =>
    needs.length ? "needed" : "bare",
  );
  const steel = schedule(needed, anchorage.reinforcement ?? [], series);
  const checks = [
    ...anchorChecks(design),
    ...planeNames.flatMap((plane) => trussChecks(block, stages, plane, steel)),
    ...steel.flatMap((item) => item.checks),
  ].toSorted((a, b) => rank(a) - rank(b) || b.ratio - a.ratio);

  const effects = host && anchorage.orders.map((order) => host.effectOf(order));
  const morschK = anchorage.morschK ?? defaults.morschK;
  return {
    id: anchorage.id,
    basis: anchorage.basis ?? defaults.basis,
    designOrder: chosen.id,
    verdict: verdictOn(design, anchorage, {
      stages,
      steel,
      checks,
      elastic,
      bare,
      inGirder: effects?.[orders.indexOf(chosen)],
      inside: host?.inside,
    }),
    checks,
    steel,
    steelStress: block.basis.steelStress(fy),
    methods: compareMethods(block, prisms, stages),
    steelFor: block.steelFor,
    elastic,
    planeUnknowns: byPlane((plane) => planes[plane].responses.field.unknowns),
    orders: compareOrders(orders, chosen),
    ...(effects && { inGirder: { code: host.record.code, orders: effects } }),
    ...(search &&
      site && {
        bestOrder: bestOrders({
          anchorage,
          block,
          site,
          solver,
          summarise,
          host,
          design: at(anchorage.orders, orders.indexOf(chosen)),
          onProgress,
        }),
      }),
    prisms,
    formulas: facts.map((anchor, index) => formulaTable(block, index, anchor, layouts, morschK)),
    simplified: design.simplified,
    girder: block.girder,
    face: block.face,
    anchors: block.anchors,
  };
}

export function designOrderOf({ orders, designOrder }: AnchorageResult): OrderResult {
  return orders.find(({ id }) => id === designOrder) ?? at(orders, 0);
}
