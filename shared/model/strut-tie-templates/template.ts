import type { Ring } from "../primitives.ts";
import type { Dimension, Sizing } from "../section-templates.ts";
import type { StrutTieMember, StrutTieModel, StrutTieNode } from "../strut-tie-schema.ts";

export type Shape = Pick<StrutTieModel, "thickness" | "outline" | "voids" | "zones" | "nodes" | "members" | "loads">;

export interface RegionTemplate<Name extends Dimension = Dimension> extends Sizing<Name> {
  build: (sizes: Record<Name, number>) => Shape;
}

/** Checks a template against its own dimensions, then forgets which they are. */
export function template<Name extends Dimension>(definition: RegionTemplate<Name>): RegionTemplate {
  return definition as unknown as RegionTemplate;
}

export const block = (left: number, bottom: number, right: number, top: number): Ring => [
  [left, bottom],
  [right, bottom],
  [right, top],
  [left, top],
];

export const node = (id: string, x: number, y: number, more: Partial<StrutTieNode> = {}): StrutTieNode => ({
  id,
  x: x + 0,
  y: y + 0,
  ...more,
});

/** "A-B B-C" joins A to B and B to C. */
export const joining = (pairs: string, more: Partial<StrutTieMember> = {}): StrutTieMember[] =>
  pairs.split(" ").map((id) => {
    const [from = "", to = ""] = id.split("-");
    return { id, from, to, ...more };
  });

/** A chord's distance from its surface: a share of the height, in round figures, with room for cover and bars. */
export const insetOf = (height: number, share: number): number =>
  Math.min(height / 4, Math.max(80, 5 * Math.round((share * height) / 5)));

/** A node for each side of the axis y = 0, numbered 1 above and 2 below. */
export const aboveAndBelow = (id: string, x: number, y: number, more?: Partial<StrutTieNode>): StrutTieNode[] => [
  node(`${id}1`, x, y, more),
  node(`${id}2`, x, -y, more),
];

/** The same about x = 0, numbered 1 on the left and 2 on the right. */
export const leftAndRight = (id: string, x: number, y: number, more?: Partial<StrutTieNode>): StrutTieNode[] => [
  node(`${id}1`, -x, y, more),
  node(`${id}2`, x, y, more),
];

export const onBoth = (id: string, load: { fx: number } | { fy: number }): NonNullable<Shape["loads"]> =>
  [1, 2].map((side) => ({ node: `${id}${side}`, ...load }));
