import type { ReactNode } from "react";
import type { PrismResult } from "../../anchorage/formula-table.ts";
import { boundsOf, boxAround, type Ring } from "../../geometry/ring.ts";
import type { Sketch, SketchedAnchor } from "../../model/sketch.ts";
import { usePresenter } from "../parts/presenter-context.ts";
import { anchorColours } from "./colours.ts";
import { Dimensions, fit, type Frame, type Size } from "./frame.tsx";
import { Pointer } from "./pointer.tsx";

interface Props extends Size {
  sketch: Sketch;
  /** The steps done so far. Left out, every anchor is drawn as stressed. */
  steps?: string[][];
  prisms?: PrismResult[];
  /** Indices into the anchorage's anchors. */
  selected?: number;
  faulty?: number[];
  onSelect?: (index: number) => void;
}

function box(
  { x, y }: SketchedAnchor,
  width: number,
  height: number,
  frame: Frame,
): Record<"x" | "y" | "width" | "height", number> {
  return {
    x: frame.x(x - width / 2),
    y: frame.y(y + height / 2),
    width: width * frame.scale,
    height: height * frame.scale,
  };
}

/** A name goes to the right of its plate, unless a neighbour is there. */
function Label({ anchor, all, frame }: { anchor: SketchedAnchor; all: SketchedAnchor[]; frame: Frame }): ReactNode {
  const needed = anchor.width + (6 * anchor.id.length + 6) / frame.scale;
  const blocked = (side: number): boolean =>
    all.some(
      ({ x, y, height }) =>
        side * (x - anchor.x) > 0 && side * (x - anchor.x) < needed && Math.abs(y - anchor.y) < height / 2,
    );
  const side = blocked(1) ? (blocked(-1) ? 0 : -1) : 1;
  const [x, y] = [
    frame.x(anchor.x + (side * anchor.width) / 2) + 3 * side,
    frame.y(anchor.y + (side ? 0 : anchor.height / 2)),
  ];
  return (
    <text
      className="small halo"
      x={x}
      y={side ? y + 3 : y - 3}
      textAnchor={side ? (side > 0 ? "start" : "end") : "middle"}
    >
      {anchor.id}
    </text>
  );
}

/** The end face to scale, looking into the girder. Behind a diaphragm, the girder's voids are dashed. */
export function EndView({ sketch, steps, prisms, selected, faulty = [], onSelect, ...size }: Props): ReactNode {
  const { t } = usePresenter();
  const { outline, voids, openings, anchors } = sketch;
  if (outline.length === 0) return undefined;
  const corners = anchors
    .map(({ x, y, width, height }) => boxAround([x, y], [width, height]))
    .flatMap(({ min, max }) => [min, max]);
  const [concrete, everything] = [boundsOf(outline), boundsOf([...outline, ...corners])];
  const frame = fit(everything, size, { left: 28, right: 14, top: 6, bottom: 26 });
  const path = (rings: Ring[]): string =>
    rings
      .map((ring) => (ring.length ? `M${ring.map(([x, y]) => `${frame.x(x)} ${frame.y(y)}`).join("L")}Z` : ""))
      .join("");
  const stressed = steps?.flat();
  const colours = anchorColours(anchors);

  return (
    <svg
      className="drawing"
      {...size}
      viewBox={`0 0 ${size.width} ${size.height}`}
      role="img"
      aria-label={t("figure.endView")}
    >
      <path className="concrete" d={path([outline, ...(openings ?? voids)])} />
      {openings && <path className="hidden-edge" d={path(voids)} />}
      <Dimensions box={concrete} around={everything} frame={frame} />
      {anchors.map((anchor, place) => {
        const { id, index, width, height, duct } = anchor;
        const colour = colours[place];
        const prism = prisms?.find((result) => result.anchor === id);
        const state = steps?.at(-1)?.includes(id) ? "now" : (stressed?.includes(id) ?? true) ? "stressed" : "waiting";
        const ring = faulty.includes(index) ? "var(--fail)" : index === selected ? "var(--accent)" : undefined;
        const margin = 6 / frame.scale;
        return (
          <g key={index} data-anchor={id} data-state={state} onClick={onSelect && (() => onSelect(index))}>
            {prism && (
              <rect
                className="prism"
                stroke={colour}
                {...box(anchor, prism.horizontal.fitted, prism.vertical.fitted, frame)}
              />
            )}
            {ring && (
              <rect
                fill="none"
                stroke={ring}
                strokeWidth={2}
                rx={2}
                {...box(anchor, width + margin, height + margin, frame)}
              />
            )}
            <rect
              fill={state === "waiting" ? "var(--paper)" : colour}
              stroke={state === "now" ? "var(--ink)" : colour}
              strokeWidth={state === "now" ? 2 : 1}
              {...box(anchor, width, height, frame)}
            />
            <circle cx={frame.x(anchor.x)} cy={frame.y(anchor.y)} r={(duct / 2) * frame.scale} fill="var(--paper)" />
            <Label anchor={anchor} all={anchors} frame={frame} />
          </g>
        );
      })}
      <Pointer view="end" {...frame} />
    </svg>
  );
}
