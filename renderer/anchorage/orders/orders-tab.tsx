import { Button, Modal, SegmentedControl } from "@mantine/core";
import { IconPencil } from "@tabler/icons-react";
import { lazy, useState, type ReactNode } from "react";
import type { AnchorageResult } from "../../../shared/anchorage/analyse-anchorage.ts";
import type { OrderResult } from "../../../shared/anchorage/orders.ts";
import { peakStage } from "../../../shared/anchorage/stages.ts";
import { message } from "../../../shared/i18n/message.ts";
import { at } from "../../../shared/lists.ts";
import { freshName } from "../../../shared/model/new-items.ts";
import { anchorageSchema, burstingMethods } from "../../../shared/model/schema.ts";
import { StageLegend } from "../../../shared/report/figures/stage-plot.tsx";
import { stageSeries } from "../../../shared/report/figures/stage-series.ts";
import { TrussView } from "../../../shared/report/figures/truss-view.tsx";
import { DataTable } from "../../../shared/report/parts/data-table.tsx";
import { usePresenter } from "../../../shared/report/parts/presenter-context.ts";
import {
  burstingTable,
  ordersTable,
  pathsTable,
  residualText,
  stagesTable,
} from "../../../shared/report/tables/orders.ts";
import { copyOfTruss } from "../../../shared/strut-tie/from-anchorage.ts";
import { IconButton } from "../../fields/layout.tsx";
import { InTurn } from "../../charts/in-turn.tsx";
import { Sized } from "../../fields/sized.tsx";
import { tellAbout } from "../../jobs/trusses.ts";
import { edit, useProject } from "../../state/project.ts";
import { useResults } from "../../state/results.ts";
import { show, useView } from "../../state/view.ts";
import { NoResult } from "../../shell/item-page.tsx";
import { EndPanel, PlaneSwitch, selectOrder, selectStage, StageSlider, type TabProps } from "../tab.tsx";
import { OrderEditor } from "./order-editor.tsx";

const StageChart = lazy(async () => ({ default: (await import("./stage-chart.tsx")).StageChart }));

interface StageProps {
  result: AnchorageResult;
  order: OrderResult;
  stage: number;
}

function ChartPanel({ result, order, stage }: StageProps): ReactNode {
  const presenter = usePresenter();
  const { t } = presenter;
  const { plane, anchor, method } = useView();
  const series = stageSeries(result, order, plane, presenter, anchor, method);

  return (
    <section className="panel chart-panel">
      <div className="panel-head">
        <h2 className="grow">
          {t(method === "elastic" ? "chart.elasticTitle" : "chart.title", {
            order: order.id,
            plane: t(`plane.${plane}`),
          })}
        </h2>
        <SegmentedControl
          flex="none"
          aria-label={t("column.method")}
          value={method}
          onChange={(chosen) => useView.setState({ method: chosen, stage: undefined })}
          data={burstingMethods.map((value) => ({ value, label: t(`method.${value}`) }))}
        />
        <PlaneSwitch />
      </div>
      <Sized>
        {(size) => (
          <InTurn>
            <StageChart {...size} series={series} stage={stage} selected={anchor} onStage={selectStage} />
          </InTurn>
        )}
      </Sized>
      <StageSlider className="stage-slider" stage={stage} count={order.stages.length} />
      <StageLegend series={series} />
    </section>
  );
}

function TrussPanel({ anchorage, result, order, stage }: StageProps & Pick<TabProps, "anchorage">): ReactNode {
  const presenter = usePresenter();
  const { t } = presenter;
  const plane = useView((view) => view.plane);
  const [numbers, setNumbers] = useState(false);
  const truss = at(order.stages, stage).strutTie[plane];
  const title = t("figure.trussAt", {
    plane: t(`plane.${plane}`),
    stage: stage + 1,
    residual: residualText(truss, presenter),
  });

  function openCopy(): void {
    const source = anchorageSchema.safeParse(anchorage).data;
    if (!source || useResults.getState().stale) return;
    const models = useProject.getState().draft.strutTieModels ?? [];
    const name = t("name.trussCopy", {
      anchorage: source.id,
      order: order.id,
      stage: stage + 1,
      plane: t(`plane.${plane}`),
    });
    const names = { model: freshName(name, models), loadCase: t("name.jacking"), combination: "U" };
    edit((draft) => (draft.strutTieModels ??= []).push(copyOfTruss(source, result, plane, truss, names)));
    show({ kind: "strutTieModels", index: models.length });
    tellAbout(models.length, message("text.copiedTruss"), true);
  }

  return (
    <section className="panel truss-panel">
      <div className="panel-head">
        <h2 className="grow">{title}</h2>
        <IconButton icon={IconPencil} label={t("action.editCopy")} onClick={openCopy} />
        <Button variant="default" size="compact-xs" flex="none" onClick={() => setNumbers(true)}>
          {t("action.numbers")}
        </Button>
      </div>
      <Sized>{(size) => <TrussView {...size} result={result} truss={truss} plane={plane} />}</Sized>
      {numbers && (
        <Modal
          opened
          withCloseButton
          closeButtonProps={{ "aria-label": t("dialog.close") }}
          onClose={() => setNumbers(false)}
          title={title}
          size={1100}
        >
          <div className="stack">
            <TrussView width={1040} height={480} result={result} truss={truss} plane={plane} />
            <p>{t("report.trussMethod")}</p>
            <DataTable table={pathsTable(truss, presenter)} />
            {(plane === "vertical" ? at(order.stages, stage).webs : []).map(({ web, truss: alone }) => {
              const heading = t("figure.webTrussAt", {
                web: web + 1,
                stage: stage + 1,
                residual: residualText(alone, presenter),
              });
              return (
                <DataTable key={web} table={{ ...pathsTable(alone, presenter), title: heading, note: undefined }} />
              );
            })}
            <DataTable table={stagesTable(order, plane, presenter)} selected={stage} onSelect={selectStage} />
            <div className="scrolling">
              <DataTable table={burstingTable(result, order, plane, 0, order.stages.length, presenter)} />
            </div>
          </div>
        </Modal>
      )}
    </section>
  );
}

export function OrdersTab(props: TabProps): ReactNode {
  const { anchorage, result } = props;
  const presenter = usePresenter();
  const view = useView();
  const chosen = Math.max(0, Math.min(view.order, anchorage.orders.length - 1));
  const order = result?.orders[chosen];
  const stage = order
    ? Math.min(view.stage ?? peakStage(order.stages, view.plane, view.method), order.stages.length - 1)
    : -1;

  return (
    <div className="orders-tab">
      <div className="comparison scrolling">
        {result ? (
          <DataTable table={ordersTable(result, presenter, view.method)} selected={chosen} onSelect={selectOrder} />
        ) : (
          <NoResult />
        )}
      </div>
      <OrderEditor {...props} chosen={chosen} stage={stage} />
      {result && order && (
        <>
          <ChartPanel result={result} order={order} stage={stage} />
          <EndPanel {...props} steps={order.stages.slice(0, stage + 1).map(({ step }) => step)} />
          <TrussPanel anchorage={anchorage} result={result} order={order} stage={stage} />
        </>
      )}
    </div>
  );
}
