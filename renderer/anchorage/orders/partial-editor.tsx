import type { ReactNode } from "react";
import { removePartial } from "../../../shared/model/anchorage-edits.ts";
import { usePresenter } from "../../../shared/report/parts/presenter-context.ts";
import { asOptions, ChoiceField, NumberField } from "../../fields/fields.tsx";
import { useColumns } from "../../fields/form.tsx";
import { Grid, GridRow } from "../../fields/layout.tsx";
import { editAnchorage } from "../../state/project.ts";
import type { TabProps } from "../tab.tsx";

/** The shares at which an order's anchors stop on the way to their full force. */
export function PartialEditor({ index, anchorage, chosen }: Omit<TabProps, "result"> & { chosen: number }): ReactNode {
  const { t } = usePresenter();
  const list = ["anchorages", index, "orders", chosen, "partial"];
  const { headings, field } = useColumns(list);
  const partial = anchorage.orders[chosen]?.partial ?? [];
  if (!partial.length) return undefined;
  return (
    <div className="scrolling partial">
      <Grid list={list} label={t("field.partial")} headings={headings("anchor", "share")}>
        {partial.map(({ anchor }, row) => (
          <GridRow
            key={row}
            path={[...list, row]}
            name={`${t("field.partial")} ${anchor}`}
            cells={[
              <ChoiceField
                key="anchor"
                {...field(row, `#${row + 1}`, "anchor")}
                options={asOptions(anchorage.anchors.map(({ id }) => id))}
              />,
              <NumberField key="share" {...field(row, anchor, "share")} />,
            ]}
            onRemove={() => editAnchorage(index, ({ orders }) => orders[chosen] && removePartial(orders[chosen], row))}
          />
        ))}
      </Grid>
    </div>
  );
}
