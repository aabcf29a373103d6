import type { Answers, Call, Command, Reply, RequestOf } from "../shared/api.ts";
import { message, type Message } from "../shared/i18n/message.ts";
import { Refusal } from "../shared/model/refusal.ts";

declare global {
  interface Window {
    /** Only under Electron. */
    anchorspan?: { onCommand: (listener: (command: Command) => void) => void };
  }
}

/** Calls a service of the main process. Whatever goes wrong arrives as a refusal. */
export async function call<Name extends Call>(name: Name, request: RequestOf<Name>): Promise<Answers[Name]> {
  const init = { method: "POST", headers: { "Content-Type": "application/json" }, body: JSON.stringify(request) };
  // Under "no-referrer" a browser may send its own Origin as null, which the loopback host refuses.
  const response = await fetch(`api/${name}`, { ...init, referrerPolicy: "same-origin" }).catch(() => undefined);
  if (!response) throw new Refusal(message("app.disconnected"));
  if (!response.ok) throw new Refusal(message("app.fault", { detail: `HTTP ${response.status}` }));
  const reply = (await response.json()) as Reply<Name>;
  if ("refused" in reply) throw new Refusal(...reply.refused);
  return reply.value;
}

export function reasonsOf(error: unknown): Refusal["reasons"] {
  return error instanceof Refusal ? error.reasons : [message("app.fault", { detail: String(error) })];
}

export const isDisconnection = ({ key }: Message): boolean => key === "app.disconnected";
