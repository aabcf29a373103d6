import type { ReactNode } from "react";
import { at } from "../../../shared/lists.ts";
import { addReading, setMeasured } from "../../../shared/model/service-edits.ts";
import { serviceDefaults } from "../../../shared/model/service-schema.ts";
import { usePresenter } from "../../../shared/report/parts/presenter-context.ts";
import { NumberField, TextField } from "../../fields/fields.tsx";
import { useColumns, useForm } from "../../fields/form.tsx";
import { useHelp } from "../../fields/help.ts";
import { Grid, GridRow } from "../../fields/layout.tsx";
import { MessagesAt } from "../../fields/messages.tsx";
import { QuantityInput } from "../../fields/quantity-input.tsx";
import { edit, editGirder, finishTyping } from "../../state/project.ts";
import type { GirderProps } from "../selection.ts";
import { Action } from "./action.tsx";

/** A row for every jacked tendon, and for any other that a measurement names. */
function Measured({ index, girder: { tendons = [], stressing } }: GirderProps): ReactNode {
  const { t, heading } = usePresenter();
  const [list, measured] = [["girders", index, "stressing", "measured"], stressing?.measured ?? []];
  const help = useHelp();
  const names = new Set([
    ...tendons.filter(({ type }) => type !== "pretensioned").map(({ id }) => id),
    ...measured.map(({ tendon }) => tendon),
  ]);
  return (
    <section>
      <h2>{t("field.measured")}</h2>
      <Grid
        list={list}
        label={t("field.measured")}
        headings={[t("column.tendon"), heading("field.elongation", "movement")]}
      >
        {[...names].map((name) => {
          const [row, label] = [
            measured.findLastIndex(({ tendon }) => tendon === name),
            `${name} ${t("field.elongation")}`,
          ];
          const input = (
            <QuantityInput
              key="elongation"
              {...help([...list, row, "elongation"])}
              aria-label={label}
              kind="movement"
              value={measured.find(({ tendon }) => tendon === name)?.elongation}
              onBlur={finishTyping}
              onChange={(entry) =>
                edit(({ girders = [] }) => setMeasured(at(girders, index), name, entry), [...list, name])
              }
            />
          );
          const clear = (): void => editGirder(index, (girder) => row >= 0 && setMeasured(girder, name, undefined));
          return <GridRow key={name} path={[...list, row]} name={label} cells={[name, input]} onRemove={clear} />;
        })}
      </Grid>
    </section>
  );
}

export function StressingInputs(props: GirderProps): ReactNode {
  const { t } = usePresenter();
  const { index, girder } = props;
  const [base, list] = [
    ["girders", index, "stressing"],
    ["girders", index, "stressing", "calibration"],
  ];
  const [form, { headings, field }] = [useForm(base), useColumns(list)];
  return (
    <>
      <section>
        <h2>{t("field.calibration")}</h2>
        {form.row("jack", (jack) => (
          <TextField {...jack} optional />
        ))}
        {form.number("tolerance", serviceDefaults.tolerance)}
        <MessagesAt exact path={list} />
        <Grid list={list} label={t("field.calibration")} headings={headings("force", "pressure")}>
          {girder.stressing?.calibration?.map((_, row) => {
            const name = t("name.reading", { number: row + 1 });
            const cells = (["force", "pressure"] as const).map((column) => (
              <NumberField key={column} {...field(row, name, column)} />
            ));
            return <GridRow key={row} path={[...list, row]} name={name} cells={cells} />;
          })}
        </Grid>
        <div className="actions">
          <Action index={index} label={t("action.addReading")} change={addReading} />
        </div>
      </section>
      <Measured {...props} />
    </>
  );
}
