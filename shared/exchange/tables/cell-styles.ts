import { dimensionNamed } from "../../units/known.ts";
import type { Cell } from "./sheet.ts";
import { visit } from "./xml.ts";

export interface CellStyle {
  /** What its format makes of a number: a date or a percentage is not the number that is stored. */
  show: (value: number) => Cell;
  struck: boolean;
}

const builtInDates = [
  [14, 22],
  [27, 36],
  [45, 47],
  [50, 58],
] as const;

const builtIn = (id: number): string =>
  id === 9 || id === 10 ? "%" : builtInDates.some(([first, last]) => id >= first && id <= last) ? "d" : "";

function showing(format: string): CellStyle["show"] {
  const [code = ""] = format.split(";");
  const marks = code.replaceAll(/"[^"]*"|\[[^\]]*\]|[\\_*].|general/gi, "").trim();
  if (/[ymdhs]/i.test(marks) && !/[#?]/.test(marks))
    return (days) => new Date((days - 25_569) * 864e5).toJSON()?.slice(0, 10) ?? "#DATE";
  if (marks.includes("%")) return (share) => `${Number((100 * share).toPrecision(15))}%`;
  // Each comma at the end shows the number in thousands, and the words after it may be its unit.
  const [scale, words] = [
    1000 ** (/,*$/.exec(marks)?.[0].length ?? 0),
    [...code.matchAll(/"([^"]*)"|\\(.)/g)]
      .map(([, text, letter]) => text ?? letter)
      .join("")
      .trim(),
  ];
  return dimensionNamed(words) ? (value) => `${(value / scale).toExponential()} ${words}` : (value) => value / scale;
}

/** By the number that a cell gives as its style. */
export function cellStyles(xml: string | undefined): CellStyle[] {
  const [codes, fonts, styles] = [new Map<number, string>(), [] as boolean[], [] as CellStyle[]];
  let list = "";
  visit(xml, {
    open(name, attribute) {
      const format = Number(attribute("numFmtId") ?? 0);
      if (["numFmts", "fonts", "cellXfs"].includes(name)) list = name;
      if (list === "numFmts" && name === "numFmt") codes.set(format, attribute("formatCode") ?? "");
      if (list === "fonts" && name === "font") fonts.push(false);
      if (list === "fonts" && name === "strike") fonts[fonts.length - 1] = !/^(0|false)$/.test(attribute("val") ?? "");
      if (list === "cellXfs" && name === "xf")
        styles.push({
          show: showing(codes.get(format) ?? builtIn(format)),
          struck: fonts[Number(attribute("fontId"))] ?? false,
        });
    },
    close: (name) => void (list = name === list ? "" : list),
  });
  return styles;
}
