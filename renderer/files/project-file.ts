import type { ChosenFile } from "../../shared/api.ts";
import { message } from "../../shared/i18n/message.ts";
import type { Draft } from "../../shared/model/draft.ts";
import { itemLists } from "../../shared/model/items.ts";
import { queue } from "../../shared/queue.ts";
import { call, reasonsOf } from "../services.ts";
import { isUnsaved, load, tell, useProject } from "../state/project.ts";
import { show, useView } from "../state/view.ts";
import { announce, choose } from "./choosing.ts";
import { allAnswered, askAboutChanged, askAboutUnsaved } from "./dialogs.ts";
import { keepEdits } from "./recovery.ts";

const turns = queue();

/** All that saves or replaces the project goes in turn. A slow save would otherwise tie its file to the next project. */
export const inTurn = <T>(work: () => Promise<T>): Promise<T> => turns(() => allAnswered().then(work));

export function present(draft: Draft, file?: ChosenFile): void {
  load(draft, file);
  const kind = itemLists.find((list) => draft[list]?.length);
  const isStudy = kind === "anchorages" && draft.anchorages?.[1] && draft.anchorages.every(({ solid }) => solid);
  if (draft.girders?.[0]) useView.setState({ girderTab: draft.girders[0].service ? "service" : "stresses" });
  show(isStudy ? { kind: "study" } : kind ? { kind, index: 0 } : { kind: "project" }, "orders");
}

async function saveTo(known: ChosenFile | undefined, overwrite = false): Promise<boolean> {
  // The browser's file dialog could only say, to no purpose, that the services have gone.
  if (!known) await call("recentFiles", {});
  const file = known ?? (await choose("save"));
  if (!file) return false;
  const { draft } = useProject.getState();
  try {
    const kept = await call("save", { handle: file.handle, draft, overwrite });
    useProject.setState({ file, saved: draft, typingIn: undefined });
    if (kept) tell(message("app.savedOver", { file: file.name, ...kept }));
    else announce("app.saved", file);
    return true;
  } catch (error) {
    const changed = reasonsOf(error).find(({ key }) => key === "file.changed");
    if (!changed) throw error;
    const answer = await askAboutChanged(changed);
    return answer !== "cancel" && (answer === "overwrite" ? saveTo(file, true) : saveTo(undefined));
  }
}

export const save = (): Promise<boolean> => inTurn(() => saveTo(useProject.getState().file));
export const saveAs = (): Promise<boolean> => inTurn(() => saveTo(undefined));

/** Whether the project in the window may be put away. It may be edited again while it is being saved. */
async function mayLeave(): Promise<boolean> {
  while (isUnsaved(useProject.getState())) {
    const answer = await askAboutUnsaved();
    if (answer !== "save") return answer === "discard";
    if (!(await saveTo(useProject.getState().file))) return false;
  }
  return true;
}

/** `prepare` gives the last step, or nothing to stay. An edit made while it works is asked about in its turn. */
function leave(prepare: () => Promise<(() => unknown) | undefined>): Promise<unknown> {
  return inTurn(async () => {
    while (await mayLeave()) {
      const { draft } = useProject.getState();
      const finish = await prepare();
      if (!finish || useProject.getState().draft === draft) return finish?.();
    }
    return undefined;
  });
}

export const replaceWith = (draft: Draft): Promise<unknown> => leave(() => Promise.resolve(() => present(draft)));

/** Without a file, the user chooses one. */
export function open(given?: ChosenFile): Promise<unknown> {
  let chosen: ChosenFile | null | undefined = given;
  return leave(async () => {
    chosen ??= await choose("open");
    if (!chosen) return undefined;
    const { draft, file } = await call("open", { handle: chosen.handle });
    return (): void => present(draft, file);
  });
}

export const close = (): Promise<unknown> =>
  leave(async () => {
    await keepEdits(true).catch(() => {});
    return (): Promise<null> => call("closeWindow", {});
  });
