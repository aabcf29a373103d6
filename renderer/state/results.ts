import { wrap, type Remote } from "comlink";
import { create } from "zustand";
import type { Results } from "../../shared/analyse.ts";
import type { PlaneView } from "../../shared/anchorage/fields.ts";
import type { StressPicture } from "../../shared/elastic/contours.ts";
import { message } from "../../shared/i18n/message.ts";
import type { Place } from "../../shared/model/items.ts";
import { problemAt } from "../../shared/model/problem.ts";
import { Recalculation, type Outcome, type Task } from "../../shared/recalculation.ts";
import { useProject } from "./project.ts";
import { takeWorker } from "./early-worker.ts";
import type { SolverCalls } from "./solver.worker.ts";
import { useView } from "./view.ts";

interface ResultsState extends Results {
  /** What is on show has changed since its results. */
  stale: boolean;
  /** The items that are still to be calculated. Only the one on show keeps its older results meanwhile. */
  pending: Place[];
}

export const useResults = create<ResultsState>(() => ({ ...new Recalculation().results(), stale: true }));

/** A calculation that is out of date may finish within this many milliseconds; after that, a new worker is quicker. */
const patience = 1500;

class Solver {
  readonly #worker = takeWorker();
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

function placeOnShow(): Place | undefined {
  const { page } = useView.getState();
  return "index" in page ? { list: page.kind, index: page.index } : undefined;
}

const nameOf = (place: Place | undefined): string => (place ? `${place.list} ${place.index}` : "");

function failure({ place, draft }: Task, detail: string): Outcome {
  return { problems: [problemAt(draft, place ? [place.list, 0] : [], message("problem.failed", { detail }))] };
}

/** Recalculates, off the window's thread, what each change of the draft touches: first the item on show, then the rest. */
export function followProject(): void {
  const recalculation = new Recalculation();
  /** The last outcomes that were shown, of the item on show and of the project's own fields. */
  let shown = new Map<string, Outcome | undefined>();
  let running: Task | undefined;
  let timer: ReturnType<typeof setTimeout> | undefined;

  function publish(): void {
    const places = [undefined, placeOnShow()];
    shown = new Map(places.map((place) => [nameOf(place), recalculation.outcomeAt(place) ?? shown.get(nameOf(place))]));
    const results = recalculation.results((place) => shown.get(nameOf(place)));
    const isStudy = useView.getState().page.kind === "study";
    const waits = results.pending.some((place) => shown.has(nameOf(place)) || (isStudy && place.list === "anchorages"));
    useResults.setState({ ...results, stale: waits || !recalculation.outcomeAt() });
  }

  function finish(task: Task | undefined, outcome: (task: Task) => Outcome): void {
    if (!task || task !== running) return;
    clearTimeout(timer);
    [running, timer] = [undefined, undefined];
    const found = outcome(task);
    recalculation.keep(task, found);
    // Forces follow a node as it is dragged, though it has moved on since.
    const isQuick = task.place && task.place.list !== "girders" && task.place.list !== "anchorages";
    if (isQuick && useProject.getState().typingIn) shown.set(nameOf(task.place), found);
    carryOn();
  }

  function carryOn(): void {
    if (running && !recalculation.wants(running.key)) timer ??= setTimeout(restart, patience);
    const task = running ? undefined : (running = recalculation.next(placeOnShow()));
    if (task) {
      solver ??= new Solver((detail) => {
        solver?.cancel();
        solver = undefined;
        finish(running, (broken) => failure(broken, detail));
      });
      solver.calls.perform(task).then(
        (outcome) => finish(task, () => outcome),
        (error: unknown) => finish(task, () => failure(task, String(error))),
      );
    }
    publish();
  }

  function restart(): void {
    solver?.cancel();
    [solver, running, timer] = [undefined, undefined, undefined];
    carryOn();
  }

  useProject.subscribe(({ draft, past, future }, before) => {
    if (draft === before.draft) return;
    if (past.length + future.length === 0) shown.clear();
    recalculation.follow(draft);
    carryOn();
  });
  useView.subscribe(({ page }, before) => page !== before.page && publish());
}

/**
 * Resolves once the solver has answered, or after a short wait. The first item is handed over with that answer, so a window that
 * is drawn afterwards does not hold it up.
 */
export function firstAnswer(): Promise<void> {
  return new Promise((resolve) => {
    const stop = useResults.subscribe(done);
    const timer = setTimeout(done, 250);
    function done(): void {
      stop();
      clearTimeout(timer);
      resolve();
    }
  });
}
