import type { ReactNode } from "react";
import { formulaOf } from "../../codes/library.ts";
import type { ConnectionResult } from "../../connection/types.ts";
import type { Connection } from "../../model/connection-schema.ts";
import type { Problem } from "../../model/problem.ts";
import { Figure } from "../chapters/chapter.tsx";
import { PaperPlot } from "../girder/figures/paper-plot.tsx";
import { DataTable } from "../parts/data-table.tsx";
import { CheckDerivation, Symbols, Working } from "../parts/derivation.tsx";
import { usePresenter } from "../parts/presenter-context.ts";
import { VerdictBox, VerdictNotes } from "../parts/verdict-notes.tsx";
import { ConnectionView } from "./drawings.tsx";
import {
  capacityPlot,
  capacityText,
  connectionInputs,
  limitRows,
  limitStatesTable,
  presetsTable,
  tracesOf,
  type LimitRow,
} from "./tables.ts";

export interface ConnectionChapter {
  connection: Connection;
  result: ConnectionResult;
  warnings: Problem[];
}

export const LimitWorking = ({ row: { check, title, traces } }: { row: LimitRow }): ReactNode =>
  check ? <CheckDerivation check={check} /> : <Working title={title} traces={traces} />;

export function ConnectionSummary({ connection, result, warnings }: ConnectionChapter): ReactNode {
  const presenter = usePresenter();
  const plot = capacityPlot(connection, result, presenter);
  return (
    <>
      <VerdictBox status={result.verdict.status}>{capacityText(result, presenter)}</VerdictBox>
      <DataTable table={limitStatesTable(result, presenter)} />
      <div className="side-by-side">
        <Figure title={presenter.t(`connectionKind.${connection.kind}`)}>
          <ConnectionView connection={connection} width={340} height={plot ? 270 : 120} />
        </Figure>
        {plot && <PaperPlot plot={plot} width={330} height={230} />}
      </div>
      <DataTable table={connectionInputs(connection, presenter)} />
      <VerdictNotes verdict={result.verdict} warnings={warnings} />
    </>
  );
}

export function ConnectionCalculation({ result }: ConnectionChapter): ReactNode {
  const presenter = usePresenter();
  const { t } = presenter;
  const rows = limitRows(result, presenter);
  return (
    <div className="page">
      <section>
        <h2>{`1. ${t("table.limitStates")}`}</h2>
        {rows.map((row) => (
          <LimitWorking key={row.title} row={row} />
        ))}
        {result.needs.length > 0 && <Working title={t("text.neededSizes")} traces={result.needs} />}
        <Symbols formulas={[...rows.flatMap(tracesOf), ...result.needs].map(formulaOf)} />
      </section>
      <section>
        <h2>{`2. ${t("column.preset")}`}</h2>
        <DataTable table={presetsTable(result, presenter)} />
      </section>
    </div>
  );
}
