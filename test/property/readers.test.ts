import fc from "fast-check";
import { expect, test } from "vitest";
import { sourceFrom } from "../../main/services/sources.ts";
import { importKinds } from "../../shared/exchange/content.ts";
import { understand } from "../../shared/exchange/source.ts";
import { writeDelimited } from "../../shared/exchange/tables/delimited.ts";
import { contentTable } from "../../shared/exchange/tables/plain.ts";
import { createPresenter, languages } from "../../shared/i18n/presenter.ts";
import { readJson } from "../../shared/model/json.ts";
import { Refusal } from "../../shared/model/refusal.ts";
import { unitSystems } from "../../shared/units/units.ts";
import { dxf, fixture, line, polyline, read, workbook } from "../support/exchange.ts";

const runs = { seed: 8, numRuns: 10 * Number(process.env.PROPERTY_RUNS ?? 30) };
const presenters = languages.map((language) => createPresenter(language, "us"));

const damage = fc.array(
  fc.record({
    at: fc.noBias(fc.nat(1e6)),
    cut: fc.constantFrom(0, 0, 1, 1, 7, 1e6),
    put: fc.oneof(
      fc.uint8Array({ maxLength: 3 }),
      fc
        .constantFrom('"', "\n", ",", ";", "-", "e999", "NaN", "\n0\n", "<", "9999999", "(", "__proto__")
        .map((text) => Buffer.from(text)),
    ),
  }),
  { minLength: 1, maxLength: 4 },
);
const damaged = (sound, changes) =>
  changes.reduce((bytes, { at, cut, put }) => {
    const place = at % (bytes.length + 1);
    return Buffer.concat([bytes.subarray(0, place), put, bytes.subarray(place + cut)]);
  }, Buffer.from(sound));

function expectClear(reasons) {
  expect(reasons.length).toBeGreaterThan(0);
  for (const { say } of presenters)
    for (const reason of reasons) expect(say(reason)).not.toMatch(/undefined|{{|\[object|^$/);
}

/** Gives what was read, having checked that it is finite, or else that the refusal is in words. */
async function outcome(bytes, name, kind, settled) {
  try {
    const { content, doubts, faults, notes } = understand(await sourceFrom(bytes, name), kind, settled);
    if (content) expect(JSON.stringify(content)).not.toMatch(/[:,[]null/);
    else expectClear([...doubts.map(({ text }) => text), ...faults, ...notes]);
    return content;
  } catch (error) {
    if (!(error instanceof Refusal)) throw error;
    return expectClear(error.reasons);
  }
}

const table =
  "Pier 3\nid;x (mm);y (mm);width (mm);height (mm);force (kN);from;to\nT1;0;375;315;315;3677,5;a;b\nT2;120,5;885;315;315;3677;b;c\nT3;900;5;9;9;7;c;a\nTotal;;;;;7361,5";
const drawing = dxf([
  polyline(
    [
      [0, 0],
      [900, 0, 0.3],
      [900, 900],
      [0, 900],
    ],
    true,
  ),
  [0, "CIRCLE", 10, 400, 20, 400, 40, 99],
  line([0, 5], [50, 9], "T"),
  [0, "ARC", 8, "T", 10, 50, 20, 109, 40, 100, 50, 270, 51, 300],
]);

test("a damaged table is read or clearly refused", () =>
  fc.assert(
    fc.asyncProperty(damage, fc.constantFrom(...importKinds), async (changes, kind) => {
      await outcome(damaged(table, changes), "a.csv", kind);
    }),
    runs,
  ));

test("a damaged drawing is read or clearly refused", () =>
  fc.assert(
    fc.asyncProperty(damage, fc.constantFrom(drawing, fixture("section-2018.dxf")), async (changes, sound) => {
      for (const [kind, layer] of [
        ["outline", sound === drawing ? "0" : "중공"],
        ["profiles", sound === drawing ? "T" : "텐던1"],
      ])
        await outcome(damaged(sound, changes), "a.dxf", kind, { layers: [layer] });
    }),
    runs,
  ));

test("a damaged workbook never gives another value", async () => {
  const sound = await outcome(fixture("schedule.xlsx"), "a.xlsx", "anchors");
  const property = fc.asyncProperty(damage, async (changes) => {
    expect((await outcome(damaged(fixture("schedule.xlsx"), changes), "a.xlsx", "anchors")) ?? sound).toEqual(sound);
  });
  await fc.assert(property, runs);
});

test("a sound archive of damaged XML is read or clearly refused", () => {
  const cell = '<c r="B2" t="n" s="0"><f>1+1</f><v>2</v></c></row><row r="9"><mergeCell ref="A1:B2"/>';
  const book = (changes) =>
    Buffer.from(
      workbook({
        A: [
          ["x (m)", "y (m)"],
          [0, `<${damaged(cell.slice(1), changes).toString()}`],
          [5, 0],
          [0, 7],
        ],
      }),
    );
  return fc.assert(
    fc.asyncProperty(damage, async (changes) => {
      await outcome(book(changes), "a.xlsx", "outline");
    }),
    runs,
  );
});

test("a damaged project is read or clearly refused", () => {
  const property = fc.property(damage, (changes) => {
    try {
      expect(readJson(damaged(fixture("format-2.json"), changes), "a.json").name).toBeTypeOf("string");
    } catch (error) {
      expect(error).toBeInstanceOf(Refusal);
      expectClear(error.reasons);
    }
  });
  fc.assert(property, runs);
});

test("anchors written in any units and language read back as they were, whatever their names", () => {
  const decimal = (low, high) => fc.integer({ min: low * 100, max: high * 100 }).map((value) => value / 100);
  const name = fc.oneof(
    fc.stringMatching(/^[A-Z가-힣][-\w,;"' 가-힣]{0,6}\d$/),
    fc.constantFrom("=1+1", "+5", "-a", "@x", "'=b", "007", "1,5", "x"),
  );
  const anchor = fc.record(
    {
      id: name,
      x: decimal(-9000, 9000),
      y: decimal(0, 5000),
      width: decimal(50, 600),
      height: decimal(50, 600),
      force: decimal(1e4, 1e7),
      duct: decimal(20, 49),
      verticalAngle: decimal(-20, 20),
    },
    { requiredKeys: ["id", "x", "y", "width", "height", "force"], noNullPrototype: true },
  );
  const property = fc.asyncProperty(
    fc.uniqueArray(anchor, { selector: ({ id }) => id, minLength: 1, maxLength: 6 }),
    fc.constantFrom(...languages),
    fc.constantFrom(...unitSystems),
    async (value, language, system) => {
      const { rows } = contentTable({ kind: "anchors", value }, createPresenter(language, system));
      expect((await read(writeDelimited(rows, ","))).value).toEqual(value);
    },
  );
  return fc.assert(property, runs);
});
