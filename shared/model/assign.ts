import type { Draft } from "./draft.ts";
import { valueAt, type Path } from "./problem.ts";

/** `undefined` takes the field out. A group of fields that was left out is made. */
export function assign(draft: Draft, path: Path, value: unknown): void {
  if (valueAt(draft, path.slice(0, -1)) === undefined) assign(draft, path.slice(0, -1), {});
  const [parent, key] = [valueAt(draft, path.slice(0, -1)) as object, path.at(-1) ?? ""];
  if (value === undefined) Reflect.deleteProperty(parent, key);
  else Reflect.set(parent, key, value);
}
