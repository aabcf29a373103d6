import type { ReactNode } from "react";
import { usersOf } from "../../shared/bridge/uses.ts";
import { message } from "../../shared/i18n/message.ts";
import { valueAt, type Path } from "../../shared/model/problem.ts";
import { usePresenter } from "../../shared/report/parts/presenter-context.ts";
import { namesText } from "../../shared/report/tables/table.ts";
import { askToDelete } from "../files/dialogs.ts";
import { useProject } from "../state/project.ts";

/** Asks first if other items use the material, the girder or the tendon at `path`. */
export async function removeUsed(path: Path, remove: () => void): Promise<void> {
  const { draft } = useProject.getState();
  const users = usersOf(draft, path).map(({ list, id }) => message(`item.${list}`, { name: `"${id}"` }));
  const affects = message(`dialog.affects.${path.at(-2) as "materials" | "girders" | "tendons"}`);
  const agreed = !users.length || (await askToDelete(String(valueAt(draft, [...path, "id"])), affects, users));
  if (agreed && useProject.getState().draft === draft) remove();
}

export function UsedBy({ path }: { path: Path }): ReactNode {
  const presenter = usePresenter();
  const names = usersOf(
    useProject(({ draft }) => draft),
    path,
  ).map(({ id }) => id);
  return (
    names.length > 0 && <p className="note">{presenter.t("text.usedBy", { names: namesText(names, presenter, 6) })}</p>
  );
}
