import { Button } from "@mantine/core";
import type { ReactNode } from "react";
import { barSeries } from "../../../shared/model/catalogues.ts";
import type { Draft, StrutTieDraft } from "../../../shared/model/draft.ts";
import { removeNode, renameNode } from "../../../shared/model/strut-tie-edits.ts";
import { fixities, strutTieDefaults } from "../../../shared/model/strut-tie-schema.ts";
import { usePresenter } from "../../../shared/report/parts/presenter-context.ts";
import { asOptions, ChoiceField, TextField, type FieldProps } from "../../fields/fields.tsx";
import { editModel } from "../../state/project.ts";
import { choose, type Chosen } from "../workbench.ts";

// What the grids and the fields beside the drawing share.

/** A button that makes one change to a model. */
export function Change({
  index,
  label,
  change,
}: {
  index: number;
  label: string;
  change: (model: StrutTieDraft) => void;
}): ReactNode {
  return (
    <Button variant="default" onClick={() => editModel(index, change)}>
      {label}
    </Button>
  );
}

/** Members and loads follow the name. */
export function NodeName(field: FieldProps): ReactNode {
  const [, index, , row] = field.path as [string, number, string, number];
  const rename = ({ strutTieModels }: Draft, name: string): void =>
    strutTieModels?.[index] && renameNode(strutTieModels[index], row, name);
  return <TextField {...field} rename={rename} />;
}

export function SupportField(field: FieldProps): ReactNode {
  const { t } = usePresenter();
  return <ChoiceField {...field} unset={t("text.none")} options={fixities.map((fix) => [fix, t(`fix.${fix}`)])} />;
}

export const barOptions = (model: StrutTieDraft): [string, string][] =>
  asOptions(barSeries[model.barSeries ?? strutTieDefaults.barSeries].map(({ name }) => name));

export function removeChosen(index: number, { list, row }: Chosen): void {
  editModel(index, (model) => (list === "nodes" ? removeNode(model, row) : model.members.splice(row, 1)));
  choose(list, undefined);
}
