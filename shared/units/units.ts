import type { Kind } from "./kinds.ts";
import { foot, inch, kgf, kip, pound, unitNamed } from "./known.ts";
import { readWritten } from "./written.ts";

export type { Kind };

export const unitSystems = ["si", "metric", "us"] as const;
export type UnitSystem = (typeof unitSystems)[number];

export interface Quantity {
  value: number;
  kind: Kind;
}

export interface Unit {
  symbol: string;
  /** Model units in one of this unit. */
  factor: number;
  decimals: number;
}

const unit = (symbol: string, factor: number, decimals: number): Unit => ({ symbol, factor, decimals });
const everywhere = {
  angle: unit("°", 1, 1),
  number: unit("", 1, 2),
  count: unit("", 1, 0),
  percent: unit("%", 1, 1),
  day: unit("d", 1, 0),
  strain: unit("µε", 1e-6, 0),
  coefficient: unit("", 1, 3),
  steelRatio: unit("", 1, 4),
};
const inMetres = {
  span: unit("m", 1e3, 2),
  movement: unit("mm", 1, 1),
  inertia: unit("m⁴", 1e12, 5),
  perLength: unit("/m", 1e-3, 4),
  density: unit("kg/m³", 1, 0),
  mass: unit("kg", 1, 1),
};

const systems: Record<UnitSystem, Record<Kind, Unit>> = {
  si: {
    length: unit("mm", 1, 0),
    area: unit("mm²", 1, 0),
    force: unit("kN", 1e3, 1),
    stress: unit("MPa", 1, 2),
    moment: unit("kN·m", 1e6, 1),
    modulus: unit("MPa", 1, 0),
    lineLoad: unit("kN/m", 1, 2),
    flow: unit("N/mm", 1, 0),
    energy: unit("J", 1e3, 0),
    unitWeight: unit("kN/m³", 1e-6, 1),
    ...inMetres,
    ...everywhere,
  },
  metric: {
    length: unit("cm", 10, 1),
    area: unit("cm²", 100, 2),
    force: unit("tonf", 1e3 * kgf, 2),
    stress: unit("kgf/cm²", kgf / 100, 1),
    moment: unit("tonf·m", 1e6 * kgf, 2),
    modulus: unit("kgf/cm²", kgf / 100, 0),
    lineLoad: unit("tonf/m", kgf, 3),
    flow: unit("kgf/cm", kgf / 10, 0),
    energy: unit("kgf·m", 1e3 * kgf, 1),
    unitWeight: unit("tonf/m³", 1e-6 * kgf, 2),
    ...inMetres,
    ...everywhere,
  },
  us: {
    length: unit("in", inch, 2),
    area: unit("in²", inch ** 2, 2),
    force: unit("kip", kip, 1),
    stress: unit("ksi", kip / inch ** 2, 3),
    moment: unit("kip·ft", kip * foot, 1),
    modulus: unit("ksi", kip / inch ** 2, 0),
    lineLoad: unit("kip/ft", kip / foot, 3),
    flow: unit("kip/in", kip / inch, 2),
    energy: unit("kip·in", kip * inch, 2),
    mass: unit("lb", pound, 1),
    unitWeight: unit("kip/ft³", kip / foot ** 3, 3),
    span: unit("ft", foot, 2),
    movement: unit("in", inch, 2),
    inertia: unit("in⁴", inch ** 4, 0),
    perLength: unit("/ft", 1 / foot, 5),
    density: unit("lb/ft³", pound / 0.3048 ** 3, 0),
    ...everywhere,
  },
};

export const quantity = (value: number, kind: Kind): Quantity => ({ value, kind });

export const unitOf = (kind: Kind, system: UnitSystem): Unit => systems[system][kind];

const inModel: Partial<Record<Kind, string>> = {
  force: "N",
  moment: "N·mm",
  energy: "N·mm",
  span: "mm",
  inertia: "mm⁴",
  lineLoad: "N/mm",
  perLength: "/mm",
  unitWeight: "N/mm³",
  strain: "",
};

/** The unit in which a file holds a quantity. */
export const modelUnit = (kind: Kind): string => inModel[kind] ?? systems.si[kind].symbol;

const formats = new Map<string, Intl.NumberFormat>();

function format(value: number, options: Intl.NumberFormatOptions): string {
  if (!Number.isFinite(value)) throw new RangeError("A number to be shown is not finite");
  const key = JSON.stringify(options);
  if (!formats.has(key)) formats.set(key, new Intl.NumberFormat("en-US", { signDisplay: "negative", ...options }));
  return formats.get(key)?.format(value) ?? "";
}

export function formatFixed(value: number, decimals: number): string {
  return format(value, { minimumFractionDigits: decimals, maximumFractionDigits: decimals });
}

/** A result, without its unit. */
export function formatNumber(value: number, kind: Kind, system: UnitSystem): string {
  const { factor, decimals } = unitOf(kind, system);
  return formatFixed(value / factor, decimals);
}

export function withUnit(text: string, kind: Kind, system: UnitSystem): string {
  const { symbol } = unitOf(kind, system);
  return symbol === "" || symbol === "°" ? text + symbol : `${text}\u00a0${symbol}`;
}

/** A number to work with: `digits` significant figures, and every figure before the point. */
export function formatSignificant(value: number, kind: Kind, system: UnitSystem, digits: number): string {
  const shown = value / unitOf(kind, system).factor;
  const whole = Math.floor(Math.log10(Math.abs(shown) || 1)) + 1;
  return format(shown, { useGrouping: false, maximumFractionDigits: Math.min(12, Math.max(0, digits - whole)) });
}

/** Reads "315", "3,677.5", "375 tonf" or 5'-6" into model units; undefined if it is not one number of that kind. */
export function parseQuantity(text: string, kind: Kind, system: UnitSystem): number | undefined {
  const { values, unit: symbol } = readWritten(text) ?? {};
  const { factor = NaN } = (symbol ? unitNamed(symbol, kind) : unitOf(kind, system)) ?? {};
  const value = Number(((values?.["."] ?? NaN) * factor).toPrecision(15));
  return Number.isFinite(value) ? value : undefined;
}
