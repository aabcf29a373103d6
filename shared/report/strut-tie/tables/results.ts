import type { Presenter } from "../../../i18n/presenter.ts";
import { at, largest, smallest } from "../../../lists.ts";
import type { CrackSteel, StrutTieModel } from "../../../model/strut-tie-schema.ts";
import type { CrackSteelResult } from "../../../strut-tie/design/crack-steel.ts";
import { faceName } from "../../../strut-tie/results/concrete.ts";
import type {
  BarChoice,
  CheckTopic,
  FaceResult,
  MemberResult,
  StrutResult,
  StrutTieResult,
  TieResult,
} from "../../../strut-tie/results/types.ts";
import type { TrussCheck, ZoneResult } from "../../../strut-tie/results/types.ts";
import { clauseText, marked, valueText } from "../../tables/design.ts";
import {
  blank,
  columnsOf,
  ratioText,
  table as plainTable,
  type Cell,
  type Column,
  type Table,
} from "../../tables/table.ts";

const table: typeof plainTable = (...parts) => ({ ...plainTable(...parts), unbroken: true });

type Row<Part> = Part & { id: string; member: number };

/** Rows of the tables of struts and ties, each with its member's index. */
export const strutRows = ({ members }: StrutTieResult): Row<StrutResult>[] =>
  members.flatMap(({ id, strut }, member) => (strut ? [{ ...strut, id, member }] : []));

export const tieRows = ({ members }: StrutTieResult): Row<TieResult>[] =>
  members.flatMap(({ id, tie }, member) => (tie ? [{ ...tie, id, member }] : []));

export const checksOf = ({ checks }: StrutTieResult, member: number, ...topics: CheckTopic[]): TrussCheck[] =>
  checks.filter(({ topic, members }) => topics.includes(topic) && members.includes(member));

const ratioOf = (found: TrussCheck | undefined): string => (found ? ratioText(found.ratio) : blank);

/** The worst ratio of a member's checks, and how it stands. */
function outcomeColumns<Part>(
  result: StrutTieResult,
  presenter: Presenter,
  topics: CheckTopic[],
  isOpen: (row: Row<Part>) => boolean,
): Column<Row<Part>>[] {
  const { text } = columnsOf<Row<Part>>(presenter);
  const worst = ({ member }: Row<Part>): TrussCheck | undefined => checksOf(result, member, ...topics)[0];
  function status(row: Row<Part>): Cell {
    const faulty = result.verdict.faults.some(({ members }) => members.includes(row.member));
    return { status: faulty || worst(row)?.status === "fail" ? "fail" : isOpen(row) ? "open" : "pass" };
  }
  return [{ ...text("column.ratio", (row) => ratioOf(worst(row))), numeric: true }, text("column.status", status)];
}

const combinationColumn = <Part extends { combination: number }>(
  { combinations }: StrutTieResult,
  presenter: Presenter,
): Column<Part>[] =>
  combinations.length > 1
    ? [columnsOf<Part>(presenter).text("column.combination", ({ combination }) => at(combinations, combination).id)]
    : [];

export function strutsTable(result: StrutTieResult, presenter: Presenter): Table {
  const { t } = presenter;
  const { text, number } = columnsOf<Row<StrutResult>>(presenter);
  return table(t("trussTab.struts"), strutRows(result), [
    text("figure.strut", ({ id, traces }) => marked(id, traces)),
    ...combinationColumn<Row<StrutResult>>(result, presenter),
    number("column.force", "force", ({ factoredForce }) => -factoredForce),
    text("field.strutClass", ({ strutClass }) => t(`strutClass.${strutClass}`)),
    number("column.nu", "coefficient", ({ factor }) => factor),
    number("column.designStrength", "stress", ({ designStrength }) => designStrength),
    number("column.requiredWidth", "length", ({ requiredWidth }) => requiredWidth),
    number("column.availableWidth", "length", ({ availableWidth }) => availableWidth ?? undefined),
    text("column.limitedAt", ({ limitedAt, availableWidth }) =>
      limitedAt === null ? (availableWidth ? t("text.corner") : blank) : at(result.nodes, limitedAt).id,
    ),
    number("column.tieAngle", "angle", ({ angle }) => angle ?? undefined),
    ...outcomeColumns<StrutResult>(
      result,
      presenter,
      ["strut", "angle", "overlap"],
      ({ availableWidth }) => availableWidth === null,
    ),
  ]);
}

export function barChoiceText(choice: BarChoice | null, { t }: Presenter): string {
  if (!choice) return blank;
  const bars = `${choice.count}-${choice.bar}`;
  return choice.layers > 1 ? t("text.inLayers", { bars, layers: choice.layers }) : bars;
}

export function tiesTable(result: StrutTieResult, presenter: Presenter): Table {
  const { t } = presenter;
  const { text, number } = columnsOf<Row<TieResult>>(presenter);
  return table(
    t("trussTab.ties"),
    tieRows(result),
    [
      text("figure.tie", ({ id, traces }) => marked(id, traces)),
      ...combinationColumn<Row<TieResult>>(result, presenter),
      number("column.force", "force", ({ factoredForce }) => factoredForce),
      number("column.required", "area", ({ requiredArea }) => requiredArea),
      text("column.proposed", ({ proposal }) => barChoiceText(proposal, presenter)),
      text("column.provided", ({ provided }) => barChoiceText(provided, presenter)),
      number("column.spread", "length", ({ spread }) => spread ?? undefined),
      text("field.ends", ({ ends }) => t(`tieEnd.${ends}`)),
      number("column.development", "length", ({ developmentLength, anchorages }) =>
        anchorages.length ? (developmentLength ?? undefined) : undefined,
      ),
      number("column.anchorageLength", "length", ({ anchorages }) =>
        anchorages.length ? smallest(anchorages, ({ available }) => available) : undefined,
      ),
      ...outcomeColumns<TieResult>(
        result,
        presenter,
        ["tie"],
        ({ requiredArea, provided }) => requiredArea > 0 && !provided,
      ),
    ],
    t("note.tieSpread"),
  );
}

export function confinementTable(result: StrutTieResult, presenter: Presenter): Table {
  const { text, number } = columnsOf<Row<StrutResult>>(presenter);
  const input =
    (name: string) =>
    ({ traces }: StrutResult): number | undefined =>
      traces.at(-1)?.inputs[name];
  return table(
    presenter.t("table.confinement"),
    strutRows(result).filter(({ confiningSteel }) => confiningSteel !== null),
    [
      text("figure.strut", ({ id }) => id),
      number("field.confinement", "stress", input("rise")),
      number("column.confinedWidth", "length", input("wm")),
      number("column.spreadWidth", "length", input("beff")),
      number("column.confiningSteel", "area", ({ confiningSteel }) => confiningSteel ?? undefined),
    ],
  );
}

export function crackSteelTable({ crackSteel }: StrutTieResult, presenter: Presenter): Table {
  const { t, quantity } = presenter;
  const { text, number } = columnsOf<CrackSteelResult>(presenter);
  const bars = (given: CrackSteel | undefined): string =>
    given ? `${given.legs}-${given.bar} @ ${quantity(given.spacing, "length")}` : blank;
  return table(
    t("field.crackSteel"),
    crackSteel,
    [
      text("field.direction", ({ direction, leastRatio }) => marked(t(`barDirection.${direction}`), [leastRatio])),
      number("column.leastRatio", "steelRatio", ({ leastRatio }) => leastRatio.value),
      number("column.widestSpacing", "length", ({ widestSpacing }) => widestSpacing?.value),
      text("column.proposed", ({ proposal }) => bars(proposal)),
      text("column.provided", ({ provided }) => bars(provided)),
      number("column.givenRatio", "steelRatio", ({ provided }) => provided?.ratio.value),
    ],
    t(crackSteel[0]?.required ? "note.crackRequired" : "note.crackOptional"),
  );
}

/** A node's zone under the combination that governs it. */
export function zoneOf({ nodes, combinations }: StrutTieResult, node: number): ZoneResult | undefined {
  const combination = nodes[node]?.combination ?? null;
  return combination === null ? undefined : (at(combinations, combination).zones[node] ?? undefined);
}

export function facesTable(
  result: StrutTieResult,
  node: number,
  { box, faces, nodeClass }: ZoneResult,
  presenter: Presenter,
): Table {
  const { t, say, quantity } = presenter;
  const { text, number } = columnsOf<FaceResult>(presenter);
  const { id: name, combination } = at(result.nodes, node);
  const under = at(result.combinations, combination ?? 0).id;
  const sizes = box && {
    length: quantity(box.length, "length"),
    depth: quantity(box.depth, "length"),
    thickness: quantity(box.thickness, "length"),
  };
  return table(
    t("figure.zoneOf", { name, nodeClass }) + (under && `, ${under}`),
    faces,
    [
      text("column.face", (face, index) => `${index + 1}\u00a0${say(faceName({ links: result.members }, face))}`),
      number("column.force", "force", ({ force }) => force),
      number("column.theta", "angle", ({ shape }) => shape?.theta),
      number("column.etaL", "coefficient", ({ shape }) => shape?.etaL),
      number("column.etaH", "coefficient", ({ shape }) => shape?.etaH),
      number("column.designStrength", "stress", ({ designStrength }) => designStrength),
      number("column.required", "length", ({ requiredWidth }) => requiredWidth),
      number("column.available", "length", ({ width }) => width),
      text("column.ratio", ({ requiredWidth, width }): Cell => {
        if (!width) return blank;
        const ratio = requiredWidth / width;
        return { status: ratio > 1 + 1e-9 ? "fail" : "pass", label: ratioText(ratio) };
      }),
    ],
    faces.length ? sizes && t("note.zoneSize", sizes) : t("note.passesThrough"),
  );
}

export const zonedNodes = (result: StrutTieResult): number[] =>
  [...result.nodes.keys()].filter((node) => zoneOf(result, node));

export function zonesTable(result: StrutTieResult, presenter: Presenter): Table {
  const { text } = columnsOf<number>(presenter);
  const worst = (node: number): TrussCheck | undefined => result.checks.find(({ nodes }) => nodes.includes(node));
  return table(presenter.t("trussTab.zones"), zonedNodes(result), [
    text("field.node", (node) => at(result.nodes, node).id),
    text("field.type", (node) => zoneOf(result, node)?.nodeClass ?? blank),
    { ...text("column.ratio", (node) => ratioOf(worst(node))), numeric: true },
    text("column.status", (node) => {
      const found = worst(node);
      return found ? { status: found.status } : blank;
    }),
  ]);
}

export function trussChecksTable(checks: TrussCheck[], presenter: Presenter, governing = false): Table {
  const { t, say } = presenter;
  const { text } = columnsOf<TrussCheck>(presenter);
  return table(t(governing ? "table.governingChecks" : "table.checks"), checks, [
    text("column.check", (check) => marked(say(check.title), [check.limit, check.demand, ...check.steps])),
    ...(governing ? [text("column.source", (check) => clauseText(check, presenter))] : []),
    ...(checks.some(({ place }) => place)
      ? [
          text("column.combination", ({ place }) =>
            typeof place?.params?.name === "string" ? place.params.name : blank,
          ),
        ]
      : []),
    { ...text("column.demand", ({ demand }) => valueText(demand, presenter)), numeric: true },
    { ...text("column.limit", ({ limit }) => valueText(limit, presenter)), numeric: true },
    { ...text("column.ratio", ({ ratio }) => ratioText(ratio)), numeric: true },
    text("column.status", ({ status }) => ({ status })),
  ]);
}

/** The worst check of each kind. */
export function governingOf({ checks }: StrutTieResult): TrussCheck[] {
  const kinds = Map.groupBy(checks, ({ topic, title }) => (topic === "tie" ? title.key : topic));
  return [...kinds.values()].map((same) => at(same, 0));
}

const combinationsToATable = 6;

export function forcesTables(
  { members: given }: Pick<StrutTieModel, "members">,
  result: StrutTieResult,
  presenter: Presenter,
): Table[] {
  const { t, heading, number } = presenter;
  const { text, exact, number: rounded } = columnsOf<MemberResult>(presenter);
  const groups = Map.groupBy(result.combinations, (_, index) => Math.floor(index / combinationsToATable));
  return [...groups.values()].map((combinations) =>
    table(
      heading("table.memberForces", "force"),
      result.members,
      [
        text("column.member", ({ id }) => id),
        text("field.nodes", ({ ends }) => ends.map((node) => at(result.nodes, node).id).join(" – ")),
        rounded("field.length", "length", ({ length }) => length),
        ...(given.some(({ stiffness }) => stiffness)
          ? [exact("field.stiffness", "force", (_, index) => at(given, index).stiffness)]
          : []),
        ...combinations.map(({ id, factoredForces }) => ({
          heading: id || t("column.force"),
          numeric: true,
          cell: (_: MemberResult, index: number) => number(at(factoredForces, index), "force"),
        })),
      ],
      t("note.memberForces", {
        residual: presenter.quantity(
          largest(combinations, ({ residual }) => residual),
          "force",
        ),
      }),
    ),
  );
}

export function reactionsTable(
  { nodes }: Pick<StrutTieModel, "nodes">,
  { combinations }: StrutTieResult,
  presenter: Presenter,
): Table {
  const rows = combinations.flatMap(({ id, factoredReactions }) =>
    nodes.flatMap((node, index) => (node.fix ? [{ node: node.id, id, reaction: at(factoredReactions, index) }] : [])),
  );
  const { text, number } = columnsOf<(typeof rows)[number]>(presenter);
  return table(presenter.t("table.reactions"), rows, [
    text("field.node", ({ node }) => node),
    ...(combinations[0]?.id ? [text("column.combination", ({ id }) => id)] : []),
    number("field.fx", "force", ({ reaction }) => reaction[0]),
    number("strutTieModels.fy", "force", ({ reaction }) => reaction[1]),
  ]);
}
