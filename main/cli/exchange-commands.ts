import type { ImportOptions, ItemOptions } from "./exchange.ts";
import { InvalidArgumentError, Option, type Command } from "commander";
import { encodings } from "../../shared/api.ts";
import { importKinds, type ImportKind } from "../../shared/exchange/content.ts";
import type { Presenter } from "../../shared/i18n/presenter.ts";
import type * as Exchange from "./exchange.ts";
import type { Session } from "./session.ts";

// The commands that read and write other formats. Their work is loaded only when one is run.

const another = (text: string, earlier: string[] = []): string[] => [...earlier, text];

const list = (text: string, earlier?: string[]): string[] => [...(earlier ?? []), ...text.split(",")];

function point(text: string): [number, number] {
  const [x, y, ...rest] = text.split(",").map((part) => (part.trim() ? Number(part) : NaN));
  if (x === undefined || y === undefined || rest.length || !Number.isFinite(x + y))
    throw new InvalidArgumentError("X,Y");
  return [x, y];
}

function scale(text: string): number {
  if (!(Number(text) >= 0.001 && Number(text) <= 1000)) throw new InvalidArgumentError("0.001-1000");
  return Number(text);
}

const work = (): Promise<typeof Exchange> => import("./exchange.ts");

export function addImports(program: Command, { t }: Presenter, session: Session): void {
  const imports = program.command("import").description(t("cli.import"));
  for (const kind of importKinds) {
    const command = imports
      .command(`${kind} <file>`)
      .description(t(`cli.kind.${kind}`))
      .option("--json", t("cli.importJson"))
      .option("--file-units <list>", t("cli.fileUnits"), list)
      .addOption(new Option("--decimal <mark>", t("cli.decimal")).choices(["point", "comma"]))
      .option("--sheet <name>", t("cli.sheet"))
      .option("--column <field=letter>", t("cli.column"), another)
      .option("--skip-row <number>", t("cli.skipRow"), list)
      .option("--read-row <number>", t("cli.readRow"), list)
      .addOption(new Option("--encoding <name>", t("cli.encoding")).choices(encodings));
    if (kind === "outline" || kind === "profiles")
      command.option("--layer <name>", t("cli.layer"), another).option("--origin <x,y>", t("cli.origin"), point);
    if (kind === "profiles")
      command.option("--height-scale <times>", t("cli.heightScale"), scale).option("--tendon <name>", t("cli.tendon"));
    if (kind === "outline") command.option("--part <name>", t("cli.part"));
    else command.option("--add", t("cli.add"));
    command
      .option("--into <project>", t("cli.into"))
      .option("--item <name>", t("cli.whose"))
      .option("--out <file>", t("cli.outProject"))
      .action(async (file: string, options: ImportOptions) => (await work()).runImport(session, kind, file, options));
  }
}

export function addExports(exports: Command, { t }: Presenter, session: Session): void {
  const add = (what: ImportKind | "tables" | "dxf"): Command =>
    exports
      .command(`${what} <file>`)
      .description(t(`cli.kind.${what}`))
      .option("--item <name>", t("cli.whose"))
      .requiredOption("--out <file>", t(what === "dxf" ? "cli.outDrawing" : "cli.outTable"))
      .action(async (file: string, options: ItemOptions & { out: string }) =>
        (await work()).runExport(session, what, file, options),
      );
  for (const what of ["tables", "dxf", ...importKinds] as const) {
    const command = add(what);
    if (what === "outline") command.option("--part <name>", t("cli.part"));
  }
}
