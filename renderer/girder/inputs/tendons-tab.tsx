import { IconPlus } from "@tabler/icons-react";
import type { ReactNode } from "react";
import { at } from "../../../shared/lists.ts";
import type { Draft } from "../../../shared/model/draft.ts";
import * as edits from "../../../shared/model/girder-edits.ts";
import {
  jackEnds,
  tendonFields,
  tendonTypes,
  wobbleConventions,
  type Tendon,
} from "../../../shared/model/girder-schema.ts";
import { girderDefaults } from "../../../shared/model/girder.ts";
import { valueAt } from "../../../shared/model/problem.ts";
import { tendonColour } from "../../../shared/report/girder/figures/colours.ts";
import { usePresenter } from "../../../shared/report/parts/presenter-context.ts";
import { ChoiceField, NumberField } from "../../fields/fields.tsx";
import { useColumns, useForm, useMaterialOptions } from "../../fields/form.tsx";
import { Grid, GridRow, IconButton } from "../../fields/layout.tsx";
import { MessagesAt } from "../../fields/messages.tsx";
import { removeUsed } from "../../project/uses.tsx";
import { edit } from "../../state/project.ts";
import { useView } from "../../state/view.ts";
import { chosenIn, type GirderProps } from "../selection.ts";
import { Action, MemberName, removeWithEvents } from "./action.tsx";
import { EndBlocks } from "./end-blocks.tsx";

interface TendonProps {
  index: number;
  row: number;
  tendon: Draft<Tendon>;
}

const select = (tendon: number): void => useView.setState({ tendon });

function Tendons({
  index,
  girder: { id: name, tendons = [] },
  selected,
}: GirderProps & { selected: number }): ReactNode {
  const { t, heading, number } = usePresenter();
  const list = ["girders", index, "tendons"];
  const { headings, field } = useColumns(list);
  const strands = useMaterialOptions()("strand");
  return (
    <section className="scrolling">
      <h2>{t("field.tendons")}</h2>
      <Grid
        list={list}
        label={t("field.tendons")}
        headings={[...headings("id", "material", "area", "jackingForce"), heading("field.jackingStress", "stress")]}
      >
        {tendons.map(({ id, area, jackingForce }, row) => {
          const known = typeof area === "number" && typeof jackingForce === "number" && area >= 1;
          const cells = [
            <div key="id" className="swatched">
              <i className="swatch" style={{ background: tendonColour(row) }} />
              <MemberName {...field(row, id, "id")} />
            </div>,
            <ChoiceField key="material" {...field(row, id, "material")} options={strands} />,
            <NumberField key="area" {...field(row, id, "area")} />,
            <NumberField key="force" {...field(row, id, "jackingForce")} />,
            <div key="stress" className="derived">
              {known && number(jackingForce / area, "stress")}
            </div>,
          ];
          return (
            <GridRow
              key={row}
              path={[...list, row]}
              name={id}
              cells={cells}
              selected={row === selected}
              onFocus={() => select(row)}
              onRemove={() => void removeUsed([...list, row], () => removeWithEvents(index, "tendons", row))}
            />
          );
        })}
      </Grid>
      <div className="actions">
        <Action
          index={index}
          label={t("action.addTendon")}
          change={(girder, project) => edits.addTendon(project, girder)}
          onDone={() => select(tendons.length)}
        />
        {tendons.length > 0 && <EndBlocks girder={name} />}
      </div>
    </section>
  );
}

function Details({ index, row, tendon }: TendonProps): ReactNode {
  const { t } = usePresenter();
  const path = ["girders", index, "tendons", row];
  const form = useForm(path);
  const type = tendon.type ?? "post-tensioned";
  // A field of the other type is shown while it holds something, so that it can be emptied.
  const names = tendonTypes.flatMap((each) => tendonFields[each].filter((name) => each === type || name in tendon));

  function input(name: (typeof names)[number]): ReactNode {
    if (name === "jackFrom")
      return form.choice(
        name,
        jackEnds.map((end) => [end, t(`jackFrom.${end}`)]),
        girderDefaults[name],
      );
    if (name === "wobbleConvention")
      return form.choice(
        name,
        wobbleConventions.map((each) => [each, t(`convention.${each}`)]),
        girderDefaults[name],
      );
    return form.number(name, name === "ducts" ? 1 : name === "duct" || name === "transferLength" ? undefined : 0);
  }

  return (
    <section className="scrolling tendon-details">
      <h2>{tendon.id}</h2>
      {form.row("type", (field) => (
        <ChoiceField
          {...field}
          options={tendonTypes.map((each) => [each, t(`tendonType.${each}`)])}
          fallback={type}
          choose={(draft, chosen) => edits.setTendonType(valueAt(draft, path) as Draft<Tendon>, chosen as typeof type)}
        />
      ))}
      {names.map(input)}
      {form.number("offset", 0)}
      {form.number("endOffset", typeof tendon.offset === "number" ? tendon.offset : 0)}
      <p className="note">{t(type === "pretensioned" ? "note.pretensioned" : "note.tendons")}</p>
    </section>
  );
}

function Profile({ index, row, tendon }: TendonProps): ReactNode {
  const { t } = usePresenter();
  const list = ["girders", index, "tendons", row, "profile"];
  const { headings, field } = useColumns(list);
  const insert = (point: number): void =>
    edit((draft) => edits.splitProfile(valueAt(draft, list) as Draft<Tendon>["profile"], point));
  return (
    <section className="scrolling">
      <h2>{t("field.profile")}</h2>
      <MessagesAt exact path={list} />
      <Grid list={list} label={t("field.profile")} headings={[...headings("x", "y", "midY"), t("column.insert")]}>
        {tendon.profile.map(({ midY }, point) => {
          const name = t("name.point", { number: point + 1 });
          const cells = [
            <NumberField key="x" {...field(point, name, "x")} />,
            <NumberField key="y" {...field(point, name, "y")} />,
            (point > 0 || midY !== undefined) && (
              <NumberField key="midY" {...field(point, name, "midY")} fallback={t("shape.straight")} />
            ),
            <IconButton
              key="insert"
              icon={IconPlus}
              label={t("action.addPoint", { name })}
              onClick={() => insert(point)}
            />,
          ];
          return <GridRow key={point} path={[...list, point]} name={name} cells={cells} />;
        })}
      </Grid>
      <div className="actions">
        {t("action.reshape")}
        {edits.profileShapes.map((shape) => (
          <Action
            key={shape}
            index={index}
            label={t(`shape.${shape}`)}
            change={(girder, project) => edits.reshape(project, girder, at(girder.tendons ?? [], row), shape)}
          />
        ))}
      </div>
      <p className="note">{t("note.midY")}</p>
    </section>
  );
}

export function TendonsTab(props: GirderProps): ReactNode {
  const { tendons = [] } = props.girder;
  const row = chosenIn(
    tendons,
    useView((view) => view.tendon),
  );
  const tendon = tendons[row];
  return (
    <div className="tendons-tab">
      <Tendons {...props} selected={row} />
      {tendon && <Details index={props.index} row={row} tendon={tendon} />}
      {tendon && <Profile index={props.index} row={row} tendon={tendon} />}
    </div>
  );
}
