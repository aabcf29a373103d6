import { tensionOf } from "../../connection/double-tee.ts";
import type { ConnectionResult, LimitState, PresetResult } from "../../connection/types.ts";
import type { Check } from "../../formula/check.ts";
import type { Trace } from "../../formula/formula.ts";
import type { Presenter } from "../../i18n/presenter.ts";
import { connectionDefaults, connectionFields, type Connection } from "../../model/connection-schema.ts";
import { quantity } from "../../units/units.ts";
import { colourNumber } from "../figures/colours.ts";
import { plot, type Line, type Plot } from "../girder/figures/plot.ts";
import { marked, valueText } from "../tables/design.ts";
import { fieldsTable } from "../tables/fields.ts";
import { blank, columnsOf, ratioText, table, type Cell, type Table } from "../tables/table.ts";

export const connectionBasis = "PCI (1998), ACI 318-95";

export function capacityText(
  { governing: { name, capacity }, calculated }: ConnectionResult,
  { t }: Presenter,
): string {
  return t("text.capacityBy", {
    capacity: quantity(capacity, "force"),
    name: t(calculated ? `limit.${name}` : "text.notCalculated"),
  });
}

/** A line of the table of limit states: one that the shear reaches, or a check of a detail. */
export interface LimitRow extends Partial<Omit<LimitState, "traces">> {
  title: string;
  traces: Trace[];
}

export function limitRows({ limitStates, details }: ConnectionResult, { t, say }: Presenter): LimitRow[] {
  return [
    ...limitStates.map((state) => ({ ...state, title: t(`limit.${state.name}`) })),
    ...details.map((check) => ({ check, title: say(check.title), traces: [] })),
  ];
}

export const tracesOf = ({ check, traces }: LimitRow): Trace[] =>
  check ? [...check.steps, check.demand, check.limit] : traces;

export function limitStatesTable(result: ConnectionResult, presenter: Presenter): Table {
  const { t } = presenter;
  const { text, number } = columnsOf<LimitRow>(presenter);
  const checked = (
    key: "column.demand" | "column.limit" | "column.ratio",
    cell: (check: Check) => string,
  ): ReturnType<typeof text> => ({
    ...text(key, ({ check }) => (check ? cell(check) : blank)),
    numeric: true,
  });
  return table(
    t("table.limitStates"),
    limitRows(result, presenter),
    [
      text("column.limitState", (row) =>
        marked(row.name === result.governing.name ? t("text.governs", { name: row.title }) : row.title, tracesOf(row)),
      ),
      number("column.capacity", "force", ({ capacity }) => capacity),
      checked("column.demand", ({ demand }) => valueText(demand, presenter)),
      checked("column.limit", ({ limit }) => valueText(limit, presenter)),
      checked("column.ratio", ({ ratio }) => ratioText(ratio)),
      text("column.status", ({ check, applies }): Cell =>
        check ? { status: check.status } : applies ? blank : t("text.otherArrangement"),
      ),
    ],
    result.kind === "knife-edge" ? undefined : t("note.proportionalTension"),
  );
}

export function presetsTable({ presets, proposal, calculated, kind }: ConnectionResult, presenter: Presenter): Table {
  const { t, say } = presenter;
  const { text, number } = columnsOf<PresetResult>(presenter);
  const loaded = presets.some(({ carries }) => carries !== null);
  const outcome = proposal ? t("text.lightest", { name: proposal }) : t(loaded ? "text.noPreset" : "open.noLoad");
  const listed = table(
    t("table.presets"),
    presets,
    [
      text("column.preset", ({ name }) => name),
      ...(kind === "knife-edge"
        ? [number("column.presetSpan", "length", ({ shearSpan }) => shearSpan ?? undefined)]
        : []),
      number("column.capacity", "force", ({ capacity }) => capacity),
      ...(calculated ? [number("column.mass", "mass", ({ mass }) => mass ?? undefined)] : []),
      text("column.status", ({ carries }): Cell =>
        carries === null
          ? blank
          : { status: carries ? "pass" : "fail", label: t(carries ? "text.carries" : "text.fallsShort") },
      ),
      ...(presets.some(({ shortfall }) => shortfall)
        ? [text("column.shortfall", ({ shortfall }) => (shortfall ? say(shortfall) : blank))]
        : []),
    ],
    calculated ? `${outcome} ${t("note.presetMaterials")}` : outcome,
  );
  return { ...listed, unbroken: true };
}

export function connectionInputs(connection: Connection, presenter: Presenter): Table {
  const { electrode, studStrength, arrangement } = connectionDefaults;
  const worded =
    connection.kind === "knife-edge"
      ? {
          arrangement: presenter.t(`limit.${connection.arrangement ?? arrangement}`),
          ...(!connection.studCount && { studStrength: undefined }),
        }
      : { tension: tensionOf(connection) };
  return fieldsTable(
    "connections",
    connectionFields[connection.kind],
    { electrode, studStrength, ...connection, ...worded },
    presenter,
  );
}

/** Undefined for published capacities. A capacity far above the others is left out, since it would flatten them. */
export function capacityPlot(
  connection: Connection,
  { curve, limitStates, governing }: ConnectionResult,
  presenter: Presenter,
): Plot | undefined {
  if (connection.kind === "coil-rod") return undefined;
  const { t } = presenter;
  const ceiling = 4 * Math.max(governing.capacity, connection.load ?? 0);
  const lines = limitStates.map(({ name, applies }, index): Line => ({
    name: t(`limit.${name}`),
    colour: colourNumber(index),
    dashed: !applies,
    points: curve.map(({ shearSpan, capacity: { [name]: capacity = Infinity } }) => [
      shearSpan,
      capacity <= ceiling ? capacity : null,
    ]),
  }));
  return plot(presenter, {
    title: t("chart.capacity"),
    x: { label: "connections.shearSpan", kind: "length", tight: true },
    y: { label: "column.capacity", kind: "force", reach: [0] },
    lines,
    marks: [
      { axis: "x", value: connection.shearSpan },
      ...(connection.load ? [{ axis: "y" as const, value: connection.load, label: "Vu" }] : []),
    ],
  });
}
