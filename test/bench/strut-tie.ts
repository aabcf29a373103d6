import { regionTemplates } from "../../shared/model/strut-tie-templates/templates.ts";
import { proposeTruss } from "../../shared/strut-tie/tasks.ts";
import { box } from "../support/box.ts";
import { panelled, trussProject } from "../support/truss-models.ts";
import { shown, timed, within } from "./timing.ts";

function solving(name, model, isAsNamed) {
  const project = trussProject(model);
  const done = ({ strutTieModels: [result] }) => result?.checks.length > model.members.length && isAsNamed(result);
  timed(project, 100, done);
  return within(`Strut-and-tie model of ${model.members.length} members, ${name}`, timed(project, 101, done), 16);
}

async function generating(model) {
  const start = performance.now();
  const { change, problems } = await proposeTruss(trussProject({ ...model, members: [] }), 0);
  if (!change) throw new Error(`Not generated: ${JSON.stringify(problems)}`);
  const time = performance.now() - start;
  return { median: time, fastest: time };
}

export async function strutTieLines() {
  const { build, sizes } = regionTemplates.deepBeam;
  const opening = box(500, 800, 900, 1200);
  const crossed = panelled(20, 20);
  const stiff = { ...crossed, members: crossed.members.map((member) => ({ ...member, stiffness: 1e9 })) };
  return [
    within(
      "A truss generated for the deep beam, the optimiser's loading included",
      await generating(build(sizes)),
      3000,
    ),
    { text: `The same round an opening: ${shown(await generating({ ...build(sizes), voids: [opening] }))}` },
    solving("determinate", panelled(25), ({ redundancy }) => redundancy === 0),
    solving("20 redundant, stiffness given", stiff, ({ redundancy }) => redundancy === 20),
    solving("20 redundant, stiffness iterated", crossed, ({ combinations }) => combinations[0].rounds > 1),
  ];
}
