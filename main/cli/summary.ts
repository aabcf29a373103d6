import type { Results } from "../../shared/analyse.ts";
import type { AnchorageResult } from "../../shared/anchorage/analyse-anchorage.ts";
import { burstingMethods } from "../../shared/model/schema.ts";
import type { Presenter } from "../../shared/i18n/presenter.ts";
import { at, largest } from "../../shared/lists.ts";
import type { GirderResult } from "../../shared/girder/analyse-girder.ts";
import { remarksOf } from "../../shared/report/girder/remarks.ts";
import { methodText } from "../../shared/report/girder/tables/inputs.ts";
import {
  girderChecksTable,
  oneStepTable,
  placesTable,
  ratiosTable,
} from "../../shared/report/girder/tables/long-term.ts";
import { actionsTable, lossesTable, stressTable } from "../../shared/report/girder/tables/states.ts";
import { liveReactionsTable, liveTable, serviceChecksTable } from "../../shared/report/girder/tables/service.ts";
import { camberTable, measuredTable, sheetTable, strandTable } from "../../shared/report/girder/tables/site.ts";
import { inGirderTable, isLinked } from "../../shared/report/tables/linked.ts";
import { barMassTable } from "../../shared/report/tables/project.ts";
import { keyStates, keyStations, mainStation } from "../../shared/report/girder/view.ts";
import { calculationsTable, governingChecksTable, steelTable } from "../../shared/report/tables/design.ts";
import { bestOrderTable } from "../../shared/report/tables/best-order.ts";
import { elasticTable } from "../../shared/report/tables/elastic.ts";
import { ordersTable } from "../../shared/report/tables/orders.ts";
import { axesTable, cutsTable, solidText } from "../../shared/report/tables/solid.ts";
import { studyTables } from "../../shared/report/tables/study.ts";
import { plainText, type Table } from "../../shared/report/tables/table.ts";
import { comparisonTable, energiesTable } from "../../shared/report/strut-tie/tables/comparison.ts";
import * as truss from "../../shared/report/strut-tie/tables/results.ts";
import { basisText, staticsText } from "../../shared/report/strut-tie/view.ts";
import type { StrutTieResult } from "../../shared/strut-tie/results/types.ts";
import type { BeamResult } from "../../shared/beam/analyse-beam.ts";
import type { ConnectionResult } from "../../shared/connection/types.ts";
import { beamChecksTable, rangeText, stationsTable } from "../../shared/report/beam/tables.ts";
import {
  capacityText,
  connectionBasis,
  limitStatesTable,
  presetsTable,
} from "../../shared/report/connection/tables.ts";
import { bases } from "../../shared/codes/bases.ts";

/** Hangul takes two columns of a terminal. */
const widthOf = (text: string): number => text.length + (text.match(/[\u3131-\uD7A3]/g)?.length ?? 0);

function lines({ title, columns, rows }: Table, presenter: Presenter): string[] {
  const texts = [
    columns.map(({ heading }) => heading),
    ...rows.map((row) => row.map((cell) => plainText(cell, presenter))),
  ];
  const widths = columns.map((_, column) => largest(texts, (row) => widthOf(row[column] ?? "")));
  const padded = (text: string, column: number): string => {
    const space = " ".repeat((widths[column] ?? 0) - widthOf(text));
    return columns[column]?.numeric ? space + text : text + space;
  };
  return ["", title, ...texts.map((row) => `  ${row.map(padded).join("  ")}`.trimEnd())];
}

const withNotes = (tables: Table[], presenter: Presenter): string[] =>
  tables.flatMap((table) => [...lines(table, presenter), `  ${table.note}`]);

function girderLines(result: GirderResult, presenter: Presenter): string[] {
  const { t, say } = presenter;
  const [last, stations, { service, liveLoad, sheet }] = [at(result.states, -1), keyStations(result), result];
  const tables = [
    service && serviceChecksTable(service, presenter),
    girderChecksTable(result.checks, presenter),
    placesTable(result, presenter),
    ratiosTable(result, presenter),
    oneStepTable(result, presenter),
    stressTable(result, last, stations, presenter),
    lossesTable(result, last, [mainStation(result)], presenter),
    actionsTable(last, stations, presenter),
    liveLoad && liveTable(liveLoad, stations, presenter),
    liveLoad && liveReactionsTable(liveLoad, presenter),
    sheetTable(sheet, presenter),
    measuredTable(sheet, presenter),
    camberTable(keyStates(result).slice(-9), stations, presenter),
    result.tendons.length ? strandTable(result, presenter) : undefined,
  ];
  return [
    "",
    `${t("item.girders", { name: `"${result.id}"` })}: ${say(result.verdict.headline)}`,
    `  ${methodText(result, presenter)}`,
    ...remarksOf(result, [], presenter).map((remark) => `  - ${remark}`),
    ...tables.flatMap((table) => (table?.rows.length ? lines(table, presenter) : [])),
  ];
}

function anchorageLines(result: AnchorageResult, presenter: Presenter): string[] {
  const { t, say } = presenter;
  const { id, basis, verdict, bestOrder, solid } = result;
  const searched = bestOrder
    ? burstingMethods.map((method) => bestOrderTable(result, method, bestOrder[method], presenter))
    : [];
  const all = (tables: Table[]): string[] => tables.flatMap((table) => lines(table, presenter));
  return [
    "",
    `${t("item.anchorages", { name: `"${id}"` })}, ${bases[basis].name}: ${t(`verdict.${verdict.status}`)}`,
    ...[...verdict.open, ...verdict.remarks].map((remark) => `  - ${say(remark)}`),
    ...all([
      governingChecksTable(result.checks, presenter),
      ordersTable(result, presenter),
      ...(isLinked(result) ? [inGirderTable(result, presenter)] : []),
      steelTable(result.steel, presenter),
      barMassTable(result, presenter),
    ]),
    ...withNotes([elasticTable(result, presenter), ...searched], presenter),
    ...(solid
      ? ["", solidText(solid, presenter), ...all([axesTable(solid, presenter), cutsTable(solid, presenter)])]
      : []),
  ];
}

function trussLines(result: StrutTieResult, presenter: Presenter): string[] {
  const { t, say } = presenter;
  const { id, verdict, comparison } = result;
  const tables = [
    truss.trussChecksTable(truss.governingOf(result), presenter, true),
    ...[truss.strutsTable, truss.confinementTable, truss.zonesTable, truss.tiesTable, truss.crackSteelTable].map(
      (make) => make(result, presenter),
    ),
  ];
  return [
    "",
    `${t("item.strutTieModels", { name: `"${id}"` })}, ${basisText(result, presenter)}: ${t(`verdict.${verdict.status}`)}`,
    `  ${staticsText(result, presenter)}`,
    ...[...verdict.faults.map(({ text }) => text), ...verdict.open, ...verdict.remarks].map(
      (remark) => `  - ${say(remark)}`,
    ),
    ...tables.flatMap((table) => (table.rows.length ? lines(table, presenter) : [])),
    ...withNotes(comparison ? [comparisonTable(comparison, result, presenter)] : [], presenter),
  ];
}

function connectionLines(result: ConnectionResult, presenter: Presenter): string[] {
  const { t, say } = presenter;
  const { id, verdict } = result;
  return [
    "",
    `${t("item.connections", { name: `"${id}"` })}, ${connectionBasis}: ${t(`verdict.${verdict.status}`)}`,
    `  ${capacityText(result, presenter)}`,
    ...[...verdict.open, ...verdict.remarks].map((remark) => `  - ${say(remark)}`),
    ...lines(limitStatesTable(result, presenter), presenter),
    ...withNotes([presetsTable(result, presenter)], presenter),
  ];
}

function beamLines(result: BeamResult, presenter: Presenter): string[] {
  const { t, say } = presenter;
  const { id, verdict, checks } = result;
  return [
    "",
    `${t("item.beams", { name: `"${id}"` })}: ${t(`verdict.${verdict.status}`)}`,
    `  ${rangeText(result, presenter)}`,
    ...[...verdict.open, ...verdict.remarks].map((remark) => `  - ${say(remark)}`),
    ...(checks.length ? lines(beamChecksTable(result, presenter), presenter) : []),
    ...lines(stationsTable(result, presenter), presenter),
  ];
}

export function summary(
  { name, girders, anchorages, strutTieModels, connections, beams, calculations }: Results,
  presenter: Presenter,
): string {
  return [
    name,
    ...girders.flatMap((result) => girderLines(result, presenter)),
    ...anchorages.flatMap((result) => anchorageLines(result, presenter)),
    ...withNotes(studyTables(anchorages, presenter), presenter),
    ...strutTieModels.flatMap((result) => trussLines(result, presenter)),
    ...(strutTieModels.length ? lines(energiesTable(strutTieModels, presenter), presenter) : []),
    ...connections.flatMap((result) => connectionLines(result, presenter)),
    ...beams.flatMap((result) => beamLines(result, presenter)),
    ...(calculations.length ? lines(calculationsTable(calculations, presenter), presenter) : []),
  ].join("\n");
}
