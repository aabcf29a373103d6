import { expect, test } from "vitest";
import { reportHtml } from "../../main/services/reports.ts";
import { formulas } from "../../shared/codes/library.ts";
import { anchorspan, printed, scratch } from "../support/command-line.ts";
import { example } from "../support/projects.ts";

const draft = example("connections");
const options = { language: "en", units: "us", paper: "A4", detail: "full" };

test("run lists each limit state with what is left unchecked, and --strict minds a failing connection", async () => {
  const { write } = scratch();
  const { status, out } = await anchorspan("run", write("a.json", draft), "--strict", "--units", "us");
  expect(status).toBe(0);
  for (const words of [
    /Concrete and bars below \(governs\) +16.2/,
    /PCI \(1998\) and ACI 318-95/,
    /Not checked: the concrete around the studs/,
    /Published, not calculated/,
    /Greatest tension/,
  ])
    expect(out).toMatch(words);
  const overloaded = { ...draft, connections: [{ ...draft.connections[1], load: 2e5 }] };
  expect((await anchorspan("run", write("b.json", overloaded), "--strict")).status).toBe(1);
});

test("formulas lists them all with their inputs, or those that have the words", async () => {
  const all = JSON.parse((await anchorspan("formulas", "--json")).out);
  expect(all.map(({ id, inputs }) => [id, inputs.map(({ name }) => name)])).toEqual(
    formulas.map(({ id, inputs }) => [id, Object.keys(inputs)]),
  );
  const { out } = await anchorspan("formulas", "bursting", "PTI", "--language", "ko");
  expect(out).toMatch(/^bursting.pti: .*\(N\)\n[^]*\n  a: [가-힣 ]+.*\(mm\)/);
  expect(out).not.toContain("guyon");
});

test.for(["en", "ko"])("after the project's, each summary is one Letter page in %s", async (language) => {
  const { pages } = await printed(draft, "--summary", "--paper", "Letter", "--language", language);
  expect(pages).toHaveLength(1 + 5);
});

test("the full report works every limit state, can hold one item alone, and keeps a name as text", async () => {
  const named = {
    ...draft,
    connections: draft.connections.map((each, index) => (index ? each : { ...each, id: "<i>$\\frac</i>" })),
  };
  const whole = await reportHtml(named, options);
  expect(whole.match(/class="outcome"/g)).toHaveLength(6 + 8 + 2 + 2);
  expect(whole).toContain("&lt;i&gt;$\\frac&lt;/i&gt;");
  expect(whole.slice(whole.indexOf("<body>"))).not.toMatch(/NaN|undefined|Infinity|\{\{\w+\}\}/);
  const one = await reportHtml(named, { ...options, connection: "BT-1" });
  expect([one.includes("Precast connection: BT-1"), one.includes("Fibre stresses")]).toEqual([true, false]);
});

test("the drawings show the welds of upper and lower bars, and every length of a double tee's welds and studs", async () => {
  const [edge, tee] = draft.connections;
  const drawn = async (connection, label) => {
    const html = await reportHtml({ name: "Test", connections: [connection] }, { ...options, units: "si" });
    return html.match(new RegExp(`aria-label="${label}".*?</svg>`, "s"))[0];
  };
  const both = await drawn({ ...edge, arrangement: "concreteAndBarsBothSides" }, "Side view");
  expect(both.match(/class="weld"/g)).toHaveLength(8);
  const plan = await drawn({ ...tee, returnLength: 61, teeWeldLength: 117, studEdge: 33 }, "Plan");
  for (const length of [61, 117, 33]) expect(plan).toMatch(new RegExp(`>${length}.mm<`));
});

test("formulas names the units of an expression that has its own", async () => {
  expect((await anchorspan("formulas", "coil-rod.pbt-1.shear")).out).toMatch(/= 15.2 +\(kips?\)/);
  expect((await anchorspan("formulas", "development.straight.aci-318-95")).out).toContain("db (in), fy (ksi)");
});
