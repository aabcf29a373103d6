import { z } from "zod";
import { allBars, barSeriesNames, strandNames } from "./catalogues.ts";
import { girderSchema } from "./girder-schema.ts";
import { limits } from "./limits.ts";
import { beamSchema } from "./beam-schema.ts";
import { connectionSchema } from "./connection-schema.ts";
import { strutTieSchema } from "./strut-tie-schema.ts";
import { between, coordinate, count, force, name, ring, rings, size, text } from "./primitives.ts";

export const basisNames = [
  "kds-24-14-21",
  "kds-24-14-20",
  "aashto-lrfd",
  "aci-318",
  "en-1992",
  "im-bahang-lee",
] as const;
export const anchorTypes = ["plate", "multistrand", "monostrand"] as const;
export const concreteModels = ["kds", "ceb-fip-1990", "en-1992-2004", "fib-2010", "aci-209", "aashto-lrfd"] as const;
export const curings = ["moist", "steam"] as const;
// `cement` and `relaxation` are stored as any text, and must be one of these once a girder uses the material.
export const cements = ["slow", "normal", "rapid"] as const;
export const relaxationNames = [
  "aashto-low",
  "aashto-normal",
  "kds-class-1",
  "kds-class-2",
  "kds-class-3",
  "en-class-1",
  "en-class-2",
  "en-class-3",
] as const;
export const burstingMethods = ["strutTie", "elastic"] as const;
export const steelSources = [...burstingMethods, "larger"] as const;
export const tieBreaks = ["next-peak", "jack-travel"] as const;
export const cutNormals = ["x", "y", "z"] as const;
export const steelZones = [
  "prism-vertical",
  "prism-horizontal",
  "plate-vertical",
  "plate-horizontal",
  "group-vertical",
  "group-horizontal",
  "section-vertical",
  "section-horizontal",
  "face-vertical",
  "face-horizontal",
  "spalling-vertical",
  "spalling-horizontal",
  "edge-top",
  "edge-bottom",
  "edge-left",
  "edge-right",
] as const;

export const defaults = {
  basis: "kds-24-14-21",
  anchorType: "plate",
  strand: "SWPC7B-15.2",
  barSeries: "ks",
  cover: 50,
  morschK: 0.4,
  poisson: 0.2,
  steelFor: "strutTie",
  tieBreak: "next-peak",
  bearingLength: 500,
} as const;

const strength = (low: number, high: number): z.ZodNumber => between(low, high).describe("MPa");
const angle = between(-limits.angle, limits.angle);
const modulus = strength(1e4, 1e6).optional();
const unitWeight = z.number().positive().max(1e-3).optional().describe("N/mm³");

export const materialSchema = z.discriminatedUnion("kind", [
  z.strictObject({
    id: name,
    kind: z.literal("concrete"),
    fck: strength(10, 200),
    model: z.enum(concreteModels).optional(),
    cement: text.optional(),
    humidity: between(0, 100).optional(),
    unitWeight,
    poisson: between(0, 0.49).optional(),
    curing: z.enum(curings).optional(),
    density: between(1000, 4000).optional().describe("Of the plain concrete, for its modulus; kg/m³"),
    E: strength(5e3, 1e5).optional().describe("Measured at 28 days, MPa; left out: the model's"),
    ultimateCreep: between(0, 10).optional(),
    ultimateShrinkage: between(-0.003, 0).optional().describe("A strain, negative"),
  }),
  z.strictObject({ id: name, kind: z.literal("rebar"), fy: strength(100, 1000), E: modulus }),
  z.strictObject({ id: name, kind: z.literal("steel"), fy: strength(100, 1000), E: modulus, unitWeight }),
  z.strictObject({
    id: name,
    kind: z.literal("strand"),
    fpu: strength(500, 3000),
    fpy: strength(400, 3000),
    E: modulus,
    relaxation: text.optional(),
    relaxationK: between(5, 100).optional().describe("K of the AASHTO form"),
    rho1000: between(0, 20).optional().describe("Relaxation after 1000 hours in the EN and KDS classes, percent"),
  }),
]);

const castingSchema = z.strictObject({
  thickness: size.optional().describe("Of the flange, mm"),
  diameter: size.optional().describe("Of the body, and of the head that loads it, mm"),
  length: size.optional().describe("From the face to the end of the body, mm"),
});

const anchorSchema = z.strictObject({
  id: name,
  x: coordinate,
  y: coordinate,
  width: size,
  height: size,
  force: force.optional().describe("Jacking force, N"),
  strands: count.optional(),
  strand: z.enum(strandNames).optional(),
  jackingStress: z.number().positive().min(1).max(3000).optional().describe("MPa"),
  duct: size.optional().describe("Outer diameter, mm"),
  verticalAngle: angle.optional().describe("Degrees; positive when the tendon rises into the girder"),
  horizontalAngle: angle.optional().describe("Degrees; positive when the tendon runs towards +x into the girder"),
  type: z.enum(anchorTypes).optional(),
  casting: castingSchema
    .optional()
    .describe("The iron of the solid model; what is left out is in proportion to the plate"),
});

const orderSchema = z.strictObject({
  id: name,
  steps: z.array(z.array(name).min(1).max(limits.anchors)).max(2 * limits.anchors),
  partial: z
    .array(z.strictObject({ anchor: name, share: between(0.01, 0.99) }))
    .max(limits.anchors)
    .optional()
    .describe("Each puts an anchor in one more step, which takes it only to this share of its force"),
});

const rulesSchema = z.strictObject({
  together: z.array(z.array(name).min(2).max(limits.anchors)).max(limits.anchors).optional(),
  before: z
    .array(z.strictObject({ first: name, second: name }))
    .max(limits.rules)
    .optional(),
  eccentricity: between(0, limits.coordinate)
    .optional()
    .describe("Of the force so far, sideways from the centroid, mm"),
  tieBreak: z.enum(tieBreaks).optional(),
  girderStresses: z
    .boolean()
    .optional()
    .describe("Of a linked anchorage: the girder stays within its limits after each step"),
});

const cutSchema = z.strictObject({
  normal: z.enum(cutNormals),
  at: coordinate,
  from: coordinate.optional().describe("Along y for a cut square to x; otherwise along x"),
  to: coordinate.optional(),
  depth: size.optional().describe("How far into the girder it goes"),
});

const solidSchema = z.strictObject({
  length: size.optional(),
  elementSize: size.optional().describe("At the plates, mm"),
  axisDepth: size.optional().describe("Over which the tension on an anchor's axis is integrated, mm"),
  ducts: z.boolean().optional(),
  castings: z.boolean().optional(),
  finer: z.boolean().optional().describe("Also solves a finer mesh, and reports the change"),
  cuts: z.array(cutSchema).max(limits.voids).optional(),
});

const reinforcementSchema = z.strictObject({
  zone: z.enum(steelZones),
  anchors: z.array(name).max(limits.anchors).optional().describe("Left out: at every anchor"),
  bar: z.enum(allBars.map((bar) => bar.name)),
  legs: count,
  count,
  spacing: size,
});

export const girderEnds = ["start", "end"] as const;

const linkSchema = z.strictObject({
  girder: name,
  end: z.enum(girderEnds),
  bearingDistance: between(0, limits.coordinate).optional().describe("From the end face; it follows the girder; mm"),
  bearingLength: size.optional().describe("Along the girder, mm"),
});

export const anchorageSchema = z.strictObject({
  id: name,
  link: linkSchema
    .optional()
    .describe("The section, the concrete, the anchors' places and forces and the design order follow the girder"),
  concrete: name,
  rebar: name,
  strengthAtStressing: strength(10, 200),
  basis: z.enum(basisNames).optional(),
  designOrder: name.optional().describe("The order that the steel is designed for; left out: the first"),
  barSeries: z.enum(barSeriesNames).optional(),
  cover: between(10, 200).optional().describe("From the loaded face to the first bar, mm"),
  morschK: between(0.05, 1).optional(),
  outline: ring,
  voids: rings,
  diaphragm: z.strictObject({ thickness: size, openings: rings }).optional(),
  anchors: z.array(anchorSchema).min(1).max(limits.anchors),
  orders: z.array(orderSchema).min(1).max(limits.orders),
  reinforcement: z.array(reinforcementSchema).max(1000).optional(),
  steelFor: z.enum(steelSources).optional().describe("The forces that the steel is sized for"),
  rules: rulesSchema.optional().describe("What the search for the best order must keep to"),
  solid: solidSchema.optional().describe("Asks for the 3D analysis"),
});

export const calculationSchema = z.strictObject({ id: name, formula: name, inputs: z.record(text, z.number()) });

export const titleSchema = z.strictObject({
  name,
  designer: text.optional(),
  checker: text.optional(),
  date: text.optional(),
});

export const projectSchema = titleSchema.extend({
  materials: z.array(materialSchema).max(limits.items).optional(),
  girders: z.array(girderSchema).max(limits.items).optional(),
  anchorages: z.array(anchorageSchema).max(limits.items).optional(),
  strutTieModels: z.array(strutTieSchema).max(limits.items).optional(),
  connections: z.array(connectionSchema).max(limits.items).optional(),
  beams: z.array(beamSchema).max(limits.items).optional(),
  calculations: z.array(calculationSchema).max(limits.calculations).optional(),
});

export type Project = z.infer<typeof projectSchema>;
export type Material = z.infer<typeof materialSchema>;
export type MaterialOf<Kind extends Material["kind"]> = Extract<Material, { kind: Kind }>;
export type Anchorage = z.infer<typeof anchorageSchema>;
export type Anchor = z.infer<typeof anchorSchema>;
export type Link = z.infer<typeof linkSchema>;
export type Order = z.infer<typeof orderSchema>;
export type Rules = z.infer<typeof rulesSchema>;
export type Solid = z.infer<typeof solidSchema>;
export type Cut = z.infer<typeof cutSchema>;
export type Casting = z.infer<typeof castingSchema>;
export type BurstingMethod = (typeof burstingMethods)[number];
export type SteelSource = (typeof steelSources)[number];
export type Reinforcement = z.infer<typeof reinforcementSchema>;
export type Calculation = z.infer<typeof calculationSchema>;
export type BasisName = (typeof basisNames)[number];
export type SteelZone = (typeof steelZones)[number];

export function jsonSchema(): object {
  return { title: "Anchorspan project", ...z.toJSONSchema(projectSchema) };
}
