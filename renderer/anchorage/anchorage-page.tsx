import type { ReactNode } from "react";
import type { AnchorageResult } from "../../shared/anchorage/analyse-anchorage.ts";
import { bases } from "../../shared/codes/bases.ts";
import type { Problem } from "../../shared/model/problem.ts";
import { usePresenter } from "../../shared/report/parts/presenter-context.ts";
import { StatusMark } from "../../shared/report/parts/status-mark.tsx";
import { VerdictLine } from "../../shared/report/parts/verdict-notes.tsx";
import { ratioText } from "../../shared/report/tables/table.ts";
import { useProblems } from "../fields/messages.tsx";
import { ItemTabs, VerdictBar } from "../shell/item-page.tsx";
import { useProject } from "../state/project.ts";
import { useResults } from "../state/results.ts";
import { tabNames, useView, type Tab } from "../state/view.ts";
import { AnchorsTab } from "./anchors-tab.tsx";
import { BestTab } from "./best/best-tab.tsx";
import { ChecksTab } from "./checks-tab.tsx";
import { ElasticTab } from "./elastic-tab.tsx";
import { FormulasTab } from "./formulas-tab.tsx";
import { GirderTab } from "./girder-tab.tsx";
import { OrdersTab } from "./orders/orders-tab.tsx";
import { SectionTab } from "./section/section-tab.tsx";
import { SolidTab } from "./solid/solid-tab.tsx";
import { SteelTab } from "./steel-tab.tsx";
import type { TabProps } from "./tab.tsx";

const tabs: Record<Tab, (props: TabProps) => ReactNode> = {
  orders: OrdersTab,
  girder: GirderTab,
  best: BestTab,
  elastic: ElasticTab,
  solid: SolidTab,
  section: SectionTab,
  anchors: AnchorsTab,
  formulas: FormulasTab,
  checks: ChecksTab,
  steel: SteelTab,
};

function goTo({ path: [, , list, item, field] }: Problem): void {
  const index = typeof item === "number" ? item : undefined;
  if (list === "solid" || field === "casting") useView.setState({ tab: "solid" });
  else if (list === "rules") useView.setState({ tab: "best" });
  else if (list === "anchors") useView.setState({ tab: "anchors", anchor: index });
  else if (list === "orders") useView.setState({ tab: "orders", order: index ?? 0 });
  else useView.setState({ tab: list === "reinforcement" ? "steel" : "section" });
}

function Verdict({ result, warnings }: { result: AnchorageResult; warnings: number }): ReactNode {
  const { t, say } = usePresenter();
  const { checks, basis, designOrder } = result;
  const [worst] = checks;
  return (
    <>
      <VerdictLine result={result} />
      <button type="button" className="governing" onClick={() => useView.setState({ tab: "checks" })}>
        {worst && t("page.governing", { check: say(worst.title), ratio: ratioText(worst.ratio) })}
      </button>
      {warnings > 0 && <StatusMark status="open" label={t("page.warnings", { warnings })} />}
      <span className="note">
        {bases[basis].name} · {t("text.designOrder", { name: designOrder })}
      </span>
    </>
  );
}

export function AnchoragePage({ index }: { index: number }): ReactNode {
  const { t } = usePresenter();
  const anchorage = useProject(({ draft }) => draft.anchorages?.[index]);
  const result = useResults(({ anchorages }) => anchorages.find(({ id }) => id === anchorage?.id));
  const problems = useProblems(["anchorages", index]);
  const chosenTab = useView((view) => view.tab);
  if (!anchorage) return undefined;
  const names = tabNames.filter((name) => name !== "girder" || anchorage.link);
  const tab = names.includes(chosenTab) ? chosenTab : "orders";
  const Content = tabs[tab];

  return (
    <>
      <VerdictBar problems={problems} onSelect={goTo}>
        {result && <Verdict result={result} warnings={problems.length} />}
      </VerdictBar>
      <ItemTabs
        names={names}
        label={(name) => t(`tab.${name}`)}
        current={tab}
        onChange={(chosen) => useView.setState({ tab: chosen })}
      >
        <Content index={index} anchorage={anchorage} result={result} />
      </ItemTabs>
    </>
  );
}
