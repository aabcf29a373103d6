import type { Ring } from "../geometry/ring.ts";
import { message, type Message } from "../i18n/message.ts";
import { quantity, type Kind } from "../units/units.ts";
import type { Entry } from "./draft.ts";
import { limits } from "./limits.ts";
import type { Anchorage } from "./schema.ts";

export const templateNames = ["rectangle", "iGirder", "tGirder", "box"] as const;
export type TemplateName = (typeof templateNames)[number];

export type Dimension =
  | "height"
  | "width"
  | "topWidth"
  | "topThickness"
  | "bottomWidth"
  | "bottomThickness"
  | "web"
  | "haunch"
  | "diaphragm"
  | "openingWidth"
  | "openingHeight"
  | "span"
  | "slabWidth"
  | "slabThickness"
  | "casingWidth"
  | "casingHeight"
  | "thickness"
  | "plate"
  | "load"
  | "shearSpan"
  | "innerPlate"
  | "column"
  | "projection"
  | "tipHeight"
  | "nibLength"
  | "nibHeight"
  | "pile"
  | "supportSpacing"
  | "tieBack";

export const kindOfDimension = (dimension: Dimension): Kind =>
  dimension === "span" ? "span" : dimension === "load" || dimension === "tieBack" ? "force" : "length";

export type Geometry = Pick<Anchorage, "outline" | "voids" | "diaphragm">;

export interface Sizing<Name extends Dimension = Dimension> {
  /** Those that a new section starts with. */
  sizes: Record<Name, number>;
  /** A dimension, and the size that the others leave for it. */
  room: (sizes: Record<Name, number>) => [NoInfer<Name>, number][];
}

export interface Template<Name extends Dimension = Dimension> extends Sizing<Name> {
  build: (sizes: Record<Name, number>) => Geometry;
}

/** Checks a template against its own dimensions, then forgets which they are. */
function template<Name extends Dimension>(definition: Template<Name>): Template {
  return definition as unknown as Template;
}

/** From its right half, bottom to top. The origin is at the middle of the soffit. */
export const symmetric = (right: Ring): Ring => [
  ...right,
  ...right.map(([x, y]): [number, number] => [-x, y]).toReversed(),
];

export const rectangle = (width: number, from: number, to: number): Ring =>
  symmetric([
    [width / 2, from],
    [width / 2, to],
  ]);

export const templates: Record<TemplateName, Template> = {
  rectangle: template({
    sizes: { width: 700, height: 2000 },
    room: () => [],
    build: ({ width, height }) => ({ outline: rectangle(width, 0, height) }),
  }),
  iGirder: template({
    sizes: {
      height: 2000,
      topWidth: 1200,
      topThickness: 180,
      bottomWidth: 900,
      bottomThickness: 220,
      web: 700,
      haunch: 100,
    },
    room: (size) => [
      ["web", Math.min(size.topWidth, size.bottomWidth)],
      ["haunch", (size.height - size.topThickness - size.bottomThickness) / 2],
    ],
    build: ({ height, topWidth, topThickness, bottomWidth, bottomThickness, web, haunch }) => ({
      outline: symmetric([
        [bottomWidth / 2, 0],
        [bottomWidth / 2, bottomThickness],
        [web / 2, bottomThickness + haunch],
        [web / 2, height - topThickness - haunch],
        [topWidth / 2, height - topThickness],
        [topWidth / 2, height],
      ]),
    }),
  }),
  tGirder: template({
    sizes: { height: 2000, topWidth: 1800, topThickness: 200, web: 700 },
    room: (size) => [
      ["web", size.topWidth],
      ["topThickness", size.height],
    ],
    build: ({ height, topWidth, topThickness, web }) => ({
      outline: symmetric([
        [web / 2, 0],
        [web / 2, height - topThickness],
        [topWidth / 2, height - topThickness],
        [topWidth / 2, height],
      ]),
    }),
  }),
  box: template({
    sizes: {
      height: 2400,
      topWidth: 9000,
      topThickness: 280,
      bottomWidth: 5000,
      bottomThickness: 350,
      web: 700,
      diaphragm: 1200,
      openingWidth: 900,
      openingHeight: 1100,
    },
    room: (size) => [
      ["bottomWidth", size.topWidth],
      ["web", size.bottomWidth / 2],
      ["topThickness", size.height - size.bottomThickness],
      ["openingWidth", size.bottomWidth - 2 * size.web],
      ["openingHeight", size.height - size.topThickness - size.bottomThickness],
    ],
    build: ({ height, topWidth, topThickness, bottomWidth, bottomThickness, web, diaphragm, ...opening }) => {
      const ceiling = height - topThickness;
      const sill = (bottomThickness + ceiling - opening.openingHeight) / 2;
      return {
        outline: symmetric([
          [bottomWidth / 2, 0],
          [bottomWidth / 2, ceiling],
          [topWidth / 2, ceiling],
          [topWidth / 2, height],
        ]),
        voids: [rectangle(bottomWidth - 2 * web, bottomThickness, ceiling)],
        diaphragm: {
          thickness: diaphragm,
          openings: [rectangle(opening.openingWidth, sill, sill + opening.openingHeight)],
        },
      };
    },
  }),
};

function sizeFault(size: Entry, kind: Kind): Message | undefined {
  if (size === undefined) return message("problem.missing");
  if (typeof size === "string") return message("problem.notNumber", { given: `"${size}"` });
  const most = kind === "force" ? quantity(limits.force, kind) : quantity(limits.coordinate, "length");
  if (size > most.value) return message("problem.tooBig", { limit: most });
  return size > 0 ? undefined : message("problem.notPositive");
}

/** Why these sizes make no section, by the dimension at fault. */
export function templateFaults({ room }: Sizing, sizes: Record<Dimension, Entry>): Map<Dimension, Message> {
  const faults = new Map<Dimension, Message>();
  for (const [name, size] of Object.entries(sizes)) {
    const fault = sizeFault(size, kindOfDimension(name as Dimension));
    if (fault) faults.set(name as Dimension, fault);
  }
  if (faults.size) return faults;
  for (const [name, limit] of room(sizes as Record<Dimension, number>)) {
    const left = quantity(limit, kindOfDimension(name) === "force" ? "force" : "length");
    if (Number(sizes[name]) >= limit) faults.set(name, message("problem.noRoom", { limit: left }));
  }
  return faults;
}
