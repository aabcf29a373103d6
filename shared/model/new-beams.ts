import { createSection } from "../geometry/section.ts";
import type { Beam } from "./beam-schema.ts";
import type { Geometry } from "./section-templates.ts";

const rounded = (value: number): number => Number(value.toPrecision(7));

export function propertiesOf({
  outline,
  voids,
}: Pick<Geometry, "outline" | "voids">): Pick<Beam, "area" | "inertia" | "toTop" | "toBottom"> {
  const { area, inertia, centroid, bounds } = createSection(outline, voids ?? []);
  return {
    area: rounded(area),
    inertia: rounded(inertia.yy),
    toTop: rounded(bounds.max[1] - centroid[1]),
    toBottom: rounded(centroid[1] - bounds.min[1]),
  };
}

/** 300 by 800 over 12 m, with limits of 0.5 √fck and 0.45 fck for concrete of 40 MPa. */
export const startingBeam = (id: string): Beam => ({
  id,
  span: 12_000,
  area: 240_000,
  inertia: 1.28e10,
  toTop: 400,
  toBottom: 400,
  force: 1.2e6,
  tendon: "harped",
  eccentricity: 250,
  harpDistance: 4000,
  uniform: 22,
  tensionLimit: 3.16,
  compressionLimit: 18,
});
