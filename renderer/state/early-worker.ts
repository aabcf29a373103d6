const started = (): Worker => new Worker(new URL("./solver.worker.ts", import.meta.url), { type: "module" });

let prepared: Worker | undefined;

/** Starts a worker before it is needed. One that fails meanwhile is forgotten, so that its successor reports the fault. */
export function prepareWorker(): void {
  prepared = started();
  prepared.addEventListener("error", () => (prepared = undefined));
}

export function takeWorker(): Worker {
  const worker = prepared ?? started();
  prepared = undefined;
  return worker;
}
