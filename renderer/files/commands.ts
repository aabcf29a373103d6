import type { Command, ReportOptions } from "../../shared/api.ts";
import type { Draft } from "../../shared/model/draft.ts";
import { addAnchorage, type Names } from "../../shared/model/new-items.ts";
import { templates } from "../../shared/model/section-templates.ts";
import { call, reasonsOf } from "../services.ts";
import { redo, undo, useProject } from "../state/project.ts";
import { currentPresenter, show, useView } from "../state/view.ts";
import { takeBackPoint } from "../strut-tie/workbench.ts";
import { announce, choose } from "./choosing.ts";
import { tellRefusal, useDialog } from "./dialogs.ts";
import { close, open, replaceWith, save, saveAs } from "./project-file.ts";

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
      return replaceWith(newProject());
    case "example":
      return replaceWith(command.example);
    case "open":
      return open();
    case "openFile":
      return open(command.file);
    case "close":
      return close();
    case "save":
      return save();
    case "saveAs":
      return saveAs();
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
  // A file comes from outside the window, and waits for the answer.
  if (useDialog.getState().question && command.name !== "openFile") return;
  await perform(command).catch((error: unknown) => void tellRefusal(reasonsOf(error)));
}
