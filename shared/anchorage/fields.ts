import { withLinks } from "../bridge/links.ts";
import type { PlaneName } from "../codes/basis.ts";
import type { StressPicture } from "../elastic/contours.ts";
import { guarded } from "../guarded.ts";
import { inputsOf } from "../model/anchorage-inputs.ts";
import type { Draft } from "../model/draft.ts";
import { problemAt, type Problem, type Report } from "../model/problem.ts";
import { designOf, planeStressOf } from "./analyse-anchorage.ts";
import { planePicture, type PlaneComponent } from "./elastic/picture.ts";
import { createEndBlock } from "./end-block.ts";
import { planSolid, specOf, type SolidTask } from "./solid/analyse-solid.ts";
import type { SolidSpec } from "./solid/spec.ts";

// Stress fields are too large to be part of the results. These find them again, from what `analyse` has kept if it can.

export interface PlaneView {
  plane: PlaneName;
  shares: number[];
  component: PlaneComponent;
  reaction?: number;
}

export function pictureOfPlane(
  draft: Draft,
  name: string,
  { plane, shares, component, reaction }: PlaneView,
): StressPicture {
  const { anchorage, concrete, fy } = inputsOf(withLinks(draft), name);
  return planePicture(planeStressOf(designOf(anchorage, fy, concrete.poisson), plane), shares, component, reaction);
}

export function solidSpecOf(draft: Draft, name: string): SolidSpec {
  const { anchorage, concrete, fy } = inputsOf(withLinks(draft), name);
  return specOf(anchorage, concrete, createEndBlock(anchorage, fy, concrete.poisson));
}

/** Works on one anchorage's solid, the usual one if none is asked for, without its planes. There is no outcome after an error. */
export function withSolid<Outcome>(
  draft: Draft,
  name: string,
  work: (task: SolidTask) => Outcome,
): { outcome?: Outcome; problems: Problem[] } {
  const problems: Problem[] = [];
  const index = (draft.anchorages ?? []).findIndex(({ id }) => id === name);
  const report: Report = (path, reason, severity) =>
    void problems.push(problemAt(draft, ["anchorages", index, ...path], reason, severity));
  const { anchorage, concrete, fy } = inputsOf(withLinks(draft), name);
  const outcome = guarded(() => {
    const task = planSolid(anchorage, concrete, fy, report);
    return task && work(task);
  }, report);
  return { outcome, problems };
}
