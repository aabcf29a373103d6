import { ActionIcon, Menu } from "@mantine/core";
import { IconPlus } from "@tabler/icons-react";
import { useState, type ReactNode } from "react";
import type { Results } from "../../shared/analyse.ts";
import type { ReportList } from "../../shared/api.ts";
import { startingConnection } from "../../shared/connection/presets.ts";
import { connectionKinds, type ConnectionKind } from "../../shared/model/connection-schema.ts";
import { startingBeam } from "../../shared/model/new-beams.ts";
import { addGirder, type GirderChoice } from "../../shared/model/girder-templates/templates.ts";
import { addAnchorage, freshName } from "../../shared/model/new-items.ts";
import { isError, startsWith, type Path } from "../../shared/model/problem.ts";
import type { Geometry } from "../../shared/model/section-templates.ts";
import { addStrutTieModel, type RegionChoice } from "../../shared/model/strut-tie-templates/templates.ts";
import { usePresenter } from "../../shared/report/parts/presenter-context.ts";
import { StatusMark } from "../../shared/report/parts/status-mark.tsx";
import { valueText } from "../../shared/report/tables/design.ts";
import { worstCheck, worstRatio } from "../../shared/report/tables/project.ts";
import { TemplateDialog } from "../anchorage/section/template-dialog.tsx";
import { IconButton } from "../fields/layout.tsx";
import { startingNames } from "../files/commands.ts";
import { GirderDialog } from "../girder/girder-dialog.tsx";
import { edit, useProject } from "../state/project.ts";
import { useResults } from "../state/results.ts";
import { show, useView, type Page } from "../state/view.ts";
import { ModelDialog } from "../strut-tie/model-dialog.tsx";
import { useWorkbench } from "../strut-tie/workbench.ts";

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

/** The items of one kind. `children` add one. */
function Branch({ list, children }: { list: ReportList; children: ReactNode }): ReactNode {
  const { t } = usePresenter();
  const items = useProject(({ draft }) => draft[list]) ?? [];
  const results: Results[ReportList][number][] = useResults((all) => all[list]);
  const pending = useResults((all) => all.pending);
  return (
    <>
      <h2>
        {t(`tree.${list}`)}
        {children}
      </h2>
      {items.map(({ id }, index) => (
        <Item key={index} page={{ kind: list, index }} name={id} paths={[[list, index]]}>
          {pending.some((place) => place.list === list && place.index === index) ? (
            <span className="note" role="img" aria-label={t("page.pending")}>
              …
            </span>
          ) : (
            <WorstCheck result={results.find((found) => found.id === id)} />
          )}
        </Item>
      ))}
    </>
  );
}

/** The project's items, each with its worst check. */
export function Tree(): ReactNode {
  const presenter = usePresenter();
  const { t } = presenter;
  const {
    girders = [],
    anchorages = [],
    strutTieModels = [],
    connections = [],
    beams = [],
    calculations = [],
  } = useProject(({ draft }) => draft);
  const results = useResults();
  const [choosing, setChoosing] = useState<"girder" | "anchorage" | "model">();

  function newGirder(choice: GirderChoice): void {
    edit((draft) => addGirder(draft, choice, t));
    show({ kind: "girders", index: girders.length });
  }

  function newAnchorage(geometry: Geometry): void {
    edit((draft) => addAnchorage(draft, geometry, startingNames()));
    show({ kind: "anchorages", index: anchorages.length }, "anchors");
  }

  function newModel(choice: RegionChoice): void {
    const isBlank = choice.name === "blank";
    edit((draft) => addStrutTieModel(draft, choice, t(isBlank ? "name.region" : `regionTemplate.${choice.name}`)));
    show({ kind: "strutTieModels", index: strutTieModels.length });
    useWorkbench.setState(isBlank ? { tool: "outline", tab: "truss" } : { tab: "struts" });
  }

  function newConnection(kind: ConnectionKind): void {
    edit((draft) =>
      (draft.connections ??= []).push(startingConnection(kind, freshName(t(`connectionKind.${kind}`), connections))),
    );
    show({ kind: "connections", index: connections.length });
  }

  function newBeam(): void {
    edit((draft) => (draft.beams ??= []).push(startingBeam(freshName(t("name.simpleBeam"), beams))));
    show({ kind: "beams", index: beams.length });
  }

  function newCalculation(): void {
    const id = freshName(t("name.calculation"), calculations);
    edit((draft) =>
      (draft.calculations ??= []).push({ id, formula: "bursting.pti", inputs: { P: 2e6, a: 280, h: 600 } }),
    );
    show({ kind: "calculations", index: calculations.length });
  }

  return (
    <nav className="tree" aria-label={t("item.project")}>
      <Item page={{ kind: "start" }} name={t("command.start")} paths={[]} />
      <Item
        page={{ kind: "project" }}
        name={t("tree.project")}
        paths={[["materials"], ["name"], ["designer"], ["checker"], ["date"]]}
      />
      <Branch list="girders">
        <IconButton icon={IconPlus} label={t("action.addGirder")} onClick={() => setChoosing("girder")} />
      </Branch>
      <Branch list="anchorages">
        <IconButton icon={IconPlus} label={t("action.addAnchorage")} onClick={() => setChoosing("anchorage")} />
      </Branch>
      {anchorages.filter(({ solid }) => solid).length > 1 && (
        <Item page={{ kind: "study" }} name={t("table.study")} paths={[]} />
      )}
      <Branch list="strutTieModels">
        <IconButton icon={IconPlus} label={t("action.addModel")} onClick={() => setChoosing("model")} />
      </Branch>
      <Branch list="connections">
        <Menu position="right-start">
          <Menu.Target>
            <ActionIcon variant="subtle" color="gray" size={20} aria-label={t("action.addConnection")}>
              <IconPlus size={14} />
            </ActionIcon>
          </Menu.Target>
          <Menu.Dropdown>
            {connectionKinds.map((kind) => (
              <Menu.Item key={kind} onClick={() => newConnection(kind)}>
                {t(`connectionKind.${kind}`)}
              </Menu.Item>
            ))}
          </Menu.Dropdown>
        </Menu>
      </Branch>
      <Branch list="beams">
        <IconButton icon={IconPlus} label={t("action.addBeam")} onClick={newBeam} />
      </Branch>
      <h2>
        {t("tree.calculations")}
        <IconButton icon={IconPlus} label={t("action.addCalculation")} onClick={newCalculation} />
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
      {choosing === "girder" && <GirderDialog onApply={newGirder} onClose={() => setChoosing(undefined)} />}
      {choosing === "anchorage" && <TemplateDialog onApply={newAnchorage} onClose={() => setChoosing(undefined)} />}
      {choosing === "model" && <ModelDialog onApply={newModel} onClose={() => setChoosing(undefined)} />}
    </nav>
  );
}
