import { topicOf } from "../../shared/codes/index/topics.ts";
import type { Formula, Variable } from "../../shared/formula/formula.ts";
import type { Presenter } from "../../shared/i18n/presenter.ts";
import { sourceText } from "../../shared/report/tables/table.ts";
import { modelUnit, unitOf } from "../../shared/units/units.ts";

/** What a project's `calculations` need to know of a formula. Units are the file's, whatever the reader's are. */
export function formulaRecord(formula: Formula, presenter: Presenter): object {
  const {
    id,
    expression,
    where = {},
    source,
    inputs,
    defaults = {},
    validWhen = [],
    intendedFor = [],
    writtenIn,
    note,
  } = formula;
  const described = ({ meaning, kind }: Variable): Record<string, string> => ({
    meaning: presenter.t(meaning),
    unit: modelUnit(kind),
  });
  return {
    id,
    topic: topicOf(formula),
    result: described(formula.result),
    expression,
    where: Object.fromEntries(Object.entries(where).map(([name, [, text]]) => [name, text])),
    inputs: Object.entries(inputs).map(([name, input]) => ({
      name,
      ...described(input),
      sign: input.sign,
      default: defaults[name],
    })),
    validWhen,
    intendedFor,
    writtenIn,
    source,
    note: note && presenter.t(note),
  };
}

export function formulaText(formula: Formula, presenter: Presenter): string {
  const { t } = presenter;
  const {
    id,
    result,
    expression,
    where = {},
    inputs,
    defaults = {},
    validWhen = [],
    intendedFor = [],
    writtenIn,
    note,
  } = formula;
  const described = ({ meaning, kind }: Variable): string =>
    `${t(meaning)}${modelUnit(kind) && ` (${modelUnit(kind)})`}`;
  const ownUnit = ({ kind }: Variable): string => (writtenIn ? unitOf(kind, writtenIn).symbol : "");
  const units = Object.entries(inputs).flatMap(([name, input]) =>
    ownUnit(input) ? [`${name} (${ownUnit(input)})`] : [],
  );
  const range = [...validWhen, ...intendedFor];
  const lines = [
    sourceText(formula.source, presenter),
    ...Object.entries(where).map(([name, [, text]]) => `${name} = ${text}`),
    `= ${expression}${ownUnit(result) && `  (${ownUnit(result)})`}`,
    ...(units.length ? [t("text.expressionUnits", { units: units.join(", ") })] : []),
    ...Object.entries(inputs).map(([name, input]) => {
      const usual = defaults[name];
      return `${name}: ${described(input)}${usual === undefined ? "" : `, ${t("text.usually", { value: usual })}`}`;
    }),
    ...(range.length ? [`${t("page.range")}: ${range.join(", ")}`] : []),
    ...(note ? [t(note)] : []),
  ];
  return [`${id}: ${described(result)}`, ...lines.map((line) => `  ${line}`)].join("\n");
}
