import { readFileSync } from "node:fs";

/** An example in which every name, and whatever refers to it, could be read as something else than text. */
export function withEveryName(example) {
  const text = readFileSync(new URL(`../../examples/${example}.json`, import.meta.url), "utf8");
  const names = new Set([...text.matchAll(/"(?:id|name|case|jack)": "([^"]*)"/g)].map(([, name]) => name));
  const isChoice = (key) => ["bar", "mark", "strand", "kind", "type", "formula"].includes(key);
  return JSON.parse(text, (key, value) =>
    names.has(value) && !isChoice(key) ? String.raw`=1 ../<img src=x>\href{x}{y}');--${value}` : value,
  );
}
