import { readFileSync } from "node:fs";
import katex from "katex";
import { expect, test } from "vitest";
import { analyse } from "../../shared/analyse.ts";
import { formulas, library } from "../../shared/codes/library.ts";
import { P, a, bursting } from "../../shared/codes/symbols.ts";
import { formula } from "../../shared/formula/formula.ts";
import { conditionLatex, formulaLatex, workingLatex } from "../../shared/formula/latex.ts";
import { formulasPage } from "../support/formulas-page.ts";
import { expectClose, said } from "../support/projects.ts";

const calculate = (id, inputs) => analyse({ name: "Test", calculations: [{ id: "c", formula: id, inputs }] });
const prism = { P: 258_000, a: 90, h: 200 };
const tonf = 9806.65;

test.for([
  ["bursting.guyon", prism, 0.3125 * 258_000 * 0.55],
  ["bursting.ceb-fip", prism, 0.3 * 258_000 * 0.55],
  ["bursting.ceb-fip-1990", prism, 0.25 * 258_000 * 0.55],
  ["bursting.aci-318", prism, 0.25 * 258_000 * 0.55],
  ...[
    [0.1, 0.23],
    [0.3, 0.23],
    [0.4, 0.2],
    [0.5, 0.17],
    [0.6, 0.14],
    [0.7, 0.11],
    [0.9, 0.11],
  ].map(([ratio, c]) => ["bursting.ciria", { P: 1000, a: 100 * ratio, h: 100, K: 1 }, 1000 * c]),
  ["spalling.aci-343", { P: 1000 }, 40],
  ["spalling.ciria-symmetric", { P: 1000 }, 40],
  ["spalling.ciria-unsymmetric", { P: 1000, d1: 300, d2: 100 }, 25],
  ["spalling.vsl", { M: 5e6, h: 1000 }, 1e4],
  ["bearing.swiss", { fci: 30, A1: 100, A2: 144 }, 23.4],
  ["bearing.swiss", { fci: 30, A1: 100, A2: 900 }, 30],
  ["bearing.aashto", { fci: 30, A1: 100, A2: 2500 }, 67.5],
  ["bearing.kriz-raths", { fci: 36, a: 100, h: 800 }, 5.91 * 12],
])("%s of %j", ([id, inputs, value]) => {
  expectClose(calculate(id, inputs).calculations[0].value, value);
});

test("the limits and least steel of Im, Bahang & Lee, 4.1, to their printed digits", () => {
  const value = (id, inputs) => library.get(id).value(inputs);
  const steel = { P: 375 * tonf, fy: (4 * tonf) / 100 };
  expectClose(value("prism.tension-limit", { fci: 34.323275 }) / 0.0980665, 35.1, 0.05);
  expectClose(value("prism.minimum-steel", steel) / 100, 21.09, 0.005);
  expectClose(value("prism.face-steel", steel) / 100, 5.624, 0.002);
});

test.for([
  ["bursting.pti", { ...prism, a: 300 }, 'Calculation "c", inputs: the formula holds only for a <= h.'],
  ["bursting.pti", { P: 1, a: 1 }, 'Calculation "c", inputs.h: a value is missing.'],
  ["bursting.pti", { ...prism, h: 0 }, 'Calculation "c", inputs.h: it must be greater than zero.'],
  ["bursting.pti", { ...prism, H: 1 }, expect.stringContaining("inputs.H")],
  ["bursting.pit", prism, expect.stringContaining('Did you mean "bursting.pti"?')],
  ["bursting.monostrand", { P: 1.7e308, a: 1, h: 1e-308 }, expect.stringContaining("holds only for")],
  ["spalling.vsl", { M: 1e308, h: 1e-9 }, expect.stringContaining("no finite value")],
])("%s of %j is refused", ([id, inputs, reason]) => {
  const { calculations, problems } = calculate(id, inputs);
  expect([calculations, said(problems)]).toEqual([[], [reason]]);
});

test("a formula outside the range that it is meant for, or a doubtful one, is calculated with a warning", () => {
  const steep = calculate("bursting.aashto", { ...prism, alpha: 25 });
  expect([steep.calculations.length, said(steep.problems)]).toEqual([
    1,
    [expect.stringContaining("meant for alpha <= 20")],
  ]);
  expect(said(calculate("bearing.kriz-raths", { fci: 36, a: 100, h: 800 }).problems)).toEqual([
    expect.stringContaining("Doubtful"),
  ]);
});

test("one expression gives the value, the formula and the numbers put in", () => {
  const aashto = library.get("bursting.aashto");
  expect(formulaLatex(aashto)).toBe(
    String.raw`T_{burst} = 0.25\,P\,\left(1 - \dfrac{a}{h}\right) + 0.5\,\left|P\,\sin\left(\alpha\right)\right|`,
  );
  const pti = library.get("bursting.pti");
  expect(workingLatex(pti, pti.trace({ P: 375 * tonf, a: 315, h: 630 }), "metric")).toEqual([
    String.raw`0.35 \times 375\,\mathrm{tonf} \times \left(1 - \dfrac{31.5\,\mathrm{cm}}{63\,\mathrm{cm}}\right)`,
    String.raw`65.63\,\mathrm{tonf}`,
  ]);
});

test("an empirical formula is worked in its own units, then converted", () => {
  const limit = library.get("prism.tension-limit");
  expect(workingLatex(limit, limit.trace({ fci: 39.2266 }), "si")).toEqual([
    String.raw`1.25 \times 1.5 \times \sqrt{400}`,
    String.raw`37.5\,\mathrm{kgf/cm^2}`,
    String.raw`3.68\,\mathrm{MPa}`,
  ]);
});

test("brackets survive where they matter, and a negative number put in gets its own", () => {
  const written = (expression) => formula({ id: "t", source: {}, result: bursting, inputs: { P, a }, expression });
  expect(formulaLatex(written("P - (a - P) * (a + 1)^2"))).toBe(
    String.raw`T_{burst} = P - \left(a - P\right)\,{\left(a + 1\right)}^{2}`,
  );
  expect(workingLatex(written("a - a"), { inputs: { a: -2 }, value: 0 }, "si")[0]).toBe(
    String.raw`-2\,\mathrm{mm} - \left(-2\,\mathrm{mm}\right)`,
  );
  expect(written("2 * a^3^2 / 4").value({ a: 2 })).toBe(256);
  for (const expression of ["P * b", "-a^2", "a.constructor", "alert(a)", "a % 2"])
    expect(() => written(expression)).toThrow(SyntaxError);
});

test("every formula has its own id and can be typeset with its range", () => {
  expect(library.size).toBe(formulas.length);
  for (const each of formulas) {
    const conditions = [...(each.validWhen ?? []), ...(each.intendedFor ?? [])].map((text) =>
      conditionLatex(each, text),
    );
    for (const latex of [formulaLatex(each), ...conditions])
      expect(katex.renderToString(latex, { strict: true })).toContain("katex");
  }
});

test("the manual's table is that of the definitions, and lists every formula", () => {
  const manual = readFileSync(new URL("../../docs/formulas.md", import.meta.url), "utf8");
  expect(manual.replaceAll("\r\n", "\n"), "run `npm run docs`").toBe(formulasPage());
  for (const { id, expression } of formulas) expect(manual).toContain(`| \`${id}\` | \`${expression}\` |`);
});
