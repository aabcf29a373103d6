import type { GirderResult } from "../../../girder/analyse-girder.ts";
import type { State } from "../../../girder/results/states.ts";
import type { Measured, Sheet, SheetRow } from "../../../girder/stressing/sheet.ts";
import type { Presenter } from "../../../i18n/presenter.ts";
import { at, sum } from "../../../lists.ts";
import { quantity } from "../../../units/units.ts";
import { blank, columnsOf, signedPercent, table, type Column, type Table } from "../../tables/table.ts";
import { dayNumber, dayText } from "../view.ts";

/** `toFillIn` adds the columns that are written on site. */
export function sheetTable({ jack, tolerance, rows }: Sheet, presenter: Presenter, toFillIn = false): Table {
  const { t, heading } = presenter;
  const { text, number } = columnsOf<SheetRow>(presenter);
  const written: Column<SheetRow>[] = [
    { heading: heading("column.gaugeRead", "stress"), cell: () => "" },
    {
      heading: heading("field.elongation", "movement"),
      numeric: true,
      cell: ({ measured }) => (measured ? presenter.number(measured.elongation, "movement") : ""),
    },
    text("column.signed", () => ""),
  ];
  const columns = [
    number("column.step", "count", ({ step }) => step),
    { ...text("field.day", ({ day }) => dayNumber(day)), numeric: true },
    text("column.tendon", ({ tendon, share }) =>
      share < 1 ? `${tendon} (${presenter.quantity(100 * share, "percent")})` : tendon,
    ),
    text("field.jackFrom", ({ jackFrom }) => t(`jackFrom.${jackFrom}`).replaceAll(" ", "\u00a0")),
    number("field.force", "force", ({ force }) => force),
    number("field.pressure", "stress", ({ pressure }) => pressure?.value),
    number("column.expected", "movement", ({ elongation }) => elongation),
    {
      heading: heading("column.allowed", "movement"),
      numeric: true,
      cell: ({ range }: SheetRow) => range.map((end) => presenter.number(end, "movement")).join("\u00a0–\u00a0"),
    },
    ...(toFillIn ? written : []),
  ];
  const note = t("note.sheet", { tolerance: quantity(tolerance, "percent") });
  return table(t("table.sheet"), rows, columns, jack ? `${t("text.jack", { name: jack })} ${note}` : note);
}

export function measuredTable(sheet: Sheet, presenter: Presenter): Table {
  const { t } = presenter;
  const rows = sheet.rows.flatMap(({ measured, ...row }) => (measured ? [{ ...row, measured }] : []));
  const { text, number } = columnsOf<SheetRow & { measured: Measured }>(presenter);
  const columns = [
    text("column.tendon", ({ tendon }) => tendon),
    number("column.expected", "movement", ({ elongation }) => elongation),
    number("field.elongation", "movement", ({ measured }) => measured.elongation),
    { ...text("column.deviation", ({ measured }) => signedPercent(measured.deviation)), numeric: true },
    number("column.assumedFriction", "coefficient", ({ assumedFriction }) => assumedFriction),
    {
      ...text("column.impliedFriction", ({ measured: { friction } }) =>
        friction === null ? t("text.noFriction") : presenter.number(friction, "coefficient"),
      ),
      numeric: true,
    },
    text("column.status", ({ measured: { status } }) => ({ status })),
  ];
  return table(t("table.measured"), rows, columns, t("note.measured"));
}

/** `stations` are indices of the girder's stations. */
export function camberTable(states: State[], stations: number[], presenter: Presenter): Table {
  const onDay = (state: State): Column<number> => ({
    heading: dayText(state.day, presenter),
    numeric: true,
    cell(index) {
      const { section, opposite, deflection } = at(state.stations, index);
      if (section) return presenter.number(deflection, "movement");
      return opposite?.section ? presenter.number(opposite.deflection, "movement") : blank;
    },
  });
  const place = columnsOf<number>(presenter).number("field.x", "span", (index) => at(at(states, 0).stations, index).x);
  return table(
    presenter.heading("table.camber", "movement"),
    stations,
    [place, ...states.map(onDay)],
    presenter.t("note.camber"),
  );
}

export function strandTable({ tendons }: GirderResult, presenter: Presenter): Table {
  const { t } = presenter;
  const rows = [
    ...tendons.map(({ id, length, mass, jackingForce, jackingStress }) => ({
      id,
      length,
      mass,
      area: jackingForce / jackingStress,
    })),
    { id: t("text.total"), length: undefined, mass: sum(tendons, ({ mass }) => mass), area: undefined },
  ];
  const { text, number } = columnsOf<(typeof rows)[number]>(presenter);
  const columns = [
    text("column.tendon", ({ id }) => id),
    number("field.area", "area", ({ area }) => area),
    number("field.length", "span", ({ length }) => length),
    number("column.strandMass", "mass", ({ mass }) => mass),
  ];
  return table(t("table.strand"), rows, columns, t("note.strand"));
}
