import type { GirderModel } from "../model/build.ts";
import type { Stage } from "../model/stages.ts";
import { StagedGirder, type TimeRule } from "./staged-girder.ts";

type Look = (day: number, girder: StagedGirder) => void;

export interface Run extends TimeRule {
  /** Between the steps. They include the day of every event. */
  days: number[];
  /** Called for each of the model's states. */
  onState?: Look;
  /** Called at the end of every step, and after the events of a day. */
  onStep?: (day: number, girder: StagedGirder, afterEvents: boolean) => void;
  /** Called after each event. */
  onStage?: (stage: Stage, girder: StagedGirder) => void;
}

/** Takes a girder from its first event to its last day, and gives it as it then stands. */
export function follow(model: GirderModel, { days, onState, onStep, onStage, ...rule }: Run): StagedGirder {
  const girder = new StagedGirder(model, rule);
  const stagesOn = Map.groupBy(model.stages, ({ day }) => day);
  const states = onState ? model.days.states.toReversed() : [];
  for (const [index, day] of days.entries()) {
    const stages = stagesOn.get(day);
    if (stages) {
      for (const stage of stages) {
        girder.apply(stage);
        onStage?.(stage, girder);
      }
      girder.closeDay(stages.flatMap((stage) => (stage.kind === "stress" ? [stage.member] : [])));
      onStep?.(day, girder, true);
    }
    const next = days[index + 1] ?? Infinity;
    for (let state = states.at(-1); state !== undefined && state < next; state = states.at(-1)) {
      if (state > day) girder.solveStep(day, state);
      onState?.(state, girder);
      states.pop();
    }
    if (next === Infinity) break;
    girder.takeStep(day, next);
    onStep?.(next, girder, false);
  }
  return girder;
}
