import type { Recoverable } from "../../shared/api.ts";
import { host } from "../files/choosing.ts";
import { run } from "../files/commands.ts";
import { askToRecover, tellRefusal } from "../files/dialogs.ts";
import { firstExample } from "../files/examples.ts";
import { inTurn, open, present } from "../files/project-file.ts";
import { abandoned, followEdits, keepEdits } from "../files/recovery.ts";
import { call, reasonsOf } from "../services.ts";
import { isUnsaved, useProject } from "../state/project.ts";
import { followProject } from "../state/results.ts";
import { show, useSettings } from "../state/view.ts";

function listenToHost(): void {
  window.anchorspan?.onCommand((command) => void run(command));
  useProject.subscribe((state, before) => {
    if (host.nativeDialogs && isUnsaved(state) !== isUnsaved(before))
      void call("setUnsaved", { unsaved: isUnsaved(state) });
  });
  // Under Electron this would cancel the close in silence; there the main process sends "close" instead.
  addEventListener("beforeunload", (event) => {
    if (!host.nativeDialogs && isUnsaved(useProject.getState())) event.preventDefault();
  });
  followEdits();
}

/** One at a time, until one is taken. The rest are offered again at the next start. */
async function offerRecovery(all: Recoverable[]): Promise<void> {
  for (const edits of await abandoned(all)) {
    const answer = await askToRecover(edits);
    if (answer === "recover") {
      const { draft, file } = await call("recoverEdits", { id: edits.id });
      present(draft, file);
      useProject.setState({ saved: { ...draft } });
      await keepEdits();
    }
    if (answer !== "later") await call("dropEdits", { id: edits.id });
    if (answer === "recover") return;
  }
}

const refuse = (error: unknown): Promise<void> => tellRefusal(reasonsOf(error));

/** Needs no view. Puts a project in the window: the file that was asked for, or else the example. A returning user sees the start page. */
export async function startUp(): Promise<void> {
  followProject();
  listenToHost();
  const faults: unknown[] = [];
  const start = await call("start", {}).catch((error: unknown) => void faults.push(error));
  host.nativeDialogs = start?.nativeDialogs ?? false;
  if (start) useSettings.setState(start.settings);
  if (start?.file) await open(start.file).catch((error: unknown) => faults.push(error));
  if (!useProject.getState().file) {
    present(firstExample);
    if (start?.hasRecent) show({ kind: "start" });
  }
  void (faults.length ? refuse(faults[0]) : Promise.resolve())
    .then(() => inTurn(() => offerRecovery(start?.recoverable ?? [])))
    .catch(refuse);
}
