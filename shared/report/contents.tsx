import type { ReactNode } from "react";
import type { Results } from "../analyse.ts";
import { isWhole, type ReportList, type ReportOptions } from "../api.ts";
import { bases } from "../codes/bases.ts";
import { serviceCodeTitles } from "../codes/service-codes.ts";
import type { TextKey } from "../i18n/catalogue.ts";
import type { Presenter } from "../i18n/presenter.ts";
import { beamSchema } from "../model/beam-schema.ts";
import { connectionSchema } from "../model/connection-schema.ts";
import type { Draft } from "../model/draft.ts";
import { girderSchema } from "../model/girder-schema.ts";
import { describe, isError, startsWith, valueAt, type Problem } from "../model/problem.ts";
import { Refusal } from "../model/refusal.ts";
import { anchorageSchema, materialSchema } from "../model/schema.ts";
import { strutTieSchema } from "../model/strut-tie-schema.ts";
import { BeamCalculation, BeamSummary } from "./beam/chapters.tsx";
import { chosenChapters, type ChapterChoice } from "./chapter-choices.ts";
import { Calculations } from "./chapters/project.tsx";
import { FullCalculation } from "./chapters/calculation.tsx";
import { Summary } from "./chapters/summary.tsx";
import { ConnectionCalculation, ConnectionSummary } from "./connection/chapters.tsx";
import { connectionBasis } from "./connection/tables.ts";
import { GirderCalculation } from "./girder/chapters/calculation.tsx";
import { SheetPage, SheetWorking } from "./girder/chapters/service.tsx";
import { GirderSummary, type GirderChapter } from "./girder/chapters/summary.tsx";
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

type Body = Omit<Chapter, "name" | "title">;
type Part<Props> = (props: Props) => ReactNode;

const parts = <Props extends object>(
  props: Props,
  First: Part<Props>,
  Rest: Part<Props>,
): Pick<Chapter, "summary" | "calculation"> => ({
  summary: <First {...props} />,
  calculation: <Rest {...props} />,
});

function girderChapter({ project, results, item, result, warnings }: Given<"girders">): GirderChapter {
  const materials = (project.materials ?? []).flatMap((material) => materialSchema.safeParse(material).data ?? []);
  return { girder: girderSchema.parse(item), materials, result, all: results.girders, warnings };
}

function sheetChapter(given: Given<"girders">, full: boolean): Body {
  const props = girderChapter(given);
  const summary = (
    <>
      <SheetPage {...props} />
      {full && <SheetWorking {...props} />}
    </>
  );
  return { basis: undefined, summary, calculation: undefined };
}

const makers: { [List in ReportList]: (given: Given<List>) => Body } = {
  girders(given) {
    const { service } = given.result;
    const [code, models] = [service && serviceCodeTitles[service.code], modelsText(given.result)];
    const basis = code?.startsWith(models ?? "") ? code : [code, models].filter(Boolean).join("; ");
    return { basis: basis || undefined, ...parts(girderChapter(given), GirderSummary, GirderCalculation) };
  },
  anchorages: ({ project, item, result, warnings }) => ({
    basis: bases[result.basis].name,
    ...parts({ project, anchorage: anchorageSchema.parse(item), result, warnings }, Summary, FullCalculation),
  }),
  strutTieModels: ({ item, result, warnings, presenter }) => ({
    basis: basisText(result, presenter),
    ...parts({ model: strutTieSchema.parse(item), result, warnings }, TrussSummary, TrussCalculation),
  }),
  connections: ({ item, result, warnings }) => ({
    basis: connectionBasis,
    ...parts({ connection: connectionSchema.parse(item), result, warnings }, ConnectionSummary, ConnectionCalculation),
  }),
  beams: ({ item, result, warnings }) => ({
    basis: undefined,
    ...parts({ beam: beamSchema.parse(item), result, warnings }, BeamSummary, BeamCalculation),
  }),
};

/** A report is signed, so it is refused whole if anything that it should hold could not be calculated. */
export function chaptersOf(project: Draft, results: Results, options: ReportOptions, presenter: Presenter): Chapter[] {
  const [chosen, everything, full] = [
    chosenChapters(project, options),
    isWhole(options) && !options.chapters,
    options.detail === "full",
  ];
  const errors = results.problems.filter(
    (problem) =>
      isError(problem) &&
      (everything || problem.path.length < 2 || chosen.some(({ path }) => startsWith(problem.path, path))),
  );
  if (errors.length) throw new Refusal(...errors.map(describe));

  function givenFor<List extends ReportList>(list: List, { name, path }: ChapterChoice): Given<List>[] {
    const all: Results[List][number][] = results[list];
    const warnings = results.problems.filter((problem) => startsWith(problem.path, path));
    return all
      .filter(({ id }) => id === name)
      .map((result) => ({ project, results, item: valueAt(project, path), result, warnings, presenter }));
  }
  const ofItem = <List extends ReportList>(list: List, choice: ChapterChoice): Body[] =>
    givenFor(list, choice).map(makers[list]);

  function bodyOf(choice: ChapterChoice): Body[] {
    if (choice.kind === "sheets") return givenFor("girders", choice).map((given) => sheetChapter(given, full));
    if (choice.kind !== "calculations") return ofItem(choice.kind, choice);
    return [{ basis: undefined, summary: <Calculations results={results} full={full} />, calculation: undefined }];
  }
  return chosen.flatMap((choice) =>
    bodyOf(choice).map((body) => ({ name: choice.name, title: choice.title.key, ...body })),
  );
}
