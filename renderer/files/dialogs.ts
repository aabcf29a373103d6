import { create } from "zustand";
import type { ChosenFile, Purpose, Recoverable } from "../../shared/api.ts";
import type { Source } from "../../shared/exchange/source.ts";
import type { Target } from "../../shared/exchange/targets.ts";
import type { Message } from "../../shared/i18n/message.ts";
import type { Draft } from "../../shared/model/draft.ts";
import type { Path } from "../../shared/model/problem.ts";

export type UnsavedAnswer = "save" | "discard" | "cancel";
export type ChangedAnswer = "saveAs" | "overwrite" | "cancel";
export type RecoveryAnswer = "recover" | "discard" | "later";

/** A file for one target; or the clipboard's text for the grid of a list, from its row and cell. */
export type ImportJob =
  | { target: Target; source: Source; file: ChosenFile }
  | { list: Path; label: string; row: number; cell: number; text: string };

type Question =
  | { kind: "unsaved"; answer: (answer: UnsavedAnswer) => void }
  | { kind: "file"; purpose: Purpose; name: string; answer: (file: ChosenFile | null) => void }
  | { kind: "inUse"; name: string; affects: Message; users: Message[]; answer: (deletes: boolean) => void }
  | { kind: "import"; job: ImportJob; answer: (draft: Draft | undefined) => void }
  | { kind: "changed"; reason: Message; answer: (answer: ChangedAnswer) => void }
  | { kind: "recovery"; edits: Recoverable; answer: (answer: RecoveryAnswer) => void }
  | { kind: "refusal"; reasons: Message[]; answer: () => void };

/** The one question that the window is asking, if any. */
export const useDialog = create<{ question?: Question }>(() => ({}));

function ask<Answer>(question: (answer: (given: Answer) => void) => Question): Promise<Answer> {
  return new Promise((resolve) => {
    const answer = (given: Answer): void => {
      useDialog.setState({ question: undefined });
      resolve(given);
    };
    useDialog.setState({ question: question(answer) });
  });
}

export const askAboutUnsaved = (): Promise<UnsavedAnswer> => ask((answer) => ({ kind: "unsaved", answer }));

export const askForFile = (purpose: Purpose, name: string): Promise<ChosenFile | null> =>
  ask((answer) => ({ kind: "file", purpose, name, answer }));

export const tellRefusal = (reasons: Message[]): Promise<void> =>
  ask<void>((answer) => ({ kind: "refusal", reasons, answer }));

export const askToDelete = (name: string, affects: Message, users: Message[]): Promise<boolean> =>
  ask((answer) => ({ kind: "inUse", name, affects, users, answer }));

/** Gives the project as it is to be, if the user accepts the preview. */
export const askToImport = (job: ImportJob): Promise<Draft | undefined> =>
  ask((answer) => ({ kind: "import", job, answer }));

export const askAboutChanged = (reason: Message): Promise<ChangedAnswer> =>
  ask((answer) => ({ kind: "changed", reason, answer }));

export const askToRecover = (edits: Recoverable): Promise<RecoveryAnswer> =>
  ask((answer) => ({ kind: "recovery", edits, answer }));
