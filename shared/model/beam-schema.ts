import { z } from "zod";
import { between, coordinate, force, name, size } from "./primitives.ts";

export const tendonShapes = ["straight", "harped", "draped"] as const;

/** N/mm³ */
export const beamDefaults = { unitWeight: 25e-6 } as const;

/** A simply supported prestressed beam of one section. Eccentricities are positive below the centroid. */
export const beamSchema = z.strictObject({
  id: name,
  span: size,
  area: z.number().positive().max(1e9).describe("mm²"),
  inertia: z.number().positive().max(1e18).describe("mm⁴"),
  toTop: size.describe("From the centroid, mm"),
  toBottom: size.describe("From the centroid, mm"),
  force: force.describe("In the tendon after its losses, N"),
  tendon: z.enum(tendonShapes),
  eccentricity: coordinate.describe("At mid-span, mm"),
  endEccentricity: coordinate.optional().describe("Of a harped or draped tendon, mm; left out: 0"),
  harpDistance: size.optional().describe("From each support to a hold-down, mm; left out: half the span"),
  unitWeight: between(0, 1e-4).optional().describe("N/mm³"),
  uniform: between(-1e6, 1e6).optional().describe("Besides its own weight, N/mm"),
  tensionLimit: between(0, 200).optional().describe("MPa; 0: no tension"),
  compressionLimit: z.number().positive().max(200).optional().describe("Its size, MPa"),
});

export type Beam = z.infer<typeof beamSchema>;

/** As the screen and the report group them. */
export const beamFields = {
  loads: ["span", "uniform", "unitWeight"],
  tendon: ["force", "tendon", "eccentricity", "endEccentricity", "harpDistance"],
  section: ["area", "inertia", "toTop", "toBottom"],
  limits: ["tensionLimit", "compressionLimit"],
} as const satisfies Record<string, (keyof Beam)[]>;
