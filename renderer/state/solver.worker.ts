import { expose } from "comlink";
import { pictureOfPlane } from "../../shared/anchorage/fields.ts";
import { perform, type Outcome, type Task } from "../../shared/recalculation.ts";

/** What follows every edit. The search and the solid have workers of their own. */
const solver = { perform: (task: Task): Outcome => perform(task, { search: false, solid: false }), pictureOfPlane };

export type SolverCalls = typeof solver;

expose(solver);
