import type { Highs } from "highs";
import type { Point } from "../../geometry/ring.ts";
import { size } from "../../geometry/vector.ts";
import { message } from "../../i18n/message.ts";
import { at, governing, sum } from "../../lists.ts";
import type { Report } from "../../model/problem.ts";
import { fitNodes, type Fitted, type Trial } from "../fit/fit.ts";
import { contains, leastExtent } from "../model/body.ts";
import { actingOn, type Loading, type Region } from "../model/region.ts";
import { underLoading, unsupported } from "../solver/imbalance.ts";
import { groundOf } from "./ground.ts";
import { layOut, type Carried, type LayoutTask } from "./layout.ts";
import { costOf, simplify, startFrom } from "./simplify.ts";
import { sketchOf, trussFrom } from "./sketch.ts";

/** Nodes with a load or a support. Each adds a line to the ground in both directions. */
const mostActing = 40;

/** The programme is linear, and what a person would draw is not, so it is solved in several ways and the best is kept. */
const searches = [
  { divisions: 2, jointLength: 0.25 },
  { divisions: 4, jointLength: 0.25 },
  { divisions: 6, jointLength: 0.08 },
];

function canGenerate(region: Region, report: Report): boolean {
  const { body, points, loadings } = region;
  const acting = actingOn(region);
  const outside = acting.find((node) => body && !contains(body, at(points, node)));
  const loose = loadings.flatMap((loading) => {
    const reason = acting.length ? unsupported(region, loading.loads, acting) : undefined;
    return reason ? [underLoading(loading, reason)] : [];
  });
  if (!body) report(["outline"], message("problem.missing"));
  else if (!loadings.some(({ loads }) => loads.some(size))) report(["loads"], message("problem.nothingToCarry"));
  else if (acting.length > mostActing) report(["loads"], message("problem.tooManyToGenerate", { limit: mostActing }));
  else if (outside !== undefined) report(["nodes", outside], message("problem.outsideOutline"));
  else if (loose[0]) report([], loose[0]);
  else return true;
  return false;
}

/** A layout for each loading, the heaviest first; or the loading that has none. */
function layOutAll(
  highs: Highs,
  region: Region,
  { ground, ...costs }: Pick<LayoutTask, "ground" | "depth" | "jointLength">,
  onProgress: (share: number) => void,
): Carried[][] | Loading {
  const held = ground.points.map(
    (_, point): [boolean, boolean] => region.joints[ground.kept[point] ?? -1]?.held ?? [false, false],
  );
  const loadings = region.loadings
    .filter(({ loads }) => loads.some(size))
    .toSorted((a, b) => sum(b.loads, size) - sum(a.loads, size));
  const layouts: Carried[][] = [];
  for (const [index, loading] of loadings.entries()) {
    const loads = ground.points.map((_, point): Point => loading.loads[ground.kept[point] ?? -1] ?? [0, 0]);
    const onRound = (share: number): void => onProgress((index + share) / loadings.length);
    const layout = layOut(highs, { ground, actions: { loads, held }, ...costs, laid: layouts.flat(), onRound });
    if (!layout) return loading;
    layouts.push(layout);
  }
  return layouts;
}

/** A truss for the region's loads and supports, with its nodes fitted if they can be. Its other nodes are not used. */
export function generateTruss(
  highs: Highs,
  region: Region,
  report: Report,
  onProgress: (share: number) => void,
): Fitted | undefined {
  const { body } = region;
  if (!canGenerate(region, report) || !body) return undefined;
  let reason = message("problem.noLayout");
  for (const clearOfCuts of [true, false]) {
    const starts = searches.flatMap(({ divisions, jointLength }, index): Trial[] => {
      const ground = groundOf(region, body, clearOfCuts, divisions);
      const task = { ground, jointLength, depth: leastExtent(body) };
      const layouts = layOutAll(highs, region, task, (share) => onProgress((0.6 * (index + share)) / searches.length));
      if (!Array.isArray(layouts)) reason = underLoading(layouts, message("problem.noLayout"));
      const start = Array.isArray(layouts) ? startFrom(region, sketchOf(ground, layouts)) : undefined;
      return start ? [start] : [];
    });
    if (!starts.length) continue;
    const best = governing(starts, (start) => -costOf(start, body));
    const truss = trussFrom(
      region,
      simplify(region, body, best, (share) => onProgress(0.6 + 0.3 * share)),
    );
    const fitted = fitNodes(truss, { onProgress: (share) => onProgress(0.9 + 0.1 * share) });
    return fitted.outcome === "none"
      ? { outcome: "none", trial: fitNodes(truss, { balanceOnly: true }).trial }
      : fitted;
  }
  report([], reason);
  return undefined;
}
