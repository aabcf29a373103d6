import type { z } from "zod";
import type { AnchorageResult } from "./anchorage/analyse-anchorage.ts";
import { calculateAnchorage, type AnchorageWork, type KnownGirder } from "./anchorage/calculate.ts";
import { analyseBeam, validateBeam, type BeamResult } from "./beam/analyse-beam.ts";
import { endFor, withLinks } from "./bridge/links.ts";
import { calculate, type CalculationResult } from "./calculation.ts";
import { analyseConnection, validateConnection } from "./connection/analyse-connection.ts";
import type { ConnectionResult } from "./connection/types.ts";
import type { GirderResult } from "./girder/analyse-girder.ts";
import { calculateGirder, isInExtras, stagedSchema } from "./girder/calculate.ts";
import { guarded } from "./guarded.ts";
import { message } from "./i18n/message.ts";
import { beamSchema } from "./model/beam-schema.ts";
import { connectionSchema } from "./model/connection-schema.ts";
import type { Draft } from "./model/draft.ts";

import { problemsFromIssues } from "./model/issues.ts";
import type { ItemList } from "./model/items.ts";
import { limits } from "./model/limits.ts";
import { isError, problemAt, startsWith, valueAt, type Path, type Problem, type Report } from "./model/problem.ts";
import { anchorageSchema, calculationSchema, materialSchema, titleSchema } from "./model/schema.ts";
import { strutTieSchema } from "./model/strut-tie-schema.ts";

import { reportDuplicates } from "./model/validate.ts";

import { designTruss, solveTruss } from "./strut-tie/analyse-truss.ts";
import { compareStrengths } from "./strut-tie/compare.ts";
import { buildRegion } from "./strut-tie/model/region.ts";
import { buildTruss } from "./strut-tie/model/truss.ts";
import type { StrutTieResult } from "./strut-tie/results/types.ts";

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

export interface Work extends AnchorageWork {
  /** Calculates only the items for which this holds. */
  items?: (list: ItemList, index: number) => boolean;
  /** Results that are known already, for the anchorages that are linked to girders which `items` leaves out. */
  girders?: KnownGirder[];
  /** Designs each strut-and-tie model, or the one of this name, to every strength model too. Done only if asked for. */
  compare?: boolean | string;
  onCompare?: (model: string, share: number) => void;
}

/** The one way from a model to its results. It never throws on a user's input, and gives no number that is not finite. */
export function analyse(given: Draft, work: Work = {}): Results {
  const draft = withLinks(given);
  const problems: Problem[] = [];
  const reporter =
    (base: Path): Report =>
    (path, reason, severity) =>
      void problems.push(problemAt(draft, [...base, ...path], reason, severity));
  const isSound = (base: Path): boolean =>
    !problems.some((found) => isError(found) && startsWith(found.path, base) && !isInExtras(found.path));

  function parse<T>(schema: z.ZodType<T>, data: unknown, base: Path): T | undefined {
    const parsed = schema.safeParse(data);
    if (!parsed.success) problems.push(...problemsFromIssues(draft, base, parsed.error));
    return parsed.data;
  }

  /** Runs `solve` on each item of a list that fits its schema, and keeps what it gives for items without errors. */
  function eachItem<T, Result>(
    list: "materials" | ItemList,
    schema: z.ZodType<T>,
    solve: (item: T, report: Report, sound: () => boolean, base: Path) => Result | undefined,
    /** Finds a fault that would make the schema's findings beside the point. */
    barred: (index: number, report: Report) => boolean = () => false,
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
      if ((list !== "materials" && work.items?.(list, index) === false) || barred(index, reporter(base))) return [];
      const item = parse(schema, data, base);
      const result = item && solve(item, reporter(base), () => isSound(base), base);
      return result && isSound(base) ? [result] : [];
    });
  }

  const { name, designer, checker, date } = draft;
  parse(titleSchema, { name, designer, checker, date }, []);
  const materials = { draft, sound: eachItem("materials", materialSchema, (material) => material) };

  const girders = eachItem("girders", stagedSchema, (girder, report, sound, base) =>
    calculateGirder(girder, {
      materials,
      parse: (schema, field) => parse(schema, valueAt(girder, [field]), [...base, field]),
      report,
      sound,
      linked: (draft.anchorages ?? []).some(({ link }) => link?.girder === girder.id),
    }),
  );

  const anchorages = eachItem(
    "anchorages",
    anchorageSchema,
    (anchorage, report, sound) =>
      calculateAnchorage(anchorage, { materials, girders: [...girders, ...(work.girders ?? [])], report, sound }, work),
    (index, report) => {
      const end = endFor(draft, draft.anchorages?.[index]);
      if (end && "key" in end) report(["link", "girder"], end);
      return end !== undefined && "key" in end;
    },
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
