// A process that saves two projects over one file in turn, until it is killed.
import { readFileSync } from "node:fs";
import { writeProject } from "../../main/services/projects.ts";

const [file, source] = process.argv.slice(2);
const drafts = JSON.parse(readFileSync(source, "utf8"));
await writeProject(file, drafts[0]);
process.stdout.write("saving");
for (let turn = 1; ; turn++) await writeProject(file, drafts[turn % 2]);
