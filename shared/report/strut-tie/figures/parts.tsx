import type { ReactNode } from "react";
import type { Point, Ring } from "../../../geometry/ring.ts";
import { leftOf, step } from "../../../geometry/vector.ts";
import type { SketchNode } from "../../../strut-tie/sketch.ts";
import type { Frame } from "../../figures/frame.tsx";

export const onPaper = ({ x, y }: Frame, point: Point): Point => [x(point[0]), y(point[1])];

export const lineThrough = (frame: Frame, points: Point[]): string =>
  `M${points.map((point) => onPaper(frame, point).join(" ")).join("L")}`;

export const areaOf = (frame: Frame, rings: Ring[]): string =>
  rings
    .filter(({ length }) => length > 1)
    .map((ring) => `${lineThrough(frame, ring)}Z`)
    .join("");

/** Puts the origin at a point of the model, with +x along a direction of the model. */
export const pointing = (frame: Frame, point: Point, [x, y]: Point): string =>
  `translate(${onPaper(frame, point).join(" ")}) rotate(${((Math.atan2(-y, x) * 180) / Math.PI).toFixed(2)})`;

export const arrowLength = 30;

/** It ends at the origin, or with `leaving` starts there. */
export function Arrow({
  transform,
  leaving,
  className = "load",
}: {
  transform: string;
  leaving?: boolean;
  className?: string;
}): ReactNode {
  const tip = leaving ? arrowLength + 4 : -4;
  return <path className={className} transform={transform} d={`M${tip - arrowLength} 0H${tip - 7}m0 -3l7 3l-7 3z`} />;
}

export function Plate({ frame, bearing }: { frame: Frame; bearing: SketchNode["bearing"] }): ReactNode {
  if (!bearing?.plate) return undefined;
  const middle = step(bearing.point, bearing.normal, 1.8 / frame.scale);
  const ends = [-0.5, 0.5].map((side) => step(middle, leftOf(bearing.normal), side * bearing.plate));
  return <path className="plate" d={lineThrough(frame, ends)} />;
}

export interface Label {
  at: Point;
  text: string;
  className?: string;
  /** Where else it may go. */
  others?: Point[];
}

/** In their order of importance: a label that would cover an earlier one moves, or is left out. */
export function Labels({ labels }: { labels: Label[] }): ReactNode {
  const placed: (Label & { half: number })[] = [];
  for (const label of labels) {
    const half = 3.1 * label.text.length + 1;
    const places = [
      label.at,
      ...(label.others ?? []),
      ...[11, -11].map((shift): Point => [label.at[0], label.at[1] + shift]),
    ];
    const free = places.find(([x, y]) =>
      placed.every((other) => Math.abs(other.at[0] - x) > other.half + half || Math.abs(other.at[1] - y) > 10),
    );
    if (free) placed.push({ ...label, half, at: free });
  }
  return placed.map(({ at: [x, y], text, className = "" }, index) => (
    <text key={index} className={`halo ${className}`} x={x.toFixed(1)} y={(y + 3.5).toFixed(1)} textAnchor="middle">
      {text}
    </text>
  ));
}
