import { Button } from "@mantine/core";
import type { ReactNode } from "react";
import { usualCasting } from "../../../shared/model/castings.ts";
import type { AnchorDraft } from "../../../shared/model/draft.ts";
import { cutNormals, defaults } from "../../../shared/model/schema.ts";
import { sketchOf } from "../../../shared/model/sketch.ts";
import { usePresenter } from "../../../shared/report/parts/presenter-context.ts";
import { asOptions, ChoiceField, NumberField, SwitchField } from "../../fields/fields.tsx";
import { useColumns, useForm } from "../../fields/form.tsx";
import { FormRow, Grid, GridRow } from "../../fields/layout.tsx";
import { assign, edit, editAnchorage } from "../../state/project.ts";
import type { TabProps } from "../tab.tsx";

/** `elementSize` is the one that the mesher chose. */
export function MeshInputs({
  index,
  elementSize,
  length,
}: {
  index: number;
  elementSize?: number;
  length?: number;
}): ReactNode {
  const { t } = usePresenter();
  const base = ["anchorages", index, "solid"];
  const { number, row } = useForm(base);
  return (
    <>
      {number("length", length ?? t("text.automatic"))}
      {number("elementSize", elementSize ?? t("text.automatic"))}
      {number("axisDepth", t("text.prismSize"))}
      <FormRow path={[...base, "ducts"]} label={t("solid.ducts")}>
        {(field) => <SwitchField {...field} fallback />}
      </FormRow>
      {row("castings", (field) => (
        <SwitchField {...field} fallback />
      ))}
      {row("finer", (field) => (
        <SwitchField {...field} fallback={false} />
      ))}
    </>
  );
}

export function CutsEditor({ index, anchorage }: TabProps): ReactNode {
  const { t } = usePresenter();
  const list = ["anchorages", index, "solid", "cuts"];
  const { headings, field } = useColumns(list);
  const cuts = anchorage.solid?.cuts ?? [];
  const numbers = ["at", "from", "to", "depth"] as const;
  const add = (): void =>
    editAnchorage(index, (changing) =>
      ((changing.solid ??= {}).cuts ??= []).push({ normal: "x", at: sketchOf(anchorage).middle }),
    );
  return (
    <section>
      <div className="panel-head">
        <h3>{t("field.cuts")}</h3>
        <Button variant="default" size="compact-xs" onClick={add}>
          {t("action.addCut")}
        </Button>
      </div>
      {cuts.length > 0 && (
        <>
          <Grid list={list} label={t("field.cuts")} headings={headings("normal", ...numbers)}>
            {cuts.map((_, row) => {
              const name = t("item.cuts", { name: `#${row + 1}` });
              const cells = [
                <ChoiceField key="normal" {...field(row, name, "normal")} options={asOptions(cutNormals)} />,
                ...numbers.map((each) => <NumberField key={each} {...field(row, name, each)} />),
              ];
              return <GridRow key={row} path={[...list, row]} name={name} cells={cells} />;
            })}
          </Grid>
          <p className="note">{t("note.cutLimits")}</p>
        </>
      )}
    </section>
  );
}

const sizes = ["thickness", "diameter", "length"] as const;

function usualSize({ width, height, duct = 0, type }: AnchorDraft, name: (typeof sizes)[number]): number | undefined {
  const size = usualCasting({ width: Number(width), height: Number(height), duct: Number(duct), type })[name];
  return Number.isFinite(size) ? size : undefined;
}

export function CastingsEditor({ index, anchorage: { anchors } }: TabProps): ReactNode {
  const { t, heading } = usePresenter();
  const pathOf = (row: number): (string | number)[] => ["anchorages", index, "anchors", row, "casting"];
  const set = (rows: number[], casting?: object): void =>
    edit((draft) => rows.forEach((row) => assign(draft, pathOf(row), casting && { ...casting })));
  const [without, given] = [false, true].map((has) =>
    [...anchors.entries()].filter(([, { casting }]) => Boolean(casting) === has),
  );
  return (
    <section>
      <div className="panel-head">
        <h3>{t("field.castings")}</h3>
        <select
          className="cell setting"
          aria-label={t("action.addCasting")}
          value=""
          disabled={!without?.length}
          onChange={({ target }) => set([Number(target.value)], {})}
        >
          <option value="" disabled>
            {t("action.addCasting")}
          </option>
          {without?.map(([row, { id, type = defaults.anchorType }]) => (
            <option key={row} value={row}>{`${id} (${t(`type.${type}`)})`}</option>
          ))}
        </select>
      </div>
      {Boolean(given?.length) && (
        <Grid
          list={["anchorages", index, "castings"]}
          label={t("field.castings")}
          headings={[t("column.anchor"), ...sizes.map((name) => heading(`casting.${name}`, "length"))]}
        >
          {given?.map(([row, anchor]) => (
            <GridRow
              key={row}
              path={pathOf(row)}
              name={`${t("field.casting")} ${anchor.id}`}
              cells={[
                anchor.id,
                ...sizes.map((name) => (
                  <NumberField
                    key={name}
                    path={[...pathOf(row), name]}
                    label={`${anchor.id} ${t(`casting.${name}`)}`}
                    fallback={usualSize(anchor, name)}
                  />
                )),
              ]}
              onRemove={() => set([row])}
            />
          ))}
        </Grid>
      )}
      <p className="note">{t("note.castings")}</p>
    </section>
  );
}
