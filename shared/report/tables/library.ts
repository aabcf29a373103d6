import { rivalInputs, sharedInputs, valueWithin } from "../../codes/index/rivals.ts";
import type { Values } from "../../formula/expression.ts";
import type { Formula, Trace, Variable } from "../../formula/formula.ts";
import type { Presenter } from "../../i18n/presenter.ts";
import { unitOf } from "../../units/units.ts";
import { colourNumber } from "../figures/colours.ts";
import { plot, type Line, type Plot } from "../girder/figures/plot.ts";
import { exactQuantity, sourceText } from "./table.ts";

/** Tells a formula from its rivals. */
export const shortName = ({ id, source: { document } }: Formula, presenter: Presenter): string =>
  `${sourceText({ document }, presenter)} (${id})`;

export function inputLabel(name: string, { meaning, kind }: Variable, { t, system }: Presenter): string {
  const { symbol } = unitOf(kind, system);
  return `${name}: ${t(meaning)}${symbol ? ` (${symbol})` : ""}`;
}

/** The inputs that a rival does not share, with the values that it is drawn for. */
export function ownInputsText(formula: Formula, values: Values, rival: Formula, presenter: Presenter): string {
  const [shared, given] = [sharedInputs(formula, rival), rivalInputs(formula, values, rival)];
  return Object.entries(rival.inputs)
    .filter(([name]) => !shared.has(name))
    .map(([name, { kind }]) => `${name}\u00a0=\u00a0${exactQuantity(given[name] ?? 0, kind, presenter)}`)
    .join(", ");
}

/** Round the value in use; for an age, a bridge's life. */
export function usualRange({ kind, sign }: Variable, value: number): [number, number] {
  if (kind === "day") return [Math.min(1, value), Math.max(10_000, value)];
  if (kind === "percent") return [0, Math.max(100, value)];
  if (kind === "angle") return [Math.min(0, value), Math.max(sign === "any" ? 45 : 90, value)];
  if (!value) return [0, kind === "length" ? 500 : unitOf(kind, "si").factor];
  return value > 0 ? [sign === "positive" ? value / 5 : 0, 2 * value] : [2 * value, 0];
}

const steps = 120;

/** The result against one input, over a rising range. A line stops where its formula's range does. */
export function formulaPlot(
  formula: Formula,
  trace: Trace,
  against: string,
  [from, to]: [number, number],
  rivals: Formula[],
  presenter: Presenter,
): Plot | undefined {
  const [variable, at] = [formula.inputs[against], trace.inputs[against]];
  if (!variable || at === undefined || !(from < to)) return undefined;
  const logarithmic = variable.kind === "day" && from >= 1 && to >= 100 * from;
  const places = Array.from({ length: steps + 1 }, (_, step) =>
    logarithmic ? from * (to / from) ** (step / steps) : from + ((to - from) * step) / steps,
  );
  const lines = [formula, ...rivals].map((each, index): Line => ({
    name: shortName(each, presenter),
    colour: colourNumber(index),
    dashed: index > 0,
    points: places.map((x) => {
      const values = { ...trace.inputs, [against]: x };
      return [x, valueWithin(each, index ? rivalInputs(formula, values, each) : values)];
    }),
  }));
  const here: Line = {
    name: presenter.t("text.yourInputs"),
    colour: colourNumber(0),
    marker: "circle",
    points: at >= from && at <= to ? [[at, trace.value]] : [],
  };
  return plot(presenter, {
    title: presenter.t(formula.result.meaning),
    x: {
      label: variable.meaning,
      kind: variable.kind,
      tight: true,
      reach: [from, to],
      ...(logarithmic && { logFrom: 1 }),
    },
    y: { label: "column.result", kind: formula.result.kind, reach: [0] },
    lines: [...lines, here],
  });
}
