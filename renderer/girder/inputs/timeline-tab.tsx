import { IconArrowDown, IconArrowUp } from "@tabler/icons-react";
import type { ReactNode } from "react";
import { at } from "../../../shared/lists.ts";
import type { Draft } from "../../../shared/model/draft.ts";
import { addEvent, moveEvent, setAction, sortEvents } from "../../../shared/model/girder-edits.ts";
import { actions, actionTargets, type Action as ActionName } from "../../../shared/model/girder-schema.ts";
import { girderDefaults } from "../../../shared/model/girder.ts";
import { usePresenter } from "../../../shared/report/parts/presenter-context.ts";
import { asOptions, ChoiceField, NumberField, SwitchField } from "../../fields/fields.tsx";
import { useColumns, useMaterialOptions } from "../../fields/form.tsx";
import { FormRow, Grid, GridRow, IconButton } from "../../fields/layout.tsx";
import { MessagesAt } from "../../fields/messages.tsx";
import { editGirder } from "../../state/project.ts";
import { useView } from "../../state/view.ts";
import type { GirderProps } from "../selection.ts";
import { Action } from "./action.tsx";
import { Loads } from "./loads.tsx";

function Events({ index, girder }: GirderProps): ReactNode {
  const { t, heading } = usePresenter();
  const list = ["girders", index, "events"];
  const { field } = useColumns(list);
  const shownDay = useView((view) => view.day);
  const options = actions.map((action): [string, string] => [action, t(`event.${action}`)]);
  const { events } = girder;

  function cellsOf(row: number, name: string): ReactNode[] {
    const target = actionTargets[at(events, row).do];
    const choose = ({ girders = [] }: Draft, action: string): void =>
      setAction(at(girders, index), at(at(girders, index).events, row), action as ActionName);
    const move = (step: 1 | -1): ReactNode => (
      <IconButton
        icon={step < 0 ? IconArrowUp : IconArrowDown}
        label={t(step < 0 ? "action.earlier" : "action.later", { name })}
        disabled={!events[row + step]}
        onClick={() => editGirder(index, (changing) => moveEvent(changing, row, step))}
      />
    );
    return [
      row + 1,
      <NumberField key="day" {...field(row, name, "day")} />,
      <ChoiceField key="do" {...field(row, name, "do")} options={options} choose={choose} />,
      target === "x" ? (
        <NumberField key="x" {...field(row, name, "x")} />
      ) : (
        <ChoiceField
          key={target}
          {...field(row, name, target)}
          options={asOptions((girder[`${target}s`] ?? []).map(({ id }) => id))}
        />
      ),
      (target === "tendon" || "together" in at(events, row)) && (
        <SwitchField key="together" {...field(row, name, "together")} fallback={false} />
      ),
      (target === "tendon" || "share" in at(events, row)) && (
        <NumberField key="share" {...field(row, name, "share")} fallback={1} />
      ),
      <div key="move" className="swatched">
        {move(-1)}
        {move(1)}
      </div>,
    ];
  }

  return (
    <section className="scrolling events">
      <h2>{t("field.events")}</h2>
      <MessagesAt exact path={list} />
      <Grid
        list={list}
        label={t("field.events")}
        headings={[
          "#",
          t("field.day"),
          t("field.do"),
          heading("column.target", "span"),
          t("girders.together"),
          t("girders.share"),
          t("column.move"),
        ]}
      >
        {events.map(({ day }, row) => {
          const name = t("name.event", { number: row + 1 });
          return (
            <GridRow
              key={row}
              path={[...list, row]}
              name={name}
              cells={cellsOf(row, name)}
              selected={day === shownDay}
              onFocus={() => typeof day === "number" && useView.setState({ day })}
            />
          );
        })}
      </Grid>
      <div className="actions">
        <Action index={index} label={t("action.addEvent")} change={addEvent} />
        <Action index={index} label={t("action.sortEvents")} change={sortEvents} />
      </div>
      <p className="note">{t("note.events")}</p>
    </section>
  );
}

function Casting({ index, girder }: GirderProps): ReactNode {
  const { t } = usePresenter();
  const concretes = new Map(useMaterialOptions()("concrete"));
  return (
    <section>
      <h2>{t("page.casting")}</h2>
      {girder.parts.map(
        ({ id, material }, row) =>
          concretes.has(material) && (
            <FormRow
              key={row}
              path={["girders", index, "parts", row, "castDay"]}
              label={`${id}: ${t("field.castDay")}`}
            >
              {(field) => <NumberField {...field} fallback={girderDefaults.castDay} />}
            </FormRow>
          ),
      )}
    </section>
  );
}

export function TimelineTab(props: GirderProps): ReactNode {
  return (
    <div className="columns timeline-tab">
      <Events {...props} />
      <div className="scrolling stack">
        <Casting {...props} />
        <Loads {...props} />
      </div>
    </div>
  );
}
