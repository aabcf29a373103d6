import { Command, CommanderError, InvalidArgumentError, Option } from "commander";
import metadata from "../../package.json" with { type: "json" };
import { analyse, type Results, type Work } from "../../shared/analyse.ts";
import type { ReportOptions, Settings } from "../../shared/api.ts";
import { searchFormulas } from "../../shared/codes/index/search.ts";
import type { Message } from "../../shared/i18n/message.ts";
import { createPresenter, languages, type Presenter } from "../../shared/i18n/presenter.ts";
import type { Draft } from "../../shared/model/draft.ts";
import { describe, isError } from "../../shared/model/problem.ts";
import { Refusal } from "../../shared/model/refusal.ts";
import { jsonSchema } from "../../shared/model/schema.ts";
import { unitSystems } from "../../shared/units/units.ts";
import { withItemCopied, withOrderAdopted, type Changed } from "../services/bridges.ts";
import { printWithChromium } from "../services/chromium-printer.ts";
import { writeCalculix } from "../services/exports.ts";
import { recruitThreads } from "../services/helpers.ts";
import { readProject, writeProject } from "../services/projects.ts";
import { workFor, writeReport } from "../services/reports.ts";
import { reworked } from "../services/trusses.ts";
import { inOwnWords } from "./commander-words.ts";
import { addExports, addImports } from "./exchange-options.ts";
import { formulaRecord, formulaText } from "./formulas.ts";
import { progressOn } from "./progress.ts";
import type { StartOptions } from "./start.ts";
import { summary } from "./summary.ts";

export interface Terminal {
  out: (text: string) => void;
  error: (text: string) => void;
}

type Wording = Pick<Settings, "language" | "units">;

// A project's names are printed, and must not be able to steer the terminal.
const printable = (text: string): string => text.replaceAll(/[^\P{Cc}\n]/gu, "\uFFFD");

function portNumber(text: string): number {
  if (!/^\d{1,5}$/.test(text) || Number(text) > 65_535) throw new InvalidArgumentError("0-65535");
  return Number(text);
}

/** Runs one command and gives its exit code. `root` is the folder that holds package.json. */
export async function runCommandLine(args: string[], root: string, terminal: Terminal): Promise<number> {
  // The help text is made before the options are read, so the language is looked for first.
  const helper = createPresenter(/(^| )--language[ =]ko( |$)/.test(args.join(" ")) ? "ko" : "en", "si");
  const { t } = helper;
  const program = new Command("anchorspan")
    .description(t("cli.about"))
    .version(metadata.version, "-V, --version", t("cli.version"))
    .helpOption("-h, --help", t("cli.help"))
    .helpCommand("help [command]", t("cli.help"))
    .addOption(new Option("--language <code>", t("cli.language")).choices(languages).default("en"))
    .addOption(new Option("--units <system>", t("cli.units")).choices(unitSystems).default("si"))
    .configureHelp({ showGlobalOptions: true })
    .configureOutput({
      writeOut: (text) => terminal.out(inOwnWords(text, helper)),
      writeErr: (text) => terminal.error(inOwnWords(text, helper)),
    })
    .exitOverride();
  const wording = (): Wording => program.opts<Wording>();
  const presenter = (): Presenter => createPresenter(wording().language, wording().units);
  const complain = (text: string): void => terminal.error(`${printable(text)}\n`);
  const warn = (text: Message): void => complain(presenter().t("cli.warning", { text }));
  const print = (text: string): void => terminal.out(`${printable(text)}\n`);
  let exitCode = 0;

  function calculated(draft: Draft, work: Work): Results {
    const results = analyse(draft, { ...work, ...progressOn(complain, presenter()) });
    const errors = results.problems.filter(isError);
    if (errors.length) throw new Refusal(...errors.map(describe));
    for (const problem of results.problems) warn(describe(problem));
    return results;
  }

  async function write(file: string, { draft, says }: Changed): Promise<void> {
    await writeProject(file, draft);
    print(presenter().say(says));
  }

  program
    .command("open [file]", { isDefault: true })
    .description(t("cli.open"))
    .option("--browser", t("cli.browser"))
    .option("--no-open", t("cli.noOpen"))
    .option("--port <number>", t("cli.port"), portNumber)
    .action(async (file: string | undefined, options: StartOptions) => {
      await (await import("./start.ts")).start(root, file, options, presenter());
    });

  program
    .command("run <file>")
    .description(t("cli.run"))
    .option("--json", t("cli.json"))
    .option("--strict", t("cli.strict"))
    .option("--no-search", t("cli.noSearch"))
    .option("--no-solid", t("cli.noSolid"))
    .option("--compare", t("cli.compare"))
    .action(
      async (
        file: string,
        {
          json,
          strict,
          ...work
        }: { json?: boolean; strict?: boolean; search: boolean; solid: boolean; compare?: boolean },
      ) => {
        const results = calculated(await readProject(file), { ...work, recruit: recruitThreads });
        terminal.out(`${json ? JSON.stringify(results) : printable(summary(results, presenter()))}\n`);
        const items = [
          ...results.girders,
          ...results.anchorages,
          ...results.strutTieModels,
          ...results.connections,
          ...results.beams,
        ];
        if (strict && items.some(({ verdict }) => verdict.status === "fail")) exitCode = 1;
      },
    );

  program
    .command("report <file>")
    .description(t("cli.report"))
    .requiredOption("--out <file>", t("cli.out"))
    .option("--summary", t("cli.summary"))
    .option("--chapter <id>", t("cli.chapter"), (id, earlier?: string[]) => [...(earlier ?? []), id])
    .addOption(new Option("--paper <size>", t("setting.paper")).choices(["A4", "Letter"]).default("A4"))
    .action(
      async (
        file: string,
        options: { out: string; summary?: boolean; chapter?: string[]; paper: Settings["paper"] },
      ) => {
        const draft = await readProject(file);
        const chosen: ReportOptions = {
          ...wording(),
          paper: options.paper,
          detail: options.summary ? "summary" : "full",
          chapters: options.chapter,
        };
        calculated(draft, { ...workFor(chosen), compare: false });
        await writeReport(options.out, draft, chosen, printWithChromium);
      },
    );

  const session = { presenter, calculated, warn, print };
  addImports(program, helper, session);
  const exports = program.command("export").description(t("cli.export"));
  addExports(exports, helper, session);
  exports
    .command("calculix <file>")
    .description(t("cli.calculix"))
    .option("--anchorage <name>", t("cli.anchorage"))
    .requiredOption("--out <file>", t("cli.outDeck"))
    .action(async (file: string, { anchorage, out }: { anchorage?: string; out: string }) =>
      writeCalculix(out, await readProject(file), anchorage),
    );

  const truss = program.command("truss").description(t("cli.truss"));
  for (const task of ["fit", "generate"] as const) {
    truss
      .command(`${task} <file>`)
      .description(t(`cli.${task}`))
      .option("--model <name>", t("cli.model"))
      .requiredOption("--out <file>", t("cli.outProject"))
      .action(async (file: string, { model, out }: { model?: string; out: string }) => {
        const { onTruss } = progressOn(complain, presenter());
        await write(out, await reworked(await readProject(file), task, model, onTruss));
      });
  }

  program
    .command("adopt <file>")
    .description(t("cli.adopt"))
    .requiredOption("--anchorage <name>", t("cli.anchorage"))
    .requiredOption("--order <name>", t("cli.order"))
    .requiredOption("--out <file>", t("cli.outProject"))
    .action(async (file: string, { anchorage, order, out }: Record<"anchorage" | "order" | "out", string>) =>
      write(out, withOrderAdopted(await readProject(file), anchorage, order)),
    );

  program
    .command("copy <from> <into>")
    .description(t("cli.copy"))
    .requiredOption("--item <name>", t("cli.item"))
    .requiredOption("--out <file>", t("cli.outProject"))
    .action(async (from: string, into: string, { item, out }: Record<"item" | "out", string>) =>
      write(out, withItemCopied(await readProject(from), await readProject(into), item)),
    );

  program
    .command("formulas [words...]")
    .description(t("cli.formulas"))
    .option("--json", t("cli.formulasJson"))
    .action((words: string[], { json }: { json?: boolean }) => {
      const found = searchFormulas(words.join(" "));
      const listed =
        found.map((formula) => formulaText(formula, presenter())).join("\n\n") || presenter().t("page.noFormula");
      terminal.out(`${json ? JSON.stringify(found.map((formula) => formulaRecord(formula, presenter()))) : listed}\n`);
    });

  program
    .command("convert <in> <out>")
    .description(t("cli.convert"))
    .action(async (from: string, to: string) => writeProject(to, await readProject(from)));

  program
    .command("schema")
    .description(t("cli.schema"))
    .action(() => terminal.out(`${JSON.stringify(jsonSchema(), undefined, 2)}\n`));

  try {
    await program.parseAsync(args, { from: "user" });
    return exitCode;
  } catch (error) {
    if (error instanceof CommanderError) return error.exitCode === 0 ? 0 : 2;
    if (error instanceof Refusal) for (const reason of error.reasons) complain(presenter().say(reason));
    else complain(t("app.fault", { detail: error instanceof Error ? error.message : "" }));
    return 2;
  }
}
