import { expect, test } from "vitest";
import { pointingsAt } from "../../renderer/guide/pointings.ts";
import { catalogue } from "../../shared/i18n/catalogue.ts";
import { helpKey } from "../../shared/model/labels.ts";
import { kindAt } from "../../shared/model/problem.ts";
import { projectSchema } from "../../shared/model/schema.ts";
import { fixture } from "../support/exchange.ts";
import { example } from "../support/projects.ts";

function* fieldsOf(schema, path = []) {
  if (schema.properties)
    for (const [name, inner] of Object.entries(schema.properties)) yield* fieldsOf(inner, [...path, name]);
  else if (schema.oneOf) for (const option of schema.oneOf) yield* fieldsOf(option, path);
  else if (schema.items && !schema.prefixItems) yield* fieldsOf(schema.items, [...path, 0]);
  else yield path;
}

function* valuesOf(data, path = []) {
  if (typeof data !== "object") yield [path, data];
  else
    for (const [key, inner] of Array.isArray(data) ? data.slice(0, 2).entries() : Object.entries(data))
      yield* valuesOf(inner, [...path, key]);
}

test("every field of the model has help, and all help has a field", () => {
  const keys = new Map([...fieldsOf(projectSchema.toJSONSchema())].map((path) => [path.join("."), helpKey(path)]));
  expect([...keys].filter(([, key]) => !key)).toEqual([]);
  expect(Object.keys(catalogue).filter((key) => key.startsWith("help.") && ![...keys.values()].includes(key))).toEqual(
    [],
  );
});

test("every length in the plane of a drawing is marked on it", () => {
  const notDrawn = /cover|spacing|elementSize|axisDepth|solid.length|link|calculations|materials/;
  const unmarked = new Set();
  for (const project of [
    "bridge",
    "box-girder-end",
    "girder-continuous-composite",
    "strut-tie-i-beam",
    "connections",
  ].map(example)) {
    for (const [path, value] of valuesOf(project)) {
      const isLength = typeof value === "number" && ["length", "span"].includes(kindAt(path));
      if (isLength && !notDrawn.test(path.join(".")) && !pointingsAt(project, path).length)
        unmarked.add(path.join("."));
    }
  }
  expect([...unmarked]).toEqual([]);
});

test("a plate's width is marked across it, and a mistake never gives a mark that is not a number", () => {
  const project = example("i-girder-end");
  expect(pointingsAt(project, ["anchorages", 0, "anchors", 0, "width"])).toEqual([
    {
      view: "end",
      shape: "dimension",
      points: [
        [-130, 1660],
        [130, 1660],
      ],
    },
  ]);
  const everything = JSON.parse(fixture("format-6.json"));
  const mistyped = JSON.parse(JSON.stringify(everything, (_, value) => (typeof value === "number" ? "x" : value)));
  for (const [path] of valuesOf(everything)) expect(JSON.stringify(pointingsAt(mistyped, path))).not.toContain("null");
});
