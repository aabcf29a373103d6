import { Button } from "@mantine/core";
import type { ReactNode } from "react";
import { camberTable, measuredTable, sheetTable, strandTable } from "../../../shared/report/girder/tables/site.ts";
import { keyStates } from "../../../shared/report/girder/view.ts";
import { DataTable } from "../../../shared/report/parts/data-table.tsx";
import { usePresenter } from "../../../shared/report/parts/presenter-context.ts";
import { barMassTable } from "../../../shared/report/tables/project.ts";
import { run } from "../../files/commands.ts";
import { NoResult } from "../../shell/item-page.tsx";
import { useProject } from "../../state/project.ts";
import { useResults } from "../../state/results.ts";
import { siteViews, useSettings, useView } from "../../state/view.ts";
import { StressingInputs } from "../inputs/stressing-inputs.tsx";
import type { GirderProps, ResultProps } from "../selection.ts";
import { BesideInputs } from "./beside-inputs.tsx";

function Sheet({ result: { id, sheet } }: ResultProps): ReactNode {
  const presenter = usePresenter();
  const { language, units, paper } = useSettings();
  const measured = measuredTable(sheet, presenter);
  if (!sheet.rows.length) return <p className="note">{presenter.t("text.noJacking")}</p>;
  const print = (): void =>
    void run({
      name: "export",
      purpose: "pdf",
      options: { language, units, paper, detail: "summary", girder: id, chapters: [`sheet:${id}`] },
    });
  return (
    <>
      {measured.rows.length > 0 && <DataTable table={measured} />}
      <DataTable table={sheetTable(sheet, presenter)} />
      <div className="actions">
        <Button variant="default" onClick={print}>
          {presenter.t("action.printSheet")}
        </Button>
      </div>
    </>
  );
}

function Camber({ result }: ResultProps): ReactNode {
  const day = useView((view) => view.day);
  return (
    <DataTable
      table={camberTable(keyStates(result, day === undefined ? [] : [day]), [...result.layout.keys()], usePresenter())}
    />
  );
}

function Quantities({ result }: ResultProps): ReactNode {
  const presenter = usePresenter();
  const anchorages = useProject(({ draft }) => draft.anchorages) ?? [];
  const linked = useResults((results) => results.anchorages).filter(({ id }) =>
    anchorages.some((each) => each.id === id && each.link?.girder === result.id),
  );
  return (
    <div className="plots">
      <DataTable table={strandTable(result, presenter)} />
      {linked.map((anchorage) => (
        <DataTable key={anchorage.id} table={barMassTable(anchorage, presenter)} />
      ))}
    </div>
  );
}

const views = { sheet: Sheet, camber: Camber, quantities: Quantities };

export function SiteTab(props: GirderProps): ReactNode {
  const { t } = usePresenter();
  const current = useView((view) => view.siteView);
  const View = views[current];
  return (
    <BesideInputs
      inputs={<StressingInputs {...props} />}
      views={siteViews.map((view) => [view, t(`siteView.${view}`)])}
      current={current}
      onChange={(siteView) => useView.setState({ siteView })}
    >
      {props.result ? <View {...props} result={props.result} /> : <NoResult />}
    </BesideInputs>
  );
}
