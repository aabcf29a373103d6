import type { z } from "zod";
import { analyseAnchorage, type AnchorageResult } from "./anchorage/analyse-anchorage.ts";
import { analyseSolid, planSolid } from "./anchorage/solid/analyse-solid.ts";
import type { Estimate } from "./anchorage/solid/solve.ts";
import { analyseBeam, validateBeam, type BeamResult } from "./beam/analyse-beam.ts";
import { calculate, type CalculationResult } from "./calculation.ts";
import { analyseConnection, validateConnection } from "./connection/analyse-connection.ts";
import type { ConnectionResult } from "./connection/types.ts";
import { analyseGirder, type GirderResult } from "./girder/analyse-girder.ts";
import { buildModel } from "./girder/model/build.ts";
import { guarded } from "./guarded.ts";
import { message } from "./i18n/message.ts";
import { beamSchema } from "./model/beam-schema.ts";
import { connectionSchema } from "./model/connection-schema.ts";
import type { Draft } from "./model/draft.ts";
import { girderSchema } from "./model/girder-schema.ts";
import { problemsFromIssues } from "./model/issues.ts";
import { limits } from "./model/limits.ts";
import { isError, problemAt, startsWith, type Path, type Problem, type Report } from "./model/problem.ts";
import {
  anchorageSchema,
  calculationSchema,
  materialSchema,
  titleSchema,
  type BurstingMethod,
} from "./model/schema.ts";
import { strutTieSchema } from "./model/strut-tie-schema.ts";
import { validateAnchorage } from "./model/validate-anchorage.ts";
import { materialFor, reportDuplicates } from "./model/validate.ts";
import type { Recruit } from "./numerics/sparse/kernels.ts";
import { designTruss, solveTruss } from "./strut-tie/analyse-truss.ts";
import { compareStrengths } from "./strut-tie/compare.ts";
import { buildRegion } from "./strut-tie/model/region.ts";
import { buildTruss } from "./strut-tie/model/truss.ts";
import type { StrutTieResult } from "./strut-tie/results/types.ts";
import { quantity } from "./units/units.ts";

export interface Results {
  name: string;
  /** An item with an error is left out of these lists, and the others are calculated all the same. */
  anchorages: AnchorageResult[];
  girders: GirderResult[];
  strutTieModels: StrutTieResult[];
  connections: ConnectionResult[];
  beams: BeamResult[];
  calculations: CalculationResult[];
  problems: Problem[];
}

/** The calculations that can take seconds. The search and the solid are done unless switched off; the names are anchorages'. */
export interface Work {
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
  /** Designs each strut-and-tie model, or the one of this name, to every strength model too. Done only if asked for. */
  compare?: boolean | string;
  onCompare?: (model: string, share: number) => void;
}

/** The one way from a model to its results. It never throws on a user's input, and gives no number that is not finite. */
export function analyse(draft: Draft, { only, fineness, recruit, ...work }: Work = {}): Results {
  const problems: Problem[] = [];
  const reporter =
    (base: Path): Report =>
    (path, reason, severity) =>
      void problems.push(problemAt(draft, [...base, ...path], reason, severity));
  const isSound = (base: Path): boolean => !problems.some((found) => isError(found) && startsWith(found.path, base));

  function parse<T>(schema: z.ZodType<T>, data: unknown, base: Path): T | undefined {
    const parsed = schema.safeParse(data);
    if (!parsed.success) problems.push(...problemsFromIssues(draft, base, parsed.error));
    return parsed.data;
  }

  /** Runs `solve` on each item of a list that fits its schema, and keeps what it gives for items without errors. */
  function eachItem<T, Result>(
    list: "materials" | "girders" | "anchorages" | "strutTieModels" | "connections" | "beams" | "calculations",
    schema: z.ZodType<T>,
    solve: (item: T, report: Report, sound: () => boolean) => Result | undefined,
  ): Result[] {
    const items = draft[list] ?? [];
    const limit = list === "calculations" ? limits.calculations : limits.items;
    if (items.length > limit) {
      reporter([])([list], message("problem.tooMany", { limit }));
      return [];
    }
    reportDuplicates(items, list, reporter([]));
    return items.flatMap((data, index) => {
      const base = [list, index];
      const item = parse(schema, data, base);
      const result = item && solve(item, reporter(base), () => isSound(base));
      return result && isSound(base) ? [result] : [];
    });
  }

  const { name, designer, checker, date } = draft;
  parse(titleSchema, { name, designer, checker, date }, []);
  const materials = { draft, sound: eachItem("materials", materialSchema, (material) => material) };

  const anchorages = eachItem("anchorages", anchorageSchema, (anchorage, report, sound) => {
    validateAnchorage(anchorage, report);
    const concrete = materialFor(anchorage.concrete, ["concrete"], materials, (reason) => report(["concrete"], reason));
    const rebar = materialFor(anchorage.rebar, ["rebar"], materials, (reason) => report(["rebar"], reason));
    if (!concrete || !rebar || !sound()) return undefined;
    if (anchorage.strengthAtStressing > concrete.fck) {
      report(
        ["strengthAtStressing"],
        message("warning.aboveFck", { fck: quantity(concrete.fck, "stress") }),
        "warning",
      );
    }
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
  });

  const girders = eachItem("girders", girderSchema, (girder, report, sound) =>
    guarded(() => {
      const model = buildModel(girder, materials, report, sound);
      return model && analyseGirder(model);
    }, report),
  );

  const strutTieModels = eachItem("strutTieModels", strutTieSchema, (model, report, sound) =>
    guarded((): StrutTieResult | undefined => {
      const region = buildRegion(model, materials, report, sound);
      const truss = region && buildTruss(region, materials, report, sound);
      const states = truss && solveTruss(truss, report);
      if (!states) return undefined;
      const result = designTruss(truss, states);
      if (work.compare !== true && work.compare !== model.id) return result;
      return { ...result, comparison: compareStrengths(truss, (share) => work.onCompare?.(model.id, share)) };
    }, report),
  );

  const connections = eachItem("connections", connectionSchema, (connection, report, sound) => {
    validateConnection(connection, report);
    return sound() ? guarded(() => analyseConnection(connection), report) : undefined;
  });

  const beams = eachItem("beams", beamSchema, (beam, report, sound) => {
    validateBeam(beam, report);
    return sound() ? guarded(() => analyseBeam(beam), report) : undefined;
  });

  const calculations = eachItem("calculations", calculationSchema, calculate);
  return { name, girders, anchorages, strutTieModels, connections, beams, calculations, problems };
}
