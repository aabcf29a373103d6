import type { ChosenFile, Command, ReportOptions } from "../../shared/api.ts";

import type { Draft } from "../../shared/model/draft.ts";
import { addAnchorage, type Names } from "../../shared/model/new-items.ts";
import { templates } from "../../shared/model/section-templates.ts";
import { pasteCells } from "../exchange/importing.ts";
import { pasteProjects } from "../project/clipboard.ts";
import { call, reasonsOf } from "../services.ts";
import { isUnsaved, load, redo, undo, useProject } from "../state/project.ts";
import { currentPresenter, show, useSettings, useView } from "../state/view.ts";
import { takeBackPoint } from "../strut-tie/workbench.ts";
import { announce, choose, host } from "./choosing.ts";
import { askAboutUnsaved, tellRefusal, useDialog } from "./dialogs.ts";
import { firstExample } from "./examples.ts";

function present(draft: Draft, file?: ChosenFile): void {
  load(draft, file);
  const kind = (["girders", "anchorages", "strutTieModels", "connections", "beams", "calculations"] as const).find(
    (list) => draft[list]?.length,
  );
  const isStudy = kind === "anchorages" && draft.anchorages?.[1] && draft.anchorages.every(({ solid }) => solid);
  if (draft.girders?.[0]) useView.setState({ girderTab: draft.girders[0].service ? "service" : "stresses" });
  show(isStudy ? { kind: "study" } : kind ? { kind, index: 0 } : { kind: "project" }, "orders");
}

async function save(known: ChosenFile | undefined): Promise<boolean> {
  const file = known ?? (await choose("save"));
  if (!file) return false;
  const { draft } = useProject.getState();
  await call("save", { handle: file.handle, draft });
  useProject.setState({ file, saved: draft, typingIn: undefined });
  announce("app.saved", file);
  return true;
}

/** Whether the project in the window may be put away. */
async function mayLeave(): Promise<boolean> {
  if (!isUnsaved(useProject.getState())) return true;
  const answer = await askAboutUnsaved();
  return answer === "discard" || (answer === "save" && (await save(useProject.getState().file)));
}

async function open(chosen: ChosenFile | null): Promise<void> {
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
      return (await mayLeave()) && call("closeWindow", {});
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

export async function startUp(): Promise<void> {
  window.anchorspan?.onCommand((command) => void run(command));
  useProject.subscribe((state, before) => {
    if (host.nativeDialogs && isUnsaved(state) !== isUnsaved(before))
      void call("setUnsaved", { unsaved: isUnsaved(state) });
  });
  // Under Electron this would cancel the close in silence; there the main process sends "close" instead.
  addEventListener("beforeunload", (event) => {
    if (!host.nativeDialogs && isUnsaved(useProject.getState())) event.preventDefault();
  });
  addEventListener("paste", pasteProjects);
  addEventListener("paste", pasteCells);
  present(firstExample);
  try {
    const start = await call("start", {});
    host.nativeDialogs = start.nativeDialogs;
    useSettings.setState(start.settings);
    await open(start.file ?? null);
  } catch (error) {
    void tellRefusal(reasonsOf(error));
  }
}
