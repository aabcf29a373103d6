import { once } from "node:events";
import { Worker } from "node:worker_threads";
import type { ReportOptions } from "../../shared/api.ts";
import type { Message } from "../../shared/i18n/message.ts";
import type { Draft } from "../../shared/model/draft.ts";
import { Refusal } from "../../shared/model/refusal.ts";
import { queue } from "../../shared/queue.ts";
import { reportHtml, type Typesetter } from "./reports.ts";

export interface Job {
  draft: Draft;
  options: ReportOptions;
}

export type Outcome = { html: string } | { reasons: Message[] } | { fault: string };

const isMissing = (error: unknown): boolean =>
  error instanceof Error && "code" in error && String(error.code).endsWith("MODULE_NOT_FOUND");

/**
 * Makes each report on a thread of its own, from the built `report-worker.ts`. A report calculates the whole project,
 * and Electron's window takes no input while its main process is busy. Where the script cannot be loaded, as from
 * an archive that a thread cannot read, the report is made here instead.
 */
export function typesetInThread(script: string): Typesetter {
  const inTurn = queue();
  const typeset: Typesetter = async (draft, options) => {
    const worker = new Worker(script, { workerData: { draft, options } satisfies Job });
    const [outcome] = (await once(worker, "message").catch((error: unknown) => {
      if (isMissing(error)) return [];
      throw error;
    })) as [Outcome?];
    if (!outcome) return reportHtml(draft, options);
    if ("html" in outcome) return outcome.html;
    throw "reasons" in outcome ? new Refusal(...outcome.reasons) : new Error(outcome.fault);
  };
  // One at a time, since each may solve a solid.
  return (draft, options) => inTurn(() => typeset(draft, options));
}
