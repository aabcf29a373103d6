import type { Encoding } from "../../shared/api.ts";
import type { Work } from "../../shared/analyse.ts";
import { withLinks } from "../../shared/bridge/links.ts";
import { withContent } from "../../shared/exchange/apply.ts";
import type { ImportKind } from "../../shared/exchange/content.ts";
import { dxfOf } from "../../shared/exchange/dxf/write.ts";
import type { Doubt, Settled } from "../../shared/exchange/findings.ts";
import { understand } from "../../shared/exchange/source.ts";
import { layouts } from "../../shared/exchange/tables/layouts.ts";
import { contentTable, printedTable, resultTable, targetTable } from "../../shared/exchange/tables/plain.ts";
import { columnIndex } from "../../shared/exchange/tables/sheet.ts";
import { targetsOf, type Target } from "../../shared/exchange/targets.ts";
import { message, type Message } from "../../shared/i18n/message.ts";

import { at } from "../../shared/lists.ts";
import type { Draft } from "../../shared/model/draft.ts";
import { unknownName } from "../../shared/model/issues.ts";
import { itemLists, type Place } from "../../shared/model/items.ts";
import { Refusal } from "../../shared/model/refusal.ts";
import { dimensionNamed, unitChoices } from "../../shared/units/known.ts";
import { extensionOf, replaceWhole } from "../services/files.ts";
import { readProject, writeProject } from "../services/projects.ts";
import { readSource } from "../services/sources.ts";
import { writeTables } from "../services/spreadsheets.ts";
import type { Session } from "./session.ts";
import { summaryTables } from "./summary.ts";
import { tableLines } from "./table-text.ts";

export interface ItemOptions {
  item?: string;
  part?: string;
}

export interface ImportOptions extends ItemOptions {
  json?: boolean;
  sheet?: string;
  fileUnits?: string[];
  decimal?: "point" | "comma";
  column?: string[];
  skipRow?: string[];
  readRow?: string[];
  encoding?: Encoding;
  layer?: string[];
  origin?: [number, number];
  heightScale?: number;
  into?: string;
  tendon?: string;
  add?: boolean;
  out?: string;
}

const mostFaults = 30;

const inOption = (place: string, reason: Message): Refusal => new Refusal(message("problem.atItem", { place, reason }));

function settledBy(
  kind: ImportKind,
  {
    fileUnits = [],
    column = [],
    skipRow = [],
    readRow = [],
    decimal,
    sheet,
    layer,
    origin,
    heightScale,
  }: ImportOptions,
): Settled {
  const names = layouts[kind].fields.map(({ name }) => name);
  const settled: Required<Pick<Settled, "units" | "fieldUnits" | "columns">> = {
    units: {},
    fieldUnits: {},
    columns: {},
  };
  for (const entry of fileUnits) {
    const [unit = "", name] = entry
      .split("=")
      .map((part) => part.trim())
      .toReversed();
    const dimension = dimensionNamed(unit);
    if (!dimension)
      throw inOption("--file-units", unknownName(unit, [...unitChoices("length"), ...unitChoices("force")]));
    if (name !== undefined && !names.includes(name)) throw inOption("--file-units", unknownName(name, names));
    if (name !== undefined) settled.fieldUnits[name] = unit;
    else if (settled.units[dimension])
      throw inOption("--file-units", message("cli.unitTwice", { first: settled.units[dimension], second: unit }));
    else settled.units[dimension] = unit;
  }
  for (const entry of column) {
    const [, name = entry, letters] = /^(.*)=([a-z]{0,2})$/i.exec(entry) ?? [];
    if (letters === undefined) throw inOption("--column", message("cli.columnForm", { names: names.join(", ") }));
    if (!names.includes(name)) throw inOption("--column", unknownName(name, names));
    if (letters && Object.values(settled.columns).includes(columnIndex(letters)))
      throw inOption("--column", message("problem.duplicate", { name: letters }));
    settled.columns[name] = letters ? columnIndex(letters) : null;
  }
  const odd = [...skipRow, ...readRow].find((text) => !/^\d+$/.test(text));
  if (odd !== undefined)
    throw inOption("--skip-row, --read-row", message("problem.notNumber", { given: JSON.stringify(odd) }));
  const rows = Object.fromEntries([...skipRow, ...readRow].map((row) => [Number(row), readRow.includes(row)]));
  return {
    ...settled,
    rows,
    sheet,
    decimal: decimal && (decimal === "point" ? "." : ","),
    layers: layer,
    origin,
    heightScale,
  };
}

function withOption({ about, text, dimension = "length", field, row }: Doubt): Message {
  const options = {
    sheet: "--sheet NAME",
    column: `--column ${field}=LETTER`,
    unit: `--file-units ${unitChoices(dimension).join("|")}`,
    decimal: "--decimal point|comma",
    row: `--skip-row ${row} | --read-row ${row}`,
    layer: "--layer NAME",
  };
  return message("cli.settle", { text, option: options[about] });
}

/** The one item that suits, or the one that is named. */
function chosenItem(draft: Draft, name: string | undefined, suits: (place: Place) => boolean): Place {
  const all = itemLists
    .flatMap((list) => (draft[list] ?? []).map(({ id }, index) => ({ list, index, id })))
    .filter(suits);
  const chosen = all.filter(({ id }) => name === undefined || id === name);
  if (chosen.length === 1) return at(chosen, 0);
  const names = all.map(({ id }) => `"${id}"`).join(", ");
  throw new Refusal(message(names ? "cli.whichOf" : "cli.noSuchItem", { option: "--item", names }));
}

function chosenTarget(draft: Draft, kind: ImportKind, { item, part }: ItemOptions): Target {
  const targets = (place: Place): Target[] => targetsOf(draft, place).filter((target) => target.kind === kind);
  const all = targets(chosenItem(draft, item, (place) => targets(place).length > 0));
  const chosen = all.filter((target) => part === undefined || target.part === undefined || target.part === part);
  if (chosen.length === 1) return at(chosen, 0);
  throw new Refusal(
    message("cli.whichOf", { option: "--part", names: all.map((target) => `"${target.part}"`).join(", ") }),
  );
}

function chosenTendon({ girders = [] }: Draft, { path }: Target, name: string | undefined): number | undefined {
  if (name === undefined) return undefined;
  const names = (girders[Number(path[1])]?.tendons ?? []).map(({ id }) => id);
  if (!names.includes(name)) throw inOption("--tendon", unknownName(name, names));
  return names.indexOf(name);
}

export async function runImport(
  { presenter, print, warn }: Session,
  kind: ImportKind,
  file: string,
  options: ImportOptions,
): Promise<void> {
  const { into, out } = options;
  if ((into === undefined) !== (out === undefined)) throw new Refusal(message("cli.intoAndOut"));
  const source = await readSource(file, options.encoding);
  if ("sheets" in source && (options.layer ?? options.origin ?? options.heightScale))
    throw new Refusal(message("cli.drawingsOnly"));
  const { content, doubts, faults, notes } = understand(source, kind, settledBy(kind, options));
  if (!content) {
    const more =
      faults.length > mostFaults ? [message("import.moreFaults", { count: faults.length - mostFaults })] : [];
    const reasons = [...doubts.map(withOption), ...faults.slice(0, mostFaults), ...more];
    throw new Refusal(...reasons.map((reason) => message("problem.atItem", { place: file, reason })));
  }
  for (const note of notes) warn(note);
  if (into !== undefined && out !== undefined) {
    const before = withLinks(await readProject(into));
    const target = chosenTarget(before, kind, options);
    const change = withContent(
      before,
      { ...target, tendon: chosenTendon(before, target, options.tendon) },
      content,
      options.add,
    );
    if (!change.draft) throw new Refusal(...change.faults);
    for (const note of change.notes) warn(note);
    await writeProject(out, change.draft);
  }
  if (options.json) return print(JSON.stringify(content.value));
  print(
    tableLines(printedTable(contentTable(content, presenter())), presenter())
      .slice(1)
      .join("\n"),
  );
}

export async function runExport(
  session: Session,
  what: ImportKind | "tables" | "dxf",
  file: string,
  options: ItemOptions & { out: string },
): Promise<void> {
  const [draft, presenter, { item, out }] = [withLinks(await readProject(file)), session.presenter(), options];
  const alone = ({ list, index }: Place): Work => ({
    search: false,
    solid: false,
    items: (each, place) =>
      (each === list && place === index) ||
      (list === "anchorages" &&
        each === "girders" &&
        draft.girders?.[place]?.id === draft.anchorages?.[index]?.link?.girder),
  });
  if (what === "tables") {
    const results = session.calculated(
      draft,
      item === undefined
        ? { search: false, solid: false }
        : alone(chosenItem(draft, item, ({ list }) => list !== "calculations")),
    );
    return writeTables(
      out,
      summaryTables(results, presenter, item).map((table) => resultTable(table, presenter)),
    );
  }
  if (what !== "dxf") return writeTables(out, [targetTable(draft, chosenTarget(draft, what, options), presenter)]);
  if (extensionOf(out) !== "dxf") throw new Refusal(message("file.wrongKind", { file: out, kinds: ".dxf" }));
  const place = chosenItem(draft, item, (each) => targetsOf(draft, each).length > 0);
  await replaceWhole(out, dxfOf(draft, place, session.calculated(draft, alone(place)), presenter) ?? "");
}
