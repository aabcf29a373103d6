import { plainMarks } from "./known.ts";

export const decimalMarks = [".", ","] as const;
export type DecimalMark = (typeof decimalMarks)[number];

/** A number as somebody wrote it. */
export interface Written {
  /** Its value under each decimal mark that it can be read with: "1,250" has two, and "1,25" one. */
  values: Partial<Record<DecimalMark, number>>;
  /** Whatever follows it. */
  unit: string;
}

/** Groups are of three, or as in India. A grouped number has no exponent. */
const shapeWith = (mark: string, other: string): RegExp =>
  new RegExp(
    `^(?:(?:\\d+(?:[${mark}]\\d*)?|[${mark}]\\d+)(?:e[+-]?\\d+)?|` +
      `(?:[1-9]\\d{0,2}([${other} '])\\d{3}(?:\\1\\d{3})*|[1-9]\\d?(?:[${other}]\\d\\d)+[${other}]\\d{3})(?:[${mark}]\\d*)?)$`,
    "i",
  );
const shapes = { ".": shapeWith(".", ","), ",": shapeWith(",", ".") };

function valuesOf(digits: string, toValue: (value: number) => number): Written["values"] {
  const values: Written["values"] = {};
  for (const mark of decimalMarks) {
    if (!shapes[mark].test(digits)) continue;
    const value = toValue(Number(digits.replaceAll(mark === "." ? /[, ']/g : /[. ']/g, "").replace(",", ".")));
    if (Number.isFinite(value)) values[mark] = value;
  }
  return values;
}

function tidy(text: string): string {
  const apart = plainMarks(text)
    .replaceAll(/[¼-¾⅐-⅞]/g, " $&")
    // Normalising would make 10² into 102.
    .replaceAll(/(?<=\d)[²³¹⁰-₉]/g, "^$&");
  return apart
    .normalize("NFKC")
    .replaceAll(/\p{Cf}/gu, "")
    .replaceAll(/[\u2010-\u2015\u2212]/g, "-")
    .replaceAll("\u2044", "/")
    .replaceAll(/\s+/g, " ")
    .trim();
}

const inchPart = String.raw`(?:(\d+(?:[.,]\d+)?)|(?:(\d+)[ -])?(\d+)/(\d+))`;
const feetAndInches = new RegExp(String.raw`^(\d+) ?(?:'|ft\.?) ?(-?) ?${inchPart} ?("|in\.?)?$`, "i");
const fraction = /^(?:(\d+)[ -])?(\d+)\/(\d+) ?("|in\.?)?$/i;
const degrees = /^(\d+) ?° ?([0-5]?\d) ?'(?: ?([0-5]?\d(?:[.,]\d+)?) ?")?$/;

/** Feet with inches, a fraction, or degrees with minutes: the digits that may hold a decimal mark, and how they count. */
function compound(text: string): [digits: string, toValue: (value: number) => number, unit: string] | undefined {
  const feet = feetAndInches.exec(text);
  // Without a dash or an inch mark, 1'250 is a Swiss thousand.
  if (feet && (feet[2] || feet[7])) {
    const [, whole, , plain, units = "0", over = "0", under = "1"] = feet;
    return [plain ?? units, (value) => 12 * Number(whole) + value + Number(over) / Number(under), "in"];
  }
  const [, whole, over, under, mark] = fraction.exec(text) ?? [];
  // A bare 3/4 may be a date or a choice, so it needs its inch mark.
  if (over && (mark || (whole && !text.includes("-"))) && Number(over) < Number(under))
    return [whole ?? "0", (value) => value + Number(over) / Number(under), mark ? "in" : ""];
  const [, degree, minute, second = "0"] = degrees.exec(text) ?? [];
  return degree ? [second, (value) => Number(degree) + Number(minute) / 60 + value / 3600, "°"] : undefined;
}

/** Undefined if the text does not start with one number. */
export function readWritten(given: string): Written | undefined {
  if (/^-?\d{1,15}$/.test(given)) return { values: { ".": Number(given) + 0, ",": Number(given) + 0 }, unit: "" };
  if (given.length > 60) return undefined;
  // Accountants put a negative number in brackets, and some programs put its sign last.
  const text = tidy(given).replace(/^\( ?([\d.,' ]+)\)$|^([\d.,' ]+)-$/, "-$1$2");
  const [, sign, rest = ""] = /^([+-]?) ?(.*)$/.exec(text) ?? [];
  const [, digits = "", unit = ""] = /^([\d.,]+(?:[ '](?=\d)[\d.,]+)*(?:e[+-]?\d+)?) ?(.*)$/i.exec(rest) ?? [];
  const [plain, toValue, symbol] = compound(rest) ?? [digits, (value: number): number => value, unit];
  const values = valuesOf(plain, (value) => (sign === "-" ? 0 - toValue(value) : toValue(value)));
  return decimalMarks.some((mark) => mark in values) ? { values, unit: symbol } : undefined;
}
