import { Button } from "@mantine/core";
import type { ReactNode } from "react";
import { removeGirder, renameGirder } from "../../../shared/bridge/uses.ts";
import { middleOf } from "../../../shared/model/girder-edits.ts";
import { girderTypes, methods, timeEffects } from "../../../shared/model/girder-schema.ts";
import { girderDefaults } from "../../../shared/model/girder.ts";
import { kindAt } from "../../../shared/model/problem.ts";
import { methodText } from "../../../shared/report/girder/tables/inputs.ts";
import { usePresenter } from "../../../shared/report/parts/presenter-context.ts";
import { NumberField, SwitchField, TextField } from "../../fields/fields.tsx";
import { useForm } from "../../fields/form.tsx";
import { FormRow, Grid, GridRow } from "../../fields/layout.tsx";
import { MessagesAt } from "../../fields/messages.tsx";
import { removeUsed, UsedBy } from "../../project/uses.tsx";
import { edit } from "../../state/project.ts";
import type { GirderProps } from "../selection.ts";
import { Action } from "./action.tsx";

export function BetaFields({ index, girder, result }: GirderProps): ReactNode {
  const { t } = usePresenter();
  const { number, optional } = useForm(["girders", index, "analysis"]);
  const read = result && !girder.analysis?.girderType ? `: ${t(`girderType.${result.type}`)}` : "";
  const types = girderTypes.map((type): [string, string] => [type, t(`girderType.${type}`)]);
  return (
    <>
      {number("beta")}
      {optional("girderType", t("text.automatic") + read, types)}
    </>
  );
}

function Output({ index, girder, name }: GirderProps & { name: "days" | "stations" }): ReactNode {
  const { t, heading } = usePresenter();
  const list = ["girders", index, "output", name];
  const title = t(`field.${name}`);
  return (
    <section>
      <MessagesAt exact path={list} />
      <Grid list={list} label={title} headings={[heading(`field.${name}`, kindAt(list))]}>
        {girder.output?.[name]?.map((_, row) => {
          const [path, label] = [[...list, row], `${title} ${row + 1}`];
          const cells = [<NumberField key="value" fixed path={path} label={label} />];
          return <GridRow key={row} path={path} name={label} cells={cells} />;
        })}
      </Grid>
      <div className="actions">
        <Action
          index={index}
          label={t(name === "days" ? "action.addDay" : "action.addStation")}
          change={(changing) =>
            ((changing.output ??= {})[name] ??= []).push(name === "days" ? 365 : middleOf(changing))
          }
        />
      </div>
    </section>
  );
}

export function AnalysisTab(props: GirderProps): ReactNode {
  const presenter = usePresenter();
  const { t } = presenter;
  const { index, girder, result } = props;
  const path = ["girders", index];
  const [own, { row, choice, number }] = [useForm(path), useForm([...path, "analysis"])];
  return (
    <div className="columns">
      <section className="scrolling">
        <MessagesAt exact path={path} />
        <MessagesAt exact path={[...path, "analysis"]} />
        {own.row("id", (field) => (
          <TextField {...field} rename={(draft, name) => renameGirder(draft, index, name)} />
        ))}
        <UsedBy path={path} />
        {choice(
          "method",
          methods.map((method) => [method, t(`method.${method}`)]),
          girderDefaults.method,
        )}
        {timeEffects.map((effect) => row(effect, (field) => <SwitchField {...field} fallback />))}
        {number("endDay", result?.states.at(-1)?.day)}
        <FormRow path={[...path, "analysis", "steps"]} label={t("field.timeSteps")}>
          {(field) => <NumberField {...field} fallback={t("text.automatic")} />}
        </FormRow>
        {number("divisions", girderDefaults.divisions)}
        <BetaFields {...props} />
        {result && <p className="note">{methodText(result, presenter)}</p>}
        <div className="actions">
          <Button
            variant="default"
            onClick={() => void removeUsed(path, () => edit((draft) => removeGirder(draft, index)))}
          >
            {t("action.remove", { name: girder.id })}
          </Button>
        </div>
      </section>
      <div className="scrolling columns">
        <Output {...props} name="days" />
        <Output {...props} name="stations" />
      </div>
    </div>
  );
}
