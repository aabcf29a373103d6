import { isTextKey, type TextKey } from "../i18n/catalogue.ts";
import type { Path } from "./problem.ts";

/** The label of the field that a path ends in. A kind of item may have its own word for a name that others use too. */
export function labelKey(path: Path): TextKey | undefined {
  const name = path.findLast((part) => typeof part === "string");
  return [`${path[0]}.${name}`, `field.${name}`].find(isTextKey);
}
