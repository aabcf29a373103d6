import { z } from "zod";
import { isTextKey, type TextKey } from "../../i18n/catalogue.ts";
import { message, type Message } from "../../i18n/message.ts";
import { own } from "../../lists.ts";
import { reasonFor } from "../../model/issues.ts";
import { labelKey } from "../../model/labels.ts";
import { kindAt, type Path } from "../../model/problem.ts";
import { schemasAt } from "../../model/schema-at.ts";
import type { Kind } from "../../units/units.ts";

export type Value = string | number | boolean | string[];

/** What else a column may be called. Each is a list of words, apart by spaces. */
export interface Words {
  names?: string;
  /** These give way to a column with a better name. */
  weak?: string;
  /** These may stand beside a name, as "plate" does in "plate width". */
  beside?: string;
  /** A column of this name makes the choice doubtful, as z does that of y. */
  rivals?: string;
  /** Neighbours of one family share a heading above them, with its unit. */
  family?: string;
}

/** One column of a table, as the model knows it. */
export interface Field extends Words {
  name: string;
  label: Message;
  type: "text" | "number" | "choice" | "switch" | "names";
  kind: Kind;
  /** Each with the key of its label, if it has one. */
  choices: [value: string, label: TextKey | undefined][];
  required: boolean;
  /** Why the model would not take a value. */
  fault: (value: Value) => Message | undefined;
}

/** Where the labels of a field's choices are, if not under its own name. */
const choiceLabels: Record<string, string> = { do: "event", direction: "barDirection", ends: "tieEnd" };

function typeOf(schema: unknown): Field["type"] {
  if (schema instanceof z.ZodNumber) return "number";
  if (schema instanceof z.ZodBoolean) return "switch";
  if (schema instanceof z.ZodArray) return "names";
  return schema instanceof z.ZodEnum || schema instanceof z.ZodLiteral ? "choice" : "text";
}

/** The field at a path of the model, with its label, its unit and its bounds. */
export function fieldAt(path: Path, more: Partial<Field> = {}): Field {
  const [schemas, name] = [schemasAt(path), String(path.findLast((key) => typeof key === "string"))];
  const values = schemas.flatMap((schema) =>
    schema instanceof z.ZodEnum ? schema.options : schema instanceof z.ZodLiteral ? [...schema.values] : [],
  );
  return {
    name,
    label: message(labelKey(path) ?? "field.id"),
    type: typeOf(schemas[0]),
    kind: kindAt(path),
    choices: values.map((value) => [
      String(value),
      [`${own(choiceLabels, name) ?? name}.${String(value)}`].find(isTextKey),
    ]),
    required: false,
    fault(value) {
      const issues = schemas.map((schema) => z.safeParse(schema, value).error?.issues[0]);
      return issues[0] && issues.every(Boolean) ? reasonFor(issues[0], path, value) : undefined;
    },
    ...more,
  };
}

/** A column that the model has no field for. */
export const plainField = (name: string, label: Message, more: Partial<Field> = {}): Field => ({
  ...fieldAt(["name"]),
  name,
  label,
  ...more,
});
