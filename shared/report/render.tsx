import { Fragment } from "react";
import { renderToStaticMarkup } from "react-dom/server";
import type { Results } from "../analyse.ts";
import { isWhole, reportLists, type ReportList, type ReportOptions } from "../api.ts";
import { withLinks } from "../bridge/links.ts";
import { message } from "../i18n/message.ts";
import { createPresenter } from "../i18n/presenter.ts";
import { at } from "../lists.ts";
import type { Draft } from "../model/draft.ts";

import { Refusal } from "../model/refusal.ts";
import { chapterAnchor, ProjectSummary } from "./chapters/project.tsx";
import { TitleBlock, type Issue } from "./chapters/title-block.tsx";
import { chaptersOf } from "./contents.tsx";
import { DataTable } from "./parts/data-table.tsx";
import { PresenterContext } from "./parts/presenter-context.ts";
import { energiesTable } from "./strut-tie/tables/comparison.ts";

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

/** One page of HTML that needs nothing else. `styles` are the report's style sheets with their fonts. */
export function renderReport(
  given: Draft,
  results: Results,
  options: ReportOptions,
  { styles, ...issue }: Issue & { styles: string },
): string {
  const [project, presenter] = [withLinks(given), createPresenter(options.language, options.units)];
  const { t } = presenter;
  const [full, whole] = [options.detail === "full", isWhole(options)];
  const chapters = chaptersOf(project, results, options, presenter);
  const items = Object.keys(reportLists).flatMap((list): unknown[] => project[list as ReportList] ?? []).length;
  const withSummary = whole && items > 0 && (options.chapters !== undefined || items > 1);
  if (!chapters.length && !withSummary) throw new Refusal(message("report.empty"));
  const compared = whole && !options.chapters;
  const comparisons = [
    {
      title: t("tree.strutTieModels"),
      tables:
        compared && full && results.strutTieModels.length > 1 ? [energiesTable(results.strutTieModels, presenter)] : [],
    },
    { title: t("table.study"), tables: compared ? studyTables(results.anchorages, presenter) : [] },
  ].filter(({ tables }) => tables.length);
  const titles = [...chapters.map(({ title, name }) => t(title, { name })), ...comparisons.map(({ title }) => title)];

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
        {withSummary && (
          <div className="page">
            <TitleBlock project={project} issue={issue} title={t("report.projectTitle")} />
            <ProjectSummary project={project} results={results} titles={titles} />
          </div>
        )}
        {chapters.map(({ basis, summary, calculation }, index) => (
          <Fragment key={index}>
            <div className={calculation ? "page summary" : "page"} id={chapterAnchor(index)}>
              <TitleBlock project={project} issue={issue} title={at(titles, index)} basis={basis} />
              {summary}
            </div>
            {full && calculation}
          </Fragment>
        ))}
        {comparisons.map(({ title, tables }, index) => (
          <div key={title} className="page" id={chapterAnchor(chapters.length + index)}>
            <TitleBlock project={project} issue={issue} title={title} />
            {tables.map((table) => (
              <DataTable key={table.title} table={table} />
            ))}
          </div>
        ))}
      </body>
    </html>
  );
  return `<!doctype html>${renderToStaticMarkup(<PresenterContext value={presenter}>{page}</PresenterContext>)}`;
}
