import { lazy, type ReactNode } from "react";
import { PlotLegend } from "../../shared/report/girder/figures/paper-plot.tsx";
import { Sized } from "../fields/sized.tsx";
import type { ChartProps } from "./chart.tsx";
import { InTurn } from "./in-turn.tsx";

const Chart = lazy(() => import("./chart.tsx"));

/** The chart that the report prints, with its values under the pointer. */
export function LivePlot({ children, ...props }: ChartProps & { children?: ReactNode }): ReactNode {
  return (
    <figure className="panel live-plot">
      <figcaption className="panel-head">
        <h2>{props.plot.title}</h2>
        {children}
      </figcaption>
      <Sized>
        {(size) => (
          <InTurn>
            <Chart {...props} {...size} />
          </InTurn>
        )}
      </Sized>
      <PlotLegend plot={props.plot} />
    </figure>
  );
}
