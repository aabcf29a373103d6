import { z } from "zod";
import { limits } from "./limits.ts";
import { between, force, name, text } from "./primitives.ts";

// What a girder may ask for besides its staged analysis. A mistake in one of these leaves that analysis standing.

export const vehicleNames = ["kl-510", "hl-93", "custom"] as const;
export const serviceCodeNames = ["kds-24-14-21", "aashto-lrfd", "en-1992"] as const;

/** What sets a code's limit on tension. The first of each is its default. */
export const tensionClasses = {
  "kds-24-14-21": ["B", "A", "C", "D", "E"],
  "aashto-lrfd": ["moderate", "severe"],
  "en-1992": ["XD", "XC", "XC1"],
} as const;

export const serviceDefaults = { lanes: 1, distribution: 1, tolerance: 5 } as const;

export const liveLoadSchema = z.strictObject({
  vehicle: z.enum(vehicleNames),
  lanes: z.number().int().min(1).max(20).optional(),
  laneFactor: between(0.1, 2).optional().describe("For the number of lanes; left out: the code's"),
  distribution: between(0.01, 10).optional().describe("The share of all the lanes' effect that this girder takes"),
  impact: between(0, 100).optional().describe("On the vehicle, percent; left out: the code's, or 0"),
  axles: z
    .array(
      z.strictObject({
        force: force.describe("N"),
        spacing: between(0, 1e5).optional().describe("From the axle before, mm"),
      }),
    )
    .max(limits.axles)
    .optional()
    .describe("Of a custom vehicle"),
  laneLoad: between(0, 1000).optional().describe("With a custom vehicle, N/mm"),
});

export const serviceSchema = z.strictObject({
  code: z.enum(serviceCodeNames),
  tensionClass: z.enum(Object.values(tensionClasses).flat()).optional(),
  openingDay: between(-limits.day, limits.day)
    .optional()
    .describe("From which traffic acts; left out: the last event's"),
  liveFactor: between(0, 2).optional().describe("In Service III, or the frequent combination"),
  bondedSteel: z.boolean().optional().describe("AASHTO: bars take the tension at transfer"),
  asPrinted: z.boolean().optional().describe("KDS: the tendon's limit at transfer as printed, with fpy in both terms"),
});

export const stressingSchema = z.strictObject({
  jack: text.optional(),
  tolerance: between(0.5, 25).optional().describe("On the elongation, percent"),
  calibration: z
    .array(
      z.strictObject({ force: between(0, limits.force).describe("N"), pressure: between(0, 1000).describe("MPa") }),
    )
    .max(limits.profilePoints)
    .optional(),
  measured: z
    .array(
      z.strictObject({
        tendon: name,
        elongation: z.number().positive().max(1e5).describe("Before seating, both jacks summed, mm"),
      }),
    )
    .max(limits.members)
    .optional(),
});

export const girderExtras = { liveLoad: liveLoadSchema, service: serviceSchema, stressing: stressingSchema };

export type LiveLoad = z.infer<typeof liveLoadSchema>;
export type Service = z.infer<typeof serviceSchema>;
export type Stressing = z.infer<typeof stressingSchema>;
export type VehicleName = LiveLoad["vehicle"];
export type ServiceCodeName = Service["code"];
