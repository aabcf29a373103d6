import { Fragment, type ReactNode } from "react";
import { renderToStaticMarkup } from "react-dom/server";
import type { Results } from "../analyse.ts";
import { isWhole, type ReportOptions } from "../api.ts";
import { formulaOf } from "../codes/library.ts";
import { message } from "../i18n/message.ts";
import { createPresenter } from "../i18n/presenter.ts";
import type { Draft } from "../model/draft.ts";
import { describe } from "../model/problem.ts";
import { Refusal } from "../model/refusal.ts";
import { TitleBlock, type Issue } from "./chapters/title-block.tsx";
import { chaptersOf } from "./contents.tsx";
import { DataTable } from "./parts/data-table.tsx";
import { Symbols, Working } from "./parts/derivation.tsx";
import { PresenterContext, usePresenter } from "./parts/presenter-context.ts";
import { energiesTable } from "./strut-tie/tables/comparison.ts";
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
        <Working key={calculation.id} title={calculation.id} traces={[calculation]} />
      ))}
    </>
  );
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
  const [chapters, whole] = [chaptersOf(project, results, options, presenter), isWhole(options)];
  const withCalculations = whole && results.calculations.length > 0;
  if (!chapters.length && !withCalculations) throw new Refusal(message("report.empty"));
  const study = whole ? studyTables(results.anchorages, presenter) : [];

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
        {chapters.map(({ name, title, basis, summary, calculation }, index) => (
          <Fragment key={index}>
            <div className="page summary">
              <TitleBlock project={project} issue={issue} title={t(title, { name })} basis={basis} />
              {summary}
            </div>
            {full && calculation}
          </Fragment>
        ))}
        {full && whole && results.strutTieModels.length > 1 && (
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
