import { Button } from "@mantine/core";
import type { ReactNode } from "react";
import type { AnchorageDraft } from "../../../shared/model/draft.ts";
import { usePresenter } from "../../../shared/report/parts/presenter-context.ts";
import { NumberField } from "../../fields/fields.tsx";
import { FormRow } from "../../fields/layout.tsx";
import { RingGrid, SolidGrids, startingHole } from "../../fields/ring-grid.tsx";
import { editAnchorage, removeAt } from "../../state/project.ts";
import type { TabProps } from "../tab.tsx";

export function RingsEditor({ index, anchorage: { outline, voids = [], diaphragm } }: TabProps): ReactNode {
  const { t, heading } = usePresenter();
  const path = ["anchorages", index];
  const action = (label: string, change: (anchorage: AnchorageDraft) => void): ReactNode => (
    <Button variant="default" onClick={() => editAnchorage(index, change)}>
      {label}
    </Button>
  );
  return (
    <>
      <SolidGrids path={path} outline={outline} voids={voids} />
      <div className="actions">
        {action(t("action.addVoid"), (changing) => (changing.voids ??= []).push(startingHole(outline)))}
        {diaphragm
          ? action(t("action.removeDiaphragm"), (changing) => delete changing.diaphragm)
          : voids.length > 0 &&
            action(t("action.addDiaphragm"), (changing) => (changing.diaphragm = { thickness: 1000 }))}
        {diaphragm &&
          action(
            t("action.addOpening"),
            (changing) => changing.diaphragm && (changing.diaphragm.openings ??= []).push(startingHole(outline)),
          )}
      </div>
      {diaphragm && (
        <FormRow path={[...path, "diaphragm", "thickness"]} label={heading("data.diaphragm", "length")}>
          {(field) => <NumberField {...field} />}
        </FormRow>
      )}
      {diaphragm?.openings?.map((ring, hole) => (
        <RingGrid
          key={hole}
          onRemove={() => removeAt([...path, "diaphragm", "openings", hole])}
          path={[...path, "diaphragm", "openings", hole]}
          title={t("ring.opening", { number: hole + 1 })}
          ring={ring}
        />
      ))}
    </>
  );
}
