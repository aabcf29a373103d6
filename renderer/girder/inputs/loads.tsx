import { IconPlus } from "@tabler/icons-react";
import type { ReactNode } from "react";
import { at } from "../../../shared/lists.ts";
import type { Draft } from "../../../shared/model/draft.ts";
import { addLoad, middleOf } from "../../../shared/model/girder-edits.ts";
import type { Load } from "../../../shared/model/girder-schema.ts";
import type { Path } from "../../../shared/model/problem.ts";
import { usePresenter } from "../../../shared/report/parts/presenter-context.ts";
import { NumberField } from "../../fields/fields.tsx";
import { useColumns } from "../../fields/form.tsx";
import { Grid, GridRow, IconButton } from "../../fields/layout.tsx";
import { editGirder } from "../../state/project.ts";
import type { GirderProps } from "../selection.ts";
import { Action, MemberName, removeWithEvents } from "./action.tsx";

function Points({ list, load: { id, points = [] } }: { list: Path; load: Draft<Load> }): ReactNode {
  const { t, heading } = usePresenter();
  const title = `${id}: ${t("field.points")}`;
  if (!points.length) return undefined;
  return (
    <section>
      <h2>{title}</h2>
      <Grid list={list} label={title} headings={[heading("field.x", "span"), heading("field.load", "force")]}>
        {points.map((_, row) => {
          const [name, path] = [`${id} ${t("name.point", { number: row + 1 })}`, [...list, row]];
          const cells = [
            <NumberField key="x" path={[...path, "x"]} label={`${name} x`} />,
            <NumberField key="force" path={[...path, "force"]} label={`${name} ${t("field.load")}`} />,
          ];
          return <GridRow key={row} path={path} name={name} cells={cells} />;
        })}
      </Grid>
    </section>
  );
}

export function Loads({ index, girder: { loads = [] }, result }: GirderProps): ReactNode {
  const { t } = usePresenter();
  const list = ["girders", index, "loads"];
  const { headings, field } = useColumns(list);
  const addPoint = (row: number): void =>
    editGirder(index, (girder) =>
      (at(girder.loads ?? [], row).points ??= []).push({ x: middleOf(girder), force: 10_000 }),
    );
  return (
    <>
      <section>
        <h2>{t("field.loads")}</h2>
        <Grid list={list} label={t("field.loads")} headings={headings("id", "uniform", "from", "to", "points")}>
          {loads.map(({ id, uniform }, row) => {
            const cells = [
              <MemberName key="id" {...field(row, id, "id")} />,
              <NumberField key="uniform" {...field(row, id, "uniform")} />,
              ...(["from", "to"] as const).map((end) => (
                <NumberField
                  key={end}
                  {...field(row, id, end)}
                  fallback={uniform === undefined ? undefined : result?.[end]}
                />
              )),
              <IconButton
                key="points"
                icon={IconPlus}
                label={t("action.addPointLoad", { name: id })}
                onClick={() => addPoint(row)}
              />,
            ];
            return (
              <GridRow
                key={row}
                path={[...list, row]}
                name={id}
                cells={cells}
                onRemove={() => removeWithEvents(index, "loads", row)}
              />
            );
          })}
        </Grid>
        <div className="actions">
          <Action index={index} label={t("action.addLoad")} change={(girder) => addLoad(girder, t)} />
          <p className="note">{t("note.loads")}</p>
        </div>
      </section>
      {loads.map((load, row) => (
        <Points key={row} list={[...list, row, "points"]} load={load} />
      ))}
    </>
  );
}
