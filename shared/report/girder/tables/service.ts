import { serviceCodeTitles } from "../../../codes/service-codes.ts";
import { vehicleOf } from "../../../codes/vehicles.ts";
import type { LiveResult, LiveStation } from "../../../girder/live/envelopes.ts";
import {
  edges,
  type Bound,
  type CombinationResult,
  type Magnel,
  type ServiceResult,
} from "../../../girder/service/types.ts";
import type { TextKey } from "../../../i18n/catalogue.ts";
import type { Presenter } from "../../../i18n/presenter.ts";
import { at, own } from "../../../lists.ts";
import type { LiveLoad } from "../../../model/service-schema.ts";
import { quantity } from "../../../units/units.ts";
import { columnsOf, exactQuantity, table, type Table } from "../../tables/table.ts";
import { dayNumber } from "../view.ts";
import { girderChecksTable } from "./long-term.ts";

// `stations` are indices of the girder's stations.

export function serviceText({ code, tensionClass, openingDay }: ServiceResult, { t }: Presenter): string {
  return t("text.serviceBasis", {
    code: serviceCodeTitles[code],
    tension: t(`tensionClass.${tensionClass}` as TextKey),
    day: dayNumber(openingDay),
  });
}

export function serviceChecksTable(service: ServiceResult, presenter: Presenter, most = Infinity): Table {
  const { t } = presenter;
  const checks = service.checks.slice(0, most);
  const notes = [
    serviceText(service, presenter),
    checks.some(({ title }) => title.key === "check.service.decompression") && t("note.noTensionRatio"),
    most < service.checks.length && t("report.moreOrders", { more: service.checks.length - most }),
  ];
  return {
    ...girderChecksTable(checks, presenter),
    title: t("table.serviceChecks"),
    note: notes.filter(Boolean).join(" "),
  };
}

export function trafficText(
  { vehicle, lanes, laneFactor, distribution, impact }: LiveResult,
  { t }: Presenter,
): string {
  return t("text.traffic", {
    vehicle: t(`vehicle.${vehicle}`),
    lanes,
    laneFactor,
    distribution,
    impact: quantity(impact, "percent"),
  });
}

/** Each axle's force, with the spacings between them. */
export function axlesText(live: LiveLoad, presenter: Presenter): string {
  const truck = at(vehicleOf(live).trucks, 0);
  const axles = truck.flatMap(({ force, behind }, index) => [
    ...(index ? [`(${exactQuantity(behind - at(truck, index - 1).behind, "span", presenter)})`] : []),
    exactQuantity(force, "force", presenter),
  ]);
  return presenter.t("text.axles", {
    axles: axles.join(" "),
    lane: exactQuantity(live.laneLoad ?? 0, "lineLoad", presenter),
  });
}

export function liveTable(live: LiveResult, stations: number[], presenter: Presenter): Table {
  const rows = stations.map((index) => at(live.stations, index));
  type Row = (typeof rows)[number];
  const { number } = columnsOf<Row>(presenter);
  const worse =
    (name: Exclude<keyof LiveStation, "traces">) =>
    (row: Row): number =>
      (name.startsWith("max") ? Math.max : Math.min)(row[name], row.opposite?.[name] ?? row[name]);
  const columns = [
    number("field.x", "span", ({ x }) => x),
    number("column.sagging", "moment", worse("maxMoment")),
    number("column.hogging", "moment", worse("minMoment")),
    number("column.mostShear", "force", worse("maxShear")),
    number("column.leastShear", "force", worse("minShear")),
    number("column.up", "movement", worse("maxDeflection")),
    number("column.down", "movement", worse("minDeflection")),
  ];
  return table(presenter.t("table.live"), rows, columns, `${trafficText(live, presenter)} ${presenter.t("note.live")}`);
}

export function liveReactionsTable({ reactions }: LiveResult, presenter: Presenter): Table {
  const { number } = columnsOf<(typeof reactions)[number]>(presenter);
  return table(presenter.t("table.liveReactions"), reactions, [
    number("field.x", "span", ({ x }) => x),
    number("column.most", "force", ({ max }) => max),
    number("column.least", "force", ({ min }) => min),
  ]);
}

export function combinationTable(
  combination: CombinationResult,
  part: string,
  stations: number[],
  presenter: Presenter,
): Table {
  const { t } = presenter;
  const rows = stations
    .map((index) => at(combination.stations, index))
    .map(({ x, stress, opposite }) => ({
      x,
      sides: [stress, opposite?.stress ?? {}].flatMap((side) => own(side, part) ?? []),
    }))
    .filter(({ sides }) => sides.length);
  const { number } = columnsOf<(typeof rows)[number]>(presenter);
  const stresses = edges.flatMap((edge) =>
    (["least", "most"] as const).map((end) => {
      const column = number(`column.${end}`, "stress", ({ sides }) =>
        (end === "most" ? Math.max : Math.min)(...sides.flatMap((side) => side[edge])),
      );
      return { ...column, heading: `${t(`column.${edge}`)}: ${column.heading}` };
    }),
  );
  const title = t("table.combination", { name: part, when: t(`combination.${combination.name}`) });
  return table(title, rows, [number("field.x", "span", ({ x }) => x), ...stresses], t("note.combination"));
}

export const boundName = ({ title, fibre }: Bound, { t, say }: Presenter): string =>
  `${say(title)}, ${t(`fibre.${fibre}`)}`;

export function magnelTable({ bounds, force, eccentricity }: Magnel, x: number, presenter: Presenter): Table {
  const { t } = presenter;
  const { text, number } = columnsOf<Bound>(presenter);
  function reachedAt({ kern, eccentricity: bound }: Bound): number | undefined {
    const times = (bound - kern) / (eccentricity - kern);
    return times > 0 && times < 100 ? force * times : undefined;
  }
  const columns = [
    text("column.check", (bound) => boundName(bound, presenter)),
    text("column.limit", ({ atMost }) => t(atMost ? "text.atMost" : "text.atLeast")),
    number("column.bound", "length", (bound) => bound.eccentricity),
    number("column.kern", "length", ({ kern }) => kern),
    number("column.boundForce", "force", reachedAt),
  ];
  const note = t("note.magnel", { force: quantity(force, "force"), eccentricity: quantity(eccentricity, "length") });
  return table(t("table.magnel", { x: quantity(x, "span") }), bounds, columns, note);
}
