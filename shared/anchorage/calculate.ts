import { girderEnd } from "../bridge/girder-end.ts";
import { Host } from "../bridge/host.ts";
import type { GirderResult } from "../girder/analyse-girder.ts";
import { guarded } from "../guarded.ts";
import { message } from "../i18n/message.ts";
import type { Report } from "../model/problem.ts";
import type { Anchorage, BurstingMethod } from "../model/schema.ts";
import { validateAnchorage } from "../model/validate-anchorage.ts";
import { materialFor, type Materials } from "../model/validate.ts";
import type { Recruit } from "../numerics/sparse/kernels.ts";
import { quantity } from "../units/units.ts";
import { analyseAnchorage, type AnchorageResult } from "./analyse-anchorage.ts";
import { analyseSolid, planSolid } from "./solid/analyse-solid.ts";
import type { Estimate } from "./solid/solve.ts";

/** The calculations that can take seconds. The search and the solid are done unless switched off; the names are anchorages'. */
export interface AnchorageWork {
  search?: boolean;
  solid?: boolean;
  /** Does them for this anchorage alone. */
  only?: string;
  /** Divides the size of the plane-stress elements. */
  fineness?: number;
  /** Lets other threads help with a solid. The results are the same without. */
  recruit?: Recruit;
  onSearch?: (name: string, method: BurstingMethod, sets: number) => void;
  /** Called before a solid is solved: for its mesh, and for the finer one if that is asked for. */
  onEstimate?: (name: string, estimates: Estimate[]) => void;
  onSolid?: (name: string, share: number) => void;
}

export type KnownGirder = Pick<GirderResult, "id" | "record">;

interface Circumstances {
  materials: Materials;
  girders: KnownGirder[];
  report: Report;
  sound: () => boolean;
}

function hostOf(anchorage: Anchorage, { materials, girders, report }: Circumstances): Host | undefined {
  const { link } = anchorage;
  const end = link && girderEnd(materials.draft, link);
  if (!end || !("anchors" in end)) return undefined;
  const record = girders.find(({ id }) => id === link.girder)?.record;
  if (!record) report(["link", "girder"], message("problem.girderFaulty", { name: link.girder }));
  if (end.tapers) report(["link"], message("warning.endTapers"), "warning");
  return record && new Host(record, anchorage, end);
}

/** One that fits its schema, from its validation to its results. */
export function calculateAnchorage(
  anchorage: Anchorage,
  circumstances: Circumstances,
  work: AnchorageWork,
): AnchorageResult | undefined {
  const [{ materials, report, sound }, { only, fineness, recruit }] = [circumstances, work];
  validateAnchorage(anchorage, report);
  const concrete = materialFor(anchorage.concrete, ["concrete"], materials, (reason) => report(["concrete"], reason));
  const rebar = materialFor(anchorage.rebar, ["rebar"], materials, (reason) => report(["rebar"], reason));
  const host = hostOf(anchorage, circumstances);
  if (!concrete || !rebar || !sound()) return undefined;
  if (anchorage.strengthAtStressing > concrete.fck)
    report(["strengthAtStressing"], message("warning.aboveFck", { fck: quantity(concrete.fck, "stress") }), "warning");

  const { id } = anchorage;
  const [search, solid] = [work.search, work.solid].map((wanted) => wanted !== false && (only ?? id) === id);
  const result = guarded(() => {
    const task = solid && anchorage.solid ? planSolid(anchorage, concrete, rebar.fy, report) : undefined;
    if (!sound()) return undefined;
    if (task) work.onEstimate?.(id, task.estimates);
    const onSearch = (method: BurstingMethod, sets: number): void => work.onSearch?.(id, method, sets);
    const planes = analyseAnchorage(anchorage, rebar.fy, {
      poisson: concrete.poisson,
      report,
      search,
      fineness,
      host,
      onSearch,
    });
    const onProgress = (share: number): void => work.onSolid?.(id, share);
    return task && sound() ? { ...planes, solid: analyseSolid(task, { onProgress, recruit }) } : planes;
  }, report);
  anchorage.reinforcement?.forEach((_, entry) => {
    const unused = result?.steel.every(({ provided }) => provided?.entry !== entry);
    if (unused) report(["reinforcement", entry, "zone"], message("warning.steelUnused"), "warning");
  });
  return result;
}
