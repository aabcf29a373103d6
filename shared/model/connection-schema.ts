import { z } from "zod";
import { allBars } from "./catalogues.ts";
import { limits } from "./limits.ts";
import { between, count, force, name } from "./primitives.ts";

export const connectionKinds = ["knife-edge", "double-tee", "coil-rod"] as const;
/** From the weakest to the strongest. */
export const arrangements = ["barsOnly", "concreteAndBarsBelow", "concreteAndBarsBothSides"] as const;
export const coilRodMarks = ["PBT-1", "PBT-2"] as const;

/** E70 electrodes and studs of 60 ksi, as in the paper. */
export const connectionDefaults = { arrangement: "barsOnly", electrode: 482.633, studStrength: 413.685 } as const;

const size = z.number().positive().min(1).max(10_000).describe("mm");
const concrete = between(10, 200).describe("MPa");
const steel = between(100, 1500).describe("MPa");
const bar = z.enum(allBars.map((each) => each.name));
const across = between(0, limits.force).optional();

const knifeEdgeSchema = z.strictObject({
  id: name,
  kind: z.literal("knife-edge"),
  fck: concrete,
  plateFy: steel,
  rebarFy: steel,
  plateThickness: size,
  plateHeight: size,
  embedment: size,
  shearSpan: size.describe("From the panel's face to the bearing, mm"),
  barSpacing: size.describe("Along the plate, mm"),
  barArea: z.number().positive().min(1).max(1e5).optional().describe("Of the four bars together, mm²; or give `bar`"),
  bar: bar.optional(),
  arrangement: z.enum(arrangements).optional(),
  load: force.optional().describe("Factored, N"),
  horizontalLoad: across.describe("Factored, pulling the plate out of the panel, N"),
  barLength: size.optional().describe("Beyond the plate, mm"),
  weldLength: size.optional().describe("On each side of each upper or lower bar, mm"),
  electrode: steel.optional(),
  studCount: count.optional(),
  studDiameter: size.optional(),
  studStrength: steel.optional(),
});

const doubleTeeSchema = z.strictObject({
  id: name,
  kind: z.literal("double-tee"),
  load: force.describe("Factored shear along the joint, N"),
  tension: across.describe("Factored, across the joint, N; left out: half the shear"),
  shearSpan: size.describe("From the weld on the tee's angle to the beam's plate, mm"),
  plateFy: steel,
  rebarFy: steel,
  electrode: steel.optional(),
  studStrength: steel.optional(),
  plateLength: size.describe("Of the loose plate, along the joint, mm"),
  plateThickness: size,
  teeWeldSize: size,
  teeWeldLength: size,
  beamWeldSize: size,
  returnLength: size.describe("Of the welds along the loose plate's two sides, mm"),
  bar: bar.describe("Each of the angle's two bars"),
  barSpacing: size,
  eccentricity: size.describe("From the weld to where the bars meet the angle, mm"),
  beamPlateLength: size,
  beamPlateWidth: size,
  beamPlateThickness: size,
  studDiameter: size,
  studEdge: size.describe("From each end of the beam's plate to its two studs, mm"),
});

const coilRodSchema = z.strictObject({
  id: name,
  kind: z.literal("coil-rod"),
  mark: z.enum(coilRodMarks),
  fck: concrete,
  load: force.describe("Factored shear along the joint, N"),
  tension: across.describe("Factored, across the joint, N; left out: half the shear"),
});

export const connectionSchema = z.discriminatedUnion("kind", [knifeEdgeSchema, doubleTeeSchema, coilRodSchema]);

export type Connection = z.infer<typeof connectionSchema>;
export type ConnectionKind = Connection["kind"];
export type KnifeEdge = z.infer<typeof knifeEdgeSchema>;
export type DoubleTee = z.infer<typeof doubleTeeSchema>;
export type CoilRod = z.infer<typeof coilRodSchema>;
export type ConnectionField = keyof KnifeEdge | keyof DoubleTee | keyof CoilRod;

/** The fields of each kind as the screen and the report group them. */
export const connectionFields = {
  "knife-edge": {
    loads: ["load", "horizontalLoad", "shearSpan"],
    plate: ["plateThickness", "plateHeight", "embedment"],
    bars: ["arrangement", "bar", "barArea", "barSpacing", "barLength", "weldLength"],
    studs: ["studCount", "studDiameter"],
    materials: ["fck", "plateFy", "rebarFy", "electrode", "studStrength"],
  },
  "double-tee": {
    loads: ["load", "tension", "shearSpan"],
    loosePlate: ["plateLength", "plateThickness", "teeWeldSize", "teeWeldLength", "beamWeldSize", "returnLength"],
    angle: ["bar", "barSpacing", "eccentricity"],
    beamPlate: ["beamPlateLength", "beamPlateWidth", "beamPlateThickness", "studDiameter", "studEdge"],
    materials: ["plateFy", "rebarFy", "electrode", "studStrength"],
  },
  "coil-rod": { loads: ["load", "tension"], materials: ["mark", "fck"] },
} as const satisfies Record<ConnectionKind, Record<string, ConnectionField[]>>;
