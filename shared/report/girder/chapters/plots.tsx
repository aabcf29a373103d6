import type { ReactNode } from "react";
import { pageWidth } from "../../chapters/chapter.tsx";
import { PaperPlot } from "../figures/paper-plot.tsx";
import type { Plot } from "../figures/plot.ts";

export function PlotPair({ plots, height = 170 }: { plots: Plot[]; height?: number }): ReactNode {
  return (
    <div className="side-by-side">
      {plots.map((plot, index) => (
        <PaperPlot key={index} plot={plot} width={pageWidth / 2 - 10} height={height} />
      ))}
    </div>
  );
}

export function inGroups<T>(list: T[], size: number): T[][] {
  return [...Map.groupBy(list, (_, index) => Math.floor(index / size)).values()];
}

/** A chart with nothing to draw leaves only its reason. */
export function Plots({ plots }: { plots: Plot[] }): ReactNode {
  const { true: drawn = [], false: empty = [] } = Object.groupBy(plots, ({ lines }) => `${lines.length > 0}`);
  return (
    <>
      {inGroups(drawn, 2).map((pair, index) => (
        <PlotPair key={index} plots={pair} />
      ))}
      {empty.map(({ title, note }) => note && <p key={title} className="note">{`${title}. ${note}`}</p>)}
    </>
  );
}
