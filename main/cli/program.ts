import { Command, CommanderError, InvalidArgumentError, Option } from "commander";
import metadata from "../../package.json" with { type: "json" };
import { searchFormulas } from "../../shared/formula-search.ts";
import { createPresenter, languages } from "../../shared/i18n/presenter.ts";
import { Refusal } from "../../shared/model/refusal.ts";
import { jsonSchema } from "../../shared/model/schema.ts";
import { unitSystems } from "../../shared/units/units.ts";
import { writeCalculix } from "../services/exports.ts";
import { readProject } from "../services/projects.ts";
import { inOwnWords } from "./commander-words.ts";
import { addEdits } from "./edit-commands.ts";
import { addExports, addImports } from "./exchange-commands.ts";
import { formulaRecord, formulaText } from "./formulas.ts";
import { addResults } from "./result-commands.ts";
import { invocationOn, type Terminal, type Wording } from "./session.ts";
import type { StartOptions } from "./start.ts";

export type { Terminal };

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
  const invocation = invocationOn(terminal, () => program.opts<Wording>());
  const { presenter, complain } = invocation;

  program
    .command("open [file]", { isDefault: true })
    .description(t("cli.open"))
    .option("--browser", t("cli.browser"))
    .option("--no-open", t("cli.noOpen"))
    .option("--port <number>", t("cli.port"), portNumber)
    .action(async (file: string | undefined, options: StartOptions) => {
      await (await import("./start.ts")).start(root, file, options, presenter());
    });

  addResults(program, helper, invocation);
  addImports(program, helper, invocation);
  const exports = program.command("export").description(t("cli.export"));
  addExports(exports, helper, invocation);
  exports
    .command("calculix <file>")
    .description(t("cli.calculix"))
    .option("--anchorage <name>", t("cli.anchorage"))
    .requiredOption("--out <file>", t("cli.outDeck"))
    .action(async (file: string, { anchorage, out }: { anchorage?: string; out: string }) =>
      writeCalculix(out, await readProject(file), anchorage),
    );

  addEdits(program, helper, invocation);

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
    .command("schema")
    .description(t("cli.schema"))
    .action(() => terminal.out(`${JSON.stringify(jsonSchema(), undefined, 2)}\n`));

  try {
    await program.parseAsync(args, { from: "user" });
    return invocation.exitCode;
  } catch (error) {
    if (error instanceof CommanderError) return error.exitCode === 0 ? 0 : 2;
    if (error instanceof Refusal) for (const reason of error.reasons) complain(presenter().say(reason));
    else complain(t("app.fault", { detail: error instanceof Error ? error.message : "" }));
    return 2;
  }
}
