import type { ReactNode } from "react";
import { largest } from "../../../lists.ts";
import type { ComparisonRow } from "../../../strut-tie/results/types.ts";
import { usePresenter } from "../../parts/presenter-context.ts";
import { ratioText } from "../../tables/table.ts";
import { factorRange, rangeText, strengthName } from "../view.ts";

interface Bar {
  from: number;
  to: number;
  text: string;
  failed?: boolean;
}

const [names, line, head, gap] = [132, 13, 18, 66];

/** Three bars for each strength model: its factors, how far the drawing is from fitting, and the steel once it fits. */
export function ComparisonChart({
  rows,
  current,
  width,
}: {
  rows: ComparisonRow[];
  current: number;
  width: number;
}): ReactNode {
  const presenter = usePresenter();
  const { t, heading, number } = presenter;
  const panels: { title: string; mark?: number; bars: (Bar | undefined)[] }[] = [
    {
      title: t("column.factors"),
      bars: rows.map((row) => {
        const range = factorRange(row);
        return range && { from: range[0], to: range[1], text: rangeText(range) };
      }),
    },
    {
      title: t("column.widthRatio"),
      mark: 1,
      bars: rows.map(({ ratio }) =>
        ratio === null
          ? undefined
          : { from: 0, to: Math.min(ratio, 3), text: ratioText(ratio), failed: ratio > 1 + 1e-9 },
      ),
    },
    {
      title: heading("column.steelMass", "mass"),
      bars: rows.map(({ fit, steelMass }) =>
        fit === "none"
          ? { from: 0, to: 0, text: t("fitting.none"), failed: true }
          : { from: 0, to: steelMass, text: number(steelMass, "mass") },
      ),
    },
  ];
  const [each, height] = [(width - names) / panels.length, head + line * rows.length + 2];
  return (
    <svg
      className="drawing comparison-chart"
      width={width}
      height={height}
      viewBox={`0 0 ${width} ${height}`}
      role="img"
      aria-label={t("table.comparison")}
    >
      {current >= 0 && <rect className="current-row" x={0} y={head + line * current} width={width} height={line} />}
      {rows.map((row, index) => (
        <text key={index} x={names - 8} y={head + line * index + 10} textAnchor="end">
          {strengthName(row, presenter)}
        </text>
      ))}
      {panels.map(({ title, mark, bars }, panel) => {
        const scale = (each - gap) / (largest(bars, (bar) => bar?.to ?? 0, panel < 2 ? 1 : 0) || 1);
        return (
          <g key={panel} transform={`translate(${names + panel * each} 0)`}>
            <text className="node-name" y={11}>
              {title}
            </text>
            <path className="axis" d={`M0 ${head}V${height}`} />
            {bars.map(
              (bar, index) =>
                bar && (
                  <g key={index} transform={`translate(0 ${head + line * index})`}>
                    {bar.to > 0 && (
                      <rect
                        className={bar.failed ? "chart-bar failed" : "chart-bar"}
                        x={bar.from * scale}
                        y={2.5}
                        width={Math.max(2, (bar.to - bar.from) * scale)}
                        height={line - 5}
                      />
                    )}
                    <text
                      className={bar.failed ? "small tie-force" : "small"}
                      x={Math.max(bar.to, mark ?? 0) * scale + 5}
                      y={10}
                    >
                      {bar.text}
                    </text>
                  </g>
                ),
            )}
            {mark && <path className="hidden-edge" d={`M${mark * scale} ${head}V${height}`} />}
          </g>
        );
      })}
    </svg>
  );
}
