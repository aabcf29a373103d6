import { withContent, type Change } from "../../shared/exchange/apply.ts";
import { isClear, noFindings, type Settled } from "../../shared/exchange/findings.ts";
import { gridAt } from "../../shared/exchange/grids/grids.ts";
import { isWholeTable, readPaste, withPaste } from "../../shared/exchange/grids/paste.ts";
import { understand, type Reading, type Source } from "../../shared/exchange/source.ts";
import { readDelimited } from "../../shared/exchange/tables/delimited.ts";
import type { Field } from "../../shared/exchange/tables/fields.ts";
import { layouts } from "../../shared/exchange/tables/layouts.ts";
import type { Target } from "../../shared/exchange/targets.ts";
import type { Presenter } from "../../shared/i18n/presenter.ts";
import type { Draft } from "../../shared/model/draft.ts";
import type { ImportJob } from "../files/dialogs.ts";
import { reasonsOf } from "../services.ts";

/** What an import would do, as things are settled so far. */
export interface Preview extends Reading {
  /** Left out for cells that are pasted over others. */
  target?: Target;
  fields: Field[];
  draft?: Draft;
}

export interface Answers extends Settled {
  keep?: boolean;
  tendon?: number;
}

const withChange = (preview: Preview, change: Change | undefined): Preview => ({
  ...preview,
  draft: change?.draft,
  faults: [...preview.faults, ...(change?.faults ?? [])],
  notes: [...preview.notes, ...(change?.notes ?? [])],
});

function ofWhole(draft: Draft, source: Source, given: Target, answers: Answers): Preview {
  const [reading, target] = [
    understand(source, given.kind, answers),
    { ...given, tendon: answers.tendon ?? given.tendon },
  ];
  const change = reading.content && withContent(draft, target, reading.content, answers.keep);
  return withChange({ ...reading, target, fields: layouts[target.kind].fields }, change);
}

export function previewOf(draft: Draft, job: ImportJob, answers: Answers, presenter: Presenter): Preview {
  try {
    if ("target" in job) return ofWhole(draft, job.source, job.target, answers);
    const name = presenter.t("import.pasted");
    const [sheet, grid] = [readDelimited(job.text, name, "\t"), gridAt(draft, job.list, presenter)];
    if (grid.target && isWholeTable(sheet, grid))
      return ofWhole(draft, { name, sheets: [sheet] }, grid.target, answers);
    const corner = { row: job.row, field: Math.min(grid.shown - 1, Math.max(0, job.cell - grid.lead)) };
    const table = readPaste(sheet, grid, corner, presenter.system, answers);
    return withChange(
      { ...table, table, fields: grid.fields },
      isClear(table) ? withPaste(draft, grid, corner, table) : undefined,
    );
  } catch (error) {
    return { ...noFindings(), fields: [], faults: reasonsOf(error) };
  }
}
