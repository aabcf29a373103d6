import type { ReactNode } from "react";
import { runs } from "../../../lists.ts";
import type { Size } from "../../figures/frame.tsx";
import type { Line, Plot } from "./plot.ts";

export function Marker({ line, x, y }: { line: Line; x: number; y: number }): ReactNode {
  const paint = { stroke: line.colour, strokeWidth: 1.3, fill: line.hollow ? "none" : line.colour };
  return line.marker === "square" ? (
    <rect x={x - 3} y={y - 3} width={6} height={6} {...paint} />
  ) : (
    <circle cx={x} cy={y} r={3.3} {...paint} />
  );
}

export const dashes = "5 3";

export function PlotLegend({ plot }: { plot: Plot }): ReactNode {
  return (
    <>
      <ul className="legend">
        {plot.lines.map((line, index) => (
          <li key={index}>
            <svg width={line.marker ? 11 : 20} height={9} aria-hidden="true">
              {line.marker ? (
                <Marker line={line} x={4.5} y={4.5} />
              ) : (
                <path
                  d="M0 5H17"
                  stroke={line.colour}
                  strokeWidth={2}
                  strokeDasharray={line.dashed ? "4 2" : undefined}
                />
              )}
            </svg>
            {line.name}
          </li>
        ))}
      </ul>
      {plot.note && <p className="note">{plot.note}</p>}
    </>
  );
}

const round = (value: number): number => Math.round(value * 10) / 10;

/** A chart as plain SVG for paper; recharts draws only in a live page. */
export function PaperPlot({ plot, width, height }: Size & { plot: Plot }): ReactNode {
  const [left, right, top, bottom] = [52, width - 12, 12, height - 28];
  const x = (value: number): number =>
    round(left + ((value - plot.x.from) * (right - left)) / (plot.x.to - plot.x.from));
  const y = (value: number): number =>
    round(bottom - ((value - plot.y.from) * (bottom - top)) / (plot.y.to - plot.y.from));

  function drawn(line: Line): ReactNode {
    const pieces = runs(line.points, (run, [, next]) => next === null || run.at(-1)?.[1] === null);
    const path = pieces
      .filter(([first]) => first?.[1] !== null)
      .map((run) => `M${run.map(([along, value]) => `${x(along)} ${y(value ?? 0)}`).join("L")}h0`);
    if (!line.marker)
      return (
        <path
          d={path.join("")}
          fill="none"
          stroke={line.colour}
          strokeWidth={line.wide ? 6 : 1.3}
          strokeOpacity={line.wide ? 0.45 : undefined}
          strokeLinejoin="round"
          strokeLinecap="round"
          strokeDasharray={line.dashed ? dashes : undefined}
        />
      );
    return line.points.map(
      ([along, value], index) => value !== null && <Marker key={index} line={line} x={x(along)} y={y(value)} />,
    );
  }

  return (
    <figure>
      <figcaption>{plot.title}</figcaption>
      <svg
        className="drawing"
        width={width}
        height={height}
        viewBox={`0 0 ${width} ${height}`}
        role="img"
        aria-label={plot.title}
      >
        {plot.y.ticks.map((tick) => (
          <g key={tick} transform={`translate(${left} ${y(tick)})`}>
            <path className={tick ? "grid" : "axis"} d={`M0 0H${right - left}`} />
            <text className="small quiet" x={-4} y={3} textAnchor="end">
              {plot.y.tickText(tick)}
            </text>
          </g>
        ))}
        {plot.x.ticks.map((tick) => (
          <g key={tick} transform={`translate(${x(tick)} ${bottom})`}>
            <path className={tick ? "grid" : "axis"} d={`M0 2V${top - bottom}`} />
            <text className="small quiet" y={12} textAnchor="middle">
              {plot.x.tickText(tick)}
            </text>
          </g>
        ))}
        <text x={(left + right) / 2} y={height - 3} textAnchor="middle">
          {plot.x.label}
        </text>
        <text transform={`translate(10 ${(top + bottom) / 2}) rotate(-90)`} textAnchor="middle">
          {plot.y.label}
        </text>
        {plot.marks.map(({ axis, value, label }, index) => (
          <g key={index}>
            <path
              className="hidden-edge"
              d={axis === "x" ? `M${x(value)} ${top}V${bottom}` : `M${left} ${y(value)}H${right}`}
            />
            <text
              className="small quiet halo"
              x={axis === "x" ? x(value) : right}
              y={axis === "x" ? top - 3 : y(value) - 2}
              textAnchor={axis === "x" ? "middle" : "end"}
            >
              {label}
            </text>
          </g>
        ))}
        {plot.lines.map((line, index) => (
          <g key={index}>{drawn(line)}</g>
        ))}
      </svg>
      <PlotLegend plot={plot} />
    </figure>
  );
}
