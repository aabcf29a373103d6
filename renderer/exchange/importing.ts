import type { Target } from "../../shared/exchange/targets.ts";
import { message } from "../../shared/i18n/message.ts";
import type { Path } from "../../shared/model/problem.ts";
import { choose } from "../files/choosing.ts";
import { askToImport, useDialog, type ImportJob } from "../files/dialogs.ts";
import { call } from "../services.ts";
import { replace, tell } from "../state/project.ts";

async function offer(job: ImportJob): Promise<void> {
  const draft = await askToImport(job);
  if (!draft) return;
  replace(draft);
  tell(message("import.done"));
}

export async function importFile(target: Target): Promise<void> {
  const file = await choose("import");
  if (file) await offer({ target, file, source: await call("readSource", { handle: file.handle }) });
}

export const listOf = ({ dataset }: HTMLElement): Path => JSON.parse(dataset.list ?? "[]") as Path;

/** Several cells, pasted while a grid has the focus. One cell is left to its field. */
export function pasteCells(event: ClipboardEvent): void {
  const [text, focus] = [event.clipboardData?.getData("text/plain") ?? "", document.activeElement];
  const grid = focus?.closest<HTMLTableElement>("table.grid");
  if (!grid || event.defaultPrevented || useDialog.getState().question || !/\t|[\r\n]./.test(text)) return;
  event.preventDefault();
  const [rows, cell] = [[...grid.querySelectorAll("tr.entry")], focus?.closest("td")];
  const row = rows.findIndex((each) => each === cell?.parentElement);
  void offer({
    list: listOf(grid),
    label: grid.ariaLabel ?? "",
    row: Math.max(0, row),
    cell: cell?.cellIndex ?? 0,
    text,
  });
}
