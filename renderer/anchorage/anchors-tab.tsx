import { Button } from "@mantine/core";
import { memo, useEffect, useRef, type ReactNode } from "react";
import { addAnchor, mirrorAnchors, removeAnchor, renameAnchor } from "../../shared/model/anchorage-edits.ts";
import { strandNames } from "../../shared/model/catalogues.ts";
import type { AnchorDraft, Draft } from "../../shared/model/draft.ts";
import { kindAt } from "../../shared/model/problem.ts";
import { anchorTypes, defaults } from "../../shared/model/schema.ts";
import { anchorColours } from "../../shared/report/figures/colours.ts";
import { usePresenter } from "../../shared/report/parts/presenter-context.ts";
import { asOptions, ChoiceField, NumberField, TextField, type FieldProps } from "../fields/fields.tsx";
import { Grid, GridRow } from "../fields/layout.tsx";
import { MessagesAt } from "../fields/messages.tsx";
import { editAnchorage } from "../state/project.ts";
import { selectAnchor, useView } from "../state/view.ts";
import { EndPanel, type TabProps } from "./tab.tsx";

const numbers = [
  "x",
  "y",
  "width",
  "height",
  "duct",
  "verticalAngle",
  "horizontalAngle",
  "force",
  "strands",
  "jackingStress",
] as const;

interface RowProps {
  index: number;
  row: number;
  anchor: AnchorDraft;
  colour: string | undefined;
  selected: boolean;
  /** As the solver has it, shown in the empty force field of an anchor given by its strands. */
  force: number | undefined;
}

const AnchorRow = memo(function AnchorRow({ index, row, anchor, colour, selected, force }: RowProps): ReactNode {
  const { t } = usePresenter();
  const path = ["anchorages", index, "anchors", row];
  const field = (name: keyof AnchorDraft): FieldProps => ({
    path: [...path, name],
    label: `${anchor.id} ${t(`field.${name}`)}`,
  });
  const fallbacks: Partial<Record<(typeof numbers)[number], number>> = { verticalAngle: 0, horizontalAngle: 0, force };
  const rename = ({ anchorages }: Draft, name: string): void =>
    anchorages?.[index] && renameAnchor(anchorages[index], row, name);
  const cells = [
    <span key="id" className="swatched">
      <i className="swatch" style={{ background: colour }} />
      <TextField {...field("id")} rename={rename} />
    </span>,
    <ChoiceField
      key="type"
      {...field("type")}
      fallback={defaults.anchorType}
      options={anchorTypes.map((type) => [type, t(`type.${type}`)])}
    />,
    ...numbers.map((name) => <NumberField key={name} {...field(name)} fallback={fallbacks[name]} />),
    anchor.strands !== undefined && (
      <ChoiceField key="strand" {...field("strand")} fallback={defaults.strand} options={asOptions(strandNames)} />
    ),
  ];
  const remove = (): void => editAnchorage(index, (anchorage) => removeAnchor(anchorage, row));
  return (
    <GridRow
      path={path}
      name={anchor.id}
      cells={cells}
      selected={selected}
      onFocus={() => selectAnchor(row)}
      onRemove={remove}
    />
  );
});

export function AnchorsTab(props: TabProps): ReactNode {
  const { index, anchorage, result } = props;
  const { t, heading } = usePresenter();
  const selected = useView((view) => view.anchor);
  const list = useRef<HTMLDivElement>(null);
  useEffect(() => {
    if (selected !== undefined)
      list.current?.querySelectorAll("tr.entry")[selected]?.scrollIntoView({ block: "nearest" });
  }, [selected]);
  const colours = anchorColours(anchorage.anchors);
  const headings = [
    t("field.id"),
    t("field.type"),
    ...numbers.map((name) => heading(`field.${name}`, kindAt([name]))),
    t("field.strand"),
  ];

  function add(): void {
    editAnchorage(index, (changing) => addAnchor(changing, selected ?? -1));
    selectAnchor(anchorage.anchors.length);
  }

  return (
    <div className="anchors-tab">
      <EndPanel {...props} />
      <div className="actions">
        <Button variant="default" disabled={!!anchorage.link} onClick={add}>
          {t("action.addAnchor")}
        </Button>
        <Button variant="default" disabled={!!anchorage.link} onClick={() => editAnchorage(index, mirrorAnchors)}>
          {t("action.mirror")}
        </Button>
        <span className="note">{t(anchorage.link ? "note.linked" : "note.anchors")}</span>
      </div>
      <div className="scrolling" ref={list}>
        <MessagesAt exact path={["anchorages", index, "anchors"]} />
        <Grid list={["anchorages", index, "anchors"]} label={t("field.anchors")} headings={headings}>
          {anchorage.anchors.map((anchor, row) => (
            <AnchorRow
              key={row}
              index={index}
              row={row}
              anchor={anchor}
              colour={colours[row]}
              selected={row === selected}
              force={anchor.force === undefined ? result?.anchors[row]?.force : undefined}
            />
          ))}
        </Grid>
      </div>
    </div>
  );
}
