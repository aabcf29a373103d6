import { z } from "zod";
import { allBars, barSeriesNames } from "./catalogues.ts";
import { limits } from "./limits.ts";
import { between, coordinate, count, name, ring, rings, size } from "./primitives.ts";

export const currentCodes = ["kds-14-20-24", "kds-24-14-21", "aci-318", "aashto-lrfd", "en-1992"] as const;
export const strutTieCodeNames = [...currentCodes, "im-bahang-lee"] as const;
/** In the order of the columns of Yun & Seok (2000), Table 2. */
export const strutModelNames = [
  "aashto-1994",
  "aci-draft",
  "alshegeir",
  "bergmeister",
  "ceb-fip-1990",
  "macgregor",
  "marti",
  "nielsen",
  "ramirez-breen",
  "schlaich",
  "yun",
] as const;
export const strutClasses = ["prism", "arch", "direct", "bottle", "fan", "cracked", "web", "tension"] as const;
export const fixities = ["x", "y", "xy"] as const;
export const freedoms = [...fixities, "none"] as const;
export const sides = ["top", "bottom", "left", "right"] as const;
export const tieEnds = ["hook", "straight", "stirrup", "plate"] as const;
export const barDirections = ["horizontal", "vertical"] as const;

export const strutTieDefaults = { code: "kds-14-20-24", barSeries: "ks", cover: 50, ends: "hook" } as const;

const bar = z.enum(allBars.map((each) => each.name));
const component = between(-limits.force, limits.force).optional().describe("N");

const nodeSchema = z.strictObject({
  id: name,
  x: coordinate,
  y: coordinate,
  fix: z.enum(fixities).optional(),
  plate: size.optional().describe("Length of its bearing plate in the plane, mm"),
  plateDepth: size.optional().describe("Of the plate across the thickness, mm; left out: the whole thickness"),
  side: z.enum(sides).optional().describe("From which its load or support acts; left out: the nearer along the force"),
  zoneLength: size.optional().describe("Of the nodal zone, along the nearest surface, mm"),
  zoneDepth: size.optional().describe("Of the nodal zone, square to that surface, mm"),
  moves: z.enum(freedoms).optional().describe("When the nodes are fitted; left out: only along its load or reaction"),
});

const memberSchema = z.strictObject({
  id: name,
  from: name,
  to: name,
  stiffness: z.number().positive().max(1e15).optional().describe("EA, N"),
  strutClass: z.enum(strutClasses).optional(),
  confinement: z.number().positive().max(200).optional().describe("The rise of the strut's strength by steel, MPa"),
  bar: bar.optional(),
  count: count.optional(),
  ends: z.enum(tieEnds).optional(),
  strand: name.optional().describe("A material"),
  strandArea: z.number().positive().max(1e6).optional().describe("mm²"),
  prestress: between(0, 3000).optional().describe("In the strand after all losses, MPa"),
  unbonded: z.boolean().optional(),
});

const loadSchema = z.strictObject({ node: name, fx: component, fy: component, case: name.optional() });

const combinationSchema = z.strictObject({
  id: name,
  factors: z
    .array(z.strictObject({ case: name, factor: between(-100, 100) }))
    .min(1)
    .max(limits.combinations),
});

const crackSteelSchema = z.strictObject({ direction: z.enum(barDirections), bar, legs: count, spacing: size });

export const strutTieSchema = z.strictObject({
  id: name,
  concrete: name,
  rebar: name,
  thickness: size,
  code: z.enum(strutTieCodeNames).optional(),
  strutModel: z.enum(strutModelNames).optional().describe("Takes the place of the code's own strut factors"),
  concreteStrength: between(10, 200).optional().describe("When the loads act, MPa; left out: fck"),
  barSeries: z.enum(barSeriesNames).optional(),
  cover: between(10, 200).optional().describe("To the bars of the ties, mm"),
  outline: ring.optional(),
  voids: rings,
  zones: z
    .array(z.strictObject({ thickness: size, outline: ring }))
    .max(limits.voids)
    .optional()
    .describe("Parts of another thickness; where two overlap, the later holds"),
  nodes: z.array(nodeSchema).max(limits.trussNodes),
  members: z.array(memberSchema).max(limits.trussMembers),
  loads: z.array(loadSchema).max(limits.trussLoads).optional(),
  combinations: z.array(combinationSchema).max(limits.combinations).optional(),
  crackSteel: z.array(crackSteelSchema).max(2).optional(),
});

export type StrutTieModel = z.infer<typeof strutTieSchema>;
export type StrutTieNode = z.infer<typeof nodeSchema>;
export type StrutTieMember = z.infer<typeof memberSchema>;
export type NodeLoad = z.infer<typeof loadSchema>;
export type CrackSteel = z.infer<typeof crackSteelSchema>;
export type StrutTieCodeName = (typeof strutTieCodeNames)[number];
export type StrutModelName = (typeof strutModelNames)[number];
export type StrutClass = (typeof strutClasses)[number];
export type TieEnd = (typeof tieEnds)[number];
export type Side = (typeof sides)[number];
