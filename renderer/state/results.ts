import { wrap, type Remote } from "comlink";
import { create } from "zustand";
import type { Results } from "../../shared/analyse.ts";
import type { PlaneView } from "../../shared/anchorage/fields.ts";
import type { StressPicture } from "../../shared/elastic/contours.ts";
import { message } from "../../shared/i18n/message.ts";
import type { Draft } from "../../shared/model/draft.ts";
import { problemAt } from "../../shared/model/problem.ts";
import { useProject } from "./project.ts";
import type { SolverCalls } from "./solver.worker.ts";

interface ResultsState extends Results {
  /** The draft has changed since these results. */
  stale: boolean;
}

const nothing: Results = {
  name: "",
  anchorages: [],
  girders: [],
  strutTieModels: [],
  connections: [],
  beams: [],
  calculations: [],
  problems: [],
};

export const useResults = create<ResultsState>(() => ({ ...nothing, stale: true }));

/** A calculation that is out of date may finish within this many milliseconds; after that, a new worker is quicker. */
const patience = 1500;

class Solver {
  readonly #worker = new Worker(new URL("./solver.worker.ts", import.meta.url), { type: "module" });
  readonly calls: Remote<SolverCalls> = wrap(this.#worker);

  constructor(onFault: (detail: string) => void) {
    this.#worker.addEventListener("error", (event) => onFault(event.message));
  }

  cancel(): void {
    this.#worker.terminate();
  }
}

let solver: Solver | undefined;

/** From the worker that has the plane's stresses at hand. Ask only while the results are not stale. */
export async function drawPlane(name: string, view: PlaneView): Promise<StressPicture | undefined> {
  return solver?.calls.pictureOfPlane(useProject.getState().draft, name, view);
}

const slowLists = ["girders", "anchorages"] as const;

interface Calculated {
  draft: Draft;
  results: Results;
}

/** The girders and anchorages read no other item, so dragging a node or typing in a connection need not wait for them. */
const sameSlowItems = (a: Draft, b: Draft): boolean =>
  (["materials", ...slowLists] as const).every((list) => a[list] === b[list]);

async function calculate(draft: Draft, last: Calculated | undefined): Promise<Results | undefined> {
  if (!last || !sameSlowItems(draft, last.draft)) return solver?.calls.analyse(draft);
  const { girders, anchorages, problems } = last.results;
  const fresh = await solver?.calls.analyse({ ...draft, girders: [], anchorages: [] });
  const kept = problems.filter(({ path }) => slowLists.some((list) => list === path[0]));
  return fresh && { ...fresh, girders, anchorages, problems: [...fresh.problems, ...kept] };
}

/** Recalculates off the window's thread whenever the draft changes. Only the newest draft's results are shown, except that forces follow a node as it is dragged. */
export function followProject(): void {
  solver = new Solver(fail);
  let running = false;
  let last: Calculated | undefined;
  let timer: ReturnType<typeof setTimeout> | undefined;
  const current = (): Draft => useProject.getState().draft;

  function fail(detail: string): void {
    running = false;
    useResults.setState({
      ...nothing,
      problems: [problemAt({}, [], message("problem.failed", { detail }))],
      stale: false,
    });
  }

  async function run(): Promise<void> {
    const draft = current();
    running = true;
    const results = await calculate(draft, last).catch((error: unknown) => fail(String(error)));
    clearTimeout(timer);
    [running, timer] = [false, undefined];
    last = results ? { draft, results } : undefined;
    const stale = draft !== current();
    if (results && (!stale || (useProject.getState().typingIn && sameSlowItems(draft, current()))))
      useResults.setState({ ...results, stale });
    if (stale) await run();
  }

  function restart(): void {
    solver?.cancel();
    [solver, timer] = [new Solver(fail), undefined];
    void run();
  }

  useProject.subscribe(({ draft, past, future }, before) => {
    if (draft === before.draft) return;
    const anotherProject = past.length + future.length === 0;
    useResults.setState({ ...(anotherProject && nothing), stale: true });
    if (running) timer ??= setTimeout(restart, patience);
    else void run();
  });
}
