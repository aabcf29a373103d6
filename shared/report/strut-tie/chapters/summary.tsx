import type { ReactNode } from "react";
import { governing } from "../../../lists.ts";
import type { Problem } from "../../../model/problem.ts";
import type { StrutTieModel } from "../../../model/strut-tie-schema.ts";
import type { StrutTieResult } from "../../../strut-tie/results/types.ts";
import { regionSketch } from "../../../strut-tie/sketch.ts";
import { quantity } from "../../../units/units.ts";
import { Figure, pageWidth } from "../../chapters/chapter.tsx";
import { DataTable } from "../../parts/data-table.tsx";
import { usePresenter } from "../../parts/presenter-context.ts";
import { VerdictBox } from "../../parts/verdict-notes.tsx";
import type { Table } from "../../tables/table.ts";
import { RegionLegend, RegionView } from "../figures/region-view.tsx";
import { crackSteelTable, governingOf, tieRows, tiesTable, trussChecksTable } from "../tables/results.ts";
import { staticsText } from "../view.ts";
import { TrussNotes } from "../working.tsx";

/** One model, as every part of its chapter is given it. */
export interface TrussChapter {
  model: StrutTieModel;
  result: StrutTieResult;
  warnings: Problem[];
}

export function TrussFigure({
  model,
  result,
  combination,
  height,
}: Omit<TrussChapter, "warnings"> & { combination: number; height: number }): ReactNode {
  const { t } = usePresenter();
  const name = result.combinations[combination]?.id;
  return (
    <Figure title={name ? `${t("figure.truss")}: ${t("text.combination", { name })}` : t("figure.truss")}>
      <RegionView
        sketch={regionSketch(model, combination)}
        result={result}
        combination={combination}
        widths
        width={pageWidth}
        height={height}
      />
      <RegionLegend widths />
    </Figure>
  );
}

const mostTies = 7;

/** The verdict and what it rests on: the whole of a summary, and the first page of the full calculation. */
export function TrussSummary({ model, result, warnings }: TrussChapter): ReactNode {
  const presenter = usePresenter();
  const { t } = presenter;
  const { verdict, combinations, strainEnergy, steelMass } = result;
  const heaviest = governing([...combinations.keys()], (index) => combinations[index]?.strainEnergy ?? 0);
  const [all, ties] = [tiesTable(result, presenter), tieRows(result)];
  const largest = ties.toSorted((a, b) => b.factoredForce - a.factoredForce).slice(0, mostTies);
  const steel: Table = {
    ...all,
    rows: all.rows.filter((_, row) => largest.some((tie) => tie === ties[row])),
    note: ties.length > mostTies ? t("report.moreOrders", { more: ties.length - mostTies }) : all.note,
  };
  return (
    <>
      <VerdictBox
        status={verdict.status}
      >{`${staticsText(result, presenter)} ${t("text.energyAndSteel", { energy: quantity(strainEnergy, "energy"), mass: quantity(steelMass, "mass") })}`}</VerdictBox>
      {result.checks.length > 0 && <DataTable table={trussChecksTable(governingOf(result), presenter, true)} />}
      <TrussFigure model={model} result={result} combination={heaviest} height={290} />
      {ties.length > 0 && <DataTable table={steel} />}
      <DataTable table={{ ...crackSteelTable(result, presenter), note: undefined }} />
      <TrussNotes result={result} warnings={warnings} most={3} />
    </>
  );
}
