import { readdirSync, readFileSync } from "node:fs";

const folder = new URL("../cases/", import.meta.url);
export const cases = readdirSync(folder).map((name) => ({
  name,
  ...JSON.parse(readFileSync(new URL(name, folder), "utf8")),
}));

/** `a[id=x].b[0]` is element 0 of `b` in the element of `a` whose id is x. */
export function resultAt(results, path) {
  let found = results;
  for (const part of path.replaceAll("]", "").split(/[.[]/)) {
    const [key, wanted] = part.split("=");
    found = wanted === undefined ? found[key] : found.find((item) => String(item[key]) === wanted);
  }
  return found;
}
