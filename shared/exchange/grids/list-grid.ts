import { z } from "zod";
import { assign } from "../../model/assign.ts";
import type { Draft } from "../../model/draft.ts";
import { valueAt, type Path } from "../../model/problem.ts";
import { schemasAt } from "../../model/schema-at.ts";
import { fieldAt, type Field, type Value } from "../tables/fields.ts";
import type { Target } from "../targets.ts";

export type Values = Record<string, Value | undefined>;

/** A grid of the window as data, for pasting into it and exporting it. */
export interface GridModel {
  /** In the order of its columns; after the first `shown`, those that it has no column for. */
  fields: Field[];
  shown: number;
  /** The cells of a row that come before the first field. */
  lead: number;
  /** The field that names a row. */
  key?: string;
  rows: (draft: Draft) => Values[];
  set: (draft: Draft, row: number, field: string, value: Value | undefined) => void;
  /** Left out, it has a fixed number of rows. */
  add?: (draft: Draft) => void;
  /** For a name that other items refer to. */
  rename?: (draft: Draft, row: number, name: string) => void;
  /** Its rows make one line, so rows that a paste leaves are named. With all its headings, a paste takes their place. */
  cut?: (draft: Draft, count: number) => void;
  /** A whole table with headings is imported as this. */
  target?: Target;
}

export const listAt = (draft: Draft, path: Path): unknown[] => (valueAt(draft, path) as unknown[] | undefined) ?? [];

/** A row with nothing typed in it. */
function blankOf(schema: unknown): unknown {
  if (schema instanceof z.ZodTuple) return schema.def.items.map(() => "");
  if (schema instanceof z.ZodArray) return [];
  if (schema instanceof z.ZodEnum) return schema.options[0];
  if (!(schema instanceof z.ZodObject)) return "";
  const needed = Object.entries(schema.shape).filter(
    ([, field]) => !(field instanceof z.ZodOptional || field instanceof z.ZodNumber),
  );
  return Object.fromEntries(needed.map(([name, field]) => [name, blankOf(field)]));
}

/** The list at a path. `inside` gives a field's path within its row. */
export function listGrid(
  list: Path,
  given: (Field | string)[],
  more: Partial<GridModel> = {},
  inside = (name: string): Path => name.split("."),
): GridModel {
  const fields = given.map((field) =>
    typeof field === "string"
      ? fieldAt([...list, 0, ...inside(field)], { name: field })
      : { ...field, required: false },
  );
  return {
    fields,
    shown: fields.length,
    lead: 0,
    key: fields.find(({ name }) => name === "id")?.name,
    rows: (draft) =>
      listAt(draft, list).map((item) =>
        Object.fromEntries(fields.map(({ name }) => [name, valueAt(item, inside(name)) as Value | undefined])),
      ),
    set(draft, row, name, value) {
      const [path, key] = [[...list, row, ...inside(name)], inside(name).at(-1)];
      if (value !== undefined) return assign(draft, path, value);
      // What a row cannot be without is emptied, and anything else is taken out.
      const blank =
        typeof key === "string"
          ? valueAt(blankOf(schemasAt([...list, row])[0]), inside(name))
          : blankOf(schemasAt(path)[0]);
      if (valueAt(draft, path) !== undefined && (blank === undefined || blank === "" || Array.isArray(blank)))
        assign(draft, path, blank);
    },
    add: (draft) => assign(draft, list, [...listAt(draft, list), blankOf(schemasAt([...list, 0])[0])]),
    ...more,
  };
}
