import type { Host } from "../../bridge/host.ts";
import type { Anchorage, BurstingMethod, Order } from "../../model/schema.ts";
import { burstingMethods, defaults } from "../../model/schema.ts";
import { message } from "../../i18n/message.ts";
import { at } from "../../lists.ts";
import type { EndBlock } from "../end-block.ts";
import type { OrderSummary } from "../orders.ts";
import type { StageSolver } from "../stages.ts";
import { tieNeed } from "../steel/place.ts";
import { findOrders, jackTravel, type Found } from "./best-order.ts";
import type { Site } from "./rules.ts";

/** An order that the search found. Its `steps` and `partial` can be given as an order of the anchorage. */
export interface FoundOrder extends Pick<Order, "steps" | "partial">, Pick<OrderSummary, "measures"> {
  peakBursting: number;
  /** The steel for that force. */
  peakSteel: number;
  jackTravel: number;
}

export interface BestOrder extends FoundOrder, Omit<Found, "best" | "worst"> {
  /** All the required steel of the design order, less that of this one. */
  steelSaved: number;
  /** The design order, which need not keep the rules. */
  design: FoundOrder;
  worst: FoundOrder;
}

export interface Searcher {
  anchorage: Anchorage;
  block: EndBlock;
  site: Site;
  solver: StageSolver;
  summarise: (order: Order) => OrderSummary;
  design: Order;
  host?: Host;
  onProgress?: (method: BurstingMethod, sets: number) => void;
}

/** The best and the worst rearrangement of the first order's steps, by each method. */
export function bestOrders(searcher: Searcher): Record<BurstingMethod, BestOrder> {
  const { anchorage, block, site, solver, summarise, design, onProgress } = searcher;
  const { outline, voids, diaphragm, anchors, rules } = anchorage;
  const identity = [outline, voids, diaphragm, anchors, rules, block.poisson, block.bearing, searcher.host?.record];
  const tieBreak = rules?.tieBreak ?? defaults.tieBreak;

  const entries = burstingMethods.map((method): [BurstingMethod, BestOrder] => {
    const peakOf = solver.peakReader(method);
    const task = { site, block, method, tieBreak, peakOf, onProgress: (sets: number) => onProgress?.(method, sets) };
    const { best, worst, ...found } = findOrders(task, identity);
    function described({ steps, partial }: Pick<Order, "steps" | "partial">): FoundOrder {
      const { peakBursting, measures } = summarise({ id: method, steps, partial });
      return {
        steps,
        ...(partial && { partial }),
        peakBursting: peakBursting[method],
        peakSteel: tieNeed(block, message("measure.bursting"), { tie: peakBursting[method], share: 1 }).area.value,
        measures,
        jackTravel: jackTravel(block, steps),
      };
    }
    const along = (path: number[]): FoundOrder =>
      described({ steps: path.map((step) => at(site.steps, step)), partial: site.partial });
    const [order, given] = [along(best), described(design)];
    const lowerBound = found.proven ? order.peakBursting : Math.min(found.lowerBound, order.peakBursting);
    const steelSaved = given.measures.totalSteel - order.measures.totalSteel;
    return [method, { ...order, ...found, lowerBound, steelSaved, design: given, worst: along(worst) }];
  });
  return Object.fromEntries(entries) as Record<BurstingMethod, BestOrder>;
}
