import type { ReactNode } from "react";
import type { Draft } from "../../../shared/model/draft.ts";
import {
  addCombination,
  addNodeLoad,
  casesOf,
  removeLoad,
  setFactor,
  setLoadCase,
} from "../../../shared/model/strut-tie-edits.ts";
import { usePresenter } from "../../../shared/report/parts/presenter-context.ts";
import { asOptions, ChoiceField, NumberField, TextField } from "../../fields/fields.tsx";
import { useColumns } from "../../fields/form.tsx";
import { useHelp } from "../../fields/help.ts";
import { Grid, GridRow } from "../../fields/layout.tsx";
import { MessagesAt } from "../../fields/messages.tsx";
import { QuantityInput } from "../../fields/quantity-input.tsx";
import { editModel, finishTyping } from "../../state/project.ts";
import { choose, useChosen, useWorkbench, type ModelProps } from "../workbench.ts";
import { Change } from "./fields.tsx";

function Loads({ index, model: { loads = [], nodes } }: ModelProps): ReactNode {
  const { t } = usePresenter();
  const list = ["strutTieModels", index, "loads"];
  const { headings, field } = useColumns(list);
  const target = nodes[useChosen("nodes") ?? 0];
  return (
    <section className="scrolling">
      <h2>{t("field.loads")}</h2>
      <MessagesAt exact path={list} />
      <Grid list={list} label={t("field.loads")} headings={headings("node", "case", "fx", "fy")}>
        {loads.map(({ node }, row) => {
          const name = `${t("name.load")} ${row + 1}`;
          const rename = ({ strutTieModels: all }: Draft, text: string): void =>
            all?.[index] && setLoadCase(all[index], row, text);
          const cells = [
            <ChoiceField key="node" {...field(row, name, "node")} options={asOptions(nodes.map(({ id }) => id))} />,
            <TextField key="case" {...field(row, name, "case")} rename={rename} />,
            ...(["fx", "fy"] as const).map((part) => (
              <NumberField key={part} {...field(row, name, part)} fallback={0} />
            )),
          ];
          return (
            <GridRow
              key={row}
              path={[...list, row]}
              name={name}
              cells={cells}
              onFocus={() =>
                choose(
                  "nodes",
                  nodes.findIndex(({ id }) => id === node),
                )
              }
              onRemove={() => editModel(index, (changing) => removeLoad(changing, row))}
            />
          );
        })}
      </Grid>
      <div className="actions">
        {target && (
          <Change index={index} label={t("action.addLoad")} change={(changing) => addNodeLoad(changing, target.id)} />
        )}
        <span className="note">{t("note.loadSigns")}</span>
      </div>
    </section>
  );
}

function Combinations({ index, model }: ModelProps): ReactNode {
  const { t } = usePresenter();
  const [list, { combinations = [] }] = [["strutTieModels", index, "combinations"], model];
  const { headings, field } = useColumns(list);
  const help = useHelp();
  // A case that no load has any more keeps its column, so that its factors can be cleared.
  const cases = [
    ...new Set([...casesOf(model), ...combinations.flatMap(({ factors }) => factors.map((each) => each.case))]),
  ];
  return (
    <section className="scrolling">
      <h2>{t("field.combinations")}</h2>
      <MessagesAt exact path={list} />
      {combinations.length ? (
        <Grid
          list={list}
          label={t("field.combinations")}
          headings={[...headings("id"), ...cases.map((name) => `× ${name}`)]}
        >
          {combinations.map(({ id, factors }, row) => {
            const cells = cases.map((name) => (
              <QuantityInput
                key={name}
                {...help([...list, row, "factor"])}
                kind="number"
                aria-label={`${id} × ${name}`}
                value={factors.find((each) => each.case === name)?.factor}
                onChange={(factor) =>
                  editModel(index, (changing) => setFactor(changing, row, name, factor), [row, name])
                }
                onBlur={finishTyping}
              />
            ));
            return (
              <GridRow
                key={row}
                path={[...list, row]}
                name={id}
                cells={[<TextField key=" " {...field(row, id, "id")} />, ...cells]}
                onFocus={() => useWorkbench.setState({ combination: row })}
              />
            );
          })}
        </Grid>
      ) : (
        <p className="note">{t("remark.loadsAsGiven")}</p>
      )}
      <div className="actions">
        <Change
          index={index}
          label={t("action.addCombination")}
          change={(changing) => addCombination(changing, "U", t("name.load"))}
        />
      </div>
    </section>
  );
}

export function LoadsTab(props: ModelProps): ReactNode {
  return (
    <div className="columns">
      <Loads {...props} />
      <Combinations {...props} />
    </div>
  );
}
