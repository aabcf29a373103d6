import { wrap, type Remote } from "comlink";
import { extract } from "../../shared/bridge/copying.ts";
import { message } from "../../shared/i18n/message.ts";
import type { Draft } from "../../shared/model/draft.ts";
import { problemAt, type Problem } from "../../shared/model/problem.ts";
import type { JobCalls } from "./job.worker.ts";

/** A worker for one long job at a time. A new job stops the one that is running. */
export class Lane {
  #worker: Worker | undefined;
  /** Kept with the worker: a proxy that is collected closes its end. */
  #calls: Remote<JobCalls> | undefined;
  #abandon: (() => void) | undefined;

  /** Undefined if it was stopped. `failed` makes an answer of a fault in the worker. */
  async run<Answer>(
    job: (calls: Remote<JobCalls>) => Promise<Answer>,
    failed: (problems: Problem[]) => Answer,
  ): Promise<Answer | undefined> {
    if (this.#abandon) this.stop();
    const worker = (this.#worker ??= new Worker(new URL("./job.worker.ts", import.meta.url), { type: "module" }));
    const { promise, resolve } = Promise.withResolvers<Answer | undefined>();
    const abandon = (this.#abandon = (): void => resolve(undefined));
    const fail = (detail: string): void => {
      resolve(failed([problemAt({}, [], message("problem.failed", { detail }))]));
      if (this.#worker === worker) this.stop();
    };
    const onError = (event: ErrorEvent): void => fail(event.message);
    worker.addEventListener("error", onError);
    job((this.#calls ??= wrap(worker))).then(resolve, (error: unknown) => fail(String(error)));
    const answer = await promise;
    worker.removeEventListener("error", onError);
    if (this.#abandon === abandon) this.#abandon = undefined;
    return answer;
  }

  /** It also frees the worker's memory. */
  stop(): void {
    this.#worker?.terminate();
    this.#abandon?.();
    this.#worker = this.#calls = this.#abandon = undefined;
  }
}

/** All that an anchorage's long jobs read. An answer is shown only while this is what it was found for. */
export function keyOf(draft: Draft, index: number): string {
  const {
    materials,
    girders,
    anchorages = [],
  } = draft.anchorages?.[index] ? extract(draft, "anchorages", index) : draft;
  return JSON.stringify([index, anchorages.map((each) => ({ ...each, reinforcement: undefined })), materials, girders]);
}

/** A copy with one more entry, and without the oldest past `most`. */
export const including = <Value>(map: Map<string, Value>, key: string, value: Value, most = 64): Map<string, Value> =>
  new Map([...[...map].filter(([other]) => other !== key), [key, value] as const].slice(-most));
