import type { ChosenFile, Command, ReportOptions } from "../../shared/api.ts";

import { message } from "../../shared/i18n/message.ts";
import type { Draft } from "../../shared/model/draft.ts";
import { addAnchorage, type Names } from "../../shared/model/new-items.ts";
import { templates } from "../../shared/model/section-templates.ts";
import { call, reasonsOf } from "../services.ts";
import { isUnsaved, load, redo, tell, undo, useProject } from "../state/project.ts";
import { currentPresenter, show, useView } from "../state/view.ts";
import { takeBackPoint } from "../strut-tie/workbench.ts";
import { announce, choose } from "./choosing.ts";
import { askAboutChanged, askAboutUnsaved, tellRefusal, useDialog } from "./dialogs.ts";
import { keepEdits } from "./recovery.ts";

export function present(draft: Draft, file?: ChosenFile): void {
  load(draft, file);
  const kind = (["girders", "anchorages", "strutTieModels", "connections", "beams", "calculations"] as const).find(
    (list) => draft[list]?.length,
  );
  const isStudy = kind === "anchorages" && draft.anchorages?.[1] && draft.anchorages.every(({ solid }) => solid);
  if (draft.girders?.[0]) useView.setState({ girderTab: draft.girders[0].service ? "service" : "stresses" });
  show(isStudy ? { kind: "study" } : kind ? { kind, index: 0 } : { kind: "project" }, "orders");
}

async function save(known: ChosenFile | undefined, overwrite = false): Promise<boolean> {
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
    return answer !== "cancel" && (answer === "overwrite" ? save(file, true) : save(undefined));
  }
}

/** Whether the project in the window may be put away. */
async function mayLeave(): Promise<boolean> {
  if (!isUnsaved(useProject.getState())) return true;
  const answer = await askAboutUnsaved();
  return answer === "discard" || (answer === "save" && (await save(useProject.getState().file)));
}

export async function open(chosen: ChosenFile | null): Promise<void> {
  if (!chosen) return;
  const { draft, file } = await call("open", { handle: chosen.handle });
  present(draft, file);
}

export function startingNames(): Names {
  const { t } = currentPresenter();
  return { anchorage: t("name.anchorage"), orders: { centreOut: t("preset.centreOut"), topDown: t("preset.topDown") } };
}

function newProject(): Draft {
  const draft = { name: currentPresenter().t("name.project") };
  addAnchorage(draft, templates.iGirder.build(templates.iGirder.sizes), startingNames());
  return draft;
}

type WindowCommand =
  | Command
  | { name: "example"; example: Draft }
  | { name: "exchange"; work: () => Promise<void> }
  | { name: "export"; purpose: "html" | "pdf"; options: ReportOptions };

async function perform(command: WindowCommand): Promise<unknown> {
  switch (command.name) {
    case "new":
      return (await mayLeave()) && present(newProject());
    case "example":
      return (await mayLeave()) && present(command.example);
    case "open":
      return (await mayLeave()) && open(await choose("open"));
    case "openFile":
      return (await mayLeave()) && open(command.file);
    case "close":
      if (!(await mayLeave())) return undefined;
      await keepEdits(true).catch(() => {});
      return call("closeWindow", {});
    case "save":
      return save(useProject.getState().file);
    case "saveAs":
      return save(undefined);
    case "undo":
      return takeBackPoint() || undo();
    case "redo":
      return redo();
    case "report":
      return show({ kind: "report" });
    case "exchange":
      return command.work();
    case "start":
      return show({ kind: "start" });
    case "help":
      return useView.setState({ helpOpen: true });
    case "export": {
      const file = await choose(command.purpose);
      if (!file) return undefined;
      await call("exportReport", { handle: file.handle, draft: useProject.getState().draft, options: command.options });
      return announce("app.exported", file);
    }
  }
}

/** The one way in for the toolbar, the keys and the native menu. A refusal leaves the work in the window as it is. */
export async function run(command: WindowCommand): Promise<void> {
  if (useDialog.getState().question) return;
  await perform(command).catch((error: unknown) => void tellRefusal(reasonsOf(error)));
}
