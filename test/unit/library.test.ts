import { expect, test } from "vitest";
import { tryCalculation } from "../../shared/calculation.ts";
import { rivalInputs, rivalsOf, valueWithin } from "../../shared/codes/index/rivals.ts";
import { searchFormulas } from "../../shared/formula-search.ts";
import { startingValues } from "../../shared/codes/index/starting-values.ts";
import { topicOf } from "../../shared/codes/index/topics.ts";
import { formulas, library } from "../../shared/codes/library.ts";
import { formulaPlot, usualRange } from "../../shared/report/tables/library.ts";
import { modelUnit, parseQuantity } from "../../shared/units/units.ts";
import { english, expectClose, said } from "../support/projects.ts";

const ids = (list) => list.map(({ id }) => id);
const opened = (formula) => tryCalculation({ id: "c", formula: formula.id, inputs: startingValues(formula) });

test("every formula has a topic, opens with values within its range, and plots against each input with all its rivals", () => {
  for (const formula of formulas) {
    const { result, problems } = opened(formula);
    expect([formula.id, said(problems.filter(({ severity }) => severity === "error")), result?.outside]).toEqual([
      formula.id,
      [],
      [],
    ]);
    expect(topicOf(formula), formula.id).toBeDefined();
    for (const [name, input] of Object.entries(formula.inputs)) {
      const { lines, y } = formulaPlot(
        formula,
        result,
        name,
        usualRange(input, result.inputs[name]),
        rivalsOf(formula),
        english,
      );
      const drawn = lines.flatMap(({ points }) => points.flatMap(([, value]) => value ?? []));
      expect(drawn.length > 1 && [...drawn, y.from, y.to].every(Number.isFinite), `${formula.id} ${name}`).toBe(true);
    }
  }
});

test.for([
  ["creep KDS", "creep.kds", "creep.aci-209"],
  ["크리프 fib", "creep.fib-2010", "shrinkage.kds"],
  ["파열력", "bursting.guyon", "creep.kds"],
  ["ν nielsen", "strut.nielsen", "strut.marti"],
  ["T_burst", "bursting.pti", "spalling.vsl"],
  ["le", "knife-edge.bars", "bursting.pti"],
  ["ACI 318-95", "development.straight.aci-318-95", "bursting.aci-318"],
  ["나이프", "knife-edge.bars", "double-tee.angle"],
  ["KN-1", "knife-edge.bars", "double-tee.angle"],
  ["더블티", "double-tee.studs", "knife-edge.bars"],
  ["Eurocode", "bearing.en-1992", "bearing.aashto"],
  ["유로코드", "bearing.en-1992", "bearing.aashto"],
  ["precast connections", "double-tee.angle", "fibre.top"],
])("%s finds %s and not %s", ([query, found, other]) => {
  expect(ids(searchFormulas(query))).toContain(found);
  expect(ids(searchFormulas(query))).not.toContain(other);
});

test("no words find everything, and a pattern's signs are only text", () => {
  expect([searchFormulas(" ").length, searchFormulas(".*(").length]).toEqual([formulas.length, 0]);
});

test("a rival takes the inputs that mean the same, and keeps its own table's", () => {
  const [schlaich, macGregor] = ["strut.schlaich", "strut.macgregor"].map((id) => library.get(id));
  expect(rivalInputs(macGregor, { beta: 1, fck: 30 }, schlaich)).toEqual({ beta: 0.68 });
  expect(rivalInputs(library.get("bursting.pti"), { P: 5, a: 1, h: 2 }, library.get("bursting.aashto"))).toEqual({
    P: 5,
    a: 1,
    h: 2,
    alpha: 0,
  });
  expect(rivalsOf(library.get("prism.tension-limit"))).toEqual([]);
});

test("a plotted line is the formula, and stops where its range does", () => {
  const pti = library.get("bursting.pti");
  const [{ points }] = formulaPlot(pti, pti.trace({ P: 2e6, a: 280, h: 600 }), "a", [0, 1200], [], english).lines;
  for (const [a, force] of points) {
    if (a > 0 && a <= 600) expectClose(force, 700 * (1 - a / 600), 1e-9);
    else expect(force).toBeNull();
  }
});

test("the units that the command line lists are the model's", () => {
  for (const kind of ["force", "moment", "span", "inertia", "lineLoad", "perLength", "stress", "area", "flow"])
    expect(parseQuantity(`1 ${modelUnit(kind)}`, kind, "us"), kind).toBe(1);
});

const asRival = (id, values, rivalId) => {
  const [formula, rival] = [library.get(id), library.get(rivalId)];
  return valueWithin(
    rival,
    rivalInputs(formula, { ...formula.defaults, ...startingValues(formula), ...values }, rival),
  );
};

test("a rival keeps its own code's constant for the cement", () => {
  expectClose(asRival("strength.ceb-fip-1990", { fck: 40, age: 3 }, "strength.kds"), 21.4, 0.05);
});

test("a rival has no value outside the range that it is meant for", () => {
  expect(asRival("strength.aci-318", { fck: 90 }, "strength.kds-24-14-21")).toBeGreaterThan(0);
  expect(asRival("strength.aci-318", { fck: 120 }, "strength.kds-24-14-21")).toBeNull();
});

test("only like quantities are rivals, and a prism's size is one input under either name", () => {
  const rivals = (id) => ids(rivalsOf(library.get(id)));
  expect([rivals("tie.strand.aci-318"), rivals("relaxation.aashto")]).toEqual([[], []]);
  expect(rivals("tie.strand.aashto-lrfd")).toHaveLength(4);
  expect(rivals("development.straight.aci-318").join()).not.toContain("hook");
  expect(rivals("development.hook.aci-318")).toEqual(["development.hook.aashto-lrfd", "development.hook.kds-14-20-52"]);
  expectClose(asRival("bursting.pti", { P: 1000, a: 100, h: 200 }, "prism.force"), 150);
});
