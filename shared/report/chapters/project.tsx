import type { ReactNode } from "react";
import type { Results } from "../../analyse.ts";
import { formulaOf } from "../../codes/library.ts";
import type { Draft } from "../../model/draft.ts";
import { describe } from "../../model/problem.ts";
import { DataTable } from "../parts/data-table.tsx";
import { Symbols, Working } from "../parts/derivation.tsx";
import { usePresenter } from "../parts/presenter-context.ts";
import { calculationsTable } from "../tables/design.ts";
import { itemsTable } from "../tables/project.ts";

export const chapterAnchor = (index: number): string => `chapter-${index + 1}`;

/** The page numbers are known only once it is printed, and are filled in then. */
export function ProjectSummary({
  project,
  results,
  titles,
}: {
  project: Draft;
  results: Results;
  titles: string[];
}): ReactNode {
  const presenter = usePresenter();
  return (
    <>
      <DataTable table={itemsTable(project, results, presenter)} />
      {titles.length > 0 && (
        <nav className="contents">
          <h2>{presenter.t("report.contents")}</h2>
          <ol>
            {titles.map((title, index) => (
              <li key={index}>
                <a href={`#${chapterAnchor(index)}`}>
                  {title}
                  <span data-page-of={chapterAnchor(index)} />
                </a>
              </li>
            ))}
          </ol>
        </nav>
      )}
    </>
  );
}

export function Calculations({ results, full }: { results: Results; full: boolean }): ReactNode {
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
