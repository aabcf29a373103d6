import type { TextKey } from "../../../i18n/catalogue.ts";
import type { Presenter } from "../../../i18n/presenter.ts";
import { at, largest, smallest } from "../../../lists.ts";
import type { ComparisonRow, StrutTieResult } from "../../../strut-tie/results/types.ts";
import type { Kind } from "../../../units/units.ts";
import { blank, columnsOf, ratioText, signedPercent, table, type Cell, type Table } from "../../tables/table.ts";
import { factorRange, rangeText, strengthName } from "../view.ts";

export function comparisonTable(
  rows: ComparisonRow[],
  { code }: Pick<StrutTieResult, "code">,
  presenter: Presenter,
): Table {
  const { t, quantity } = presenter;
  const { text, number } = columnsOf<ComparisonRow>(presenter);
  const fits = ({ fit }: ComparisonRow): boolean => fit !== "none";
  const least = smallest(rows.filter(fits), ({ steelMass }) => steelMass);
  const fitting = ({ fit, moved }: ComparisonRow): Cell =>
    fit === "untried"
      ? blank
      : { status: fit === "none" ? "fail" : "pass", label: t(`fitting.${fit}`, { moved: quantity(moved, "length") }) };
  return table(
    t("table.comparison"),
    rows,
    [
      text("field.strutModel", (row) => strengthName(row, presenter)),
      {
        ...text("column.factors", (row) =>
          [factorRange(row)].map((range) => (range ? rangeText(range) : blank)).join(),
        ),
        numeric: true,
      },
      number(
        "column.widestStrut",
        "length",
        ({ requiredWidths }) => largest(requiredWidths, (width) => width ?? 0) || undefined,
      ),
      { ...text("column.widthRatio", ({ ratio }) => (ratio === null ? blank : ratioText(ratio))), numeric: true },
      text("column.fit", fitting),
      number("column.largestTie", "area", (row) =>
        fits(row) ? largest(row.tieAreas, (area) => area ?? 0) : undefined,
      ),
      number("column.steelMass", "mass", (row) => (fits(row) ? row.steelMass : undefined)),
      {
        ...text("column.overLeast", (row) =>
          signedPercent(fits(row) && least > 0 ? 100 * (row.steelMass / least - 1) : null),
        ),
        numeric: true,
      },
    ],
    t(rows.some(({ fit }) => fit === "untried") ? "note.comparisonUntried" : "note.comparison", {
      code: strengthName({ code }, presenter),
    }),
  );
}

const membersToATable = 10;

/** As in Tables 2 and 3 of Yun & Seok (2000), turned on their side. */
export function memberComparisons(rows: ComparisonRow[], { members }: StrutTieResult, presenter: Presenter): Table[] {
  const parts: [TextKey, Kind, (row: ComparisonRow) => (number | null)[]][] = [
    ["table.factorsCompared", "number", ({ factors }) => factors],
    ["table.widthsCompared", "length", ({ requiredWidths }) => requiredWidths],
    ["table.steelCompared", "area", ({ fit, tieAreas }) => (fit === "none" ? [] : tieAreas)],
  ];
  return parts.flatMap(([title, kind, valuesOf]) => {
    const shown = [...members.keys()].filter((member) => rows.some((row) => typeof valuesOf(row)[member] === "number"));
    return [...Map.groupBy(shown, (_, index) => Math.floor(index / membersToATable)).values()].map((group) =>
      table(presenter.heading(title, kind), rows, [
        columnsOf<ComparisonRow>(presenter).text("field.strutModel", (row) => strengthName(row, presenter)),
        ...group.map((member) => ({
          heading: at(members, member).id,
          numeric: true,
          cell(row: ComparisonRow): string {
            const value = valuesOf(row)[member];
            return typeof value === "number" ? presenter.number(value, kind) : blank;
          },
        })),
      ]),
    );
  });
}

export function energiesTable(results: StrutTieResult[], presenter: Presenter): Table {
  const { t } = presenter;
  const { text, number } = columnsOf<StrutTieResult>(presenter);
  return table(
    t("table.energies"),
    results,
    [
      text("figure.truss", ({ id }) => id),
      number("field.members", "count", ({ members }) => members.length),
      number("column.strainEnergy", "energy", ({ strainEnergy }) => strainEnergy),
      number("column.tieWork", "moment", ({ tieWork }) => tieWork),
      number("column.steelMass", "mass", ({ steelMass }) => steelMass),
      text("column.status", ({ verdict: { status } }) => ({ status })),
    ],
    t("note.energies"),
  );
}
