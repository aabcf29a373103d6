import type { ReactNode } from "react";
import type { Point } from "../../../shared/geometry/ring.ts";
import type { Frame, Size } from "../../../shared/report/figures/frame.tsx";
import { usePresenter } from "../../../shared/report/parts/presenter-context.ts";
import { Arrow, lineThrough, onPaper, pointing } from "../../../shared/report/strut-tie/figures/parts.tsx";
import type { RegionSketch } from "../../../shared/strut-tie/sketch.ts";
import { unbalancedDirection } from "../../../shared/strut-tie/solver/imbalance.ts";
import { useProblems } from "../../fields/messages.tsx";
import { useWorkbench, type Chosen } from "../workbench.ts";
import type { Snapped } from "./snapping.ts";

// What the screen adds to the drawing of a model.

interface Drawn {
  sketch: RegionSketch;
  frame: Frame;
}

function Highlight({ sketch, frame, list, row, className }: Drawn & Chosen & { className: string }): ReactNode {
  const ends = list === "members" ? sketch.members[row]?.ends : [sketch.nodes[row], sketch.nodes[row]];
  const points = ends?.flatMap((node) => (node ? [node.point] : [])) ?? [];
  return points.length > 0 && <path className={`highlight ${list} ${className}`} d={lineThrough(frame, points)} />;
}

/** The chosen node or member, those with an error, and the way in which an unbalanced node would move. */
export function Marks({ index, ...drawn }: Drawn & { index: number }): ReactNode {
  const { t } = usePresenter();
  const chosen = useWorkbench((state) => state.chosen);
  return (
    <>
      {chosen && <Highlight {...drawn} {...chosen} className="chosen" />}
      {useProblems(["strutTieModels", index]).map(({ path: [, , list, row], severity, reason }, key) => {
        if (severity !== "error" || (list !== "nodes" && list !== "members") || typeof row !== "number")
          return undefined;
        const [point, degrees] = [drawn.sketch.nodes[row]?.point, unbalancedDirection(reason)];
        const turn = ((degrees ?? 0) * Math.PI) / 180;
        return (
          <g key={key}>
            <Highlight {...drawn} list={list} row={row} className="faulty" />
            {point && degrees !== undefined && (
              <g>
                <title>{t("figure.unbalanced")}</title>
                <Arrow
                  leaving
                  className="load unbalanced"
                  transform={`${pointing(drawn.frame, point, [Math.cos(turn), Math.sin(turn)])} scale(1.5)`}
                />
              </g>
            )}
          </g>
        );
      })}
    </>
  );
}

/** The stroke so far, and where the next point would go. */
export function Pen({
  frame,
  pending,
  cursor,
}: {
  frame: Frame;
  pending: Point[];
  cursor: Snapped | undefined;
}): ReactNode {
  const { number } = usePresenter();
  const points = [...pending, ...(cursor ? [cursor.point] : [])];
  return (
    <g className="pen">
      {cursor?.guides.map(
        (guide, axis) => guide && <path key={axis} className="guide" d={lineThrough(frame, [guide, cursor.point])} />,
      )}
      {points.length > 1 && <path d={lineThrough(frame, points)} />}
      {points.map((point, key) => (
        <circle key={key} cx={frame.x(point[0])} cy={frame.y(point[1])} r={3.5} />
      ))}
      {cursor && (
        <text className="halo" transform={`translate(${onPaper(frame, cursor.point).join(" ")})`} x={12} y={20}>
          {cursor.point.map((value) => number(value, "length")).join(";  ")}
        </text>
      )}
    </g>
  );
}

/** Squared paper with the two axes, ruled every `step`. */
export function Paper({ frame, step, width, height }: Size & { frame: Frame; step: number }): ReactNode {
  const [left, top, gap] = [frame.x(0), frame.y(0), step * frame.scale];
  const lines = (origin: number, room: number): number[] =>
    Array.from({ length: Math.ceil(room / gap) + 1 }, (_, line) => (origin % gap) + line * gap);
  const ruling = [
    ...lines(left, width).map((x) => `M${x} 0V${height}`),
    ...lines(top, height).map((y) => `M0 ${y}H${width}`),
  ];
  return (
    <>
      <path className="ruling" d={ruling.join("")} />
      <path className="grid" d={`M${left} 0V${height}M0 ${top}H${width}`} />
    </>
  );
}
