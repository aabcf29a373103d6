import { create } from "zustand";
import type { ChosenFile, Purpose } from "../../shared/api.ts";
import type { Message } from "../../shared/i18n/message.ts";

export type UnsavedAnswer = "save" | "discard" | "cancel";

type Question =
  | { kind: "unsaved"; answer: (answer: UnsavedAnswer) => void }
  | { kind: "file"; purpose: Purpose; name: string; answer: (file: ChosenFile | null) => void }
  | { kind: "inUse"; name: string; affects: Message; users: Message[]; answer: (deletes: boolean) => void }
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
