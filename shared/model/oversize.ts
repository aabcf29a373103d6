import { z } from "zod";
import type { Draft } from "./draft.ts";
import type { Place } from "./items.ts";
import { valueAt } from "./problem.ts";
import { projectSchema } from "./schema.ts";

function hasLongList(schema: z.core.$ZodType, value: unknown): boolean {
  if (typeof value !== "object") return false;
  if (schema instanceof z.ZodOptional) return hasLongList(schema.unwrap(), value);
  if (schema instanceof z.ZodUnion) return schema.options.some((option) => hasLongList(option, value));
  if (schema instanceof z.ZodObject)
    return Object.entries<z.ZodType>(schema.shape).some(([key, field]) => hasLongList(field, valueAt(value, [key])));
  if (!(schema instanceof z.ZodArray) || !Array.isArray(value)) return false;
  const most = Math.min(
    ...(schema.def.checks ?? []).map((check) => Number(valueAt(check._zod.def, ["maximum"]) ?? Infinity)),
  );
  return value.length > Math.max(2 * most, 400) || value.some((entry) => hasLongList(schema.element, entry));
}

/** Whether a list in the item is so far past its limit that a window could not draw it, nor a user put it right there. */
export const isOversized = (draft: Draft, { list, index }: Place): boolean =>
  hasLongList(projectSchema.shape[list].unwrap().element, draft[list]?.[index]);
