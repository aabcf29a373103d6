import { Button } from "@mantine/core";
import type { ReactNode } from "react";
import { withAnchorageAt } from "../../../shared/bridge/new-link.ts";
import { message } from "../../../shared/i18n/message.ts";
import { girderEnds, type Link } from "../../../shared/model/schema.ts";
import { usePresenter } from "../../../shared/report/parts/presenter-context.ts";
import { tellRefusal } from "../../files/dialogs.ts";
import { replace, useProject } from "../../state/project.ts";
import { show } from "../../state/view.ts";

/** For each end, a button that makes its linked anchorage, or goes to it. */
export function EndBlocks({ girder }: { girder: string }): ReactNode {
  const { t } = usePresenter();
  const anchorages = useProject(({ draft }) => draft.anchorages) ?? [];

  function make(end: Link["end"]): void {
    const names = {
      anchorage: t("name.linkedAnchorage", { name: girder, end: t(`girderEnd.${end}`) }),
      order: t("name.timelineOrder"),
    };
    const made = withAnchorageAt(useProject.getState().draft, { girder, end }, names);
    if ("key" in made) return void tellRefusal([message("problem.atItem", { place: names.anchorage, reason: made })]);
    replace(made);
    show({ kind: "anchorages", index: anchorages.length }, "anchors");
  }

  return girderEnds.map((end) => {
    const index = anchorages.findIndex(({ link }) => link?.girder === girder && link.end === end);
    const name = anchorages[index]?.id;
    return (
      <Button key={end} variant="default" onClick={() => (index < 0 ? make(end) : show({ kind: "anchorages", index }))}>
        {name === undefined ? t(`action.makeAnchorage.${end}`) : t("action.goTo", { name })}
      </Button>
    );
  });
}
