import { memo, type ReactNode } from "react";
import type { Results } from "../../shared/analyse.ts";
import type { ReportList } from "../../shared/api.ts";
import { isError, startsWith, type Path } from "../../shared/model/problem.ts";
import { usePresenter } from "../../shared/report/parts/presenter-context.ts";
import { StatusMark } from "../../shared/report/parts/status-mark.tsx";
import { valueText } from "../../shared/report/tables/design.ts";
import { worstCheck, worstRatio } from "../../shared/report/tables/project.ts";
import { AddAnchorage, AddBeam, AddCalculation, AddConnection, AddGirder, AddModel } from "../project/adding.tsx";
import { useProject } from "../state/project.ts";
import { useResults } from "../state/results.ts";
import { show, useView, type Page } from "../state/view.ts";

function Item({
  page,
  name,
  paths,
  children,
}: {
  page: Page;
  name: string;
  paths: Path[];
  children?: ReactNode;
}): ReactNode {
  const { t } = usePresenter();
  const current = useView((view) => JSON.stringify(view.page) === JSON.stringify(page));
  const faulty = useResults(({ problems }) =>
    problems.some((problem) => isError(problem) && paths.some((path) => startsWith(problem.path, path))),
  );
  return (
    <button type="button" className="tree-item" aria-current={current ? "page" : undefined} onClick={() => show(page)}>
      <span className="name">{name}</span>
      {faulty ? <StatusMark status="fail" label={t("severity.error")} /> : children}
    </button>
  );
}

function WorstCheck({ result }: { result: Results[ReportList][number] | undefined }): ReactNode {
  const { t } = usePresenter();
  if (!result) return undefined;
  const { status } = result.verdict;
  return <StatusMark status={status} label={`${t(`status.${status}`)} ${worstRatio(worstCheck(result))}`.trim()} />;
}

/** A row follows its own result alone, since a hundred may arrive one after another. */
const Leaf = memo(function Leaf({ list, index, id }: { list: ReportList; index: number; id: string }): ReactNode {
  const { t } = usePresenter();
  const result = useResults((all) => all[list].find((found) => found.id === id));
  const isPending = useResults(({ pending }) => pending.some((place) => place.list === list && place.index === index));
  return (
    <Item page={{ kind: list, index }} name={id} paths={[[list, index]]}>
      {isPending ? (
        <span className="note" role="img" aria-label={t("page.pending")}>
          …
        </span>
      ) : (
        <WorstCheck result={result} />
      )}
    </Item>
  );
});

/** The items of one kind. `children` add one. */
function Branch({ list, children }: { list: ReportList; children: ReactNode }): ReactNode {
  const { t } = usePresenter();
  const items = useProject(({ draft }) => draft[list]) ?? [];
  return (
    <>
      <h2>
        {t(`tree.${list}`)}
        {children}
      </h2>
      {items.map(({ id }, index) => (
        <Leaf key={index} list={list} index={index} id={id} />
      ))}
    </>
  );
}

/** The project's items, each with its worst check. */
export function Tree(): ReactNode {
  const presenter = usePresenter();
  const { t } = presenter;
  const { anchorages = [], calculations = [] } = useProject(({ draft }) => draft);
  const results = useResults();

  return (
    <nav className="tree" aria-label={t("item.project")}>
      <Item page={{ kind: "start" }} name={t("command.start")} paths={[]} />
      <Item
        page={{ kind: "project" }}
        name={t("tree.project")}
        paths={[["materials"], ["name"], ["designer"], ["checker"], ["date"]]}
      />
      <Branch list="girders">
        <AddGirder />
      </Branch>
      <Branch list="anchorages">
        <AddAnchorage />
      </Branch>
      {anchorages.filter(({ solid }) => solid).length > 1 && (
        <Item page={{ kind: "study" }} name={t("table.study")} paths={[]} />
      )}
      <Branch list="strutTieModels">
        <AddModel />
      </Branch>
      <Branch list="connections">
        <AddConnection />
      </Branch>
      <Branch list="beams">
        <AddBeam />
      </Branch>
      <h2>
        {t("tree.calculations")}
        <AddCalculation />
      </h2>
      {calculations.map(({ id }, index) => {
        const result = results.calculations.find((found) => found.id === id);
        return (
          <Item key={index} page={{ kind: "calculations", index }} name={id} paths={[["calculations", index]]}>
            {result && <span>{valueText(result, presenter)}</span>}
          </Item>
        );
      })}
      <hr />
      <Item page={{ kind: "library" }} name={t("tree.library")} paths={[]} />
      <Item page={{ kind: "report" }} name={t("command.report")} paths={[]} />
    </nav>
  );
}
