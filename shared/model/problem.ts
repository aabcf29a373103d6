import { isTextKey } from "../i18n/catalogue.ts";
import { message, type Message } from "../i18n/message.ts";
import type { Kind } from "../units/units.ts";

export type Path = (string | number)[];

/** A fault or a doubt, tied to the field that it is about. An error stops only its own item. */
export interface Problem {
  severity: "error" | "warning";
  path: Path;
  /** From the outermost item inwards: anchorage "end", anchor "T7". */
  item: Message[];
  field: string;
  reason: Message;
}

export function valueAt(root: unknown, path: Path): unknown {
  return path.reduce<unknown>(
    (value, key) =>
      typeof value === "object" && value !== null && Object.hasOwn(value, key) ? Reflect.get(value, key) : undefined,
    root,
  );
}

export function problemAt(
  root: unknown,
  path: Path,
  reason: Message,
  severity: Problem["severity"] = "error",
): Problem {
  const item: Message[] = [];
  let rest = path;
  for (;;) {
    const [list, index] = rest;
    const key = `item.${list}`;
    if (typeof index !== "number" || !isTextKey(key)) break;
    rest = rest.slice(2);
    const id = valueAt(root, [...path.slice(0, path.length - rest.length), "id"]);
    item.push(message(key, { name: typeof id === "string" && id.trim() ? `"${id}"` : `#${index + 1}` }));
  }
  const field = rest.map((key) => (typeof key === "number" ? `[${key}]` : `.${key}`)).join("");
  return { severity, path, item: item.length ? item : [message("item.project")], field: field.slice(1), reason };
}

/** A whole sentence: the item, the field and the reason. */
export function describe({ item, field, reason }: Problem): Message {
  const place = item.reduce((outer, inner) => message("problem.within", { outer, inner }));
  return field ? message("problem.atField", { place, field, reason }) : message("problem.atItem", { place, reason });
}

export const isError = (problem: Problem): boolean => problem.severity === "error";

export function startsWith(path: Path, start: Path): boolean {
  return start.every((key, index) => path[index] === key);
}

/** Reports a problem at a path inside one item. */
export type Report = (path: Path, reason: Message, severity?: Problem["severity"]) => void;

export function within(report: Report, ...base: Path): Report {
  return (path, reason, severity) => report([...base, ...path], reason, severity);
}

const fieldsByKind: [Kind, string[]][] = [
  ["length", ["x", "y", "width", "height", "duct", "cover", "thickness", "spacing", "outline", "voids", "openings"]],
  ["stress", ["fck", "fy", "fpu", "fpy", "E", "jackingStress", "strengthAtStressing"]],
  ["force", ["force"]],
  ["angle", ["verticalAngle", "horizontalAngle"]],
  ["percent", ["humidity", "rho1000"]],
  ["length", ["midY", "notionalSize", "transferLength"]],
  ["length", ["diameter", "length", "elementSize", "axisDepth", "at", "depth", "eccentricity"]],
  ["span", ["from", "to", "transition", "debondStart", "debondEnd", "stations"]],
  ["movement", ["anchorSet"]],
  ["area", ["area"]],
  ["force", ["jackingForce"]],
  ["lineLoad", ["uniform"]],
  ["perLength", ["wobble"]],
  ["unitWeight", ["unitWeight"]],
  ["density", ["density"]],
  ["strain", ["ultimateShrinkage"]],
  ["day", ["day", "days", "castDay", "dryingDay", "endDay"]],
  ["length", ["plate", "plateDepth", "zoneLength", "zoneDepth"]],
  ["force", ["fx", "stiffness"]],
  ["stress", ["concreteStrength", "confinement", "prestress"]],
  ["area", ["strandArea", "barArea"]],
  ["length", ["plateThickness", "plateHeight", "plateLength", "embedment", "shearSpan", "barSpacing", "barLength"]],
  [
    "length",
    ["weldLength", "teeWeldSize", "teeWeldLength", "beamWeldSize", "returnLength", "studDiameter", "studEdge"],
  ],
  ["length", ["beamPlateLength", "beamPlateWidth", "beamPlateThickness", "toTop", "toBottom", "endEccentricity"]],
  ["stress", ["plateFy", "rebarFy", "electrode", "studStrength", "tensionLimit", "compressionLimit"]],
  ["force", ["horizontalLoad", "tension"]],
  ["span", ["span", "harpDistance"]],
  ["inertia", ["inertia"]],
  ["length", ["offset", "endOffset", "bearingDistance", "bearingLength"]],
  ["percent", ["impact", "tolerance"]],
  ["lineLoad", ["laneLoad"]],
  ["day", ["openingDay"]],
  ["stress", ["pressure"]],
  ["movement", ["elongation"]],
];

/** The quantity that a field of the model holds. */
export function kindAt(path: Path): Kind {
  const field = path.findLast((key) => typeof key === "string") ?? "";
  if (field === "x" && path[0] === "girders") return "span";
  if (path[0] === "strutTieModels" && field === "fy") return "force";
  if (path[0] === "strutTieModels" && (field === "from" || field === "to")) return "number";
  if (path[0] === "connections" && field === "load") return "force";
  if (path.includes("axles") && field === "spacing") return "span";
  if (path.includes("cuts")) return "length";
  return fieldsByKind.find(([, fields]) => fields.includes(field))?.[0] ?? "number";
}
