import { Button } from "@mantine/core";
import { useElementSize } from "@mantine/hooks";
import { useState, type ReactNode } from "react";
import { DataTable } from "../../../shared/report/parts/data-table.tsx";
import { usePresenter } from "../../../shared/report/parts/presenter-context.ts";
import { ComparisonChart } from "../../../shared/report/strut-tie/figures/comparison-chart.tsx";
import {
  comparisonTable,
  energiesTable,
  memberComparisons,
} from "../../../shared/report/strut-tie/tables/comparison.ts";
import { currentRow, strengthName } from "../../../shared/report/strut-tie/view.ts";
import type { ComparisonRow } from "../../../shared/strut-tie/results/types.ts";
import { Messages } from "../../fields/messages.tsx";
import { JobProgress } from "../../jobs/progress.tsx";
import { useComparison } from "../../jobs/trusses.ts";
import { assign, edit } from "../../state/project.ts";
import { useResults } from "../../state/results.ts";
import type { ResultProps } from "../workbench.ts";

function Strengths({ index, result, rows }: ResultProps & { rows: ComparisonRow[] }): ReactNode {
  const presenter = usePresenter();
  const { ref, width } = useElementSize();
  const current = currentRow(rows, result);
  const [selected, setSelected] = useState(current);
  const row = rows[selected];

  function adopt({ code, strutModel }: ComparisonRow): void {
    edit((draft) =>
      Object.entries({ code, strutModel }).forEach(([field, value]) =>
        assign(draft, ["strutTieModels", index, field], value),
      ),
    );
  }

  return (
    <>
      <DataTable table={comparisonTable(rows, result, presenter)} selected={selected} onSelect={setSelected} />
      {row && selected !== current && (
        <div className="actions">
          <Button variant="default" onClick={() => adopt(row)}>
            {presenter.t("action.designTo", { name: strengthName(row, presenter) })}
          </Button>
        </div>
      )}
      <div ref={ref}>{width > 0 && <ComparisonChart rows={rows} current={current} width={Math.floor(width)} />}</div>
      {memberComparisons(rows, result, presenter).map((table, key) => (
        <DataTable key={key} table={table} />
      ))}
    </>
  );
}

export function CompareTab(props: ResultProps): ReactNode {
  const presenter = usePresenter();
  const { t } = presenter;
  const all = useResults(({ strutTieModels }) => strutTieModels);
  const { answer, share, stopped, setStopped } = useComparison(props.index);
  return (
    <div className="scrolling stack compare-tab" tabIndex={0}>
      <DataTable table={energiesTable(all, presenter)} selected={all.indexOf(props.result)} />
      {answer?.rows && <Strengths {...props} rows={answer.rows} />}
      {answer && <Messages problems={answer.problems} />}
      {!answer && !stopped && (
        <JobProgress
          text={`${t("table.comparison")}: ${t("progress.truss", { percent: Math.round(100 * share) })}`}
          share={share}
          onStop={() => setStopped(true)}
        />
      )}
      {!answer && stopped && (
        <div className="actions">
          <Button variant="default" onClick={() => setStopped(false)}>
            {t("action.compare")}
          </Button>
        </div>
      )}
    </div>
  );
}
