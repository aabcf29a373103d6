import { Button, MultiSelect } from "@mantine/core";
import { useState, type ReactNode } from "react";
import { adopted } from "../../shared/anchorage/steel/schedule.ts";
import { planeNames } from "../../shared/codes/basis.ts";
import { isAtAnchors } from "../../shared/model/anchorage.ts";
import { barSeries } from "../../shared/model/catalogues.ts";
import { defaults, steelZones } from "../../shared/model/schema.ts";
import { DataTable } from "../../shared/report/parts/data-table.tsx";
import { CheckDerivation } from "../../shared/report/parts/derivation.tsx";
import { usePresenter } from "../../shared/report/parts/presenter-context.ts";
import { SimplifiedDerivation, SteelDerivation } from "../../shared/report/parts/steel-derivation.tsx";
import { steelTable } from "../../shared/report/tables/design.ts";
import { asOptions, ChoiceField, NumberField, type FieldProps } from "../fields/fields.tsx";
import { Grid, GridRow } from "../fields/layout.tsx";
import { assign, edit, editAnchorage } from "../state/project.ts";
import { useResults } from "../state/results.ts";
import { NoResult } from "../shell/item-page.tsx";
import { ElasticRemarks, SteelSource } from "./steel-source.tsx";
import type { TabProps } from "./tab.tsx";

function ProvidedSteel({ index, anchorage, result, selected }: TabProps & { selected: number | undefined }): ReactNode {
  const { t, heading } = usePresenter();
  const stale = useResults((results) => results.stale);
  const { reinforcement = [] } = anchorage;
  const bars = barSeries[anchorage.barSeries ?? defaults.barSeries].map(({ name }) => name);
  const headings = [
    t("field.zone"),
    t("field.anchors"),
    t("field.bar"),
    t("field.count"),
    t("field.legs"),
    heading("field.spacing", "length"),
  ];
  const missing = result?.steel.find(({ provided }) => !provided);
  const next = missing
    ? { zone: missing.zone, ...(missing.anchors.length > 0 && { anchors: missing.anchors }), ...missing.proposal }
    : { zone: steelZones[0], bar: bars[2] ?? "", legs: 2, count: 4, spacing: 100 };

  return (
    <section className="provided">
      <h2>{t("field.reinforcement")}</h2>
      <div className="actions">
        <Button
          disabled={!result || stale}
          onClick={() => editAnchorage(index, (changing) => (changing.reinforcement = adopted(result?.steel ?? [])))}
        >
          {t("action.adopt")}
        </Button>
        <Button
          variant="default"
          onClick={() => editAnchorage(index, (changing) => (changing.reinforcement ??= []).push(next))}
        >
          {t("action.addSteel")}
        </Button>
        <SteelSource index={index} />
      </div>
      <Grid list={["anchorages", index, "reinforcement"]} label={t("field.reinforcement")} headings={headings}>
        {reinforcement.map(({ zone, anchors = [] }, row) => {
          const path = ["anchorages", index, "reinforcement", row];
          const field = (name: "zone" | "anchors" | "bar" | "count" | "legs" | "spacing"): FieldProps => ({
            path: [...path, name],
            label: `#${row + 1} ${t(`field.${name}`)}`,
          });
          const cells = [
            <ChoiceField key="zone" {...field("zone")} options={steelZones.map((name) => [name, t(`zone.${name}`)])} />,
            (isAtAnchors(zone) || anchors.length > 0) && (
              <MultiSelect
                key="anchors"
                size="xs"
                aria-label={field("anchors").label}
                placeholder={anchors.length ? undefined : t("text.otherAnchors")}
                data={[...new Set([...anchorage.anchors.map(({ id }) => id), ...anchors])]}
                value={[...new Set(anchors)]}
                onChange={(names) =>
                  edit((draft) => assign(draft, [...path, "anchors"], names.length ? names : undefined))
                }
              />
            ),
            <ChoiceField key="bar" {...field("bar")} options={asOptions(bars)} />,
            ...(["count", "legs", "spacing"] as const).map((name) => <NumberField key={name} {...field(name)} />),
          ];
          return <GridRow key={row} path={path} name={`#${row + 1}`} cells={cells} selected={row === selected} />;
        })}
      </Grid>
    </section>
  );
}

export function SteelTab(props: TabProps): ReactNode {
  const { result } = props;
  const presenter = usePresenter();
  const [row, setRow] = useState(0);
  const selected = Math.min(row, (result?.steel.length ?? 0) - 1);
  const item = result?.steel[selected];
  return (
    <div className="table-and-detail steel-tab">
      <div className="steel-lists">
        <div className="scrolling">
          {result ? (
            <DataTable table={steelTable(result.steel, presenter)} selected={selected} onSelect={setRow} />
          ) : (
            <NoResult />
          )}
          {result && <ElasticRemarks result={result} />}
        </div>
        <div className="scrolling">
          <ProvidedSteel {...props} selected={item?.provided?.entry} />
        </div>
      </div>
      <div className="scrolling stack detail" tabIndex={0}>
        {item && <SteelDerivation item={item} />}
        {item?.checks.map((check) => (
          <CheckDerivation key={check.title.key} check={{ ...check, anchors: [], steps: [] }} />
        ))}
        {planeNames.map((plane) => (
          <SimplifiedDerivation key={plane} plane={plane} simplified={result?.simplified[plane]} />
        ))}
      </div>
    </div>
  );
}
