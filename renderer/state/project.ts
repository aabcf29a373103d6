import { notifications } from "@mantine/notifications";
import { produce } from "immer";
import { create } from "zustand";
import type { ChosenFile } from "../../shared/api.ts";
import { afterEdit } from "../../shared/bridge/after-edit.ts";
import { withLinks } from "../../shared/bridge/links.ts";
import type { Message } from "../../shared/i18n/message.ts";
import type { AnchorageDraft, Draft, GirderDraft, StrutTieDraft } from "../../shared/model/draft.ts";
import { valueAt, type Path } from "../../shared/model/problem.ts";

import { currentPresenter } from "./view.ts";

export { assign } from "../../shared/model/assign.ts";

interface ProjectState {
  draft: Draft;
  /** As it was opened or last saved. */
  saved: Draft;
  file: ChosenFile | undefined;
  past: Draft[];
  future: Draft[];
  /** The field being typed in: its keystrokes are one step of undo. */
  typingIn: string | undefined;
}

const historyLength = 500;

function opened(draft: Draft, file?: ChosenFile): ProjectState {
  return { draft, saved: draft, file, past: [], future: [], typingIn: undefined };
}

export const useProject = create<ProjectState>(() => opened({ name: "" }));

export const isUnsaved = ({ draft, saved }: ProjectState): boolean => draft !== saved;

export function load(draft: Draft, file?: ChosenFile): void {
  useProject.setState(opened(withLinks(draft), file));
}

/** In passing; a new notice takes the place of the last. */
export function tell(says: Message): void {
  notifications.clean();
  notifications.show({ message: currentPresenter().say(says), withCloseButton: false, autoClose: 5000 });
}

/** As one step of undo. */
export function replace(next: Draft, field?: Path): void {
  useProject.setState(({ draft, past, typingIn }) => {
    if (next === draft) return {};
    const key = field?.join("/");
    const sameStep = key !== undefined && key === typingIn;
    return { draft: next, past: sameStep ? past : [...past.slice(-historyLength), draft], future: [], typingIn: key };
  });
}

/** Linked items follow. */
export function edit(change: (draft: Draft) => void, field?: Path): void {
  const before = useProject.getState().draft;
  const after = produce(before, (changing: Draft) => {
    change(changing);
  });
  const { draft, says } = afterEdit(before, after);
  replace(draft, field);
  if (says) tell(says);
}

export function editAnchorage(index: number, change: (anchorage: AnchorageDraft) => void): void {
  edit(({ anchorages }) => anchorages?.[index] && change(anchorages[index]));
}

export function editGirder(index: number, change: (girder: GirderDraft, project: Draft) => void): void {
  edit((draft) => draft.girders?.[index] && change(draft.girders[index], draft));
}

/** Changes that follow one another with the same `step` are undone together. */
export function editModel(index: number, change: (model: StrutTieDraft) => void, step?: Path): void {
  edit(
    ({ strutTieModels }) => strutTieModels?.[index] && change(strutTieModels[index]),
    step && ["strutTieModels", index, ...step],
  );
}

export function removeAt(path: Path): void {
  edit((draft) => (valueAt(draft, path.slice(0, -1)) as unknown[]).splice(Number(path.at(-1)), 1));
}

export function finishTyping(): void {
  useProject.setState({ typingIn: undefined });
}

export function undo(): void {
  useProject.setState(({ draft, past, future }) => {
    const before = past.at(-1);
    return before ? { draft: before, past: past.slice(0, -1), future: [draft, ...future], typingIn: undefined } : {};
  });
}

export function redo(): void {
  useProject.setState(({ draft, past, future: [after, ...future] }) =>
    after ? { draft: after, past: [...past, draft], future, typingIn: undefined } : {},
  );
}
