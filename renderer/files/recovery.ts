import type { Recoverable } from "../../shared/api.ts";
import { message } from "../../shared/i18n/message.ts";
import { call, isDisconnection, reasonsOf } from "../services.ts";
import { isUnsaved, tell, useProject } from "../state/project.ts";
import { tellRefusal } from "./dialogs.ts";

/** The longest that an edit waits to be kept; ms. */
const delay = 1000;

/** They are kept again this often, since a window of another browser may have discarded them; ms. */
const renewal = 10_000;

const id = crypto.randomUUID();
let timer: ReturnType<typeof setTimeout> | undefined;
let editedAt = 0;
let [isKept, hasWarned] = [false, false];

/** Keeps the unsaved edits now; or, if there are none or `discard` is set, forgets those that were kept. */
export async function keepEdits(discard = false): Promise<void> {
  clearTimeout(timer);
  timer = undefined;
  const state = useProject.getState();
  const [wasKept, wanted] = [isKept, isUnsaved(state) && !discard];
  isKept = wanted;
  if (wanted) await call("keepEdits", { id, draft: state.draft, handle: state.file?.handle, time: editedAt });
  else if (wasKept) await call("dropEdits", { id });
}

function keepOrWarn(): void {
  keepEdits().then(
    () => (hasWarned = false),
    (error: unknown) => {
      const reasons = reasonsOf(error);
      if (!hasWarned && isKept) {
        if (reasons.some(isDisconnection)) void tellRefusal(reasons);
        else tell(message("recovery.failed", { reason: reasons[0] ?? "" }));
      }
      hasWarned = true;
    },
  );
}

export function followEdits(): void {
  // Held for as long as this window lives, so that another tab does not offer its edits.
  void navigator.locks.request(id, () => new Promise(() => {}));
  useProject.subscribe((state, before) => {
    if (state.draft === before.draft && state.saved === before.saved) return;
    editedAt = Date.now();
    if (isUnsaved(state)) timer ??= setTimeout(keepOrWarn, delay);
    else keepOrWarn();
  });
  setInterval(() => isKept && keepOrWarn(), renewal);
  for (const leaving of ["beforeunload", "blur"]) addEventListener(leaving, () => timer && keepOrWarn());
}

/** Those whose window has gone. */
export async function abandoned(all: Recoverable[]): Promise<Recoverable[]> {
  const { held = [] } = all.length ? await navigator.locks.query() : {};
  return all.filter((each) => !held.some(({ name }) => name === each.id));
}
