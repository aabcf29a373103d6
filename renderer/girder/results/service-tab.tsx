import { useState, type ReactNode } from "react";
import { formulaOf } from "../../../shared/codes/library.ts";
import { at, own } from "../../../shared/lists.ts";
import {
  combinationPlot,
  envelopePlots,
  magnelPlot,
  zonePlot,
} from "../../../shared/report/girder/figures/service-plots.ts";
import { Derivations } from "../../../shared/report/girder/notes.tsx";
import * as tables from "../../../shared/report/girder/tables/service.ts";
import { DataTable } from "../../../shared/report/parts/data-table.tsx";
import { CheckDerivation, Symbols } from "../../../shared/report/parts/derivation.tsx";
import { usePresenter } from "../../../shared/report/parts/presenter-context.ts";
import { withoutColumn } from "../../../shared/report/tables/table.ts";
import { LivePlot } from "../../charts/live-plot.tsx";
import { NoResult } from "../../shell/item-page.tsx";
import { serviceViews, useView } from "../../state/view.ts";
import { LiveLoadInputs, ServiceInputs } from "../inputs/service-inputs.tsx";
import { chosenIn, selectStation, useSelection, type GirderProps, type ResultProps } from "../selection.ts";
import { BesideInputs } from "./beside-inputs.tsx";

function Missing({ asked, part }: { asked: unknown; part: "liveLoad" | "service" }): ReactNode {
  const { t } = usePresenter();
  return asked ? (
    <NoResult />
  ) : (
    <p className="note">{t(part === "service" ? "text.askForService" : "text.askForLive")}</p>
  );
}

function Checks(props: ResultProps): ReactNode {
  const presenter = usePresenter();
  const [{ girder, result }, { x, part, stations }] = [props, useSelection(props)];
  const [row, setRow] = useState(0);
  const { service } = result;
  if (!service) return <Missing asked={girder.service} part="service" />;
  const check = service.checks[chosenIn(service.checks, row)];
  const combinations = service.combinations.filter(({ limits }) => own(limits, part));

  function select(chosen: number): void {
    const { x: station, day, member } = at(service?.checks ?? [], chosen);
    const index = result.parts.findIndex(({ id }) => id === member);
    setRow(chosen);
    useView.setState({ station, day, ...(index >= 0 && { part: index }) });
  }

  return (
    <>
      <DataTable
        table={withoutColumn(tables.serviceChecksTable(service, presenter), presenter.t("column.source"))}
        selected={chosenIn(service.checks, row)}
        onSelect={select}
      />
      <div className="plots">
        {combinations.map((combination) => (
          <LivePlot
            key={combination.name}
            plot={combinationPlot(result, combination, part, presenter)}
            cursor={x}
            onCursor={selectStation}
          />
        ))}
      </div>
      {check && <CheckDerivation check={check} />}
      {check && <Symbols formulas={[...check.steps, check.demand, check.limit].map(formulaOf)} />}
      {combinations.map((combination) => (
        <DataTable key={combination.name} table={tables.combinationTable(combination, part, stations, presenter)} />
      ))}
    </>
  );
}

function Live(props: ResultProps): ReactNode {
  const presenter = usePresenter();
  const [{ girder, result }, { x, station, stations }] = [props, useSelection(props)];
  const { liveLoad } = result;
  if (!liveLoad) return <Missing asked={girder.liveLoad} part="liveLoad" />;
  const { traces } = at(liveLoad.stations, station);
  return (
    <>
      <div className="plots">
        {envelopePlots(result, liveLoad, presenter).map((plot) => (
          <LivePlot key={plot.title} plot={plot} cursor={x} onCursor={selectStation} />
        ))}
      </div>
      <DataTable table={tables.liveTable(liveLoad, stations, presenter)} selected={stations.indexOf(station)} />
      <DataTable table={tables.liveReactionsTable(liveLoad, presenter)} />
      {(["sagging", "hogging"] as const).map((sense, sign) => (
        <Derivations
          key={sense}
          title={`${presenter.t(`column.${sense}`)}, ${presenter.quantity(x, "span")}`}
          traces={[at(traces, sign)]}
        />
      ))}
      <Symbols formulas={[formulaOf(traces[0])]} />
    </>
  );
}

function Prestress(props: ResultProps): ReactNode {
  const presenter = usePresenter();
  const [{ girder, result }, { x, station }] = [props, useSelection(props)];
  const { service } = result;
  if (!service) return <Missing asked={girder.service} part="service" />;
  const here = at(service.stations, station);
  const magnel = here.magnel ?? here.opposite?.magnel;
  return (
    <>
      <div className="plots">
        {magnel ? (
          <LivePlot plot={magnelPlot(magnel, x, presenter)} />
        ) : (
          <p className="note">{presenter.t("text.noMagnel")}</p>
        )}
        <LivePlot plot={zonePlot(result, service, presenter)} cursor={x} onCursor={selectStation} />
      </div>
      {magnel && <DataTable table={tables.magnelTable(magnel, x, presenter)} />}
    </>
  );
}

const views = { checks: Checks, live: Live, magnel: Prestress };

export function ServiceTab(props: GirderProps): ReactNode {
  const { t } = usePresenter();
  const current = useView((view) => view.serviceView);
  const View = views[current];
  return (
    <BesideInputs
      inputs={
        <>
          <ServiceInputs {...props} />
          <LiveLoadInputs {...props} />
        </>
      }
      views={serviceViews.map((view) => [view, t(`serviceView.${view}`)])}
      current={current}
      onChange={(serviceView) => useView.setState({ serviceView })}
    >
      {props.result ? <View {...props} result={props.result} /> : <NoResult />}
    </BesideInputs>
  );
}
