// The manual's comparisons with the papers, calculated from the examples.
import { readFileSync } from "node:fs";
import { analyse } from "../../shared/analyse.ts";
import { lossRates, paperGirders, parameters } from "../../shared/codes/yon-kim-2013/published.ts";
import { createPresenter } from "../../shared/i18n/presenter.ts";
import { factorRange, rangeText, strengthName } from "../../shared/report/strut-tie/view.ts";

const english = createPresenter("en", "si");
const { t } = english;

function solved(name, method) {
  const project = JSON.parse(readFileSync(new URL(`../../examples/girder-${name}.json`, import.meta.url), "utf8"));
  const [girder] = project.girders;
  girder.analysis = { ...girder.analysis, method };
  return analyse(project).girders[0];
}

export const markdown = (headings, rows) =>
  [
    `| ${headings.join(" | ")} |`,
    `|${"---|".repeat(headings.length)}`,
    ...rows.map((row) => `| ${row.join(" | ")} |`),
  ].join("\n");

export function paperTables() {
  const results = Object.fromEntries(
    paperGirders.map((name) => [name, ["rate-of-creep", "superposition"].map((method) => solved(name, method))]),
  );
  const pair = (stepByStep, oneStep) => `${stepByStep.toFixed(1)} (${oneStep.toFixed(1)})`.replaceAll("-", "−");
  const table4 = lossRates.flatMap(({ girder, at, ...published }) =>
    ["preTension", "preCompression"].map((rate, line) => [
      line ? "" : `${t(`paperGirder.${girder}`)}, ${at}`,
      t(`column.${rate}`),
      pair(...published[rate]),
      ...results[girder].map(({ places, oneStep }) => {
        const index = places.findIndex(({ kind }) => kind === at);
        return pair(places[index][rate], oneStep.find(({ source }) => source === "fitted").places[index][rate]);
      }),
    ]),
  );
  const table5 = paperGirders.map((girder) => {
    const [rate, superposed] = results[girder].map(({ places, reference }) => places[reference]);
    const ours = { ...rate, beta: rate.fitted };
    return [
      t(`paperGirder.${girder}`),
      ...Object.entries(parameters[girder]).map(([name, value]) => `${value.toFixed(3)} / ${ours[name].toFixed(3)}`),
      superposed.fitted.toFixed(3),
    ];
  });
  return [
    markdown(["Girder and place", "Loss of", "Paper", "Rate of creep", "Superposition"], table4),
    markdown(["Girder", "ρc", "κc", "κs", "γM", "Δφ", "β", "β, superposition"], table5),
  ];
}

/** Kim, Yoon & Lee (2017), Table 3: the tension in N/mm, and k. */
const published = {
  SF: [169, 0.37],
  CF: [298, 0.42],
  AF: [524, 0.17],
  SIF: [185, 0.38],
  CIF: [328, 0.42],
  AIF: [541, 0.16],
  "SFE4-00": [292, 0.17],
  "SFE4-01": [260, 0.21],
  "SFE4-02": [202, 0.28],
  "SFE4-03": [160, 0.42],
};

export function studyTable() {
  const study = JSON.parse(readFileSync(new URL("../../examples/anchor-study.json", import.meta.url), "utf8"));
  const anchorages = study.anchorages
    .filter(({ id }) => id in published)
    .map((each) => ({ ...each, solid: { ...each.solid, finer: true } }));
  const rows = analyse({ ...study, anchorages }, { search: false }).anchorages.map(
    ({
      id,
      solid: {
        axes: [{ tension, finer, k }],
      },
    }) => [id, published[id][0], tension.toFixed(0), finer.toFixed(0), published[id][1], k.toFixed(2)],
  );
  return markdown(["Block", "Paper, N/mm", "Anchorspan", "On the finer mesh", "k, paper", "k, Anchorspan"], rows);
}

/** Yun & Seok (2000), Tables 2 and 3: the least and the greatest factor, and the steel of tie 8 in in². */
const yunSeok = {
  "aashto-1994": [0.85, 0.85, 2.87],
  "aci-draft": [0.55, 0.72, 2.89],
  alshegeir: [0.5, 0.95, 2.89],
  bergmeister: [0.71, 0.71, 2.89],
  "ceb-fip-1990": [0.33, 0.33, 3.47],
  macgregor: [0.61, 0.76, 3.09],
  marti: [0.6, 0.6, 2.98],
  nielsen: [0.53, 0.53, 3.03],
  "ramirez-breen": [0.42, 0.42, 3.18],
  schlaich: [0.68, 0.85, 2.84],
  yun: [0.52, 1, 2.85],
};

export function strutModelsTable() {
  const [iBeam, deepBeam] = ["i-beam", "deep-beam"].map((name) => {
    const project = JSON.parse(readFileSync(new URL(`../../examples/strut-tie-${name}.json`, import.meta.url), "utf8"));
    return analyse(project, { compare: true }).strutTieModels[0].comparison.filter(({ strutModel }) => strutModel);
  });
  const steel = [
    Object.values(yunSeok).map(([, , area]) => area),
    ...[iBeam, deepBeam].map((rows) =>
      rows.map(({ fit, tieAreas }) => (fit === "none" ? Infinity : Math.max(...tieAreas))),
    ),
  ];
  return markdown(
    ["Strength model", "ν, paper", "ν, our I-beam", "Steel, paper", "Steel, our I-beam", "Steel, our deep beam"],
    iBeam.map((row, index) => [
      strengthName(row, english),
      rangeText(yunSeok[row.strutModel].slice(0, 2)),
      rangeText(factorRange(row)),
      ...steel.map((areas) => (areas[index] === Infinity ? "No fit" : (areas[index] / Math.min(...areas)).toFixed(2))),
    ]),
  );
}
