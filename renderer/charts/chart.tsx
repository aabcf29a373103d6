import { useState, type PointerEvent, type ReactNode } from "react";
import { CartesianGrid, Line, LineChart, ReferenceLine, XAxis, YAxis } from "recharts";
import { governing } from "../../shared/lists.ts";
import type { Size } from "../../shared/report/figures/frame.tsx";
import { dashes, Marker } from "../../shared/report/girder/figures/paper-plot.tsx";
import type { Axis, Plot, Line as Series } from "../../shared/report/girder/figures/plot.ts";

interface Reading {
  line: Series;
  x: number;
  y: number;
  label?: string;
}

export interface ChartProps {
  plot: Plot;
  /** Marks a place on the level axis, in the model's units. */
  cursor?: number;
  onCursor?: (x: number) => void;
}

const quiet = { fill: "var(--quiet)", fontSize: 11 };
const edge = { left: 58, right: 14, top: 16, bottom: 34 };

const axisProps = ({ from, to, ticks, tickText }: Axis) =>
  ({
    type: "number",
    domain: [from, to],
    ticks,
    tickFormatter: tickText,
    tick: quiet,
    allowDataOverflow: false,
  }) as const;

/** The point nearest to the pointer, with every line's value at the same place. */
function readingsNear({ lines, x, y }: Plot, across: number, up: number): Reading[] {
  const all = lines.flatMap((line) =>
    line.points.flatMap(([along, value, label]) => (value === null ? [] : [{ line, x: along, y: value, label }])),
  );
  if (!all.length) return [];
  const share = (value: number, { from, to }: Axis): number => (value - from) / (to - from);
  const nearest = governing(all, (point) => -Math.hypot(3 * (share(point.x, x) - across), share(point.y, y) - up));
  if (nearest.line.marker) return [nearest];
  const same = all.filter((point) => point.x === nearest.x);
  return [...new Map(same.map((point) => [`${point.line.name} ${y.valueText(point.y)}`, point])).values()];
}

function Readout({ plot: { x, y }, readings }: { plot: Plot; readings: Reading[] }): ReactNode {
  const [first] = readings;
  if (!first) return undefined;
  const side = first.x > (x.from + x.to) / 2 ? { left: edge.left + 6 } : { right: edge.right + 6 };
  return (
    <div className="chart-values readout" style={{ top: edge.top, ...side }}>
      <b>{[first.label, `${x.label}: ${x.valueText(first.x)}`].filter(Boolean).join("\n")}</b>
      <ul className="legend">
        {readings.slice(0, 10).map(({ line, y: value }, index) => (
          <li key={index}>
            <i style={{ color: line.colour }} />
            {`${line.name}  ${y.valueText(value)}`}
          </li>
        ))}
      </ul>
    </div>
  );
}

/** A value between two gaps makes no line. */
const standsAlone = ({ points }: Plot["lines"][number], index: number): boolean =>
  [-1, 0, 1].every((step) => (typeof points[index + step]?.[1] === "number") === (step === 0));

export default function Chart({ plot, cursor, onCursor, width, height }: ChartProps & Size): ReactNode {
  const [pointer, setPointer] = useState<[across: number, up: number]>();
  const readings = pointer ? readingsNear(plot, ...pointer) : [];

  function follow({ clientX, clientY, currentTarget }: PointerEvent): void {
    const { left, bottom } = currentTarget.getBoundingClientRect();
    setPointer([
      (clientX - left - edge.left) / (width - edge.left - edge.right),
      (bottom - edge.bottom - clientY) / (height - edge.top - edge.bottom),
    ]);
  }

  return (
    <div
      onPointerMove={follow}
      onPointerLeave={() => setPointer(undefined)}
      onPointerUp={() => readings[0] && onCursor?.(plot.x.toModel(readings[0].x))}
    >
      <LineChart
        width={width}
        height={height}
        margin={{ top: edge.top, right: edge.right, bottom: 0, left: 0 }}
        accessibilityLayer={false}
        role="img"
        aria-label={plot.title}
      >
        <CartesianGrid stroke="var(--rule)" />
        <XAxis
          {...axisProps(plot.x)}
          dataKey="x"
          height={edge.bottom}
          label={{ value: plot.x.label, position: "insideBottom", ...quiet }}
        />
        <YAxis
          {...axisProps(plot.y)}
          width={edge.left}
          label={{ value: plot.y.label, angle: -90, position: "insideLeft", style: { textAnchor: "middle" }, ...quiet }}
        />
        <ReferenceLine y={0} stroke="var(--quiet)" />
        {cursor !== undefined && (
          <ReferenceLine x={plot.x.fromModel(cursor)} stroke="var(--accent)" strokeWidth={5} strokeOpacity={0.22} />
        )}
        {readings[0] && <ReferenceLine x={readings[0].x} stroke="var(--quiet)" />}
        {plot.marks.map(({ axis, value, label }, index) => (
          <ReferenceLine
            key={index}
            {...{ [axis]: value }}
            stroke="var(--quiet)"
            strokeDasharray="4 3"
            label={{ value: label, position: axis === "x" ? "top" : "insideBottomRight", ...quiet, fontSize: 10 }}
          />
        ))}
        {plot.lines.map((line, index) => (
          <Line
            key={index}
            name={line.name}
            data={line.points.map(([x, y]) => ({ x, y }))}
            dataKey="y"
            stroke={line.marker ? "none" : line.colour}
            strokeWidth={line.wide ? 7 : 1.6}
            strokeOpacity={line.wide ? 0.45 : undefined}
            strokeLinejoin="round"
            strokeDasharray={line.dashed ? dashes : undefined}
            dot={({ cx = 0, cy = 0, index: point }) =>
              line.marker ? (
                <Marker key={point} line={line} x={cx} y={cy} />
              ) : (
                standsAlone(line, point) && <circle key={point} cx={cx} cy={cy} r={1.8} fill={line.colour} />
              )
            }
            activeDot={false}
            isAnimationActive={false}
          />
        ))}
      </LineChart>
      <Readout plot={plot} readings={readings} />
    </div>
  );
}
