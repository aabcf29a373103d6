import { proxy } from "comlink";
import { useEffect, useState } from "react";
import { create } from "zustand";
import type { Trajectory } from "../../shared/elastic/contours.ts";
import { message, type Message } from "../../shared/i18n/message.ts";
import type { Draft, StrutTieDraft } from "../../shared/model/draft.ts";
import type { Proposal } from "../../shared/strut-tie/tasks.ts";
import { editModel, useProject } from "../state/project.ts";
import type { Compared } from "./job.worker.ts";
import { Lane } from "./lane.ts";

// The work on a strut-and-tie model that is too slow to follow each edit.

type Task = "fit" | "generate";

interface ReworkState {
  running: { task: Task; index: number; share: number } | undefined;
  /** With the model as it was left. */
  outcome: (Proposal & { model: StrutTieDraft | undefined }) | undefined;
}

export const useRework = create<ReworkState>(() => ({ running: undefined, outcome: undefined }));

const [reworking, comparing, flowing] = [new Lane(), new Lane(), new Lane()];

/** It is shown beside the model until that changes. */
export function tellAbout(index: number, says: Message, succeeded: boolean): void {
  useRework.setState({
    outcome: { succeeded, says, problems: [], model: useProject.getState().draft.strutTieModels?.[index] },
  });
}

export function stopRework(): void {
  reworking.stop();
  useRework.setState({ running: undefined });
}

/** Its change is one step of undo. Any edit meanwhile stops it: the answer would be for another model. */
export async function rework(task: Task, index: number): Promise<void> {
  const { draft } = useProject.getState();
  const modelNow = (): StrutTieDraft | undefined => useProject.getState().draft.strutTieModels?.[index];
  const onProgress = (share: number): void =>
    useRework.setState(({ running }) => ({ running: running && { ...running, share } }));
  const unsubscribe = useProject.subscribe(({ draft: { materials } }) => {
    if (modelNow() === draft.strutTieModels?.[index] && materials === draft.materials) return;
    stopRework();
    tellAbout(index, message("text.stoppedByEdit"), false);
  });
  useRework.setState({ running: { task, index, share: 0 }, outcome: undefined });
  const proposal = await reworking.run(
    (calls) => calls[task](draft, index, proxy(onProgress)),
    (problems): Proposal => ({ succeeded: false, problems }),
  );
  unsubscribe();
  if (!proposal) return;
  editModel(index, (model) => Object.assign(model, proposal.change));
  useRework.setState({ running: undefined, outcome: { ...proposal, model: modelNow() } });
}

/** A project of one model, as text: it is both the job's input and the key of its answer. */
function useAlone(
  index: number | undefined,
  trim: (model: StrutTieDraft) => StrutTieDraft = (model) => model,
): string | undefined {
  return useProject(({ draft: { materials, strutTieModels } }) => {
    const model = strutTieModels?.[index ?? -1];
    return model && JSON.stringify({ name: model.id, materials, strutTieModels: [trim(model)] });
  });
}

/** Only the nodes with a load or a support bear on the elastic stresses. */
const withoutTruss = (model: StrutTieDraft): StrutTieDraft => ({
  ...model,
  nodes: model.nodes.filter(({ id, fix }) => fix ?? model.loads?.some(({ node }) => node === id)),
  members: [],
});

/** Milliseconds without an edit, after which the flow is found again. */
const pause = 150;

/** Undefined until it is known for the model as it now is. */
export function useFlow(index: number | undefined, combination: number): Trajectory[] | undefined {
  const project = useAlone(index, withoutTruss);
  const [found, setFound] = useState<{ project: string; combination: number; lines: Trajectory[] }>();
  useEffect(() => {
    if (!project) return undefined;
    async function find(text: string): Promise<void> {
      const lines = await flowing.run(
        (calls) => calls.flow(JSON.parse(text) as Draft, 0, combination),
        () => [],
      );
      if (lines) setFound({ project: text, combination, lines });
    }
    const timer = setTimeout(() => void find(project), pause);
    return () => clearTimeout(timer);
  }, [project, combination]);
  return found?.project === project && found?.combination === combination ? found.lines : undefined;
}

interface Comparing {
  answer: Compared | undefined;
  share: number;
  stopped: boolean;
  setStopped: (stopped: boolean) => void;
}

/** Runs for as long as it is on show. */
export function useComparison(index: number): Comparing {
  const project = useAlone(index);
  const [found, setFound] = useState<{ project: string; answer: Compared }>();
  const [share, setShare] = useState(0);
  const [stopped, setStopped] = useState(false);
  useEffect(() => {
    if (!project || stopped) return undefined;
    void comparing
      .run(
        (calls) =>
          calls.compare(
            JSON.parse(project) as Draft,
            proxy((done: number) => setShare(done)),
          ),
        (problems) => ({ rows: undefined, problems }),
      )
      .then((answer) => answer && setFound({ project, answer }));
    return () => comparing.stop();
  }, [project, stopped]);
  return { answer: found?.project === project ? found?.answer : undefined, share, stopped, setStopped };
}
