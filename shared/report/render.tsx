import { Fragment, type ReactNode } from "react";
import { renderToStaticMarkup } from "react-dom/server";
import type { Results } from "../analyse.ts";
import { isWhole, type ReportOptions } from "../api.ts";
import { bases } from "../codes/bases.ts";
import { formulaOf } from "../codes/library.ts";
import type { TextKey } from "../i18n/catalogue.ts";
import { message } from "../i18n/message.ts";
import { createPresenter } from "../i18n/presenter.ts";
import type { Draft } from "../model/draft.ts";
import { girderSchema } from "../model/girder-schema.ts";
import { describe, isError, startsWith, type Problem } from "../model/problem.ts";
import { Refusal } from "../model/refusal.ts";
import { anchorageSchema, materialSchema } from "../model/schema.ts";
import { strutTieSchema } from "../model/strut-tie-schema.ts";
import { FullCalculation } from "./chapters/calculation.tsx";
import type { ChapterProps } from "./chapters/chapter.tsx";
import { Summary } from "./chapters/summary.tsx";
import { TitleBlock, type Issue } from "./chapters/title-block.tsx";
import { GirderCalculation } from "./girder/chapters/calculation.tsx";
import { GirderSummary, type GirderChapter } from "./girder/chapters/summary.tsx";
import { modelsText } from "./girder/tables/inputs.ts";
import { DataTable } from "./parts/data-table.tsx";
import { Derivation, Symbols } from "./parts/derivation.tsx";
import { PresenterContext, usePresenter } from "./parts/presenter-context.ts";
import { TrussCalculation } from "./strut-tie/chapters/calculation.tsx";
import { TrussSummary, type TrussChapter } from "./strut-tie/chapters/summary.tsx";
import { energiesTable } from "./strut-tie/tables/comparison.ts";
import { basisText } from "./strut-tie/view.ts";
import { calculationsTable } from "./tables/design.ts";
import { studyTables } from "./tables/study.ts";

/** Every character as an escape, so that no name can end the string or the style sheet. */
const cssString = (text: string): string =>
  `"${text.replaceAll(/./gsu, (letter) => `\\${letter.codePointAt(0)?.toString(16)} `)}"`;

function pageRules(paper: ReportOptions["paper"], name: string): string {
  const small = "font: 7.5pt Pretendard, sans-serif; color: #565e68";
  const footer = name.length > 90 ? `${name.slice(0, 90)}…` : name;
  return `@page { size: ${paper}; margin: 12mm 14mm 14mm 16mm;
    @bottom-left { content: ${cssString(footer)}; ${small} }
    @bottom-right { content: counter(page) " / " counter(pages); ${small} } }`;
}

function Calculations({ results, full }: { results: Results; full: boolean }): ReactNode {
  const presenter = usePresenter();
  const { calculations, problems } = results;
  return (
    <>
      <DataTable table={calculationsTable(calculations, presenter)} />
      <ul className="remarks">
        {problems.map(
          (problem, index) =>
            problem.path[0] === "calculations" && <li key={index}>{presenter.say(describe(problem))}</li>,
        )}
      </ul>
      {full && <Symbols formulas={calculations.map(formulaOf)} />}
      {(full ? calculations : []).map((calculation) => (
        <section key={calculation.id} className="check">
          <h4>{calculation.id}</h4>
          <Derivation trace={calculation} />
        </section>
      ))}
    </>
  );
}

type List = "girders" | "anchorages" | "strutTieModels";

/** The indices of the items that a report is to hold. */
function chosen(project: Draft, options: ReportOptions): Record<List, number[]> {
  const whole = isWhole(options);
  const indices = (items: { id: string }[] = [], name?: string): number[] =>
    items.flatMap(({ id }, index) => (whole || id === name ? [index] : []));
  return {
    girders: indices(project.girders, options.girder),
    anchorages: indices(project.anchorages, options.anchorage),
    strutTieModels: indices(project.strutTieModels, options.strutTieModel),
  };
}

/** A report is signed, so it is refused whole if anything that it should hold could not be calculated. */
function refuseIfFaulty({ problems }: Results, items: Record<List, number[]>, whole: boolean): void {
  const paths = Object.entries(items).flatMap(([list, indices]) => indices.map((index) => [list, index]));
  const errors = problems.filter(
    (problem) =>
      isError(problem) && (whole || problem.path.length < 2 || paths.some((path) => startsWith(problem.path, path))),
  );
  if (errors.length) throw new Refusal(...errors.map(describe));
}

const warningsOf = ({ problems }: Results, list: List, index: number): Problem[] =>
  problems.filter(({ path }) => startsWith(path, [list, index]));

function anchorageChapters(project: Draft, results: Results, indices: number[]): ChapterProps[] {
  return indices.flatMap((index) => {
    const anchorage = anchorageSchema.parse(project.anchorages?.[index]);
    const result = results.anchorages.find(({ id }) => id === anchorage.id);
    return result ? [{ project, anchorage, result, warnings: warningsOf(results, "anchorages", index) }] : [];
  });
}

function girderChapters(project: Draft, results: Results, indices: number[]): GirderChapter[] {
  const materials = (project.materials ?? []).flatMap((material) => materialSchema.safeParse(material).data ?? []);
  return indices.flatMap((index) => {
    const girder = girderSchema.parse(project.girders?.[index]);
    const result = results.girders.find(({ id }) => id === girder.id);
    return result
      ? [{ girder, materials, result, all: results.girders, warnings: warningsOf(results, "girders", index) }]
      : [];
  });
}

function trussChapters(project: Draft, results: Results, indices: number[]): TrussChapter[] {
  return indices.flatMap((index) => {
    const model = strutTieSchema.parse(project.strutTieModels?.[index]);
    const result = results.strutTieModels.find(({ id }) => id === model.id);
    return result ? [{ model, result, warnings: warningsOf(results, "strutTieModels", index) }] : [];
  });
}

/** One page of HTML that needs nothing else. `styles` are the report's style sheets with their fonts. */
export function renderReport(
  project: Draft,
  results: Results,
  options: ReportOptions,
  { styles, ...issue }: Issue & { styles: string },
): string {
  const presenter = createPresenter(options.language, options.units);
  const { t } = presenter;
  const full = options.detail === "full";
  const [items, whole] = [chosen(project, options), isWhole(options)];
  refuseIfFaulty(results, items, whole);
  const [girders, chapters] = [
    girderChapters(project, results, items.girders),
    anchorageChapters(project, results, items.anchorages),
  ];
  const trusses = trussChapters(project, results, items.strutTieModels);
  const withCalculations = whole && results.calculations.length > 0;
  if (!girders.length && !chapters.length && !trusses.length && !withCalculations)
    throw new Refusal(message("report.empty"));

  const study = whole ? studyTables(results.anchorages, presenter) : [];

  const chapter = (
    title: TextKey,
    name: string,
    basis: string | undefined,
    summary: ReactNode,
    calculation: ReactNode,
  ): ReactNode => (
    <Fragment key={name}>
      <div className="page summary">
        <TitleBlock project={project} issue={issue} title={t(title, { name })} basis={basis} />
        {summary}
      </div>
      {full && calculation}
    </Fragment>
  );

  const page = (
    <html lang={options.language}>
      <head>
        <meta charSet="utf-8" />
        <meta
          httpEquiv="Content-Security-Policy"
          content="default-src 'none'; style-src 'unsafe-inline'; font-src data:"
        />
        <title>{project.name}</title>
        <style dangerouslySetInnerHTML={{ __html: styles + pageRules(options.paper, project.name) }} />
      </head>
      <body>
        {girders.map((each) =>
          chapter(
            "report.girderTitle",
            each.result.id,
            modelsText(each.result),
            <GirderSummary {...each} />,
            <GirderCalculation {...each} />,
          ),
        )}
        {chapters.map((each) =>
          chapter(
            "report.title",
            each.result.id,
            bases[each.result.basis].name,
            <Summary {...each} />,
            <FullCalculation {...each} />,
          ),
        )}
        {trusses.map((each) =>
          chapter(
            "report.trussTitle",
            each.result.id,
            basisText(each.result, presenter),
            <TrussSummary {...each} />,
            <TrussCalculation {...each} />,
          ),
        )}
        {full && trusses.length > 1 && (
          <div className="page">
            <TitleBlock project={project} issue={issue} title={t("tree.strutTieModels")} />
            <DataTable table={energiesTable(results.strutTieModels, presenter)} />
          </div>
        )}
        {study.length > 0 && (
          <div className="page">
            <TitleBlock project={project} issue={issue} title={t("table.study")} />
            {study.map((table) => (
              <DataTable key={table.title} table={table} />
            ))}
          </div>
        )}
        {withCalculations && (
          <div className="page">
            <TitleBlock project={project} issue={issue} title={t("tree.calculations")} />
            <Calculations results={results} full={full} />
          </div>
        )}
      </body>
    </html>
  );
  return `<!doctype html>${renderToStaticMarkup(<PresenterContext value={presenter}>{page}</PresenterContext>)}`;
}
