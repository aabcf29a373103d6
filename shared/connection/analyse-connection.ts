import { formulaOf } from "../codes/library.ts";
import type { Check } from "../formula/check.ts";
import { message, type Message } from "../i18n/message.ts";
import { governing } from "../lists.ts";
import type { Connection } from "../model/connection-schema.ts";
import type { Report } from "../model/problem.ts";
import { designCoilRod, validateCoilRod } from "./coil-rod.ts";
import { designDoubleTee, longestShearSpan, validateDoubleTee } from "./double-tee.ts";
import { designKnifeEdge, validateKnifeEdge } from "./knife-edge.ts";
import { massOf, presetNames, withPreset } from "./presets.ts";
import type { ConnectionResult, Design, LimitState, PresetResult } from "./types.ts";

export function validateConnection(connection: Connection, report: Report): void {
  if (connection.kind === "knife-edge") validateKnifeEdge(connection, report);
  else if (connection.kind === "double-tee") validateDoubleTee(connection, report);
  else validateCoilRod(connection, report);
}

function designOf(connection: Connection): Design {
  if (connection.kind === "knife-edge") return designKnifeEdge(connection);
  return connection.kind === "double-tee" ? designDoubleTee(connection) : designCoilRod(connection);
}

const capacitiesOf = ({ limitStates }: Design): ConnectionResult["capacity"] =>
  Object.fromEntries(limitStates.map(({ name, capacity }) => [name, capacity]));

const weakestOf = ({ limitStates }: Design): LimitState =>
  governing(
    limitStates.filter(({ applies }) => applies),
    ({ capacity }) => -capacity,
  );

const checksOf = ({ limitStates, details }: Design): Check[] => [
  ...limitStates.flatMap(({ check }) => check ?? []),
  ...details,
];

/** From a quarter of its own shear span to twice that, or to the longest that its kind allows. */
function curveOf(connection: Connection): ConnectionResult["curve"] {
  if (connection.kind === "coil-rod") return [];
  const from = connection.shearSpan / 4;
  const to = Math.min(2 * connection.shearSpan, connection.kind === "double-tee" ? longestShearSpan : Infinity);
  return Array.from({ length: 29 }, (_, step) => {
    const shearSpan = from + ((to - from) * step) / 28;
    return { shearSpan, capacity: capacitiesOf(designOf({ ...connection, shearSpan })) };
  });
}

/** A preset must reach as far as the connection does, have room for what it keeps of it, and pass every check. */
function shortfallOf(connection: Connection, preset: Connection, design: Design): Message | null {
  if (preset.kind !== "coil-rod" && connection.kind !== "coil-rod" && preset.shearSpan < connection.shearSpan - 1e-6)
    return message("text.spanTooShort");
  const refusals: Message[] = [];
  validateConnection(preset, (_, reason) => void refusals.push(reason));
  const failing = checksOf(design).filter(({ status }) => status === "fail");
  return refusals[0] ?? (failing.length ? governing(failing, ({ ratio }) => ratio).title : null);
}

function presetResult(connection: Connection, name: string): PresetResult {
  const preset = withPreset(connection, name);
  const design = designOf(preset);
  const shortfall = connection.load ? shortfallOf(connection, preset, design) : null;
  return {
    name,
    capacity: weakestOf(design).capacity,
    mass: massOf(preset),
    carries: connection.load ? !shortfall : null,
    shortfall,
    shearSpan: preset.kind === "knife-edge" ? preset.shearSpan : null,
  };
}

/** The connection must have passed `validateConnection`. */
export function analyseConnection(connection: Connection): ConnectionResult {
  const design = designOf(connection);
  const { limitStates, details, needs, open, remarks } = design;
  const checks = checksOf(design).toSorted((a, b) => b.ratio - a.ratio);
  const traces = [...needs, ...checks.flatMap(({ steps, demand, limit }) => [...steps, demand, limit])];
  const unconfirmed = traces.some((trace) => formulaOf(trace).source.unconfirmed)
    ? [message("remark.trussUnconfirmed")]
    : [];
  const presets = presetNames[connection.kind].map((name) => presetResult(connection, name));
  const [lightest] = presets.filter(({ carries }) => carries).toSorted((a, b) => (a.mass ?? 0) - (b.mass ?? 0));
  const { name, capacity } = weakestOf(design);
  return {
    id: connection.id,
    kind: connection.kind,
    calculated: connection.kind !== "coil-rod",
    verdict: {
      status: checks.some(({ status }) => status === "fail") ? "fail" : open.length ? "open" : "pass",
      open,
      remarks: [message("remark.pciBasis"), ...remarks, ...unconfirmed],
    },
    capacity: capacitiesOf(design),
    governing: { name, capacity },
    checks,
    limitStates,
    details,
    needs,
    curve: curveOf(connection),
    presets,
    proposal: lightest?.name ?? null,
  };
}
