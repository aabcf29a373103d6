import type { ReactNode } from "react";
import type { StrutTieDraft } from "../../shared/model/draft.ts";
import type { Problem } from "../../shared/model/problem.ts";
import { usePresenter } from "../../shared/report/parts/presenter-context.ts";
import { StatusMark } from "../../shared/report/parts/status-mark.tsx";
import { basisText } from "../../shared/report/strut-tie/view.ts";
import { ratioText } from "../../shared/report/tables/table.ts";
import type { StrutTieResult } from "../../shared/strut-tie/results/types.ts";
import { useProblems } from "../fields/messages.tsx";
import { ItemTabs, NoResult, VerdictBar } from "../shell/item-page.tsx";
import { useProject } from "../state/project.ts";
import { useResults } from "../state/results.ts";
import { Board } from "./board/board.tsx";
import { ConcreteTab } from "./inputs/concrete-tab.tsx";
import { DesignTab } from "./inputs/design-tab.tsx";
import { LoadsTab } from "./inputs/loads-tab.tsx";
import { TrussTab } from "./inputs/truss-tab.tsx";
import { CompareTab } from "./results/compare-tab.tsx";
import { ChecksTab, StrutsTab, TiesTab, ZonesTab } from "./results/design-tabs.tsx";
import {
  choose,
  inputTabs,
  resultTabs,
  showTab,
  useWorkbench,
  type ModelProps,
  type ResultProps,
  type TrussTab as TabName,
} from "./workbench.ts";

const calculated =
  (Tab: (props: ResultProps) => ReactNode) =>
  ({ result, ...props }: ModelProps): ReactNode =>
    result ? <Tab {...props} result={result} /> : <NoResult />;

const tabs: Record<TabName, (props: ModelProps) => ReactNode> = {
  struts: calculated(StrutsTab),
  ties: calculated(TiesTab),
  zones: calculated(ZonesTab),
  checks: calculated(ChecksTab),
  compare: calculated(CompareTab),
  truss: TrussTab,
  concrete: ConcreteTab,
  loads: LoadsTab,
  design: DesignTab,
};

const tabsByField: Record<string, TabName> = {
  nodes: "truss",
  members: "truss",
  thickness: "concrete",
  outline: "concrete",
  voids: "concrete",
  zones: "concrete",
  loads: "loads",
  combinations: "loads",
};

function goTo({ path: [, , field = "nodes", row] }: Problem): void {
  showTab(tabsByField[field] ?? "design");
  if ((field === "nodes" || field === "members") && typeof row === "number") choose(field, row);
}

function Verdict({ result, warnings }: { result: StrutTieResult; warnings: number }): ReactNode {
  const presenter = usePresenter();
  const { t, say } = presenter;
  const {
    checks: [check],
    verdict: {
      status,
      faults: [fault],
      open: [open],
    },
  } = result;
  const governing = check && t("page.governing", { check: say(check.title), ratio: ratioText(check.ratio) });
  const reason = fault?.text ?? (status === "open" ? open : undefined);
  return (
    <>
      <StatusMark status={status} label={t(`verdict.${status}`)} />
      <button type="button" className="governing" onClick={() => showTab("checks")}>
        {reason ? say(reason) : (governing ?? t("trussTab.checks"))}
      </button>
      {warnings > 0 && (
        <button type="button" onClick={() => showTab("checks")}>
          <StatusMark status="open" label={t("page.warnings", { warnings })} />
        </button>
      )}
      <span className="note">{basisText(result, presenter)}</span>
    </>
  );
}

/** A result lags its model by a moment, in which rows may have come or gone. */
const isOf = (model: StrutTieDraft, result: StrutTieResult): boolean =>
  result.id === model.id &&
  (["nodes", "members"] as const).every(
    (list) =>
      result[list].length === model[list].length && result[list].every(({ id }, row) => id === model[list][row]?.id),
  );

export function StrutTiePage({ index }: { index: number }): ReactNode {
  const { t } = usePresenter();
  const model = useProject(({ draft }) => draft.strutTieModels?.[index]);
  const problems = useProblems(["strutTieModels", index]);
  const result = useResults(({ strutTieModels }) => model && strutTieModels.find((each) => isOf(model, each)));
  const tab = useWorkbench((state) => state.tab);
  const large = useWorkbench((state) => state.large);
  if (!model) return undefined;
  const [Content, props] = [tabs[tab], { index, model, result }];

  return (
    <div className={large ? "strut-tie-page large" : "strut-tie-page"}>
      <VerdictBar problems={problems} onSelect={goTo}>
        {result && <Verdict result={result} warnings={problems.length} />}
      </VerdictBar>
      {tab !== "compare" && <Board {...props} />}
      <ItemTabs
        names={[...resultTabs, ...inputTabs]}
        label={(name) => t(`trussTab.${name}`)}
        current={tab}
        onChange={showTab}
      >
        {!large && <Content {...props} />}
      </ItemTabs>
    </div>
  );
}
