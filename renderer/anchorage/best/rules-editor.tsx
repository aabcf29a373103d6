import { Button, MultiSelect } from "@mantine/core";
import type { ReactNode } from "react";
import type { AnchorageDraft } from "../../../shared/model/draft.ts";
import { defaults, tieBreaks } from "../../../shared/model/schema.ts";
import { usePresenter } from "../../../shared/report/parts/presenter-context.ts";
import { asOptions, ChoiceField, SwitchField } from "../../fields/fields.tsx";
import { useColumns, useForm } from "../../fields/form.tsx";
import { Grid, GridRow } from "../../fields/layout.tsx";
import { assign, edit, editAnchorage } from "../../state/project.ts";
import type { TabProps } from "../tab.tsx";

export function RulesEditor({ index, anchorage }: TabProps): ReactNode {
  const { t } = usePresenter();
  const base = ["anchorages", index, "rules"];
  const [{ row: formRow, choice, number }, { headings, field }] = [useForm(base), useColumns([...base, "before"])];
  const { together = [], before = [] } = anchorage.rules ?? {};
  const names = [...new Set(anchorage.anchors.map(({ id }) => id))];
  // A new rule starts on the first order's first two steps, where it holds or can.
  const [first = "", second = ""] = (anchorage.orders[0]?.steps ?? []).flatMap((step) => step.slice(0, 1));
  const adder = (
    list: "together" | "before",
    add: (rules: NonNullable<AnchorageDraft["rules"]>) => void,
  ): ReactNode => (
    <div className="panel-head">
      <h3>{t(`field.${list}`)}</h3>
      <Button
        variant="default"
        size="compact-xs"
        disabled={!second}
        aria-label={`${t("action.addRule")}: ${t(`field.${list}`)}`}
        onClick={() => editAnchorage(index, (changing) => add((changing.rules ??= {})))}
      >
        {t("action.addRule")}
      </Button>
    </div>
  );

  return (
    <section className="scrolling rules">
      <h2>{t("field.rules")}</h2>
      {number("eccentricity", t("text.noLimit"))}
      {choice(
        "tieBreak",
        tieBreaks.map((name) => [name, t(`tieBreak.${name}`)]),
        defaults.tieBreak,
      )}
      {(anchorage.link || anchorage.rules?.girderStresses) &&
        formRow("girderStresses", (input) => <SwitchField {...input} fallback={false} />)}
      {adder("together", (rules) => (rules.together ??= []).push([first, second]))}
      {together.length > 0 && (
        <Grid list={[...base, "together"]} label={t("field.together")} headings={[t("field.anchors")]}>
          {together.map((group, row) => {
            const [path, name] = [[...base, "together", row], `${t("field.together")} #${row + 1}`];
            const cell = (
              <MultiSelect
                size="xs"
                aria-label={name}
                data={[...new Set([...names, ...group])]}
                value={[...new Set(group)]}
                onChange={(chosen) => edit((draft) => assign(draft, path, chosen))}
              />
            );
            return <GridRow key={row} path={path} name={name} cells={[cell]} />;
          })}
        </Grid>
      )}
      {adder("before", (rules) => (rules.before ??= []).push({ first, second }))}
      {before.length > 0 && (
        <Grid list={[...base, "before"]} label={t("field.before")} headings={headings("first", "second")}>
          {before.map((_, row) => (
            <GridRow
              key={row}
              path={[...base, "before", row]}
              name={`${t("field.before")} #${row + 1}`}
              cells={(["first", "second"] as const).map((name) => (
                <ChoiceField key={name} {...field(row, `#${row + 1}`, name)} options={asOptions(names)} />
              ))}
            />
          ))}
        </Grid>
      )}
    </section>
  );
}
