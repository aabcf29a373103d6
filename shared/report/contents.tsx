import type { ReactNode } from "react";
import type { Results } from "../analyse.ts";
import { isWhole, reportLists, type ReportList, type ReportOptions } from "../api.ts";
import { bases } from "../codes/bases.ts";
import type { TextKey } from "../i18n/catalogue.ts";
import type { Presenter } from "../i18n/presenter.ts";
import { beamSchema } from "../model/beam-schema.ts";
import { connectionSchema } from "../model/connection-schema.ts";
import type { Draft } from "../model/draft.ts";
import { girderSchema } from "../model/girder-schema.ts";
import { describe, isError, startsWith, type Problem } from "../model/problem.ts";
import { Refusal } from "../model/refusal.ts";
import { anchorageSchema, materialSchema } from "../model/schema.ts";
import { strutTieSchema } from "../model/strut-tie-schema.ts";
import { BeamCalculation, BeamSummary } from "./beam/chapters.tsx";
import { FullCalculation } from "./chapters/calculation.tsx";
import { Summary } from "./chapters/summary.tsx";
import { ConnectionCalculation, ConnectionSummary } from "./connection/chapters.tsx";
import { connectionBasis } from "./connection/tables.ts";
import { GirderCalculation } from "./girder/chapters/calculation.tsx";
import { GirderSummary } from "./girder/chapters/summary.tsx";
import { modelsText } from "./girder/tables/inputs.ts";
import { TrussCalculation } from "./strut-tie/chapters/calculation.tsx";
import { TrussSummary } from "./strut-tie/chapters/summary.tsx";
import { basisText } from "./strut-tie/view.ts";

/** One item in a report: a page of summary, and the calculation behind it. */
export interface Chapter {
  name: string;
  title: TextKey;
  basis: string | undefined;
  summary: ReactNode;
  calculation: ReactNode;
}

interface Given<List extends ReportList> {
  project: Draft;
  results: Results;
  item: unknown;
  result: Results[List][number];
  warnings: Problem[];
  presenter: Presenter;
}

type Part<Props> = (props: Props) => ReactNode;

const parts = <Props extends object>(
  props: Props,
  First: Part<Props>,
  Rest: Part<Props>,
): Pick<Chapter, "summary" | "calculation"> => ({
  summary: <First {...props} />,
  calculation: <Rest {...props} />,
});

const makers: { [List in ReportList]: (given: Given<List>) => Omit<Chapter, "name"> } = {
  girders({ project, results, item, result, warnings }) {
    const materials = (project.materials ?? []).flatMap((material) => materialSchema.safeParse(material).data ?? []);
    const props = { girder: girderSchema.parse(item), materials, result, all: results.girders, warnings };
    return {
      title: "report.girderTitle",
      basis: modelsText(result),
      ...parts(props, GirderSummary, GirderCalculation),
    };
  },
  anchorages: ({ project, item, result, warnings }) => ({
    title: "report.title",
    basis: bases[result.basis].name,
    ...parts({ project, anchorage: anchorageSchema.parse(item), result, warnings }, Summary, FullCalculation),
  }),
  strutTieModels: ({ item, result, warnings, presenter }) => ({
    title: "report.trussTitle",
    basis: basisText(result, presenter),
    ...parts({ model: strutTieSchema.parse(item), result, warnings }, TrussSummary, TrussCalculation),
  }),
  connections: ({ item, result, warnings }) => ({
    title: "report.connectionTitle",
    basis: connectionBasis,
    ...parts({ connection: connectionSchema.parse(item), result, warnings }, ConnectionSummary, ConnectionCalculation),
  }),
  beams: ({ item, result, warnings }) => ({
    title: "report.beamTitle",
    basis: undefined,
    ...parts({ beam: beamSchema.parse(item), result, warnings }, BeamSummary, BeamCalculation),
  }),
};

/** A report is signed, so it is refused whole if anything that it should hold could not be calculated. */
export function chaptersOf(project: Draft, results: Results, options: ReportOptions, presenter: Presenter): Chapter[] {
  const whole = isWhole(options);
  const chosen = (Object.keys(reportLists) as ReportList[]).flatMap((list) =>
    (project[list] ?? []).flatMap((item, index) =>
      whole || item.id === options[reportLists[list]] ? [{ list, item, path: [list, index] }] : [],
    ),
  );
  const errors = results.problems.filter(
    (problem) =>
      isError(problem) &&
      (whole || problem.path.length < 2 || chosen.some(({ path }) => startsWith(problem.path, path))),
  );
  if (errors.length) throw new Refusal(...errors.map(describe));

  function chapterOf<List extends ReportList>(list: List, item: { id: string }, warnings: Problem[]): Chapter[] {
    const all: Results[List][number][] = results[list];
    const result = all.find(({ id }) => id === item.id);
    return result ? [{ name: item.id, ...makers[list]({ project, results, item, result, warnings, presenter }) }] : [];
  }
  return chosen.flatMap(({ list, item, path }) =>
    chapterOf(
      list,
      item,
      results.problems.filter((problem) => startsWith(problem.path, path)),
    ),
  );
}
