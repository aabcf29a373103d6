import { readFileSync } from "node:fs";
import { strToU8, zipSync } from "fflate";
import { expect } from "vitest";
import { sourceFrom } from "../../main/services/sources.ts";
import { understand } from "../../shared/exchange/source.ts";
import { createPresenter } from "../../shared/i18n/presenter.ts";

const { say } = createPresenter("en", "si");

export const fixture = (name) => readFileSync(new URL(`../fixtures/${name}`, import.meta.url));

/** The value, and in words all that was said about it. */
export async function read(content, kind = "anchors", settled = {}, name = "table") {
  const {
    content: found,
    doubts,
    faults,
    notes,
  } = understand(await sourceFrom(Buffer.from(content), name), kind, settled);
  const refused = [...doubts.map(({ text }) => text), ...faults].map(say).join("\n");
  return { value: found?.value, refused, asks: doubts.map(({ about }) => about), notes: notes.map(say).join("\n") };
}

export const rounded = (data, digits = 6) =>
  JSON.parse(
    JSON.stringify(data ?? null, (_, value) =>
      typeof value === "number" ? Number(value.toPrecision(digits)) + 0 : value,
    ),
  );

export async function expectRead(content, expected, ...how) {
  const found = await read(content, ...how);
  expect(found.refused).toBe("");
  expect(rounded(found.value)).toEqual(rounded(expected));
  return found;
}

/** The least that is a workbook. Each sheet is rows of cells; a cell that starts with "<" is given as XML. */
export function workbook(sheets, styles = "") {
  const names = Object.keys(sheets);
  const cell = (value) =>
    typeof value === "number"
      ? `<c><v>${value}</v></c>`
      : value.startsWith("<")
        ? value
        : `<c t="inlineStr"><is><t>${value}</t></is></c>`;
  const files = {
    "xl/workbook.xml": `<workbook><sheets>${names.map((name, index) => `<sheet name="${name}" r:id="s${index}"/>`).join("")}</sheets></workbook>`,
    "xl/_rels/workbook.xml.rels": `<Relationships><Relationship Id="f" Type="a/styles" Target="styles.xml"/>${names.map((_, index) => `<Relationship Id="s${index}" Type="a/worksheet" Target="/xl/${index}.xml"/>`).join("")}</Relationships>`,
    "xl/styles.xml": `<styleSheet>${styles}</styleSheet>`,
    ...Object.fromEntries(
      names.map((name, index) => [
        `xl/${index}.xml`,
        `<worksheet><sheetData>${sheets[name].map((row) => `<row>${row.map(cell).join("")}</row>`).join("")}</sheetData></worksheet>`,
      ]),
    ),
  };
  return zipSync(Object.fromEntries(Object.entries(files).map(([path, xml]) => [path, strToU8(xml)])), {
    mtime: "2020-01-01",
  });
}

/** Entities are lists of group codes and values. */
export const dxf = (entities, units = 4) =>
  `${[0, "SECTION", 2, "HEADER", 9, "$INSUNITS", 70, units, 0, "ENDSEC", 0, "SECTION", 2, "ENTITIES", ...entities.flat(), 0, "ENDSEC", 0, "EOF"].join("\r\n")}\r\n`;

export const line = ([x1, y1], [x2, y2], layer = "0") => [0, "LINE", 8, layer, 10, x1, 20, y1, 11, x2, 21, y2];

export const polyline = (points, closed, layer = "0") => [
  0,
  "LWPOLYLINE",
  8,
  layer,
  90,
  points.length,
  70,
  Number(closed),
  ...points.flatMap(([x, y, bulge = 0], index) => [10, x, 20, y, 42, bulge, 91, index]),
];
