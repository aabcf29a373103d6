import { Option, type Command } from "commander";
import type { ReportOptions, Settings } from "../../shared/api.ts";
import type { Presenter } from "../../shared/i18n/presenter.ts";
import { recruitThreads } from "../services/helpers.ts";
import { readProject } from "../services/projects.ts";
import type { Invocation } from "./session.ts";
import { summary } from "./summary.ts";

/** The commands that calculate a project. */
export function addResults(program: Command, { t }: Presenter, invocation: Invocation): void {
  const { calculated, presenter, wording } = invocation;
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
        if (json) invocation.printJson(results);
        else invocation.print(summary(results, presenter()));
        const items = [
          ...results.girders,
          ...results.anchorages,
          ...results.strutTieModels,
          ...results.connections,
          ...results.beams,
        ];
        if (strict && items.some(({ verdict }) => verdict.status === "fail")) invocation.exitCode = 1;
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
        const [{ workFor, writeReport }, { printWithChromium }] = await Promise.all([
          import("../services/reports.ts"),
          import("../services/chromium-printer.ts"),
        ]);
        calculated(draft, { ...workFor(chosen), compare: false });
        await writeReport(options.out, draft, chosen, printWithChromium);
      },
    );
}
