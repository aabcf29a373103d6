import { Button } from "@mantine/core";
import type { ReactNode } from "react";
import { removeGirder } from "../../shared/bridge/uses.ts";
import type { Place } from "../../shared/model/items.ts";
import { usePresenter } from "../../shared/report/parts/presenter-context.ts";
import { MessagesAt } from "../fields/messages.tsx";
import { edit, removeAt, useProject } from "../state/project.ts";
import { removeUsed } from "./uses.tsx";

/** In place of an item's own page, whose grids would freeze the window. */
export function OversizedPage({ list, index }: Place): ReactNode {
  const { t } = usePresenter();
  const name = useProject(({ draft }) => draft[list]?.[index]?.id ?? "");
  const remove = (): void =>
    list === "girders" ? edit((draft) => removeGirder(draft, index)) : removeAt([list, index]);
  return (
    <div className="oversized stack">
      <MessagesAt path={[list, index]} />
      <p>{t("page.oversized")}</p>
      <div className="actions">
        <Button variant="default" onClick={() => void removeUsed([list, index], remove)}>
          {t("action.remove", { name })}
        </Button>
      </div>
    </div>
  );
}
