import type { ReactNode } from "react";
import { girderSketch } from "../../../shared/girder/sketch.ts";
import type { Draft } from "../../../shared/model/draft.ts";
import { addPart, addSupport } from "../../../shared/model/girder-edits.ts";
import type { Part } from "../../../shared/model/girder-schema.ts";
import { girderDefaults } from "../../../shared/model/girder.ts";
import { usePresenter } from "../../../shared/report/parts/presenter-context.ts";
import { ChoiceField, NumberField, SwitchField } from "../../fields/fields.tsx";
import { useColumns, useMaterialOptions } from "../../fields/form.tsx";
import { Grid, GridRow } from "../../fields/layout.tsx";
import { MessagesAt } from "../../fields/messages.tsx";
import { useProject } from "../../state/project.ts";
import { useView } from "../../state/view.ts";
import { chosenIn, type GirderProps } from "../selection.ts";
import { Action, MemberName, removeWithEvents } from "./action.tsx";
import { PartShape } from "./part-shape.tsx";

function Supports({ index, girder }: GirderProps): ReactNode {
  const { t } = usePresenter();
  const list = ["girders", index, "supports"];
  const { headings, field } = useColumns(list);
  return (
    <section>
      <h2>{t("field.supports")}</h2>
      <MessagesAt exact path={list} />
      <Grid list={list} label={t("field.supports")} headings={["#", ...headings("x", "hinge")]}>
        {girder.supports.map((_, row) => {
          const name = t("place.support", { number: row + 1 });
          const cells = [
            row + 1,
            <NumberField key="x" {...field(row, name, "x")} />,
            <SwitchField key="hinge" {...field(row, name, "hinge")} fallback={false} />,
          ];
          return <GridRow key={row} path={[...list, row]} name={name} cells={cells} />;
        })}
      </Grid>
      <div className="actions">
        <Action index={index} label={t("action.addSupport")} change={addSupport} />
      </div>
      <p className="note">{t("note.hinge")}</p>
    </section>
  );
}

const numbers = ["from", "to", "castDay", "dryingDay", "notionalSize"] as const;

function Parts({ index, girder, result, selected }: GirderProps & { selected: number }): ReactNode {
  const { t } = usePresenter();
  const list = ["girders", index, "parts"];
  const { headings, field } = useColumns(list);
  const materials = useProject(({ draft }) => draft.materials);
  const options = useMaterialOptions()("concrete", "steel", "rebar");
  const drawn = girderSketch(girder, materials).parts;

  /** What holds in each field that applies to a part, while it is empty. */
  function fallbacks({ material }: Draft<Part>, row: number): Partial<Record<(typeof numbers)[number], number>> {
    const { from, to } = drawn.find((each) => each.index === row) ?? {};
    if (materials?.find(({ id }) => id === material)?.kind !== "concrete") return { from, to };
    const { dryingDay, notionalSize } = result?.parts[row]?.concrete ?? {};
    return { from, to, castDay: girderDefaults.castDay, dryingDay, notionalSize };
  }

  return (
    <section>
      <h2>{t("field.parts")}</h2>
      <MessagesAt exact path={list} />
      <Grid list={list} label={t("field.parts")} headings={headings("id", "material", ...numbers)}>
        {girder.parts.map((part, row) => {
          const usual = fallbacks(part, row);
          const cells = [
            <MemberName key="id" {...field(row, part.id, "id")} />,
            <ChoiceField key="material" {...field(row, part.id, "material")} options={options} />,
            ...numbers.map(
              (name) =>
                (name in usual || part[name] !== undefined) && (
                  <NumberField key={name} {...field(row, part.id, name)} fallback={usual[name]} />
                ),
            ),
          ];
          return (
            <GridRow
              key={row}
              path={[...list, row]}
              name={part.id}
              cells={cells}
              selected={row === selected}
              onFocus={() => useView.setState({ part: row })}
              onRemove={() => removeWithEvents(index, "parts", row)}
            />
          );
        })}
      </Grid>
      <div className="actions">
        {(["concrete", "steel", "rebar"] as const).map((kind) => (
          <Action
            key={kind}
            index={index}
            label={t(`action.addPart.${kind}`)}
            change={(changing, project) => addPart(project, changing, kind, t)}
            onDone={() => useView.setState({ part: girder.parts.length })}
          />
        ))}
      </div>
    </section>
  );
}

export function PartsTab(props: GirderProps): ReactNode {
  const selected = chosenIn(
    props.girder.parts,
    useView((view) => view.part),
  );
  const part = props.girder.parts[selected];
  return (
    <div className="parts-tab">
      <div className="scrolling">
        <Supports {...props} />
      </div>
      <div className="scrolling stack">
        <Parts {...props} selected={selected} />
        {part && <PartShape key={selected} index={props.index} row={selected} part={part} />}
      </div>
    </div>
  );
}
