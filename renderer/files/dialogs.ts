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

/** The first is on show. None takes another's place, since a command is waiting for each answer. */
const line: { question: Question; dismiss: () => void }[] = [];

function ask<Answer>(harmless: Answer, question: (answer: (given: Answer) => void) => Question): Promise<Answer> {
  return new Promise((resolve) => {
    const entry = { question: question(answer), dismiss: (): void => answer(harmless) };
    function answer(given: Answer): void {
      if (line[0] !== entry) return;
      line.shift();
      useDialog.setState({ question: line.at(0)?.question });
      resolve(given);
    }
    if (line.push(entry) === 1) useDialog.setState({ question: entry.question });
  });
}

/** Gives the question on show the answer that changes nothing. */
export const dismissQuestion = (): void => line[0]?.dismiss();

export function allAnswered(): Promise<void> {
  return new Promise((resolve) => {
    if (!line.length) return resolve();
    const stop = useDialog.subscribe(({ question }) => {
      if (question) return;
      stop();
      resolve();
    });
  });
}

export const askAboutUnsaved = (): Promise<UnsavedAnswer> =>
  ask<UnsavedAnswer>("cancel", (answer) => ({ kind: "unsaved", answer }));

export const askForFile = (purpose: Purpose, name: string): Promise<ChosenFile | null> =>
  ask<ChosenFile | null>(null, (answer) => ({ kind: "file", purpose, name, answer }));

export const tellRefusal = (reasons: Message[]): Promise<void> =>
  ask<void>(undefined, (answer) => ({ kind: "refusal", reasons, answer }));

export const askToDelete = (name: string, affects: Message, users: Message[]): Promise<boolean> =>
  ask<boolean>(false, (answer) => ({ kind: "inUse", name, affects, users, answer }));

/** Gives the project as it is to be, if the user accepts the preview. */
export const askToImport = (job: ImportJob): Promise<Draft | undefined> =>
  ask<Draft | undefined>(undefined, (answer) => ({ kind: "import", job, answer }));

export const askAboutChanged = (reason: Message): Promise<ChangedAnswer> =>
  ask<ChangedAnswer>("cancel", (answer) => ({ kind: "changed", reason, answer }));

export const askToRecover = (edits: Recoverable): Promise<RecoveryAnswer> =>
  ask<RecoveryAnswer>("later", (answer) => ({ kind: "recovery", edits, answer }));
