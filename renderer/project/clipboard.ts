import { extract, merge } from "../../shared/bridge/copying.ts";
import { message } from "../../shared/i18n/message.ts";
import { readDraft, type Draft } from "../../shared/model/draft.ts";
import type { ItemList } from "../../shared/model/items.ts";
import { useDialog } from "../files/dialogs.ts";
import { replace, tell, useProject } from "../state/project.ts";
import { show } from "../state/view.ts";

/** A page may read the system's clipboard only when the user presses the keys, so the button pastes this. */
let copied: Draft | undefined;

/** The system's clipboard gets it as the text of a project file. */
export function copyItem(list: ItemList | "materials", index: number): void {
  copied = extract(useProject.getState().draft, list, index);
  navigator.clipboard.writeText(JSON.stringify(copied)).catch(() => {});
  tell(message("text.copied"));
}

export function paste(piece = copied): void {
  const merged = piece && merge(useProject.getState().draft, piece);
  const last = merged?.added.at(-1);
  if (!merged || !last) return tell(message("problem.nothingToPaste"));
  replace(merged.draft);
  show(last.list === "materials" ? { kind: "project" } : { kind: last.list, index: last.index });
  tell(message("text.pasted", { names: merged.added.map(({ id }) => id).join(", ") }));
}

function projectIn(text: string): Draft | undefined {
  try {
    const read = readDraft(JSON.parse(text));
    return "draft" in read ? read.draft : undefined;
  } catch {
    return undefined;
  }
}

/** Other text is left to whatever has the focus. */
export function pasteProjects(event: ClipboardEvent): void {
  const piece = projectIn(event.clipboardData?.getData("text/plain") ?? "");
  if (!piece || useDialog.getState().question) return;
  event.preventDefault();
  paste(piece);
}
