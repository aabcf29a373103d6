import { Button } from "@mantine/core";
import type { ReactNode } from "react";
import { barSeriesNames } from "../../../shared/model/catalogues.ts";
import { addCrackSteel, duplicateModel } from "../../../shared/model/strut-tie-edits.ts";
import {
  barDirections,
  strutModelNames,
  strutTieCodeNames,
  strutTieDefaults,
} from "../../../shared/model/strut-tie-schema.ts";
import { DataTable } from "../../../shared/report/parts/data-table.tsx";
import { usePresenter } from "../../../shared/report/parts/presenter-context.ts";
import { crackSteelTable } from "../../../shared/report/strut-tie/tables/results.ts";
import { strengthName } from "../../../shared/report/strut-tie/view.ts";
import { ChoiceField, NumberField, TextField } from "../../fields/fields.tsx";
import { useColumns, useForm, useMaterialOptions } from "../../fields/form.tsx";
import { Grid, GridRow } from "../../fields/layout.tsx";
import { MessagesAt } from "../../fields/messages.tsx";
import { edit, removeAt } from "../../state/project.ts";
import { show } from "../../state/view.ts";
import type { ModelProps } from "../workbench.ts";
import { barOptions, Change } from "./fields.tsx";

function CrackSteel({ index, model, result }: ModelProps): ReactNode {
  const presenter = usePresenter();
  const { t } = presenter;
  const [list, { crackSteel = [] }] = [["strutTieModels", index, "crackSteel"], model];
  const { headings, field } = useColumns(list);
  return (
    <section className="scrolling">
      <h2>{t("page.crackSteelGiven")}</h2>
      <MessagesAt exact path={list} />
      <Grid list={list} label={t("page.crackSteelGiven")} headings={headings("direction", "bar", "legs", "spacing")}>
        {crackSteel.map(({ direction }, row) => {
          const name = `${t("field.crackSteel")}, ${t(`barDirection.${direction}`)}`;
          const cells = [
            <ChoiceField
              key="direction"
              {...field(row, name, "direction")}
              options={barDirections.map((way) => [way, t(`barDirection.${way}`)])}
            />,
            <ChoiceField key="bar" {...field(row, name, "bar")} options={barOptions(model)} />,
            ...(["legs", "spacing"] as const).map((part) => <NumberField key={part} {...field(row, name, part)} />),
          ];
          return <GridRow key={row} path={[...list, row]} name={name} cells={cells} />;
        })}
      </Grid>
      <div className="actions">
        {crackSteel.length < 2 && <Change index={index} label={t("action.addSteel")} change={addCrackSteel} />}
      </div>
      {result && <DataTable table={crackSteelTable(result, presenter)} />}
    </section>
  );
}

export function DesignTab(props: ModelProps): ReactNode {
  const presenter = usePresenter();
  const { t } = presenter;
  const { index, model } = props;
  const path = ["strutTieModels", index];
  const { row, choice, number, optional } = useForm(path);
  const materials = useMaterialOptions();

  function duplicate(): void {
    edit((draft) => duplicateModel(draft, index));
    show({ kind: "strutTieModels", index: index + 1 });
  }

  return (
    <div className="columns">
      <section className="scrolling">
        <MessagesAt exact path={path} />
        {row("id", (field) => (
          <TextField {...field} />
        ))}
        {choice(
          "code",
          strutTieCodeNames.map((code) => [code, strengthName({ code }, presenter)]),
          strutTieDefaults.code,
        )}
        {optional(
          "strutModel",
          t("text.ownStruts"),
          strutModelNames.map((strutModel) => [
            strutModel,
            strengthName({ code: strutTieDefaults.code, strutModel }, presenter),
          ]),
        )}
        {choice("concrete", materials("concrete"))}
        {number("concreteStrength", "fck")}
        {choice("rebar", materials("rebar"))}
        {choice(
          "barSeries",
          barSeriesNames.map((name) => [name, name.toUpperCase()]),
          strutTieDefaults.barSeries,
        )}
        {number("cover", strutTieDefaults.cover)}
        <div className="actions">
          <Button variant="default" onClick={duplicate}>
            {t("action.duplicateModel")}
          </Button>
          <Button variant="default" onClick={() => removeAt(path)}>
            {t("action.remove", { name: model.id })}
          </Button>
        </div>
      </section>
      <CrackSteel {...props} />
    </div>
  );
}
