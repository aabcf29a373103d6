import { z } from "zod";
import type { Beam } from "./beam-schema.ts";
import type { Connection } from "./connection-schema.ts";
import type { Girder } from "./girder-schema.ts";
import { problemsFromIssues } from "./issues.ts";
import { valueAt, type Problem } from "./problem.ts";
import { projectSchema, type Anchor, type Anchorage, type Material, type Project } from "./schema.ts";
import type { StrutTieModel } from "./strut-tie-schema.ts";

/** What stands in a number's place: a number, text that could not be read as one, or nothing yet. */
export type Entry = number | string | undefined;

type NumberKeys<T> = { [Key in keyof T]-?: T[Key] extends number ? Key : never }[keyof T];

/** The project as typed. It has the model's shape but may hold any mistake, and it is what files store. */
export type Draft<T = Project> = T extends number
  ? number | string
  : T extends readonly unknown[]
    ? { [Index in keyof T]: Draft<T[Index]> }
    : T extends object
      ? { [Key in keyof T as Exclude<Key, NumberKeys<T>>]: Draft<T[Key]> } & { [Key in NumberKeys<T>]?: Entry }
      : T;

export type AnchorageDraft = Draft<Anchorage>;
export type AnchorDraft = Draft<Anchor>;
export type GirderDraft = Draft<Girder>;
export type StrutTieDraft = Draft<StrutTieModel>;
export type ConnectionDraft = Draft<Connection>;
export type BeamDraft = Draft<Beam>;
export type MaterialDraft = Draft<Material>;

function loosenFields(schema: z.ZodObject): z.ZodObject {
  const fields = Object.entries<z.ZodType>(schema.shape).map(([key, field]): [string, z.ZodType] => [
    key,
    field instanceof z.ZodNumber ? loosen(field).optional() : loosen(field),
  ]);
  return z.strictObject(Object.fromEntries(fields));
}

/** The same structure without its rules on values. */
function loosen(schema: z.core.$ZodType): z.ZodType {
  if (schema instanceof z.ZodNumber) return z.union([z.number(), z.string()]);
  if (schema instanceof z.ZodString) return z.string();
  if (schema instanceof z.ZodOptional) return loosen(schema.unwrap()).optional();
  if (schema instanceof z.ZodArray) return z.array(loosen(schema.element));
  if (schema instanceof z.ZodTuple) return z.tuple(schema.def.items.map(loosen) as [z.ZodType]);
  if (schema instanceof z.ZodRecord) return z.record(z.string(), loosen(schema.valueType));
  if (schema instanceof z.ZodObject) return loosenFields(schema);
  if (schema instanceof z.ZodDiscriminatedUnion) {
    const options = (schema.options as z.ZodObject[]).map(loosenFields);
    return z.discriminatedUnion(schema.def.discriminator, options as [z.ZodObject]);
  }
  return schema as z.ZodType;
}

const draftSchema = loosen(projectSchema);

/** A linked anchorage may be written without what its girder gives it. */
function withLinkedFields(data: unknown): unknown {
  const anchorages = valueAt(data, ["anchorages"]);
  if (!Array.isArray(anchorages)) return data;
  const filled = (item: unknown): unknown =>
    valueAt(item, ["link"]) ? { concrete: "", outline: [], anchors: [], orders: [], ...(item as object) } : item;
  return { ...(data as object), anchorages: anchorages.map(filled) };
}

/** Accepts anything with a project's structure. Its values are judged later, item by item. */
export function readDraft(data: unknown): { draft: Draft } | { problems: Problem[] } {
  const parsed = draftSchema.safeParse(withLinkedFields(data), { reportInput: true });
  return parsed.success ? { draft: parsed.data as Draft } : { problems: problemsFromIssues(data, [], parsed.error) };
}
