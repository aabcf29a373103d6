import { createContext, use, type ReactNode } from "react";
import type { Point } from "../../geometry/ring.ts";
import { at } from "../../lists.ts";

export type View = "end" | "section" | "elevation" | "region" | "connection" | "beam";

/** A mark on one drawing, in that drawing's model coordinates. A dimension and an arrow have two points. */
export interface Pointing {
  view: View;
  shape: "dot" | "line" | "ring" | "dimension" | "arrow";
  points: Point[];
}

/** What the input under the user's hand means. A report has none. */
export const PointerContext = createContext<Pointing[]>([]);

function pathOf({ shape }: Pointing, points: Point[]): string {
  const [[x, y], [u, v]] = [at(points, 0), at(points, -1)];
  const [line, length] = [`M${points.join("L")}`, Math.hypot(u - x, v - y)];
  if (shape === "dot" || (points.length < 3 && length < 1)) return `M${x - 6} ${y}a6 6 0 1 0 12 0a6 6 0 1 0 -12 0`;
  if (shape === "line" || shape === "ring") return shape === "ring" ? `${line}Z` : line;
  const [a, b] = [(5 * (u - x)) / length, (5 * (v - y)) / length];
  const tick = (end: Point): string => `M${end[0] - b} ${end[1] + a}l${2 * b} ${-2 * a}`;
  return (
    line +
    (shape === "arrow"
      ? `M${u - 2 * a - b} ${v - 2 * b + a}L${u} ${v}L${u - 2 * a + b} ${v - 2 * b - a}`
      : tick([x, y]) + tick([u, v]))
  );
}

export function Pointer({
  view,
  x,
  y,
}: {
  view: View;
  x: (value: number) => number;
  y: (value: number) => number;
}): ReactNode {
  const d = use(PointerContext)
    .filter((each) => each.view === view)
    .map((each) =>
      pathOf(
        each,
        each.points.map(([u, v]) => [x(u), y(v)]),
      ),
    )
    .join("");
  return d && <path className="pointer" d={d} />;
}
