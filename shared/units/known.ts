import type { Kind } from "./kinds.ts";

// Every unit that may be typed or read from a file, whether or not it is ever shown.

export const kgf = 9.80665;
export const inch = 25.4;
export const foot = 12 * inch;
export const kip = 4448.2216152605;
export const pound = 0.45359237;

/** Model units in one of the unit; its usual symbol; then its other spellings, apart by spaces. */
type Entry = [factor: number, symbol: string, others?: string];

const lengths: Entry[] = [
  [1, "mm", "millimetre millimetres millimeter millimeters 밀리미터"],
  [10, "cm", "centimetre centimetres centimeter centimeters 센티미터"],
  [1000, "m", "metre metres meter meters 미터"],
  [inch, "in", 'inch inches " 인치'],
  [foot, "ft", "foot feet ' 피트"],
];

const forces: Entry[] = [
  [1, "N", "newton newtons"],
  [1e3, "kN", "kilonewton kilonewtons"],
  [1e6, "MN"],
  [kgf, "kgf", "kg"],
  [1e3 * kgf, "tonf", "tf t ton tons tonne tonnes 톤"],
  [kip, "kip", "kips k"],
  [2 * kip, "ustonf", "shortton shorttons"],
  [kip / 1000, "lbf", "lb lbs"],
];

/** Every force with every length. */
function compounds(join: (force: string, length: string) => string, power: number): Entry[] {
  return forces.flatMap(([force, symbol, others = ""]) =>
    lengths.map(([length, per]): Entry => {
      const spellings = others.split(" ").filter(Boolean);
      return [force * length ** power, join(symbol, per), spellings.map((name) => join(name, per)).join(" ")];
    }),
  );
}

const powers = (power: number, mark: string): Entry[] =>
  lengths.map(([factor, symbol]) => [factor ** power, symbol + mark]);

const dimensions = {
  length: lengths,
  force: forces,
  stress: [
    [1, "MPa"],
    [1e3, "GPa"],
    [1e-3, "kPa"],
    [0.1, "bar"],
    [kip / inch ** 2, "ksi"],
    [kip / 1000 / inch ** 2, "psi"],
    ...compounds((force, length) => `${force}/${length}²`, -2),
  ],
  lineLoad: [
    ...compounds((force, length) => `${force}/${length}`, -1),
    [kip / foot, "klf"],
    [kip / 1000 / foot, "plf"],
  ],
  moment: [...compounds((force, length) => `${force}·${length}`, 1), [1e3, "J"]],
  unitWeight: compounds((force, length) => `${force}/${length}³`, -3),
  area: powers(2, "²"),
  inertia: powers(4, "⁴"),
  perLength: lengths.map(([factor, symbol]): Entry => [1 / factor, `/${symbol}`, `1/${symbol}`]),
  angle: [
    [1, "°", "deg degs degree degrees 도"],
    [180 / Math.PI, "rad", "radian radians 라디안"],
  ],
  day: [
    [1, "d", "day days 일"],
    [1 / 24, "h"],
    [365.25, "y", "year years 년"],
  ],
  density: [
    [1, "kg/m³"],
    [pound / 0.3048 ** 3, "lb/ft³"],
  ],
  mass: [
    [1, "kg"],
    [pound, "lb"],
  ],
  strain: [[1e-6, "µε"]],
  percent: [[1, "%"]],
  number: [],
} satisfies Partial<Record<Kind, Entry[]>>;

/** Kinds that differ only in how they are shown share their units. */
export type Dimension = keyof typeof dimensions;

const shared: Record<Exclude<Kind, Dimension>, Dimension> = {
  span: "length",
  movement: "length",
  modulus: "stress",
  flow: "lineLoad",
  energy: "moment",
  count: "number",
  coefficient: "number",
  steelRatio: "number",
};

export const dimensionOf = (kind: Kind): Dimension =>
  Object.hasOwn(dimensions, kind) ? (kind as Dimension) : shared[kind as keyof typeof shared];

/** Primes, curly quotes and the signs that pass for a degree, as a keyboard has them. */
export const plainMarks = (text: string): string =>
  text
    .replaceAll(/[″“”〞]|[′'’]{2}/g, '"')
    .replaceAll(/[′‘’´]/g, "'")
    .replaceAll(/[º˚]/g, "°");

const plain = (symbol: string): string =>
  plainMarks(symbol)
    .normalize("NFKC")
    .toLowerCase()
    .replaceAll("∕", "/")
    .replaceAll(/[\s·⋅.^*-]/g, "");

export interface KnownUnit {
  symbol: string;
  factor: number;
}

const bySpelling = new Map(
  Object.entries<Entry[]>(dimensions).map(([dimension, entries]) => [
    dimension,
    new Map(
      entries.flatMap(([factor, symbol, others = ""]) =>
        [symbol, ...others.split(" ").filter(Boolean)].map((name) => [plain(name), { symbol, factor }] as const),
      ),
    ),
  ]),
);

/** In any letter case and spacing. */
export const unitNamed = (text: string, kind: Kind): KnownUnit | undefined =>
  bySpelling.get(dimensionOf(kind))?.get(plain(text));

/** Those of the quantities that engineers' tables hold. */
export function dimensionNamed(text: string): Dimension | undefined {
  const name = plain(text);
  return (["length", "force", "stress", "lineLoad", "angle", "area", "moment"] as const).find((dimension) =>
    bySpelling.get(dimension)?.has(name),
  );
}

const offered: Partial<Record<Dimension, string[]>> = {
  stress: ["MPa", "kgf/cm²", "kgf/mm²", "ksi", "psi", "bar"],
  lineLoad: ["kN/m", "N/m", "tonf/m", "kgf/cm", "kgf/m", "kip/ft", "lbf/ft"],
  unitWeight: ["kN/m³", "tonf/m³", "kip/ft³"],
};

/** To choose from, where a file does not say. */
export const unitChoices = (dimension: Dimension): string[] =>
  offered[dimension] ?? (dimensions[dimension] as Entry[]).map(([, symbol]) => symbol);
