// The manual's table of formulas and clauses, from their definitions.
import { topicOf, topics } from "../../shared/codes/index/topics.ts";
import { formulas } from "../../shared/codes/library.ts";
import { createPresenter } from "../../shared/i18n/presenter.ts";
import { sourceText } from "../../shared/report/tables/table.ts";

const presenter = createPresenter("en", "si");
const { t } = presenter;
const code = (texts = []) => texts.map((text) => `\`${text}\``).join(", ");

function row({ id, result, expression, where = {}, defaults = {}, source, validWhen, intendedFor, writtenIn, note }) {
  const steps = Object.entries(where).map(([name, [, text]]) => `${name} = ${text}`);
  const given = Object.entries(defaults).map(([name, value]) => `${name} = ${value}`);
  const range = [
    steps.length && `where ${code(steps)}`,
    given.length && `left out: ${code(given)}`,
    code(validWhen),
    intendedFor && `meant for ${code(intendedFor)}`,
    writtenIn && `written in ${writtenIn} units`,
  ];
  const about = `${t(result.meaning)}: ${sourceText(source, presenter)}. ${note ? t(note) : ""}`.trimEnd();
  return `| ${code([id])} | ${code([expression])} | ${range.filter(Boolean).join("; ")} | ${about} |`;
}

const introduction = `# Formulas

A project's \`calculations\` can name any of these. Give the inputs under the names in the expression, in N, mm, MPa, days,
degrees and percent; a formula written in other units converts them itself. Outside its range a formula is refused; outside what it
is meant for, it warns. \`interp(x, x1, y1, x2, y2, …)\` joins points by straight lines, and \`log\` is to base 10.
The formula library and \`anchorspan formulas\` say what each input means. \`npm run docs\` writes this page from the definitions.`;

export function formulasPage() {
  const sections = topics.map((topic) =>
    [
      `## ${t(`topic.${topic}`)}\n`,
      "| Id | Expression | Steps, defaults and range | Result and source |",
      "|---|---|---|---|",
      ...formulas.filter((formula) => topicOf(formula) === topic).map(row),
    ].join("\n"),
  );
  return `${[introduction, ...sections].join("\n\n")}\n`;
}
