import { Button } from "@mantine/core";
import { useState, type ReactNode } from "react";
import { at } from "../../../shared/lists.ts";
import type { Draft } from "../../../shared/model/draft.ts";
import { addTaper } from "../../../shared/model/girder-edits.ts";
import type { Part, Taper } from "../../../shared/model/girder-schema.ts";
import { valueAt, type Path } from "../../../shared/model/problem.ts";
import { usePresenter } from "../../../shared/report/parts/presenter-context.ts";
import { NumberField } from "../../fields/fields.tsx";
import { useColumns, useForm } from "../../fields/form.tsx";
import { Grid, GridRow } from "../../fields/layout.tsx";
import { SolidGrids, startingHole } from "../../fields/ring-grid.tsx";
import { edit } from "../../state/project.ts";
import { selectStation } from "../selection.ts";
import { Action } from "./action.tsx";

type Solid = Pick<Draft<Taper>, "outline" | "voids">;

interface Props {
  index: number;
  row: number;
  part: Draft<Part>;
}

function Rings({ path, solid: { outline, voids } }: { path: Path; solid: Solid }): ReactNode {
  const { t } = usePresenter();
  const addVoid = (): void =>
    edit((draft) => ((valueAt(draft, path) as Solid).voids ??= []).push(startingHole(outline)));
  return (
    <>
      <SolidGrids path={path} outline={outline} voids={voids} />
      <div className="actions">
        <Button variant="default" onClick={addVoid}>
          {t("action.addVoid")}
        </Button>
      </div>
    </>
  );
}

function Tapers({ index, row, part: { tapers = [] } }: Props): ReactNode {
  const { t } = usePresenter();
  const list = ["girders", index, "parts", row, "tapers"];
  const { headings, field } = useColumns(list);
  const [chosen, setChosen] = useState(0);
  const selected = Math.min(chosen, tapers.length - 1);
  const names = ["from", "to", "transition"] as const;

  function select(taper: number, { from, to }: Draft<Taper>): void {
    setChosen(taper);
    if (typeof from === "number" && typeof to === "number") selectStation((from + to) / 2);
  }

  return (
    <div>
      <h2>{t("field.tapers")}</h2>
      {tapers.length > 0 && (
        <Grid list={list} label={t("field.tapers")} headings={["#", ...headings(...names)]}>
          {tapers.map((taper, number) => {
            const name = t("name.taper", { number: number + 1 });
            const cells = names.map((each) => (
              <NumberField key={each} {...field(number, name, each)} fallback={each === "transition" ? 0 : undefined} />
            ));
            return (
              <GridRow
                key={number}
                path={[...list, number]}
                name={name}
                cells={[number + 1, ...cells]}
                selected={number === selected}
                onFocus={() => select(number, taper)}
              />
            );
          })}
        </Grid>
      )}
      <div className="actions">
        <Action
          index={index}
          label={t("action.addTaper")}
          change={(girder) => addTaper(girder, at(girder.parts, row))}
          onDone={() => setChosen(tapers.length)}
        />
        <p className="note">{t("note.taper")}</p>
      </div>
      {tapers[selected] && (
        <section aria-label={t("name.taper", { number: selected + 1 })}>
          <h2>{t("name.taper", { number: selected + 1 })}</h2>
          <Rings path={[...list, selected]} solid={tapers[selected]} />
        </section>
      )}
    </div>
  );
}

/** An outline with its voids and tapers, or a layer of bars. */
export function PartShape(props: Props): ReactNode {
  const { index, row, part } = props;
  const { outline, voids, area, y } = part;
  const path = ["girders", index, "parts", row];
  const { number } = useForm(path);
  return (
    <div className="columns">
      <section aria-label={part.id}>
        <h2>{part.id}</h2>
        {(!outline || area !== undefined || y !== undefined) && [number("area"), number("y")]}
        {outline && <Rings path={path} solid={{ outline, voids }} />}
      </section>
      {outline && <Tapers {...props} />}
    </div>
  );
}
