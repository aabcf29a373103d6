import { Button } from "@mantine/core";
import type { ReactNode } from "react";
import { unlink } from "../../../shared/bridge/uses.ts";
import { defaults, girderEnds } from "../../../shared/model/schema.ts";
import { usePresenter } from "../../../shared/report/parts/presenter-context.ts";
import { asOptions } from "../../fields/fields.tsx";
import { useForm } from "../../fields/form.tsx";
import { MessagesAt } from "../../fields/messages.tsx";
import { editAnchorage, useProject } from "../../state/project.ts";
import { show } from "../../state/view.ts";
import type { TabProps } from "../tab.tsx";

export function LinkEditor({ index, anchorage: { link } }: TabProps): ReactNode {
  const { t } = usePresenter();
  const path = ["anchorages", index, "link"];
  const { choice, number } = useForm(path);
  const names = (useProject(({ draft }) => draft.girders) ?? []).map(({ id }) => id);
  if (!link) return undefined;
  return (
    <section>
      <h2>{t("field.link")}</h2>
      <MessagesAt exact path={path} />
      {choice("girder", asOptions(names))}
      {choice(
        "end",
        girderEnds.map((end) => [end, t(`girderEnd.${end}`)]),
      )}
      {number("bearingDistance")}
      {number("bearingLength", defaults.bearingLength)}
      <p className="note">{t("note.linked")}</p>
      <div className="actions">
        <Button
          variant="default"
          disabled={!names.includes(link.girder)}
          onClick={() => show({ kind: "girders", index: names.indexOf(link.girder) })}
        >
          {t("action.goTo", { name: link.girder })}
        </Button>
        <Button variant="default" onClick={() => editAnchorage(index, unlink)}>
          {t("action.unlink")}
        </Button>
      </div>
    </section>
  );
}
