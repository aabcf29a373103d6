import type { Path } from "../../shared/model/problem.ts";

/** Some fields of a strut-and-tie model share their names with others that mean something else. */
const inModels: Record<string, string> = {
  fy: "loadY",
  cover: "tieCover",
  count: "barCount",
  from: "fromNode",
  to: "toNode",
};

/** The key of the label of the field that a path ends in. */
export function labelKey(path: Path): string {
  const name = path.findLast((part) => typeof part === "string") ?? "";
  return `field.${(path[0] === "strutTieModels" && inModels[name]) || name}`;
}
