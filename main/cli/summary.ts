import type { Results } from "../../shared/analyse.ts";
import type { AnchorageResult } from "../../shared/anchorage/analyse-anchorage.ts";
import { burstingMethods } from "../../shared/model/schema.ts";
import type { Presenter } from "../../shared/i18n/presenter.ts";
import { at } from "../../shared/lists.ts";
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
import type { Table } from "../../shared/report/tables/table.ts";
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
import { tableLines } from "./table-text.ts";

type Part = string | Table;

const withNotes = (tables: Table[]): Part[] => tables.flatMap((table) => [table, `  ${table.note}`]);

function girderLines(result: GirderResult, presenter: Presenter): Part[] {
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
    ...tables.flatMap((table) => (table?.rows.length ? [table] : [])),
  ];
}

function anchorageLines(result: AnchorageResult, presenter: Presenter): Part[] {
  const { t, say } = presenter;
  const { id, basis, verdict, bestOrder, solid } = result;
  const searched = bestOrder
    ? burstingMethods.map((method) => bestOrderTable(result, method, bestOrder[method], presenter))
    : [];
  return [
    "",
    `${t("item.anchorages", { name: `"${id}"` })}, ${bases[basis].name}: ${t(`verdict.${verdict.status}`)}`,
    ...[...verdict.open, ...verdict.remarks].map((remark) => `  - ${say(remark)}`),
    governingChecksTable(result.checks, presenter),
    ordersTable(result, presenter),
    ...(isLinked(result) ? [inGirderTable(result, presenter)] : []),
    steelTable(result.steel, presenter),
    barMassTable(result, presenter),
    ...withNotes([elasticTable(result, presenter), ...searched]),
    ...(solid ? ["", solidText(solid, presenter), axesTable(solid, presenter), cutsTable(solid, presenter)] : []),
  ];
}

function trussLines(result: StrutTieResult, presenter: Presenter): Part[] {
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
    ...tables.flatMap((table) => (table.rows.length ? [table] : [])),
    ...withNotes(comparison ? [comparisonTable(comparison, result, presenter)] : []),
  ];
}

function connectionLines(result: ConnectionResult, presenter: Presenter): Part[] {
  const { t, say } = presenter;
  const { id, verdict } = result;
  return [
    "",
    `${t("item.connections", { name: `"${id}"` })}, ${connectionBasis}: ${t(`verdict.${verdict.status}`)}`,
    `  ${capacityText(result, presenter)}`,
    ...[...verdict.open, ...verdict.remarks].map((remark) => `  - ${say(remark)}`),
    limitStatesTable(result, presenter),
    ...withNotes([presetsTable(result, presenter)]),
  ];
}

function beamLines(result: BeamResult, presenter: Presenter): Part[] {
  const { t, say } = presenter;
  const { id, verdict, checks } = result;
  return [
    "",
    `${t("item.beams", { name: `"${id}"` })}: ${t(`verdict.${verdict.status}`)}`,
    `  ${rangeText(result, presenter)}`,
    ...[...verdict.open, ...verdict.remarks].map((remark) => `  - ${say(remark)}`),
    ...(checks.length ? [beamChecksTable(result, presenter)] : []),
    stationsTable(result, presenter),
  ];
}

/** Each with the name of its item, if it is of one. */
function chapters(
  { girders, anchorages, strutTieModels, connections, beams, calculations }: Results,
  presenter: Presenter,
): [string | undefined, Part[]][] {
  const each = <Result extends { id: string }>(
    results: Result[],
    make: (result: Result, presenter: Presenter) => Part[],
  ): [string, Part[]][] => results.map((result) => [result.id, make(result, presenter)]);
  return [
    ...each(girders, girderLines),
    ...each(anchorages, anchorageLines),
    [undefined, withNotes(studyTables(anchorages, presenter))],
    ...each(strutTieModels, trussLines),
    [undefined, strutTieModels.length ? [energiesTable(strutTieModels, presenter)] : []],
    ...each(connections, connectionLines),
    ...each(beams, beamLines),
    [undefined, calculations.length ? [calculationsTable(calculations, presenter)] : []],
  ];
}

export function summary(results: Results, presenter: Presenter): string {
  const parts = chapters(results, presenter).flatMap(([, own]) => own);
  return [
    results.name,
    ...parts.flatMap((part) => (typeof part === "string" ? part : tableLines(part, presenter))),
  ].join("\n");
}

/** The tables of the summary, or of one item in it. */
export function summaryTables(results: Results, presenter: Presenter, item?: string): Table[] {
  return chapters(results, presenter)
    .filter(([name]) => item === undefined || name === item)
    .flatMap(([name, parts]) =>
      parts.flatMap((part) =>
        typeof part === "string" ? [] : [{ ...part, title: name ? `${part.title} (${name})` : part.title }],
      ),
    );
}
