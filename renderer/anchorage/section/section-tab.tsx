import { Button } from "@mantine/core";
import { useState, type ReactNode } from "react";
import { bases } from "../../../shared/codes/bases.ts";
import { basisNames, defaults } from "../../../shared/model/schema.ts";
import type { Geometry } from "../../../shared/model/section-templates.ts";
import { usePresenter } from "../../../shared/report/parts/presenter-context.ts";
import { asOptions, TextField } from "../../fields/fields.tsx";
import { useForm, useMaterialOptions } from "../../fields/form.tsx";
import { MessagesAt } from "../../fields/messages.tsx";
import { editAnchorage, removeAt } from "../../state/project.ts";
import { EndPanel, type TabProps } from "../tab.tsx";
import { LinkEditor } from "./link-editor.tsx";
import { RingsEditor } from "./rings-editor.tsx";
import { TemplateDialog } from "./template-dialog.tsx";

function DesignData({ index, anchorage }: TabProps): ReactNode {
  const { t } = usePresenter();
  const named = useMaterialOptions();
  const { row, choice, number } = useForm(["anchorages", index]);
  const orders = anchorage.orders.map(({ id }) => id);
  return (
    <section>
      <h2>{t("table.designData")}</h2>
      <MessagesAt exact path={["anchorages", index]} />
      {row("id", (field) => (
        <TextField {...field} />
      ))}
      {choice(
        "basis",
        basisNames.map((name) => [name, bases[name].name]),
        defaults.basis,
      )}
      {choice("concrete", named("concrete"))}
      {number("strengthAtStressing")}
      {choice("rebar", named("rebar"))}
      {choice(
        "barSeries",
        [
          ["ks", "KS D 3504"],
          ["astm", "ASTM A615"],
        ],
        defaults.barSeries,
      )}
      {number("cover", defaults.cover)}
      {choice("designOrder", asOptions(orders), orders[0])}
      {number("morschK", defaults.morschK)}
      <p className="note">{t(bases[anchorage.basis ?? defaults.basis].summary)}</p>
    </section>
  );
}

export function SectionTab(props: TabProps): ReactNode {
  const { index, anchorage } = props;
  const { t } = usePresenter();
  const [choosing, setChoosing] = useState(false);

  function apply(geometry: Geometry): void {
    editAnchorage(index, (changing) => {
      delete changing.voids;
      delete changing.diaphragm;
      Object.assign(changing, geometry);
    });
  }

  return (
    <div className="two-columns">
      <div className="scrolling stack">
        <LinkEditor {...props} />
        <DesignData {...props} />
        <div className="actions">
          <Button variant="default" disabled={!!anchorage.link} onClick={() => setChoosing(true)}>
            {t("action.template")}
          </Button>
          <Button variant="default" onClick={() => removeAt(["anchorages", index])}>
            {t("action.remove", { name: anchorage.id })}
          </Button>
        </div>
        <RingsEditor {...props} />
      </div>
      <EndPanel {...props} />
      {choosing && <TemplateDialog onApply={apply} onClose={() => setChoosing(false)} />}
    </div>
  );
}
