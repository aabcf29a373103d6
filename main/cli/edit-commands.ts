import type { Command } from "commander";
import type { Presenter } from "../../shared/i18n/presenter.ts";
import { withItemCopied, withOrderAdopted, type Changed } from "../services/bridges.ts";
import { readProject, writeProject } from "../services/projects.ts";
import { reworked } from "../services/trusses.ts";
import { progressOn } from "./progress.ts";
import type { Invocation } from "./session.ts";

/** The commands that write a project. */
export function addEdits(program: Command, { t }: Presenter, { presenter, print, complain }: Invocation): void {
  async function write(file: string, { draft, says }: Changed): Promise<void> {
    await writeProject(file, draft);
    print(presenter().say(says));
  }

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
    .command("convert <in> <out>")
    .description(t("cli.convert"))
    .action(async (from: string, to: string) => writeProject(to, await readProject(from)));
}
