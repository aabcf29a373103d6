import type { ReactNode } from "react";
import type { BeamResult, BeamStation } from "../../beam/analyse-beam.ts";
import { formulaOf } from "../../codes/library.ts";
import type { Trace } from "../../formula/formula.ts";
import type { Beam } from "../../model/beam-schema.ts";
import type { Problem } from "../../model/problem.ts";
import { quantity } from "../../units/units.ts";
import { Figure, pageWidth } from "../chapters/chapter.tsx";
import { PaperPlot } from "../girder/figures/paper-plot.tsx";
import { DataTable } from "../parts/data-table.tsx";
import { CheckDerivation, Symbols, Working } from "../parts/derivation.tsx";
import { usePresenter } from "../parts/presenter-context.ts";
import { VerdictBox, VerdictNotes } from "../parts/verdict-notes.tsx";
import { BeamElevation, blocksTitle, StressBlocks } from "./drawings.tsx";
import { beamChecksTable, beamInputs, fibrePlot, rangeText, stationNear, stationsTable } from "./tables.ts";

export interface BeamChapter {
  beam: Beam;
  result: BeamResult;
  warnings: Problem[];
}

const tracesAt = ({ load }: BeamResult, { steps, traces }: BeamStation): Trace[] => [
  load,
  ...steps,
  traces.top,
  traces.bottom,
];

export function StationWorking({ result, station }: { result: BeamResult; station: BeamStation }): ReactNode {
  return (
    <Working
      title={usePresenter().t("text.workingAt", { x: quantity(station.x, "span") })}
      traces={tracesAt(result, station)}
    />
  );
}

export function BeamSummary({ beam, result, warnings }: BeamChapter): ReactNode {
  const presenter = usePresenter();
  const middle = stationNear(result, beam.span / 2);
  return (
    <>
      <VerdictBox status={result.verdict.status}>{rangeText(result, presenter)}</VerdictBox>
      {result.checks.length > 0 && <DataTable table={beamChecksTable(result, presenter)} />}
      <Figure title={presenter.t("figure.beamElevation")}>
        <BeamElevation beam={beam} result={result} station={middle} width={pageWidth} height={110} />
      </Figure>
      <PaperPlot plot={fibrePlot(beam, result, presenter)} width={pageWidth} height={180} />
      <Figure title={blocksTitle(middle, presenter)}>
        <StressBlocks station={middle} width={pageWidth} height={125} />
      </Figure>
      <DataTable table={beamInputs(beam, presenter)} />
      <VerdictNotes verdict={result.verdict} warnings={warnings} />
    </>
  );
}

export function BeamCalculation({ beam, result }: BeamChapter): ReactNode {
  const presenter = usePresenter();
  const stations = [0, beam.span / 2].map((x) => stationNear(result, x));
  return (
    <div className="page">
      <section>
        <h2>{presenter.t("chart.fibres")}</h2>
        <DataTable table={stationsTable(result, presenter)} />
        {stations.map((station) => (
          <StationWorking key={station.x} result={result} station={station} />
        ))}
        {result.checks.map((check) => (
          <CheckDerivation key={check.title.key} check={check} />
        ))}
        <Symbols formulas={stations.flatMap((station) => tracesAt(result, station)).map(formulaOf)} />
      </section>
    </div>
  );
}
