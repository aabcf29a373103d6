import { z } from "zod";
import { limits } from "./limits.ts";
import { between, coordinate, count, force, name, ring, rings, size } from "./primitives.ts";
import { liveLoadSchema, serviceSchema, stressingSchema } from "./service-schema.ts";

export const jackEnds = ["start", "end", "both"] as const;
export const tendonTypes = ["post-tensioned", "pretensioned"] as const;
export const wobbleConventions = ["per-length", "unintended-angle"] as const;
export const methods = ["superposition", "rate-of-creep"] as const;
export const girderTypes = ["box", "simple-composite", "continuous-composite", "steel-composite", "preflex"] as const;
export const timeEffects = ["creep", "shrinkage", "relaxation", "modulusGrowth"] as const;

/** The fields that only one type of tendon has. */
export const tendonFields = {
  "post-tensioned": ["jackFrom", "friction", "wobble", "wobbleConvention", "anchorSet", "duct", "ducts"],
  pretensioned: ["transferLength", "debondStart", "debondEnd"],
} as const;

/** Each action of the timeline, and the field that names what it acts on. */
export const actionTargets = {
  precast: "part",
  activate: "part",
  selfWeight: "part",
  stress: "tendon",
  load: "load",
  unload: "load",
  preflex: "load",
  release: "load",
  connect: "x",
  addSupport: "x",
  removeSupport: "x",
} as const;
export type Action = keyof typeof actionTargets;
export const actions = Object.keys(actionTargets) as [Action, ...Action[]];

const day = between(-limits.day, limits.day).describe("Days");
const distance = between(0, limits.coordinate).describe("mm");
const area = z.number().positive().min(1).max(1e8).describe("mm²");

const supportSchema = z.strictObject({
  x: coordinate,
  hinge: z.boolean().optional().describe("The girder carries no moment here until a connect event"),
});

const taperSchema = z.strictObject({
  from: coordinate,
  to: coordinate,
  transition: distance.optional().describe("On each side, the length over which it changes to the part's own outline"),
  outline: ring,
  voids: rings,
});

export const partSchema = z.strictObject({
  id: name,
  material: name,
  from: coordinate.optional(),
  to: coordinate.optional(),
  castDay: day.optional(),
  dryingDay: day.optional(),
  notionalSize: between(20, 10_000).optional().describe("mm; left out: twice the area over the perimeter"),
  outline: ring.optional(),
  voids: rings,
  tapers: z.array(taperSchema).max(limits.supports).optional(),
  area: area.optional().describe("Of a layer of bars, which has no outline; mm²"),
  y: coordinate.optional().describe("Of a layer of bars; mm"),
});

const profilePointSchema = z.strictObject({
  x: coordinate,
  y: coordinate,
  midY: coordinate.optional().describe("Ends a parabola through this height at mid-length; left out: a straight line"),
});

export const tendonSchema = z.strictObject({
  id: name,
  material: name,
  type: z.enum(tendonTypes).optional(),
  area,
  jackingForce: force.describe("N"),
  jackFrom: z.enum(jackEnds).optional(),
  friction: between(0, 1).optional(),
  wobble: between(0, 1e-4).optional().describe("Per mm"),
  wobbleConvention: z.enum(wobbleConventions).optional(),
  anchorSet: between(0, 50).optional().describe("mm"),
  duct: size.optional().describe("Outer diameter, mm"),
  ducts: count.optional().describe("How many ducts of that size lie side by side"),
  transferLength: size.optional(),
  debondStart: distance.optional(),
  debondEnd: distance.optional(),
  offset: coordinate.optional().describe("Sideways, as x in the section, mm; left out: 0"),
  endOffset: coordinate.optional().describe("The same at its far end; left out: as at its start"),
  profile: z.array(profilePointSchema).min(2).max(limits.profilePoints),
});

const loadSchema = z.strictObject({
  id: name,
  uniform: between(-1e5, 1e5).optional().describe("N/mm, downward"),
  from: coordinate.optional(),
  to: coordinate.optional(),
  points: z
    .array(z.strictObject({ x: coordinate, force: between(-limits.force, limits.force).describe("N, downward") }))
    .max(limits.profilePoints)
    .optional(),
});

const eventSchema = z.strictObject({
  day,
  do: z.enum(actions),
  part: name.optional(),
  tendon: name.optional(),
  load: name.optional(),
  x: coordinate.optional(),
  together: z.boolean().optional().describe("The tendon is jacked at the same time as the one before"),
  share: between(0.01, 0.99)
    .optional()
    .describe("The tendon stops at this share of its force, and a later event completes it"),
});

const analysisSchema = z.strictObject({
  method: z.enum(methods).optional(),
  creep: z.boolean().optional(),
  shrinkage: z.boolean().optional(),
  relaxation: z.boolean().optional(),
  modulusGrowth: z.boolean().optional(),
  endDay: day.optional(),
  steps: z.number().int().min(1).max(limits.timeSteps).optional().describe("Left out: chosen automatically"),
  divisions: z.number().int().min(2).max(200).optional().describe("Of each span"),
  beta: between(0, 1).optional().describe("The user's own value for the one-step method"),
  girderType: z.enum(girderTypes).optional().describe("For Yon & Kim's beta; left out: read from the model"),
});

export const girderSchema = z.strictObject({
  id: name,
  supports: z.array(supportSchema).min(2).max(limits.supports),
  parts: z.array(partSchema).min(1).max(limits.members),
  tendons: z.array(tendonSchema).max(limits.members).optional(),
  loads: z.array(loadSchema).max(limits.members).optional(),
  events: z.array(eventSchema).min(1).max(limits.events),
  analysis: analysisSchema.optional(),
  output: z
    .strictObject({
      days: z.array(day).max(limits.outputDays).optional(),
      stations: z.array(coordinate).max(limits.outputStations).optional(),
    })
    .optional(),
  liveLoad: liveLoadSchema.optional(),
  service: serviceSchema.optional(),
  stressing: stressingSchema.optional(),
});

export type Girder = z.infer<typeof girderSchema>;
export type Part = z.infer<typeof partSchema>;
export type Taper = z.infer<typeof taperSchema>;
export type Tendon = z.infer<typeof tendonSchema>;
export type ProfilePoint = z.infer<typeof profilePointSchema>;
export type Load = z.infer<typeof loadSchema>;
export type GirderEvent = z.infer<typeof eventSchema>;
export type Method = (typeof methods)[number];
export type GirderType = (typeof girderTypes)[number];
export type TimeEffect = (typeof timeEffects)[number];
