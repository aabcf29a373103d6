import { library } from "./codes/library.ts";
import type { Formula, Trace } from "./formula/formula.ts";
import { message, type Message } from "./i18n/message.ts";
import { own } from "./lists.ts";
import type { Draft } from "./model/draft.ts";
import { problemsFromIssues, unknownName } from "./model/issues.ts";
import { problemAt, type Problem, type Report } from "./model/problem.ts";
import { calculationSchema, type Calculation } from "./model/schema.ts";

export interface CalculationResult extends Trace {
  id: string;
}

function inputsAreSound(
  { inputs: variables, defaults }: Formula,
  inputs: Calculation["inputs"],
  report: Report,
): boolean {
  const names = Object.keys(variables);
  const strays = Object.keys(inputs).filter((name) => !names.includes(name));
  for (const name of strays) report(["inputs", name], unknownName(name, names));
  const faulty = Object.entries(variables).filter(([name, { sign }]) => {
    const value = own(inputs, name) ?? defaults?.[name];
    if (value === undefined) report(["inputs", name], message("problem.missing"));
    else if (sign === "positive" && value <= 0) report(["inputs", name], message("problem.notPositive"));
    else if (sign === "nonNegative" && value < 0) report(["inputs", name], message("problem.tooSmall", { limit: 0 }));
    else return false;
    return true;
  });
  return strays.length + faulty.length === 0;
}

/** One formula of the library on a user's own numbers; undefined, with a report, if it cannot be used on them. */
export function calculate({ id, formula: name, inputs }: Calculation, report: Report): CalculationResult | undefined {
  const refuse = (field: string, reason: Message): undefined => {
    report([field], reason);
  };
  const formula = library.get(name);
  if (!formula) return refuse("formula", unknownName(name, [...library.keys()]));
  if (!inputsAreSound(formula, inputs, report)) return undefined;
  const condition = formula.broken(inputs);
  if (condition) return refuse("inputs", message("problem.outsideRange", { condition }));
  if (!Number.isFinite(formula.value(inputs))) return refuse("inputs", message("problem.noValue"));

  const trace = formula.trace(inputs);
  for (const limit of trace.outside)
    report(["inputs"], message("warning.outsideRange", { condition: limit }), "warning");
  if (formula.source.unconfirmed) report(["formula"], message(formula.note ?? "source.unconfirmedLong"), "warning");
  return { id, ...trace };
}

/** The same for a calculation as typed, outside any project. */
export function tryCalculation(typed: Draft<Calculation>): {
  result: CalculationResult | undefined;
  problems: Problem[];
} {
  const [root, base] = [{ calculations: [typed] }, ["calculations", 0]];
  const { data, error } = calculationSchema.safeParse(typed);
  const problems = error ? problemsFromIssues(root, base, error) : [];
  const report: Report = (path, reason, severity) =>
    void problems.push(problemAt(root, [...base, ...path], reason, severity));
  return { result: data && calculate(data, report), problems };
}
