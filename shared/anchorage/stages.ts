import type { PlaneName } from "../codes/basis.ts";
import { extent, type Point } from "../geometry/ring.ts";
import { stressUnder, tensileResultant, type Section, type StressPlane } from "../geometry/section.ts";
import { at, governing, largest, sum } from "../lists.ts";
import { sharesByStage } from "../model/partial.ts";
import type { BurstingMethod, Order } from "../model/schema.ts";
import type { ElasticPlane, PlaneStress } from "./elastic/plane.ts";
import { byAxis, byPlane, type EndBlock, type PlacedAnchor } from "./end-block.ts";
import { layeredPrisms } from "./prisms.ts";
import type { Layout } from "./truss/layout.ts";
import type { Support } from "./truss/paths.ts";
import { burstingIn, solvePlane, type PlaneResult } from "./truss/solve.ts";
import { webSolver, type WebTruss } from "./webs.ts";

export const sides = ["top", "bottom", "left", "right"] as const;

/** The tensile part of the section's stress, under bending about both axes. */
export interface EdgeTension {
  side: (typeof sides)[number];
  force: number;
  point: Point;
}

export interface StageResult {
  /** The anchors of this step. */
  step: string[];
  /** The share of its force that each anchor has after it, in the order of the anchors. */
  shares: number[];
  /** Of the support, where the anchorage is linked to a girder. */
  reaction?: number;
  strutTie: Record<PlaneName, PlaneResult>;
  elastic: Record<PlaneName, ElasticPlane>;
  /** Empty while all the webs are loaded alike. */
  webs: WebTruss[];
  /** At the middle and at the end of the disturbed region, where the force is outside the kern there. */
  edges: EdgeTension[];
}

export function peakBursting(stage: StageResult, plane: PlaneName, method: BurstingMethod = "strutTie"): number {
  return largest(Object.values(stage[method][plane].bursting), (force) => force);
}

/** The index of the stage with the largest bursting force in a plane. */
export function peakStage(stages: StageResult[], plane: PlaneName, method?: BurstingMethod): number {
  return stages.indexOf(governing(stages, (stage) => peakBursting(stage, plane, method)));
}

/** The linear stress of the stressed anchors, at a `share` of the way through the disturbed region. */
export function stressAlong(girder: Section, stressed: PlacedAnchor[], share: number, support?: Support): StressPlane {
  const force = sum(stressed, ({ axial }) => axial);
  const point = byAxis((axis) => {
    const depth = share * extent(girder.bounds, axis);
    const lifted = axis && support ? support.force * Math.max(0, depth - support.depth) : 0;
    return (sum(stressed, ({ axial, centre, slope }) => axial * (centre[axis] + slope[axis] * depth)) + lifted) / force;
  });
  return stressUnder(girder, force, point);
}

function edgeTension(girder: Section, stress: StressPlane): EdgeTension[] {
  const tension = tensileResultant(girder, stress);
  if (!tension) return [];
  const [across, up] = byAxis((axis) => stress.slope[axis] * extent(girder.bounds, axis));
  // Tension in a corner belongs to both its sides.
  const matters = (fall: number, other: number): boolean => Math.abs(fall) > 0.5001 * Math.abs(other);
  return [
    ...(matters(up, across) ? [{ side: up < 0 ? ("top" as const) : ("bottom" as const), ...tension }] : []),
    ...(matters(across, up) ? [{ side: across < 0 ? ("right" as const) : ("left" as const), ...tension }] : []),
  ];
}

/** For the search: the largest bursting force of a stage, and nothing else. It may stop at one that is above `enough`. */
export type PeakReader = (shares: ArrayLike<number>, enough: number) => number;

export interface StageSolver {
  stagesOf: (order: Order) => StageResult[];
  peakReader: (method: BurstingMethod) => PeakReader;
}

/** The anchors that have some force, as they stand, each with its symmetric prism. */
function stressedAt({ anchors }: EndBlock, shares: ArrayLike<number>): { stressed: PlacedAnchor[]; prisms: Point[] } {
  const [stressed, own] = [[] as PlacedAnchor[], [] as number[]];
  anchors.forEach((anchor, index) => {
    const share = shares[index] ?? 0;
    if (!share) return;
    stressed.push(share === 1 ? anchor : { ...anchor, force: share * anchor.force, axial: share * anchor.axial });
    own.push(share);
  });
  return { stressed, prisms: layeredPrisms(stressed, own) };
}

/** A stage depends only on how far each anchor is stressed, so orders that pass through the same state share it. */
export function stageSolver(
  block: EndBlock,
  layouts: Record<PlaneName, Layout>,
  planes: Record<PlaneName, PlaneStress>,
  reactionAt?: (shares: ArrayLike<number>) => number,
): StageSolver {
  const solveWebs = webSolver(block, layouts.vertical);
  const solved = new Map<string, Omit<StageResult, "step">>();

  // Two nodes of a path cannot be at one depth.
  const taken = [
    0,
    ...[...layouts.vertical.seats.values()].flatMap(({ tieDepth, group }) => [tieDepth, group.depth ?? 0]),
  ];
  const given = block.bearing?.depth ?? 0;
  const depth = taken.some((other) => Math.abs(other - given) < 0.5) ? given + 1 : given;
  function supportAt(shares: ArrayLike<number>): Support | undefined {
    const force = block.bearing ? (reactionAt?.(shares) ?? 0) : 0;
    return force >= 1 ? { force, depth, inDiaphragm: depth <= block.diaphragm } : undefined;
  }
  const inPlane = (plane: PlaneName, support: Support | undefined): Support | undefined =>
    plane === "vertical" ? support : undefined;

  function solve(shares: number[]): Omit<StageResult, "step"> {
    const { stressed, prisms } = stressedAt(block, shares);
    const support = supportAt(shares);
    const [middle, end] = [
      stressAlong(block.girder, stressed, 0.5, support),
      stressAlong(block.girder, stressed, 1, support),
    ];
    return {
      shares,
      ...(support && { reaction: support.force }),
      strutTie: byPlane((plane) => solvePlane(stressed, prisms, end, layouts[plane], inPlane(plane, support))),
      elastic: byPlane((plane) => planes[plane].stage(shares, support?.force)),
      webs: solveWebs(stressed, prisms, support),
      edges: [middle, end].flatMap((stress) => edgeTension(block.girder, stress)),
    };
  }

  function trussPeaks(shares: ArrayLike<number>): (plane: PlaneName) => number {
    const { stressed, prisms } = stressedAt(block, shares);
    const support = supportAt(shares);
    const end = stressAlong(block.girder, stressed, 1, support);
    return (plane) =>
      largest(burstingIn(stressed, prisms, end, layouts[plane], inPlane(plane, support)).forces, ([, force]) => force);
  }

  return {
    stagesOf: (order) =>
      sharesByStage(order, block.anchors).map((shares, index) => {
        const state = solved.get(shares.join()) ?? solve(shares);
        solved.set(shares.join(), state);
        return { step: at(order.steps, index), ...state };
      }),
    peakReader(method) {
      const elastic = byPlane((plane) => planes[plane].peakReader());
      // The plane that governed last is read first.
      let [first, second]: [PlaneName, PlaneName] = ["vertical", "horizontal"];
      return (shares, enough) => {
        const peakIn =
          method === "strutTie"
            ? trussPeaks(shares)
            : (plane: PlaneName): number => elastic[plane](shares, supportAt(shares)?.force);
        const one = peakIn(first);
        const other = one > enough ? 0 : peakIn(second);
        if (other > one) [first, second] = [second, first];
        return Math.max(one, other);
      };
    },
  };
}
