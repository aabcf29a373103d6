import { expect, test } from "vitest";
import { tryCalculation } from "../../shared/calculation.ts";
import { rivalInputs, rivalsOf } from "../../shared/codes/index/rivals.ts";
import { searchFormulas } from "../../shared/codes/index/search.ts";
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
