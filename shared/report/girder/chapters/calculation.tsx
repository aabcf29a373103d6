import { Fragment, type ReactNode } from "react";
import { formulaOf } from "../../../codes/library.ts";
import { girderSketch } from "../../../girder/sketch.ts";
import { at, own } from "../../../lists.ts";
import { quantity } from "../../../units/units.ts";
import { Figure, pageWidth } from "../../chapters/chapter.tsx";
import { DataTable } from "../../parts/data-table.tsx";
import { CheckDerivation, Symbols } from "../../parts/derivation.tsx";
import { usePresenter } from "../../parts/presenter-context.ts";
import { betaPlot, errorPlot, lossAgainstBetaPlot, lossRatePlot } from "../figures/loss-plots.ts";
import { PaperPlot } from "../figures/paper-plot.tsx";

import { SectionView } from "../figures/section-view.tsx";
import {
  camberPlot,
  depthPlot,
  historyPlot,
  momentPlot,
  shearPlot,
  stressPlot,
  tendonPlot,
} from "../figures/state-plots.ts";
import { ConcreteDerivation, Derivations, GirderNotes } from "../notes.tsx";
import { tracesOf } from "../remarks.ts";
import * as inputs from "../tables/inputs.ts";
import { alongTable, girderChecksTable, oneStepTable, placesTable, ratiosTable } from "../tables/long-term.ts";
import {
  actionsTable,
  lossesTable,
  partForcesTable,
  reactionsTable,
  sectionsTable,
  stressTable,
} from "../tables/states.ts";
import { keyStates, keyStations, mainPart, mainPlace, mainStation, placeName, shownStatus } from "../view.ts";
import { inGroups, Plots } from "./plots.tsx";
import { LiveLoadSection, ServiceSection, SiteSection } from "./service.tsx";
import type { GirderChapter } from "./summary.tsx";

/** Items whose working is the same are worked once, under all their names. */
function alike<T extends { id: string }>(items: T[], working: (item: T) => unknown): T[] {
  const groups = Map.groupBy(items, (item) =>
    JSON.stringify(working(item), (_, value: unknown) => (typeof value === "number" ? value.toPrecision(8) : value)),
  );
  return [...groups.values()].map((same) => ({ ...at(same, 0), id: same.map(({ id }) => id).join(", ") }));
}

function Inputs({ girder, materials, result }: GirderChapter): ReactNode {
  const presenter = usePresenter();
  return (
    <>
      <DataTable table={inputs.analysisTable(girder, result, presenter)} />
      <DataTable table={inputs.materialsTable(girder, materials, presenter)} />
      <DataTable table={inputs.partsTable(girder, result, presenter)} />
      <DataTable table={inputs.outlinesTable(girder, presenter)} />
      {result.tendons.length > 0 && <DataTable table={inputs.profilesTable(girder, presenter)} />}
      <DataTable table={inputs.timelineTable(girder, result, presenter)} />
    </>
  );
}

function Materials({ result }: GirderChapter): ReactNode {
  return alike(result.parts, ({ concrete }) => concrete).map((part) => (
    <ConcreteDerivation key={part.id} part={part} />
  ));
}

function Stresses({ girder, materials, result }: GirderChapter): ReactNode {
  const presenter = usePresenter();
  const [states, stations] = [keyStates(result, girder.output?.days), keyStations(result, girder.output?.stations)];
  const [last, station] = [at(states, -1), mainStation(result)];
  const { x, side } = at(result.layout, station);
  const sections = [...new Set([station, ...stations.slice(0, 1)])];
  return (
    <>
      <div className="side-by-side">
        <Figure title={presenter.t("figure.section", { x: quantity(x, "span") })}>
          <SectionView
            sketch={girderSketch(girder, materials)}
            x={x}
            side={side}
            state={at(last.stations, station)}
            width={pageWidth / 2 - 10}
            height={170}
          />
        </Figure>
        <PaperPlot
          plot={depthPlot(result, mainPart(result), station, last, presenter)}
          width={pageWidth / 2 - 10}
          height={170}
        />
      </div>
      {sections.map((index) => (
        <DataTable key={index} table={sectionsTable(states, index, presenter)} />
      ))}
      <Plots plots={result.parts.map(({ id }) => stressPlot(result, id, last, presenter))} />
      <p>{presenter.t("note.stresses")}</p>
      {states.map((state) => {
        const table = stressTable(result, state, stations, presenter);
        return table.rows.length > 0 && <DataTable key={state.day} table={table} />;
      })}
      <DataTable table={partForcesTable(result, last, stations, presenter)} />
    </>
  );
}

function Tendons({ girder, result }: GirderChapter): ReactNode {
  const presenter = usePresenter();
  const last = at(result.states, -1);
  const plots = result.tendons.flatMap(({ day }, index) =>
    day === undefined ? [] : [tendonPlot(result, index, last, presenter)],
  );
  return (
    <>
      <DataTable table={inputs.tendonsTable(girder, result, presenter)} />
      {alike(result.tendons, ({ traces }) => traces).map(({ id, traces }) => (
        <Derivations key={id} title={id} traces={traces} />
      ))}
      <Plots plots={[...plots, historyPlot(result, mainStation(result), presenter)]} />
      <DataTable table={lossesTable(result, last, keyStations(result, girder.output?.stations), presenter)} />
    </>
  );
}

function Actions({ girder, result }: GirderChapter): ReactNode {
  const presenter = usePresenter();
  const [states, stations] = [keyStates(result, girder.output?.days), keyStations(result, girder.output?.stations)];
  const last = at(states, -1);
  return (
    <>
      <Plots
        plots={[
          momentPlot(result, last, presenter),
          shearPlot(result, last, presenter),
          camberPlot(result, last, presenter),
        ]}
      />
      {states.map((state) => {
        const table = actionsTable(state, stations, presenter);
        return <DataTable key={state.day} table={state === last ? table : { ...table, note: "" }} />;
      })}
      {inGroups(states, 9).map((group, index) => (
        <DataTable key={index} table={reactionsTable(group, presenter)} />
      ))}
    </>
  );
}

function LossRates({ girder, result, all }: GirderChapter): ReactNode {
  const presenter = usePresenter();
  const [place, oneStep] = [mainPlace(result), oneStepTable(result, presenter)];
  const parts = result.parts.map(({ id }) => id).filter((id) => result.longTerm.some(({ beta }) => own(beta, id)));
  return (
    <>
      <DataTable table={placesTable(result, presenter)} />
      <DataTable table={ratiosTable(result, presenter)} />
      {place && place.traces.length > 0 && (
        <Derivations title={`${placeName(place, presenter)}, ${place.part}`} traces={place.traces} />
      )}
      {parts.map((part) => (
        <Fragment key={part}>
          <Plots plots={[lossRatePlot(result, part, presenter), betaPlot(result, part, presenter)]} />
          <DataTable table={alongTable(result, part, keyStations(result, girder.output?.stations), presenter)} />
        </Fragment>
      ))}
      <PaperPlot plot={lossAgainstBetaPlot(all, true, presenter)} width={pageWidth} height={240} />
      {oneStep && <DataTable table={oneStep} />}
      <Plots plots={parts.map((part) => errorPlot(result, part, presenter))} />
    </>
  );
}

function Checks({ result, warnings }: GirderChapter): ReactNode {
  const presenter = usePresenter();
  return (
    <>
      {result.checks.length > 0 && <DataTable table={girderChecksTable(result.checks, presenter)} />}
      {result.checks.map((check, index) => (
        <CheckDerivation key={index} check={check} status={shownStatus(check)} />
      ))}
      <GirderNotes result={result} warnings={warnings} />
      <Symbols formulas={[...new Set(tracesOf(result).map(formulaOf))]} />
    </>
  );
}

export function GirderCalculation(chapter: GirderChapter): ReactNode {
  const { t } = usePresenter();
  const { result } = chapter;
  const concrete = result.places.length > 0;
  const sections = (
    [
      ["report.inputs", Inputs, true],
      ["report.concrete", Materials, concrete],
      ["report.stresses", Stresses, true],
      ["report.tendons", Tendons, result.tendons.length > 0],
      ["report.actions", Actions, true],
      ["report.lossRates", LossRates, concrete],
      ["report.live", LiveLoadSection, result.liveLoad],
      ["report.service", ServiceSection, result.service],
      ["report.site", SiteSection, true],
      ["report.checks", Checks, true],
    ] as const
  ).filter(([, , wanted]) => wanted);
  return (
    <div className="page">
      {sections.map(([key, Content], index) => (
        <section key={key}>
          <h2>{`${index + 1}. ${t(key)}`}</h2>
          {key === "report.inputs" && <p>{t("report.girderMethod")}</p>}
          <Content {...chapter} />
        </section>
      ))}
    </div>
  );
}
