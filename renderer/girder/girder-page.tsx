import type { ReactNode } from "react";
import type { GirderResult } from "../../shared/girder/analyse-girder.ts";
import type { Problem } from "../../shared/model/problem.ts";
import { methodText } from "../../shared/report/girder/tables/inputs.ts";
import { governingCheck, placeName, worstPlaces } from "../../shared/report/girder/view.ts";
import { usePresenter } from "../../shared/report/parts/presenter-context.ts";
import { StatusMark } from "../../shared/report/parts/status-mark.tsx";
import { ratioText } from "../../shared/report/tables/table.ts";
import { quantity } from "../../shared/units/units.ts";
import { useProblems } from "../fields/messages.tsx";
import { ItemTabs, NoResult, VerdictBar } from "../shell/item-page.tsx";
import { useProject } from "../state/project.ts";
import { useResults } from "../state/results.ts";
import { girderInputTabs, girderResultTabs, useView, type GirderTab } from "../state/view.ts";
import { AnalysisTab } from "./inputs/analysis-tab.tsx";
import { PartsTab } from "./inputs/parts-tab.tsx";
import { TendonsTab } from "./inputs/tendons-tab.tsx";
import { TimelineTab } from "./inputs/timeline-tab.tsx";
import { Overview } from "./overview.tsx";
import { ChecksTab } from "./results/checks-tab.tsx";
import { LossesTab, OneStepTab } from "./results/long-term-tabs.tsx";
import { ServiceTab } from "./results/service-tab.tsx";
import { SiteTab } from "./results/site-tab.tsx";
import { ForcesTab, MomentsTab, StressesTab } from "./results/state-tabs.tsx";
import type { GirderProps, ResultProps } from "./selection.ts";

const calculated =
  (Tab: (props: ResultProps) => ReactNode) =>
  ({ result, ...props }: GirderProps): ReactNode =>
    result ? <Tab {...props} result={result} /> : <NoResult />;

const tabs: Record<GirderTab, (props: GirderProps) => ReactNode> = {
  stresses: calculated(StressesTab),
  forces: calculated(ForcesTab),
  moments: calculated(MomentsTab),
  losses: calculated(LossesTab),
  oneStep: calculated(OneStepTab),
  checks: calculated(ChecksTab),
  service: ServiceTab,
  site: SiteTab,
  parts: PartsTab,
  tendons: TendonsTab,
  timeline: TimelineTab,
  analysis: AnalysisTab,
};

const showTab = (girderTab: GirderTab): void => useView.setState({ girderTab });

function goTo({ path: [, , list, item] }: Problem): void {
  const index = typeof item === "number" ? item : 0;
  if (list === "parts") useView.setState({ girderTab: "parts", part: index });
  else if (list === "tendons") useView.setState({ girderTab: "tendons", tendon: index });
  else if (list === "liveLoad" || list === "service") showTab("service");
  else if (list === "stressing") showTab("site");
  else showTab(list === "supports" ? "parts" : list === "loads" || list === "events" ? "timeline" : "analysis");
}

function Verdict({ result, warnings }: { result: GirderResult; warnings: number }): ReactNode {
  const presenter = usePresenter();
  const { t, say } = presenter;
  const [check, [place]] = [governingCheck(result), worstPlaces(result)];
  const showCheck = (): void =>
    useView.setState({ girderTab: check?.kind ? "checks" : "service", serviceView: "checks" });
  return (
    <>
      <StatusMark status={result.verdict.status} label={say(result.verdict.headline)} />
      {check && (
        <button type="button" className="link" onClick={showCheck}>
          {check.ratio < 0
            ? t("page.noTension")
            : t("page.governing", { check: say(check.title), ratio: ratioText(check.ratio) })}
        </button>
      )}
      {result.service ? (
        <button type="button" className="governing" onClick={() => showTab("checks")}>
          {[...result.verdict.findings.slice(0, 1).map(say), t("text.ultimateUnchecked")].join(" ")}
        </button>
      ) : (
        <button type="button" className="governing" onClick={() => showTab("losses")}>
          {place && place.preTension !== null && place.preCompression !== null
            ? t("text.lossHeadline", {
                place: placeName(place, presenter),
                tension: quantity(place.preTension, "percent"),
                compression: quantity(place.preCompression, "percent"),
              })
            : t("girderTab.losses")}{" "}
        </button>
      )}
      {warnings > 0 && (
        <button type="button" onClick={() => showTab("checks")}>
          <StatusMark status="open" label={t("page.warnings", { warnings })} />
        </button>
      )}
      <span className="note" title={methodText(result, presenter)}>
        {t(`method.${result.method}`)}
      </span>
    </>
  );
}

export function GirderPage({ index }: { index: number }): ReactNode {
  const { t } = usePresenter();
  const girder = useProject(({ draft }) => draft.girders?.[index]);
  const result = useResults(({ girders }) => girders.find(({ id }) => id === girder?.id));
  const problems = useProblems(["girders", index]);
  const tab = useView((view) => view.girderTab);
  if (!girder) return undefined;
  const [Content, props] = [tabs[tab], { index, girder, result }];

  return (
    <div className="girder-page">
      <VerdictBar problems={problems} onSelect={goTo}>
        {result && <Verdict result={result} warnings={problems.length} />}
      </VerdictBar>
      <Overview {...props} />
      <ItemTabs
        names={[...girderResultTabs, ...girderInputTabs]}
        label={(name) => t(`girderTab.${name}`)}
        current={tab}
        onChange={showTab}
      >
        <Content {...props} />
      </ItemTabs>
    </div>
  );
}
