import { codeBetas } from "../../../codes/yon-kim-2013/published.ts";
import type { GirderResult } from "../../../girder/analyse-girder.ts";
import type { Beta } from "../../../girder/results/beta.ts";
import { fibreNames } from "../../../girder/results/fibres.ts";
import type { OneStep } from "../../../girder/results/one-step.ts";
import type { Place } from "../../../girder/results/places.ts";
import { rangesMessage } from "../../../girder/results/verdict.ts";

import type { Presenter } from "../../../i18n/presenter.ts";
import { at, own } from "../../../lists.ts";
import { merged } from "../../../model/girder.ts";
import { quantity } from "../../../units/units.ts";
import { clauseText, marked, valueText } from "../../tables/design.ts";
import { columnsOf, ratioText, table, type Column, type Table } from "../../tables/table.ts";
import { dayNumber, mainPlace, placeName, shownStatus, type ShownCheck } from "../view.ts";

function betaColumns<Row>(
  presenter: Presenter,
  betaOf: (row: Row) => Beta | undefined,
  names: Exclude<keyof Beta, "gap" | "byForce">[],
): Column<Row>[] {
  return names.map((name) =>
    columnsOf<Row>(presenter).number(
      `column.${name === "creep" ? "creepIncrement" : name}`,
      "coefficient",
      (row) => betaOf(row)?.[name] ?? undefined,
    ),
  );
}

/** As Yon & Kim's Table 4. */
export function placesTable(result: GirderResult, presenter: Presenter, places = result.places): Table {
  const { t } = presenter;
  const { text, number } = columnsOf<Place>(presenter);
  const columns = [
    text("column.where", (place) => placeName(place, presenter)),
    number("field.x", "span", ({ x }) => x),
    text("column.fibre", ({ part, fibre }) => `${part}, ${t(`fibre.${fibre}`)}`),
    number("column.initial", "stress", ({ initial }) => initial || undefined),
    number("column.preTensionLost", "percent", ({ preTension }) => preTension ?? undefined),
    number("column.preCompressionLost", "percent", ({ preCompression }) => preCompression ?? undefined),
    number("column.lastStress", "stress", ({ stress }) => stress),
    number("column.beta", "coefficient", ({ fitted }) => fitted ?? undefined),
  ];
  const byForce = places.some(({ betaM, fitted }) => betaM === null && fitted !== null);
  return table(
    t("table.places", { day: dayNumber(at(result.states, -1).day) }),
    places,
    columns,
    `${t("note.places")} ${byForce ? t("note.byForce") : ""}`.trim(),
  );
}

/** As their Table 5. */
export function ratiosTable({ places, eventDays, method }: GirderResult, presenter: Presenter): Table {
  const { text } = columnsOf<Place>(presenter);
  const columns = [
    text("column.where", (place) => placeName(place, presenter)),
    text("column.part", ({ part }) => part),
    ...betaColumns<Place>(presenter, (place) => place, [
      "areaRatio",
      "inertiaRatio",
      "restraintRatio",
      "creep",
      "forceLoss",
      "momentLoss",
      "betaF",
      "betaM",
      "gammaM",
      "beta",
    ]),
  ];
  return table(
    presenter.t("table.ratios"),
    places,
    columns,
    [
      presenter.t("note.ratios", { day: dayNumber(at(eventDays, -1)) }),
      ...(method === "superposition" ? [presenter.t("note.firstCurve")] : []),
    ].join(" "),
  );
}

export function alongTable(result: GirderResult, part: string, stations: number[], presenter: Presenter): Table {
  const { t } = presenter;
  const rows = stations
    .map((index) => at(result.longTerm, index))
    .filter(({ preCompression }) => own(preCompression, part));
  type Row = (typeof rows)[number];
  const { number } = columnsOf<Row>(presenter);
  return table(t("table.along", { name: part }), rows, [
    number("field.x", "span", ({ x }) => x),
    number("column.preTension", "percent", ({ preTension }) => preTension ?? undefined),
    ...fibreNames.map((fibre) =>
      number(
        `column.lostAt.${fibre}`,
        "percent",
        ({ preCompression }) => own(preCompression, part)?.[fibre] ?? undefined,
      ),
    ),
    ...betaColumns<Row>(presenter, ({ beta }) => own(beta, part), [
      "areaRatio",
      "inertiaRatio",
      "restraintRatio",
      "betaF",
      "betaM",
      "gammaM",
      "beta",
    ]),
  ]);
}

/** Every beta beside the step-by-step result, at the place where beta is fitted. */
export function oneStepTable(result: GirderResult, presenter: Presenter): Table | undefined {
  const { t, say } = presenter;
  const place = mainPlace(result);
  if (!place || !result.oneStep.length) return undefined;
  type Row = OneStep | undefined;
  const { text, number } = columnsOf<Row>(presenter);
  const read = (row: Row): Pick<Place, "preTension" | "preCompression" | "stress" | "forceLoss"> =>
    row ? at(row.places, result.reference) : place;
  const name = (row: Row): string => {
    if (!row) return t("text.stepByStep");
    return row.source === "paper"
      ? `${t("betaSource.paper")}: ${t(`girderType.${result.type}`)}`
      : t(`betaSource.${row.source}`);
  };
  const columns = [
    text("column.method", name),
    number("column.beta", "coefficient", (row) => row?.beta),
    number("column.preTensionLost", "percent", (row) => read(row).preTension ?? undefined),
    number("column.preCompressionLost", "percent", (row) => read(row).preCompression ?? undefined),
    number("column.lastStress", "stress", (row) => read(row).stress),
    number("column.error", "stress", (row) => row && read(row).stress - place.stress),
    number("column.forceLoss", "coefficient", (row) => read(row).forceLoss ?? undefined),
    text("column.unsafe", (row) =>
      row ? (row.unsafe.length ? say(rangesMessage(merged(row.unsafe))) : t("text.nowhere")) : "",
    ),
  ];
  const where = {
    place: placeName(place, presenter),
    part: place.part,
    fibre: t(`fibre.${place.fibre}`),
    x: quantity(place.x, "span"),
  };
  return table(t("table.oneStep", where), [undefined, ...result.oneStep], columns, t("note.oneStep"));
}

/** A sentence for each code whose beta is unsafe somewhere in this girder. */
export function unsafeCodes({ oneStep }: GirderResult, { t }: Presenter): string[] {
  return oneStep
    .filter(({ source, unsafe }) => Object.hasOwn(codeBetas, source) && unsafe.length)
    .map(({ source, beta, unsafe, shortfall }) =>
      t("finding.unsafeBeta", {
        beta,
        code: t(`betaSource.${source}`),
        where: rangesMessage(merged(unsafe)),
        stress: quantity(shortfall, "stress"),
      }),
    );
}

export function girderChecksTable(checks: ShownCheck[], presenter: Presenter): Table {
  const { text } = columnsOf<ShownCheck>(presenter);
  const numeric = (column: Column<ShownCheck>): Column<ShownCheck> => ({ ...column, numeric: true });
  return table(presenter.t("table.girderChecks"), checks, [
    text("column.check", (check) => marked(presenter.say(check.title), [check.limit, ...check.steps])),
    text("column.source", (check) => clauseText(check, presenter)),
    text("column.where", ({ place }) => (place ? presenter.say(place) : "")),
    numeric(text("column.demand", ({ demand }) => valueText(demand, presenter))),
    numeric(text("column.limit", ({ limit }) => valueText(limit, presenter))),
    numeric(text("column.ratio", ({ ratio }) => ratioText(ratio))),
    text("column.status", (check) => ({ status: shownStatus(check) })),
  ]);
}
