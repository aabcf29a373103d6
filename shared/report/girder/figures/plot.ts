import type { TextKey } from "../../../i18n/catalogue.ts";
import type { Presenter } from "../../../i18n/presenter.ts";
import { at, largest, smallest } from "../../../lists.ts";
import { formatFixed, unitOf, type Kind } from "../../../units/units.ts";

/** A null value leaves a gap. */
export type PlotPoint = [x: number, y: number | null, label?: string];

export interface Line {
  name: string;
  colour: string;
  dashed?: boolean;
  /** A broad, pale band, under the lines that follow it. */
  wide?: boolean;
  /** Points alone, with no line between them. */
  marker?: "circle" | "square";
  hollow?: boolean;
  points: PlotPoint[];
}

export interface Axis {
  label: string;
  from: number;
  to: number;
  ticks: number[];
  tickText: (value: number) => string;
  valueText: (value: number) => string;
  /** Between the model's units and the place on the axis. */
  fromModel: (value: number) => number;
  toModel: (place: number) => number;
}

export interface Mark {
  axis: "x" | "y";
  value: number;
  label?: string;
}

/** A chart in the reader's words and units. The screen and the report both draw these. */
export interface Plot {
  title: string;
  x: Axis;
  y: Axis;
  lines: Line[];
  marks: Mark[];
  note?: string;
}

export interface AxisSpec {
  label: TextKey;
  kind: Kind;
  /** Values that the axis must reach. */
  reach?: number[];
  /** It ends at the data, not at a round number. */
  tight?: boolean;
  /** Logarithmic, counted from one day before this. */
  logFrom?: number;
}

type Scale = Omit<Axis, "label" | "fromModel" | "toModel">;

const tidy = (value: number): number => Number(value.toPrecision(12)) + 0;

function linearAxis(values: number[], { kind, tight }: AxisSpec, { system }: Presenter): Scale {
  const { decimals } = unitOf(kind, system);
  const least = 5 * 10 ** -decimals;
  let [low, high] = values.length
    ? [smallest(values, (value) => value), largest(values, (value) => value, -Infinity)]
    : [0, 1];
  // Rounding noise is not drawn as a curve.
  [low, high] = [low, high].map((value) => (Math.abs(value) < least / 50 ? 0 : value)) as [number, number];
  if (high - low < least) [low, high] = [low - least / 2, high + least / 2];
  const power = 10 ** Math.floor(Math.log10((high - low) / 4));
  const step = power * ([1, 2, 5].find((multiple) => (high - low) / (multiple * power) <= (tight ? 10 : 5)) ?? 10);
  const [first, last] = tight
    ? [Math.ceil(low / step - 1e-9), Math.floor(high / step + 1e-9)]
    : [Math.floor(low / step + 1e-9), Math.ceil(high / step - 1e-9)];
  const ticks = Array.from({ length: last - first + 1 }, (_, index) => tidy((first + index) * step));
  return {
    from: tight ? low : at(ticks, 0),
    to: tight ? high : at(ticks, -1),
    ticks,
    tickText: (value) => formatFixed(value, Math.max(0, -Math.floor(Math.log10(step) + 1e-9))),
    valueText: (value) => formatFixed(value, decimals),
  };
}

function logAxis(values: number[], origin: number): Scale {
  const to = largest(values, (value) => value, 1);
  const days = [origin + 1, 10, 100, 1000, 10_000, 100_000].filter((day, index) => index === 0 || day > origin + 4);
  const text = (value: number): string => formatFixed(10 ** value + origin, 0);
  return {
    from: 0,
    to,
    ticks: days.map((day) => Math.log10(day - origin)).filter((tick) => tick <= to + 1e-9),
    tickText: text,
    valueText: text,
  };
}

/** `lines` and `marks` come in the model's units. A line with no value anywhere is left out. */
export function plot(
  presenter: Presenter,
  given: Pick<Plot, "title" | "lines" | "note"> & { x: AxisSpec; y: AxisSpec; marks?: Mark[] },
): Plot {
  const shown = (name: "x" | "y", value: number): number => {
    const { kind, logFrom } = given[name];
    return logFrom === undefined ? value / unitOf(kind, presenter.system).factor : Math.log10(value - logFrom + 1);
  };
  const lines = given.lines
    .filter(({ points }) => points.some(([, y]) => y !== null))
    .map((line) => ({
      ...line,
      points: line.points.map(([x, y, label]): PlotPoint => [shown("x", x), y === null ? null : shown("y", y), label]),
    }));
  const marks = (given.marks ?? []).map((mark) => ({ ...mark, value: shown(mark.axis, mark.value) }));

  function axis(name: "x" | "y"): Axis {
    const spec = given[name];
    const values = [
      ...lines.flatMap(({ points }) => points.flatMap(([x, y]) => (y === null ? [] : [name === "x" ? x : y]))),
      ...marks.filter((mark) => mark.axis === name).map(({ value }) => value),
      ...(spec.reach ?? []).map((value) => shown(name, value)),
    ];
    const scale = spec.logFrom === undefined ? linearAxis(values, spec, presenter) : logAxis(values, spec.logFrom - 1);
    const { logFrom, kind } = spec;
    return {
      label: presenter.heading(spec.label, kind),
      ...scale,
      fromModel: (value) => shown(name, value),
      toModel: (place) =>
        logFrom === undefined ? place * unitOf(kind, presenter.system).factor : 10 ** place + logFrom - 1,
    };
  }

  return { title: given.title, note: given.note, x: axis("x"), y: axis("y"), lines, marks };
}
