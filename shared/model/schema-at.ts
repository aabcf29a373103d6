import { z } from "zod";
import type { Path } from "./problem.ts";
import { projectSchema } from "./schema.ts";

function descend(schema: z.core.$ZodType | undefined, path: Path): z.core.$ZodType[] {
  const [key, ...rest] = path;
  if (schema instanceof z.ZodOptional) return descend(schema.unwrap(), path);
  if (schema instanceof z.ZodDiscriminatedUnion) return schema.options.flatMap((option) => descend(option, path));
  if (key === undefined) return schema ? [schema] : [];
  if (schema instanceof z.ZodArray) return descend(schema.element, rest);
  if (schema instanceof z.ZodTuple) return descend(schema.def.items[Number(key)], rest);
  return schema instanceof z.ZodObject ? descend(schema.shape[key] as z.ZodType | undefined, rest) : [];
}

/** What a project may hold at a path: one schema for each kind of item that has the field. */
export const schemasAt = (path: Path): z.core.$ZodType[] => descend(projectSchema, path);
