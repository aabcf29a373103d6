import { useState, type ReactNode } from "react";
import { formulaOf } from "../../../shared/codes/library.ts";
import { at } from "../../../shared/lists.ts";
import { DataTable } from "../../../shared/report/parts/data-table.tsx";
import { CheckDerivation, Symbols } from "../../../shared/report/parts/derivation.tsx";
import { usePresenter } from "../../../shared/report/parts/presenter-context.ts";
import { ZoneView } from "../../../shared/report/strut-tie/figures/zone-view.tsx";
import * as tables from "../../../shared/report/strut-tie/tables/results.ts";
import { MemberWorking, TrussNotes } from "../../../shared/report/strut-tie/working.tsx";
import type { Table } from "../../../shared/report/tables/table.ts";
import { regionSketch } from "../../../shared/strut-tie/sketch.ts";
import { useProblems } from "../../fields/messages.tsx";
import { Sized } from "../../fields/sized.tsx";
import { choose, useChosen, type ResultProps } from "../workbench.ts";

interface MembersProps extends ResultProps {
  kind: "strut" | "tie";
  table: Table;
  rows: { member: number }[];
  below: Table;
}

/** A table of members beside the working of the one that is chosen, or else of the one that governs. */
function Members({ result, kind, table, rows, below }: MembersProps): ReactNode {
  const wanted = [useChosen("members"), ...result.checks.flatMap(({ members }) => members)];
  const member = wanted.find((each) => rows.some((row) => row.member === each)) ?? rows[0]?.member;
  const selected = rows.findIndex((row) => row.member === member);
  return (
    <div className="table-and-detail wide">
      <div className="scrolling stack">
        <DataTable table={table} selected={selected} onSelect={(row) => choose("members", at(rows, row).member)} />
        {below.rows.length > 0 && <DataTable table={below} />}
      </div>
      <div className="scrolling stack detail" tabIndex={0}>
        {member !== undefined && <MemberWorking result={result} member={member} role={kind} />}
      </div>
    </div>
  );
}

export function StrutsTab(props: ResultProps): ReactNode {
  const [presenter, { result }] = [usePresenter(), props];
  const [table, below] = [tables.strutsTable(result, presenter), tables.confinementTable(result, presenter)];
  return <Members {...props} kind="strut" rows={tables.strutRows(result)} table={table} below={below} />;
}

export function TiesTab(props: ResultProps): ReactNode {
  const [presenter, { result }] = [usePresenter(), props];
  const [table, below] = [tables.tiesTable(result, presenter), tables.crackSteelTable(result, presenter)];
  return <Members {...props} kind="tie" rows={tables.tieRows(result)} table={table} below={below} />;
}

export function ZonesTab({ model, result }: ResultProps): ReactNode {
  const presenter = usePresenter();
  const [rows, chosen] = [tables.zonedNodes(result), useChosen("nodes")];
  const selected = Math.max(
    0,
    rows.indexOf(chosen ?? result.checks.find(({ topic }) => topic === "face")?.nodes[0] ?? -1),
  );
  const row = rows[selected] ?? -1;
  const [zone, sketch] = [tables.zoneOf(result, row), regionSketch(model)];
  const [node, worst] = [sketch.nodes[row], result.checks.find(({ nodes }) => nodes.includes(row))];
  return (
    <div className="zones-tab">
      <div className="scrolling">
        <DataTable
          table={tables.zonesTable(result, presenter)}
          selected={selected}
          onSelect={(each) => choose("nodes", rows[each])}
        />
      </div>
      <div className="panel">
        <Sized>{(size) => zone && node && <ZoneView {...size} sketch={sketch} node={node} zone={zone} />}</Sized>
      </div>
      <div className="scrolling stack" tabIndex={0}>
        {zone && <DataTable table={tables.facesTable(result, row, zone, presenter)} />}
        {worst && <CheckDerivation check={worst} />}
        <p className="note">{presenter.t("report.zoneMethod")}</p>
      </div>
    </div>
  );
}

export function ChecksTab({ index, result }: ResultProps): ReactNode {
  const presenter = usePresenter();
  const warnings = useProblems(["strutTieModels", index]);
  const [row, setRow] = useState(0);
  const selected = Math.min(row, result.checks.length - 1);
  const check = result.checks[selected];

  function select(next: number): void {
    const { nodes, members } = at(result.checks, next);
    setRow(next);
    choose(nodes.length ? "nodes" : "members", nodes[0] ?? members[0]);
  }

  return (
    <div className="table-and-detail">
      <div className="scrolling stack">
        <TrussNotes result={result} warnings={warnings} />
        <DataTable table={tables.trussChecksTable(result.checks, presenter)} selected={selected} onSelect={select} />
      </div>
      <div className="scrolling stack detail" tabIndex={0}>
        {check && <CheckDerivation check={check} />}
        {check && <Symbols formulas={[...check.steps, check.demand, check.limit].map(formulaOf)} />}
      </div>
    </div>
  );
}
