import { isTextKey, type TextKey } from "../i18n/catalogue.ts";
import type { Path } from "./problem.ts";

/** The label of the field that a path ends in. A kind of item may have its own word for a name that others use too. */
export function labelKey(path: Path): TextKey | undefined {
  const name = path.findLast((part) => typeof part === "string");
  return [`${path[0]}.${name}`, `field.${name}`].find(isTextKey);
}

/** What the field means: the text for it in its own list, or in its kind of item, or anywhere. */
export function helpKey(path: Path): TextKey | undefined {
  const names = path.filter((part) => typeof part === "string");
  const [list, name] = names[1] === "inputs" ? [] : [names.at(-2), names.at(-1)];
  return [`help.${list}.${name}`, `help.${names[0]}.${name}`, `help.${name ?? "inputs"}`].find(isTextKey);
}
