import { closest, distance } from "fastest-levenshtein";
import { z } from "zod";
import { message, type Message } from "../i18n/message.ts";
import { quantity } from "../units/units.ts";
import { connectionKinds } from "./connection-schema.ts";
import { kindAt, problemAt, valueAt, type Path, type Problem } from "./problem.ts";
import { schemasAt } from "./schema-at.ts";

const fieldsAt = (path: Path): string[] =>
  schemasAt(path).flatMap((schema) => (schema instanceof z.ZodObject ? Object.keys(schema.shape) : []));

/** Says that a name is not known, with the known one that was probably meant. */
export function unknownName(name: string, known: string[]): Message {
  const nearest = known.length ? closest(name, known) : name;
  const close = nearest !== name && distance(name.toLowerCase(), nearest.toLowerCase()) <= Math.max(2, name.length / 3);
  return close ? message("problem.misspelt", { name, nearest }) : message("problem.unknownName", { name });
}

function bound(issue: z.core.$ZodIssueTooSmall | z.core.$ZodIssueTooBig, path: Path, value: unknown): Message {
  const low = issue.code === "too_small";
  const limit = Number(low ? issue.minimum : issue.maximum);
  if (issue.origin === "string") return message("problem.tooLong", { limit });
  if (issue.origin === "array") return message(low ? "problem.tooFew" : "problem.tooMany", { limit });
  if (low && limit >= 0 && Number(value) <= 0 && (limit > 0 || !issue.inclusive)) return message("problem.notPositive");
  // Rounded for display, a bound of 1 N would read as 0.0 kN.
  const kind = kindAt(path);
  const shown = kind === "number" ? limit : kind === "force" && limit === 1 ? "1 N" : quantity(limit, kind);
  return message(low ? "problem.tooSmall" : "problem.tooBig", { limit: shown });
}

export function reasonFor(issue: z.core.$ZodIssue, path: Path, value: unknown): Message {
  if (value === undefined || value === "" || issue.code === "invalid_format") return message("problem.missing");
  const given = (
    typeof value === "object" && value !== null
      ? "…"
      : typeof value === "number"
        ? String(value)
        : JSON.stringify(value)
  ).slice(0, 40);
  if (issue.code === "too_small" || issue.code === "too_big") return bound(issue, path, value);
  if (issue.code === "invalid_value") return message("problem.notOneOf", { given, choices: issue.values.join(", ") });
  if (issue.code === "invalid_union" && path.at(-1) === "kind") {
    const choices = path[0] === "connections" ? connectionKinds.join(", ") : "concrete, rebar, steel, strand";
    return message("problem.notOneOf", { given, choices });
  }
  const expected = issue.code === "invalid_type" ? issue.expected : "number";
  if (expected === "boolean") return message("problem.notOneOf", { given, choices: "true, false" });
  if (expected === "int") return message("problem.notWhole");
  if (expected === "string") return message("problem.notText", { given });
  if (expected === "array" || expected === "tuple") return message("problem.notList");
  return expected === "number" ? message("problem.notNumber", { given }) : message("problem.notObject");
}

/** Words zod's findings for an engineer, one for each field. `base` is where the parsed item lies in the project. */
export function problemsFromIssues(root: unknown, base: Path, error: z.ZodError): Problem[] {
  const problems = error.issues.flatMap((issue) => {
    const path = [...base, ...(issue.path as Path)];
    if (issue.code !== "unrecognized_keys") return [problemAt(root, path, reasonFor(issue, path, valueAt(root, path)))];
    return issue.keys.map((key) => problemAt(root, [...path, key], unknownName(key, fieldsAt(path))));
  });
  return [...Map.groupBy(problems, ({ path }) => path.join("/")).values()].flatMap((same) => same.slice(0, 1));
}
