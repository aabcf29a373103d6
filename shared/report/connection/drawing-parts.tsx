import type { ReactNode } from "react";
import type { Box, Point } from "../../geometry/ring.ts";
import { Dimension, fit, type Frame, type Size } from "../figures/frame.tsx";
import { Pointer } from "../figures/pointer.tsx";

// A connection is drawn in its own millimetres, x to the right and y up.

export function Sheet({
  title,
  box,
  children,
  ...size
}: Size & { title: string; box: Box; children: (frame: Frame) => ReactNode }): ReactNode {
  const frame = fit(box, size, { left: 44, right: 52, top: 34, bottom: 40 });
  return (
    <svg className="drawing" {...size} viewBox={`0 0 ${size.width} ${size.height}`} role="img" aria-label={title}>
      {children(frame)}
      <Pointer view="connection" {...frame} />
    </svg>
  );
}

interface Framed {
  frame: Frame;
}

export function Block({
  frame: { x, y },
  from,
  to,
  className,
}: Framed & { from: Point; to: Point; className: string }): ReactNode {
  return <path className={className} d={`M${x(from[0])} ${y(from[1])}H${x(to[0])}V${y(to[1])}H${x(from[0])}Z`} />;
}

/** As wide as `width` in the model. */
export function Stroke({
  frame: { x, y, scale },
  points,
  width,
  className,
}: Framed & { points: Point[]; width: number; className: string }): ReactNode {
  return (
    <path
      className={className}
      strokeWidth={Math.max(1.5, width * scale)}
      d={`M${points.map(([u, v]) => `${x(u)} ${y(v)}`).join("L")}`}
    />
  );
}

export function Stud({ frame: { x, y, scale }, at, diameter }: Framed & { at: Point; diameter: number }): ReactNode {
  return <circle className="stud" cx={x(at[0])} cy={y(at[1])} r={Math.max(1.5, (diameter * scale) / 2)} />;
}

/** `at` is in pixels. */
export function Across({ frame: { x }, from, to, at }: Framed & { from: number; to: number; at: number }): ReactNode {
  return <Dimension from={x(from)} to={x(to)} at={at} length={to - from} />;
}

export function Upright({ frame: { y }, from, to, at }: Framed & { from: number; to: number; at: number }): ReactNode {
  return <Dimension upright from={y(from)} to={y(to)} at={at} length={to - from} />;
}

/** `at` is in pixels. */
export function Note({
  at: [x, y],
  anchor = "middle",
  children,
}: {
  at: Point;
  anchor?: "start" | "middle" | "end";
  children: string;
}): ReactNode {
  return (
    <text className="halo" x={x} y={y} textAnchor={anchor}>
      {children}
    </text>
  );
}
