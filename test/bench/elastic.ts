import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import os from "node:os";
import path from "node:path";
import { recruitThreads as recruit } from "../../main/services/helpers.ts";
import { analyse } from "../../shared/analyse.ts";
import { solidSpecOf, withSolid } from "../../shared/anchorage/fields.ts";
import { analyseSolid } from "../../shared/anchorage/solid/analyse-solid.ts";
import { prepare } from "../../shared/anchorage/solid/solve.ts";
import { recover } from "../../shared/elastic/solid/field.ts";
import { stiffnessOf } from "../../shared/elastic/solid/wedge.ts";
import { superposed } from "../../shared/elastic/sums.ts";
import { forget } from "../../shared/memo.ts";
import { solveCases } from "../../shared/numerics/sparse/cholesky.ts";
import { differencesFromCalculix, hasCalculix, runCalculix, solidOf } from "../support/solids.ts";
import { commandLine, example, measured, timesAsLong, within } from "./timing.ts";

const seconds = ({ median }) => `${(median / 1000).toFixed(1)} s`;

function fromNothing(runs, work) {
  return measured(runs, () => {
    forget();
    work();
  });
}

function againstCalculix(project, folder) {
  const [file, deck] = ["box.json", "box.inp"].map((name) => path.join(folder, name));
  writeFileSync(file, JSON.stringify(project));
  let run;
  const ours = measured(1, () => (run = commandLine("run", file, "--json")));
  const { unknowns } = JSON.parse(run.stdout).anchorages[0].solid;
  const lines = [
    { text: `Box end as a solid, ${unknowns} unknowns, the whole of \`run --json\`: ${seconds(ours)}` },
    { text: `Its peak memory: ${(run.bytes / 1e9).toFixed(2)} GB (target: under 1.5)`, met: run.bytes < 1.5e9 },
  ];
  if (!hasCalculix) return [...lines, { text: "CalculiX (ccx) is not installed, so nothing was compared", met: false }];
  commandLine("export", "calculix", file, "--out", deck);
  const theirs = measured(1, () => runCalculix(deck, 2));
  const [ratio, differences] = [theirs.median / ours.median, differencesFromCalculix(deck, solidOf(project))];
  const worst = 100 * Math.max(...differences);
  return [
    ...lines,
    {
      text: `CalculiX on two threads: ${seconds(theirs)}, ${ratio.toFixed(1)} times as long (target: 2 or more; goal: 5)`,
      met: ratio >= 2,
    },
    {
      text: `Its stresses at ${differences.length} nodes differ by at most ${worst.toFixed(2)} % (target: 1)`,
      met: worst <= 1,
    },
  ];
}

export function solidLines() {
  const project = example("box-girder-end");
  const [anchorage] = project.anchorages;
  anchorage.solid = {};
  const one = fromNothing(1, () => {
    const { model, plan } = prepare(solidSpecOf(project, anchorage.id));
    const all = superposed(
      model.loads,
      model.loads.map(() => 1),
    );
    recover(model.mesh, solveCases(plan, stiffnessOf(model.mesh), [all], { recruit }));
  });
  const every = fromNothing(
    1,
    () => withSolid(project, anchorage.id, (task) => analyseSolid(task, { recruit })).outcome.axes,
  );
  const folder = mkdtempSync(path.join(os.tmpdir(), "anchorspan-"));
  try {
    return [
      ...againstCalculix(project, folder),
      timesAsLong(`Every stage with its axes and cuts, against ${seconds(one)} for one load case`, every, one, 1.5),
    ];
  } finally {
    rmSync(folder, { recursive: true });
  }
}

export function planeLines() {
  const project = example("box-girder-end");
  const run = () => analyse(project, { search: false }).anchorages[0].orders[0].peakBursting.elastic;
  const [{ orders }] = project.anchorages;
  const changed = () => {
    orders[0].steps.push(...orders[0].steps.splice(1, 1));
    run();
  };
  return [
    within("Both planes of the box end, meshed and solved, with all its orders", fromNothing(7, run), 1000),
    within("A changed order after that", measured(51, changed), 50),
  ];
}

/** Twenty anchors of unequal force, each a step. */
function grid(columns) {
  const project = example("box-girder-end");
  const [width, height] = [360 * columns, 7000 / columns];
  const anchors = Array.from({ length: 20 }, (_, index) => ({
    id: `T${index}`,
    x: 180 + 360 * (index % columns),
    y: 175 + 350 * Math.floor(index / columns),
    width: 200,
    height: 200,
    force: 1e6 + 5e4 * ((7 * index) % 11),
  }));
  const { id, concrete, rebar, strengthAtStressing } = project.anchorages[0];
  const outline = [
    [0, 0],
    [width, 0],
    [width, height + 300],
    [0, height + 300],
  ];
  const orders = [{ id: "listed", steps: anchors.map((anchor) => [anchor.id]) }];
  return { ...project, anchorages: [{ id, concrete, rebar, strengthAtStressing, outline, anchors, orders }] };
}

export function searchLines() {
  const box = example("box-girder-end");
  const names = box.anchorages[0].anchors.map(({ id }) => id);
  box.anchorages[0].orders[0].steps = [
    ...names.slice(0, 18).map((name) => [name]),
    names.slice(18, 20),
    names.slice(20),
  ];
  const projects = [
    ["the box end", box],
    ...[1, 2, 4].map((columns) => [`${columns} × ${20 / columns} anchors`, grid(columns)]),
  ];
  return projects.map(([name, project]) =>
    within(
      `The proven best of 20 steps by both methods, ${name}`,
      fromNothing(1, () => {
        const found = Object.values(analyse(project).anchorages[0].bestOrder);
        if (!found.every(({ proven, steps }) => proven && steps.length === 20)) throw new Error("Not proven");
      }),
      10_000,
    ),
  );
}
