import type { ReactNode } from "react";
import { designOrderOf } from "../../anchorage/analyse-anchorage.ts";
import { pictureOfPlane } from "../../anchorage/fields.ts";
import { peakStage } from "../../anchorage/stages.ts";
import { planeNames } from "../../codes/basis.ts";
import { at } from "../../lists.ts";
import { burstingMethods, defaults } from "../../model/schema.ts";
import { inputsOf } from "../../model/anchorage-inputs.ts";
import { quantity } from "../../units/units.ts";
import { StressScale, StressView } from "../figures/stress-view.tsx";
import { DataTable } from "../parts/data-table.tsx";
import { usePresenter } from "../parts/presenter-context.ts";
import { bestOrderTable, rulesText } from "../tables/best-order.ts";
import { elasticStagesTable, elasticTable } from "../tables/elastic.ts";
import { ordersTable } from "../tables/orders.ts";
import { Figure, pageWidth, StageFigure, type ChapterProps } from "./chapter.tsx";

export function PlaneStressSection({ project, result }: ChapterProps): ReactNode {
  const presenter = usePresenter();
  const { t } = presenter;
  const order = designOrderOf(result);
  const { vertical, horizontal } = result.planeUnknowns;
  const { poisson = defaults.poisson } = inputsOf(project, result.id).concrete;
  return (
    <>
      <p>
        {t("report.elasticMethod", {
          poisson,
          vertical: quantity(vertical, "count"),
          horizontal: quantity(horizontal, "count"),
        })}
      </p>
      <DataTable table={elasticTable(result, presenter)} />
      <DataTable table={ordersTable(result, presenter, "elastic")} />
      {planeNames.map((plane) => {
        const stage = peakStage(order.stages, plane, "elastic");
        const { shares, reaction } = at(order.stages, stage);
        return (
          <section key={plane}>
            <div className="contours">
              <div className="side-by-side">
                {(["across", "principal"] as const).map((component) => {
                  const title = t("figure.planeStress", {
                    stress: t(`component.${component}`),
                    plane: t(`plane.${plane}`),
                    stage: stage + 1,
                  });
                  const picture = pictureOfPlane(project, result.id, { plane, shares, component, reaction });
                  return (
                    <Figure key={component} title={title}>
                      <StressView
                        picture={picture}
                        label={title}
                        flow={component === "principal"}
                        width={pageWidth / 2 - 10}
                        height={225}
                      />
                    </Figure>
                  );
                })}
              </div>
              <StressScale />
              <p className="note">{t("note.trajectories")}</p>
            </div>
            <StageFigure result={result} order={order} plane={plane} method="elastic" width={pageWidth} height={170} />
            <DataTable table={elasticStagesTable(order, plane, presenter)} />
          </section>
        );
      })}
    </>
  );
}

export function BestOrderSection({ anchorage, result }: ChapterProps): ReactNode {
  const presenter = usePresenter();
  const { bestOrder } = result;
  return (
    <>
      <p>{rulesText(anchorage, presenter)}</p>
      {bestOrder &&
        burstingMethods.map((method) => (
          <DataTable key={method} table={bestOrderTable(result, method, bestOrder[method], presenter)} />
        ))}
    </>
  );
}
