// The manual's validation page, from the values that the reference tests hold and from the formulas' own sources.
import { analyse } from "../../shared/analyse.ts";
import { formulas } from "../../shared/codes/library.ts";
import { startingConnection, withPreset } from "../../shared/connection/presets.ts";
import { sourceText } from "../../shared/report/tables/table.ts";
import { cases, resultAt } from "./cases.ts";
import { connected, kip, ksi } from "./connections.ts";
import { markdown } from "./paper-tables.ts";
import { english } from "./projects.ts";
import { knifeEdges, strutFactors } from "./published.ts";
import { deepBeam, designed, grid, having, named } from "./trusses.ts";

const figure = (value) =>
  (Math.abs(value) < 1e-9 ? 0 : value)
    .toLocaleString("en", { maximumSignificantDigits: 4, notation: Math.abs(value) < 1e7 ? "standard" : "scientific" })
    .replaceAll("-", "−");

function difference(theirs, ours) {
  if (Math.abs(theirs) < 1e-9) return figure(ours);
  const percent = Number((100 * (ours / theirs - 1)).toFixed(2));
  return `${percent > 0 ? "+" : percent < 0 ? "−" : ""}${Math.abs(percent).toFixed(2)} %`;
}

const beside = (theirs, ours) => [figure(theirs), figure(ours), difference(theirs, ours)];
const columns = ["Theirs", "Ours", "Difference"];

function solvedCase({ project, expect: expected, ...rest }) {
  const results = analyse(project);
  const values = expected
    .filter(({ value }) => typeof value === "number")
    .map((each) => ({ ...each, ours: resultAt(results, each.path) }));
  return { ...rest, project, values };
}

function labelOf(path, { calculations = [] }) {
  const calculation = calculations.find(({ id }) => path === `calculations[id=${id}].value`);
  if (!calculation) return `\`${path.replace(/^[^.]*\./, "")}\``;
  const inputs = Object.entries(calculation.inputs).map(([name, value]) => `${name} ${figure(value)}`);
  return `\`${calculation.formula}\`: ${inputs.join(", ")}`;
}

const everyValue = (group) =>
  markdown(
    ["Quantity", ...columns],
    group.flatMap(({ name, project, values }) =>
      values.map(({ path, value, ours }) => [
        group.length > 1 ? /solid-(.*)\.json/.exec(name)[1] : labelOf(path, project),
        ...beside(value, ours),
      ]),
    ),
  );

function worstValue({ about, source, project, values }) {
  const used = ({ value, ours, tolerance }) => Math.round((1000 * Math.abs(ours - value)) / tolerance);
  const [{ path, value, ours, tolerance }] = values.toSorted((a, b) => used(b) - used(a));
  return [`${about} *${source}*`, values.length, labelOf(path, project), ...beside(value, ours), figure(tolerance)];
}

function knifeEdgeTable() {
  const arrangements = ["barsOnly", "concreteAndBarsBelow", "concreteAndBarsBothSides"];
  const rows = knifeEdges.map(([name, ...printed]) => {
    const { capacity } = connected(withPreset(startingConnection("knife-edge", "K"), name));
    return [name, ...arrangements.map((each, index) => beside(printed[index], capacity[each] / kip).join(" / "))];
  });
  return markdown(["Support", "Bars only", "Concrete and bars below", "Concrete and bars on both sides"], rows);
}

function strutTable() {
  const rows = strutFactors.map(([strutModel, ...printed]) => [
    `\`${strutModel}\``,
    ...["fan", "arch", "prism"].map((strutClass, index) => {
      const model = having(deepBeam({ strutModel, crackSteel: grid() }), { "A-B": { strutClass } });
      const { members } = designed(model, { fck: 5 * ksi, fy: 60 * ksi });
      return beside(printed[index], named(members, "A-B").strut.factor).join(" / ");
    }),
  ]);
  return markdown(["Strength model", "Struts 1 and 2", "Struts 3 and 4", "Struts 5 and 6"], rows);
}

function unconfirmedTable() {
  const byDocument = Map.groupBy(
    formulas.filter(({ source }) => source.unconfirmed),
    ({ source: { document } }) => sourceText({ document }, english),
  );
  return markdown(
    ["Document", "Formulas, and their clauses"],
    [...byDocument].map(([document, all]) => [
      document,
      all.map(({ id, source: { clause } }) => `\`${id}\`${clause ? ` (${clause})` : ""}`).join(", "),
    ]),
  );
}

const notReproduced = markdown(
  ["Source", "What", "Why"],
  [
    [
      "Im, Bahang & Lee",
      "[The steel by their truss](methods.md#validation)",
      "Its section and truss are only in figures that were not available",
    ],
    [
      "Yon & Kim (2013)",
      "[Tables 4 and 5](girder-examples.md)",
      "So are its sections and tendons. Its finding on β holds",
    ],
    [
      "Yun & Seok (2000)",
      "[Table 2, Yun's column and AASHTO's angles; Table 3](strut-and-tie.md#beside-the-paper)",
      "So are the sizes of its examples",
    ],
    [
      "Kim, Yoon & Lee (2017)",
      "[The castings' tension, and the depth of its peak](elastic.md#the-anchor-study)",
      "It does not dimension its castings, so ours are plain shapes. Why our peak is deeper, and moves less with inclination, is not known",
    ],
    [
      "PCI (1998)",
      "[BT-1](connections.md#double-tee-to-inverted-tee-beam); PBT-1 and PBT-2",
      "BT-1's sizes are ours. The coil rods' capacities are quoted, not calculated",
    ],
  ],
);

export function validationPage() {
  // The printed tables of these two are given whole, below.
  const repeated = /^(connection-knife-edge|truss-strut-strengths)/;
  const all = cases.filter(({ name, refused }) => !refused && !repeated.test(name)).map(solvedCase);
  const published = [
    ["Im, Bahang & Lee, section 4.1: symmetric prisms", /^anchorage-prism-table/],
    ["Kim, Yoon & Lee (2017), Table 3: tension on the anchor's axis, N/mm", /^elastic-solid/],
    [
      "Ahmad, course SAB 4323, Example 4.3: friction and anchor set, linearised there (quoted second-hand)",
      /^girder-friction/,
    ],
  ];
  const others = all.filter(({ name }) => !published.some(([, names]) => names.test(name)));
  return `${[
    "# Validation",
    `\`npm run docs\` calculates this page from the reference tests' values, and a test fails when it is out of date. Units are N, mm, MPa
and days unless named. The difference is ours over theirs, less one. Each method's page lists its tests of equilibrium, invariance and
convergence.`,
    "## Published values",
    ...published.flatMap(([title, names]) => [`### ${title}`, everyValue(all.filter(({ name }) => names.test(name)))]),
    "### PCI (1998), Table 2: knife-edge supports, kips",
    "Each cell is theirs / ours / the difference.",
    knifeEdgeTable(),
    "### Yun & Seok (2000), Table 2: strength factors",
    "Each cell is theirs / ours / the difference. The paper prints two decimals, and ours round to them.",
    strutTable(),
    "## Independent calculations",
    `These share no code with Anchorspan. Each row shows the value that uses most of its tolerance; all are in \`test/cases\`.`,
    markdown(["Case and source", "Values", "The worst", ...columns, "Tolerance"], others.map(worstValue)),
    "## Not reproduced",
    notReproduced,
    "## Unconfirmed clauses",
    "These were not compared with the document's own text. Every result that rests on one is marked † or *unconfirmed*.",
    unconfirmedTable(),
  ].join("\n\n")}\n`;
}
