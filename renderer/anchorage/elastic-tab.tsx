import { Checkbox, SegmentedControl } from "@mantine/core";
import { useEffect, useState, type ReactNode } from "react";
import type { AnchorageResult } from "../../shared/anchorage/analyse-anchorage.ts";
import { planeComponents, type PlaneComponent } from "../../shared/anchorage/elastic/picture.ts";
import type { PlaneView } from "../../shared/anchorage/fields.ts";
import { peakStage } from "../../shared/anchorage/stages.ts";
import type { StressPicture } from "../../shared/elastic/contours.ts";
import { at } from "../../shared/lists.ts";
import { StressScale, StressView } from "../../shared/report/figures/stress-view.tsx";
import { DataTable } from "../../shared/report/parts/data-table.tsx";
import { usePresenter } from "../../shared/report/parts/presenter-context.ts";
import { elasticStagesTable, elasticTable } from "../../shared/report/tables/elastic.ts";
import { burstingTable } from "../../shared/report/tables/orders.ts";
import { Sized } from "../fields/sized.tsx";
import { NoResult } from "../shell/item-page.tsx";
import { drawPlane, useResults } from "../state/results.ts";
import { useView } from "../state/view.ts";
import { ElasticRemarks, SteelSource } from "./steel-source.tsx";
import { PlaneSwitch, selectStage, StagePicker, type TabProps } from "./tab.tsx";

/** The last picture stays, dimmed, until the next has come. */
function usePicture(
  name: string,
  { plane, shares, component, reaction }: PlaneView,
): { picture?: StressPicture; current: boolean } {
  const stale = useResults((results) => results.stale);
  const [drawn, setDrawn] = useState<PlaneView & { picture?: StressPicture }>();
  useEffect(() => {
    let wanted = true;
    const view = { plane, shares, component, reaction };
    if (!stale)
      drawPlane(name, view).then(
        (picture) => wanted && setDrawn({ ...view, picture }),
        () => wanted && setDrawn(view),
      );
    return () => void (wanted = false);
  }, [name, plane, shares, component, reaction, stale]);
  return {
    picture: drawn?.picture,
    current: drawn?.plane === plane && drawn.shares === shares && drawn.component === component,
  };
}

function PlaneStress({ index, result }: { index: number; result: AnchorageResult }): ReactNode {
  const presenter = usePresenter();
  const { t } = presenter;
  const { plane, ...view } = useView();
  const [component, setComponent] = useState<PlaneComponent>("across");
  const [flow, setFlow] = useState(false);
  const chosen = Math.min(view.order, result.orders.length - 1);
  const order = at(result.orders, chosen);
  const stage = Math.min(view.stage ?? peakStage(order.stages, plane, "elastic"), order.stages.length - 1);
  const { shares, reaction } = at(order.stages, stage);
  const { picture, current } = usePicture(result.id, { plane, shares, component, reaction });
  const label = t("figure.planeStress", {
    stress: t(`component.${component}`),
    plane: t(`plane.${plane}`),
    stage: stage + 1,
  });
  return (
    <div className="elastic-tab">
      <section className="panel field-panel" aria-busy={!current}>
        <div className="panel-head">
          <PlaneSwitch />
          <SegmentedControl
            aria-label={t("figure.stress")}
            value={component}
            onChange={setComponent}
            data={planeComponents.map((value) => ({ value, label: t(`component.${value}`) }))}
          />
          <Checkbox
            size="xs"
            label={t("figure.flow")}
            checked={flow}
            onChange={({ target }) => setFlow(target.checked)}
          />
        </div>
        <Sized>{(size) => picture && <StressView {...size} picture={picture} label={label} flow={flow} />}</Sized>
        <StressScale />
        <StagePicker orders={result.orders} chosen={chosen} stage={stage} />
        <p className="note">{t("note.trajectories")}</p>
      </section>
      <div className="scrolling stack detail" tabIndex={0}>
        <div className="steel-source">
          <SteelSource index={index} />
          <ElasticRemarks result={result} />
        </div>
        <DataTable table={elasticTable(result, presenter, plane)} />
        <DataTable table={elasticStagesTable(order, plane, presenter)} selected={stage} onSelect={selectStage} />
        <DataTable table={burstingTable(result, order, plane, stage, 1, presenter, "elastic")} />
      </div>
    </div>
  );
}

export function ElasticTab({ index, result }: TabProps): ReactNode {
  return result ? <PlaneStress index={index} result={result} /> : <NoResult />;
}
