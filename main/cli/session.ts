import { analyse, type Results, type Work } from "../../shared/analyse.ts";
import type { Settings } from "../../shared/api.ts";
import type { Message } from "../../shared/i18n/message.ts";
import { createPresenter, type Presenter } from "../../shared/i18n/presenter.ts";
import type { Draft } from "../../shared/model/draft.ts";
import { describe, isError } from "../../shared/model/problem.ts";
import { Refusal } from "../../shared/model/refusal.ts";
import { progressOn } from "./progress.ts";

export interface Terminal {
  out: (text: string) => void;
  error: (text: string) => void;
}

export type Wording = Pick<Settings, "language" | "units">;

/** What every command speaks and calculates through. */
export interface Session {
  presenter: () => Presenter;
  print: (text: string) => void;
  warn: (text: Message) => void;
  /** Refuses a project with an error. */
  calculated: (draft: Draft, work: Work) => Results;
}

export interface Invocation extends Session {
  wording: () => Wording;
  printJson: (value: unknown) => void;
  complain: (text: string) => void;
  exitCode: number;
}

// A project's names are printed, and must not be able to steer the terminal.
const printable = (text: string): string => text.replaceAll(/[^\P{Cc}\n]/gu, "\uFFFD");

export function invocationOn(terminal: Terminal, wording: () => Wording): Invocation {
  const presenter = (): Presenter => createPresenter(wording().language, wording().units);
  const complain = (text: string): void => terminal.error(`${printable(text)}\n`);
  const warn = (text: Message): void => complain(presenter().t("cli.warning", { text }));
  const print = (text: string): void => terminal.out(`${printable(text)}\n`);
  const printJson = (value: unknown): void => terminal.out(`${JSON.stringify(value)}\n`);

  function calculated(draft: Draft, work: Work): Results {
    const results = analyse(draft, { ...work, ...progressOn(complain, presenter()) });
    const errors = results.problems.filter(isError);
    if (errors.length) throw new Refusal(...errors.map(describe));
    for (const problem of results.problems) warn(describe(problem));
    return results;
  }

  return { wording, presenter, print, printJson, warn, complain, calculated, exitCode: 0 };
}
