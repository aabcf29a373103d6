import type { ReactNode } from "react";
import type { GirderResult } from "../../../girder/analyse-girder.ts";
import { girderSketch } from "../../../girder/sketch.ts";
import { at, governing } from "../../../lists.ts";
import type { Girder } from "../../../model/girder-schema.ts";
import type { Problem } from "../../../model/problem.ts";
import type { Material } from "../../../model/schema.ts";
import { pageWidth } from "../../chapters/chapter.tsx";
import { DataTable } from "../../parts/data-table.tsx";
import { usePresenter } from "../../parts/presenter-context.ts";
import { StatusMark } from "../../parts/status-mark.tsx";
import { Elevation } from "../figures/elevation.tsx";
import { lossRatePlot } from "../figures/loss-plots.ts";
import { combinationPlot } from "../figures/service-plots.ts";
import { stressPlot } from "../figures/state-plots.ts";
import { GirderNotes } from "../notes.tsx";
import { methodText } from "../tables/inputs.ts";
import { girderChecksTable, oneStepTable, placesTable } from "../tables/long-term.ts";
import { serviceChecksTable } from "../tables/service.ts";
import { cracksOf, mainPart, worstPlaces } from "../view.ts";
import { PlotPair } from "./plots.tsx";

export { PlotPair };

/** One girder, as every part of its chapter is given it. */
export interface GirderChapter {
  girder: Girder;
  materials: Material[];
  result: GirderResult;
  /** Every girder of the project that could be calculated. */
  all: GirderResult[];
  warnings: Problem[];
}

const mostRows = 3;

/** The verdict and what it rests on: the whole of a summary, and the first page of the full calculation. */
export function GirderSummary({ girder, materials, result, warnings }: GirderChapter): ReactNode {
  const presenter = usePresenter();
  const { t, say } = presenter;
  const { verdict, places, service } = result;
  // Beside a code's checks, those of the analysis need room only where they are passed.
  const checks = result.checks.filter(({ status }) => !service || status === "fail");
  const heaviest = service && governing(service.combinations, ({ live }) => live);
  const [last, part, oneStep] = [at(result.states, -1), mainPart(result), oneStepTable(result, presenter)];
  const worst = worstPlaces(result).slice(0, mostRows);
  const losses = placesTable(
    result,
    presenter,
    places.filter((place) => worst.includes(place)),
  );
  const counted = (table: typeof losses, more: number): typeof losses =>
    more > 0 ? { ...table, note: `${table.note ?? ""} ${t("report.moreOrders", { more })}` } : table;

  return (
    <>
      <div className={`verdict verdict-${verdict.status}`}>
        <StatusMark status={verdict.status} label={say(verdict.headline)} />
        <span>{methodText(result, presenter)}</span>
      </div>
      {service && <DataTable table={serviceChecksTable(service, presenter, checks.length ? 2 : mostRows + 1)} />}
      {checks.length > 0 && (
        <DataTable table={counted(girderChecksTable(checks.slice(0, mostRows), presenter), checks.length - mostRows)} />
      )}
      <Elevation
        sketch={girderSketch(girder, materials)}
        state={last}
        cracks={cracksOf(result)}
        width={pageWidth}
        height={88}
      />
      {places.length > 0 && <DataTable table={counted(losses, places.length - mostRows)} />}
      <PlotPair
        plots={[
          heaviest ? combinationPlot(result, heaviest, part, presenter) : stressPlot(result, part, last, presenter),
          { ...lossRatePlot(result, part, presenter), note: "" },
        ]}
        height={115}
      />
      {oneStep && !service && <DataTable table={{ ...oneStep, note: "" }} />}
      <GirderNotes result={result} warnings={warnings} most={6} />
    </>
  );
}
