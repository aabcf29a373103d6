import type { ReactNode } from "react";
import { formulaOf } from "../../../codes/library.ts";
import { bothSides } from "../../../girder/results/sided.ts";
import { girderSketch } from "../../../girder/sketch.ts";
import { at, governing, own } from "../../../lists.ts";
import { quantity } from "../../../units/units.ts";
import { pageWidth } from "../../chapters/chapter.tsx";
import { DataTable } from "../../parts/data-table.tsx";
import { CheckDerivation, Symbols } from "../../parts/derivation.tsx";
import { usePresenter } from "../../parts/presenter-context.ts";
import { Elevation } from "../figures/elevation.tsx";
import { PaperPlot } from "../figures/paper-plot.tsx";
import { combinationPlot, envelopePlots, magnelPlot, zonePlot } from "../figures/service-plots.ts";
import { Derivations } from "../notes.tsx";
import * as tables from "../tables/service.ts";
import { camberTable, measuredTable, sheetTable, strandTable } from "../tables/site.ts";
import { keyStates, keyStations, mainStation, stationNear } from "../view.ts";
import { inGroups, Plots } from "./plots.tsx";
import type { GirderChapter } from "./summary.tsx";

export function LiveLoadSection({ girder, result }: GirderChapter): ReactNode {
  const presenter = usePresenter();
  const { liveLoad } = result;
  if (!liveLoad) return undefined;
  const worked = (["sagging", "hogging"] as const).map((sense, sign) => {
    const { x, traces } = governing(bothSides(liveLoad.stations), (station) => at(station.traces, sign).value);
    return { title: `${presenter.t(`column.${sense}`)}, ${presenter.quantity(x, "span")}`, trace: at(traces, sign) };
  });
  return (
    <>
      {girder.liveLoad?.vehicle === "custom" && <p>{tables.axlesText(girder.liveLoad, presenter)}</p>}
      <Plots plots={envelopePlots(result, liveLoad, presenter)} />
      <DataTable table={tables.liveTable(liveLoad, keyStations(result, girder.output?.stations), presenter)} />
      <DataTable table={tables.liveReactionsTable(liveLoad, presenter)} />
      {worked.map(({ title, trace }) => trace.value > 1 && <Derivations key={title} title={title} traces={[trace]} />)}
    </>
  );
}

export function ServiceSection({ girder, materials, result }: GirderChapter): ReactNode {
  const presenter = usePresenter();
  const { service } = result;
  if (!service) return undefined;
  const stations = keyStations(result, girder.output?.stations);
  const cases = result.parts.flatMap(({ id }) =>
    service.combinations.filter(({ limits }) => own(limits, id)).map((combination) => ({ id, combination })),
  );
  const worst = service.checks.find(({ member }) => result.parts.some(({ id }) => id === member));
  const magnels = [...new Set([mainStation(result), ...(worst ? [stationNear(result, worst.x)] : [])])]
    .map((index) => at(service.stations, index))
    .flatMap(({ x, magnel }) => (magnel ? [{ x, magnel }] : []));
  return (
    <>
      <DataTable table={tables.serviceChecksTable(service, presenter)} />
      <Plots plots={cases.map(({ id, combination }) => combinationPlot(result, combination, id, presenter))} />
      {cases.map(({ id, combination }, index) => (
        <DataTable key={index} table={tables.combinationTable(combination, id, stations, presenter)} />
      ))}
      {service.checks.map((check, index) => (
        <CheckDerivation key={index} check={check} />
      ))}
      {magnels.length > 0 && (
        <>
          <Elevation sketch={girderSketch(girder, materials)} zones={service.stations} width={pageWidth} height={130} />
          <PaperPlot plot={zonePlot(result, service, presenter)} width={pageWidth} height={170} />
        </>
      )}
      {magnels.map(({ x, magnel }) => (
        <div key={x} className="check">
          <PaperPlot plot={magnelPlot(magnel, x, presenter)} width={pageWidth} height={190} />
          <DataTable table={tables.magnelTable(magnel, x, presenter)} />
        </div>
      ))}
    </>
  );
}

export function SiteSection({ girder, result }: GirderChapter): ReactNode {
  const presenter = usePresenter();
  const stations = keyStations(result, girder.output?.stations);
  return (
    <>
      {inGroups(keyStates(result, girder.output?.days), 9).map((states, index) => (
        <DataTable key={index} table={camberTable(states, stations, presenter)} />
      ))}
      {result.tendons.length > 0 && <DataTable table={strandTable(result, presenter)} />}
    </>
  );
}

/** The page that goes to the site. */
export function SheetPage({ result: { sheet } }: GirderChapter): ReactNode {
  const presenter = usePresenter();
  const measured = measuredTable(sheet, presenter);
  return (
    <>
      <div className="to-fill-in">
        <DataTable table={sheetTable(sheet, presenter, true)} />
      </div>
      {measured.rows.length > 0 && <DataTable table={measured} />}
    </>
  );
}

/** One pressure for each force. The elongations are worked in the girder's chapter. */
export function SheetWorking({ result: { sheet } }: GirderChapter): ReactNode {
  const { t } = usePresenter();
  const pressures = [
    ...new Map(sheet.rows.flatMap(({ force, pressure }) => (pressure ? [[force, pressure] as const] : []))),
  ];
  if (!pressures.length) return undefined;
  return (
    <>
      {pressures.map(([force, trace]) => (
        <Derivations key={force} title={t("text.pressureFor", { force: quantity(force, "force") })} traces={[trace]} />
      ))}
      <Symbols formulas={[formulaOf(at(pressures, 0)[1])]} />
    </>
  );
}
