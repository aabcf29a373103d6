import type { ReactNode } from "react";
import { addFreeMember, addFreeNode } from "../../../shared/model/strut-tie-edits.ts";
import { usePresenter } from "../../../shared/report/parts/presenter-context.ts";
import { NumberField, TextField } from "../../fields/fields.tsx";
import { useColumns } from "../../fields/form.tsx";
import { Grid, GridRow } from "../../fields/layout.tsx";
import { MessagesAt } from "../../fields/messages.tsx";
import { choose, useChosen, useCombination, type Chosen, type ModelProps } from "../workbench.ts";
import { Change, NodeName, removeChosen, SupportField } from "./fields.tsx";

interface ListProps extends ModelProps {
  list: Chosen["list"];
  headings: string[];
  cells: (row: number, name: string) => ReactNode[];
}

function List({ index, model, list, headings, cells }: ListProps): ReactNode {
  const { t } = usePresenter();
  const [path, chosen] = [["strutTieModels", index, list], useChosen(list)];
  return (
    <section className="scrolling">
      <h2>{t(`field.${list}`)}</h2>
      <MessagesAt exact path={path} />
      <Grid list={path} label={t(`field.${list}`)} headings={headings}>
        {model[list].map(({ id }, row) => (
          <GridRow
            key={row}
            path={[...path, row]}
            name={id}
            cells={cells(row, id)}
            selected={row === chosen}
            onFocus={() => choose(list, row)}
            onRemove={() => removeChosen(index, { list, row })}
          />
        ))}
      </Grid>
      <div className="actions">
        <Change index={index} label={t(`action.add.${list}`)} change={list === "nodes" ? addFreeNode : addFreeMember} />
      </div>
    </section>
  );
}

export function TrussTab(props: ModelProps): ReactNode {
  const { t, heading, number } = usePresenter();
  const nodes = useColumns(["strutTieModels", props.index, "nodes"]);
  const members = useColumns(["strutTieModels", props.index, "members"]);
  const combination = useCombination(props.model);
  const forces = props.result?.combinations[combination]?.factoredForces;
  return (
    <div className="columns">
      <List
        {...props}
        list="nodes"
        headings={nodes.headings("id", "x", "y", "fix", "plate")}
        cells={(row, name) => [
          <NodeName key="id" {...nodes.field(row, name, "id")} />,
          ...(["x", "y"] as const).map((axis) => <NumberField key={axis} {...nodes.field(row, name, axis)} />),
          <SupportField key="fix" {...nodes.field(row, name, "fix")} />,
          <NumberField key="plate" {...nodes.field(row, name, "plate")} />,
        ]}
      />
      <List
        {...props}
        list="members"
        headings={[...members.headings("id", "from", "to", "stiffness"), heading("column.force", "force")]}
        cells={(row, name) => [
          ...(["id", "from", "to"] as const).map((field) => (
            <TextField key={field} {...members.field(row, name, field)} />
          )),
          <NumberField key="stiffness" {...members.field(row, name, "stiffness")} fallback={t("text.iterated")} />,
          <div key="force" className="derived">
            {forces?.[row] !== undefined && number(forces[row], "force")}
          </div>,
        ]}
      />
    </div>
  );
}
