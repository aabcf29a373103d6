import { expose, wrap } from "comlink";
import { analyse } from "../../shared/analyse.ts";
import type { AnchorageResult } from "../../shared/anchorage/analyse-anchorage.ts";
import { withSolid } from "../../shared/anchorage/fields.ts";
import { analyseSolid } from "../../shared/anchorage/solid/analyse-solid.ts";
import type { SolidResult } from "../../shared/anchorage/solid/results.ts";
import { remember, solveSolid, type Estimate, type SolvedSolid } from "../../shared/anchorage/solid/solve.ts";
import type { SolidSpec } from "../../shared/anchorage/solid/spec.ts";
import { extract } from "../../shared/bridge/copying.ts";
import { at } from "../../shared/lists.ts";
import type { Draft } from "../../shared/model/draft.ts";
import { isError, type Problem } from "../../shared/model/problem.ts";
import type { BurstingMethod } from "../../shared/model/schema.ts";
import { mostThreads, type Recruit } from "../../shared/numerics/sparse/kernels.ts";
import type { ComparisonRow } from "../../shared/strut-tie/results/types.ts";
import { flowIn, proposeFit, proposeTruss } from "../../shared/strut-tie/tasks.ts";
import type { HelperCalls } from "./helper.worker.ts";

export interface Searched {
  bestOrder: AnchorageResult["bestOrder"];
  problems: Problem[];
}

export interface Planned {
  /** For each mesh; `key` is the same for meshes and loads that are. */
  meshes: { key: string; length: number; estimate: Estimate }[];
  problems: Problem[];
}

export interface Solved {
  result?: SolidResult;
  solids: SolvedSolid[];
  problems: Problem[];
}

export interface Compared {
  rows: ComparisonRow[] | undefined;
  problems: Problem[];
}

/** A worker cannot start while the one that made it is busy, so they are started first. They end with this one. */
async function startHelpers(): Promise<Recruit> {
  const count = crossOriginIsolated ? Math.min(mostThreads, navigator.hardwareConcurrency) - 1 : 0;
  const helpers = Array.from({ length: count }, () =>
    wrap<HelperCalls>(new Worker(new URL("./helper.worker.ts", import.meta.url), { type: "module" })),
  );
  const patience = new Promise((resolve) => void setTimeout(resolve, 1000));
  await Promise.race([Promise.all(helpers.map((helper) => helper.isReady())), patience]);
  return (shared) => helpers.forEach((helper) => void helper.help(shared));
}

const jobs = {
  fit: proposeFit,
  generate: proposeTruss,
  flow: flowIn,

  compare(alone: Draft, onProgress: (share: number) => void): Compared {
    const { strutTieModels, problems } = analyse(alone, { compare: true, onCompare: (_, share) => onProgress(share) });
    return {
      rows: strutTieModels[0]?.comparison,
      problems: problems.filter((each) => isError(each) && each.path[0] !== "materials"),
    };
  },

  search(draft: Draft, name: string, onProgress: (method: BurstingMethod, sets: number) => void): Searched {
    const alone = extract(
      draft,
      "anchorages",
      (draft.anchorages ?? []).findIndex(({ id }) => id === name),
    );
    const { anchorages, problems } = analyse(alone, {
      solid: false,
      onSearch: (_, method, sets) => onProgress(method, sets),
    });
    return { bestOrder: anchorages[0]?.bestOrder, problems };
  },

  plan(draft: Draft, name: string): Planned {
    const { outcome: meshes = [], problems } = withSolid(draft, name, ({ specs, estimates }) =>
      specs.map((spec, index) => ({ key: JSON.stringify(spec), length: spec.length, estimate: at(estimates, index) })),
    );
    return { meshes, problems };
  },

  async solve(draft: Draft, name: string, known: SolvedSolid[], onProgress: (share: number) => void): Promise<Solved> {
    known.forEach(remember);
    const recruit = await startHelpers();
    let specs: SolidSpec[] = [];
    const { outcome: result, problems } = withSolid(draft, name, (task) => {
      specs = task.specs;
      return analyseSolid(task, { onProgress, recruit });
    });
    return { result, problems, solids: result ? specs.map((spec) => solveSolid(spec)) : [] };
  },
};

export type JobCalls = typeof jobs;

expose(jobs);
