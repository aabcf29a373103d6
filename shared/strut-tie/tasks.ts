import type { Trajectory } from "../elastic/contours.ts";
import { guarded } from "../guarded.ts";
import { message, type Message } from "../i18n/message.ts";
import { at } from "../lists.ts";
import type { Draft } from "../model/draft.ts";
import { problemsFromIssues } from "../model/issues.ts";
import { isError, problemAt, type Problem, type Report } from "../model/problem.ts";
import { materialSchema } from "../model/schema.ts";
import { strutTieSchema, type StrutTieModel } from "../model/strut-tie-schema.ts";
import { quantity } from "../units/units.ts";
import { designTruss, solveTruss } from "./analyse-truss.ts";
import { placementFaults } from "./design/faults.ts";
import { flowOf } from "./elastic/flow.ts";
import { fitNodes, furthestMove, type Trial } from "./fit/fit.ts";
import { generateTruss } from "./generate/generate.ts";
import { buildRegion, type Region } from "./model/region.ts";
import { buildTruss, type Truss } from "./model/truss.ts";
import { massOf, tiesOf } from "./results/steel.ts";

// What a user may ask of one model besides its results. None of these changes the draft.

export interface Proposal {
  /** To take the place of the model's; left out where it is to stay as it is. */
  change?: Pick<StrutTieModel, "nodes" | "members">;
  /** What was done, or why nothing could be. Left out where `problems` say why. */
  says?: Message;
  succeeded: boolean;
  problems: Problem[];
}

interface Opened {
  region: Region | undefined;
  truss: () => Truss | undefined;
  report: Report;
  errors: () => Problem[];
}

/** With `bare`, the members may hold any mistake. */
function open(draft: Draft, index: number, bare: boolean): Opened {
  const [base, problems] = [["strutTieModels", index], [] as Problem[]];
  const report: Report = (path, reason, severity) =>
    void problems.push(problemAt(draft, [...base, ...path], reason, severity));
  const sound = (): boolean => !problems.some(isError);
  const materials = {
    draft,
    sound: (draft.materials ?? []).flatMap((each) => materialSchema.safeParse(each).data ?? []),
  };
  const parsed = strutTieSchema.safeParse({ ...draft.strutTieModels?.[index], ...(bare && { members: [] }) });
  if (!parsed.success) problems.push(...problemsFromIssues(draft, base, parsed.error));
  const region = parsed.data && buildRegion(parsed.data, materials, report, sound);
  return {
    region,
    report,
    truss: () => region && buildTruss(region, materials, report, sound),
    errors: () => problems.filter(isError),
  };
}

export function flowIn(draft: Draft, index: number, loading: number): Trajectory[] {
  const { region, report } = open(draft, index, true);
  return (region && guarded(() => flowOf(region, loading), report)) ?? [];
}

const nodesOf = ({ joints, points }: Truss): StrutTieModel["nodes"] =>
  joints.map(({ held: _held, outward: _outward, ...node }, index) => ({
    ...node,
    x: at(points, index)[0],
    y: at(points, index)[1],
  }));

const massIn = ({ truss, states }: Trial): ReturnType<typeof quantity> =>
  quantity(massOf(truss, tiesOf(truss, states)), "mass");

/** What keeps the nearest trial from fitting. */
function obstacleIn({ truss, states }: Trial): Message {
  const { checks, verdict } = designTruss(truss, states);
  const worst = checks.find(({ topic }) => topic !== "tie" && topic !== "crack");
  const ratio = quantity(Math.ceil(100 * (worst?.ratio ?? 0)) / 100, "number");
  return (
    verdict.faults[0]?.text ?? (worst ? message("fit.obstacle", { check: worst.title, ratio }) : message("open.noBody"))
  );
}

export function proposeFit(draft: Draft, index: number, onProgress?: (share: number) => void): Proposal {
  const { truss: build, report, errors } = open(draft, index, false);
  const found = guarded((): Omit<Proposal, "problems"> | undefined => {
    const truss = build();
    if (!truss) return undefined;
    const [fault] = placementFaults(truss);
    if (fault) return { succeeded: false, says: message("fit.first", { fault: fault.text }) };
    const { outcome, trial } = fitNodes(truss, { onProgress });
    if (outcome === "asDrawn") return { succeeded: true, says: message(truss.body ? "fit.asDrawn" : "fit.noBody") };
    if (outcome === "none" && !trial.balanced) return void solveTruss(truss, report);
    if (outcome === "none") return { succeeded: false, says: message("fit.none", { obstacle: obstacleIn(trial) }) };
    const moved = quantity(furthestMove(truss, trial.truss), "length");
    const before = solveTruss(truss, () => {});
    const says = before
      ? message("fit.moved", { moved, before: massIn({ ...trial, truss, states: before }), after: massIn(trial) })
      : message("fit.balanced", { moved });
    return { succeeded: true, says, change: { nodes: nodesOf(trial.truss), members: truss.source.members } };
  }, report);
  return { succeeded: false, ...found, problems: errors() };
}

export async function proposeTruss(
  draft: Draft,
  index: number,
  onProgress: (share: number) => void = () => {},
): Promise<Proposal> {
  const { region, report, errors } = open(draft, index, true);
  // Loaded on demand: nothing else needs its 3.5 MB.
  const highs = region && (await (await import("highs")).default());
  const found = guarded((): Omit<Proposal, "problems"> | undefined => {
    const { outcome, trial } = (highs && generateTruss(highs, region, report, onProgress)) ?? {};
    if (!trial) return undefined;
    const members = trial.truss.links.map(({ id, from, to }) => ({ id, from, to }));
    const made = message("generate.made", { members: members.length, mass: massIn(trial) });
    const fitted = outcome === "none" ? message("generate.unfitted", { made, obstacle: obstacleIn(trial) }) : made;

    // A node that no member meets would be an error, so it goes; but no load is ever taken away with it.
    const { joints, meeting, source } = trial.truss;
    const nodes = nodesOf(trial.truss).filter((_, node) => at(meeting, node).length);
    // A new node may have been given the name of an old one that nothing acts on.
    const isUsed = (name: string): boolean =>
      joints.some(({ id, outward }, node) => id === name && outward && at(meeting, node).length);
    const idle = (source.loads ?? []).findIndex(({ node }) => !isUsed(node));
    if (idle >= 0) {
      report(["loads", idle], message("problem.loadNotCarried"));
      return undefined;
    }
    const names = joints.flatMap(({ id }, node) => (at(meeting, node).length ? [] : [id])).join(", ");
    const says = names ? message("generate.unusedSupports", { made: fitted, names }) : fitted;
    return { succeeded: true, says, change: { nodes, members } };
  }, report);
  return { succeeded: false, ...found, problems: errors() };
}
