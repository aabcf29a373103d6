import type { ReactNode } from "react";
import { formulaOf } from "../../../codes/library.ts";
import type { TextKey } from "../../../i18n/catalogue.ts";
import { regionSketch } from "../../../strut-tie/sketch.ts";
import { Figure, pageWidth } from "../../chapters/chapter.tsx";
import { DataTable } from "../../parts/data-table.tsx";
import { CheckDerivation, Derivation, Symbols } from "../../parts/derivation.tsx";
import { usePresenter } from "../../parts/presenter-context.ts";
import type { Table } from "../../tables/table.ts";
import { ComparisonChart } from "../figures/comparison-chart.tsx";
import { ZoneView } from "../figures/zone-view.tsx";
import { comparisonTable, memberComparisons } from "../tables/comparison.ts";
import { loadsTable, nodesTable, regionDataTable, regionRingsTable, strandsTable } from "../tables/inputs.ts";
import * as tables from "../tables/results.ts";
import { currentRow, staticsText } from "../view.ts";
import { MemberWorking, TrussNotes } from "../working.tsx";
import { TrussFigure, type TrussChapter } from "./summary.tsx";

const filled = (all: Table[]): ReactNode =>
  all.map((table, index) => table.rows.length > 0 && <DataTable key={index} table={table} />);

function Inputs({ model, result }: TrussChapter): ReactNode {
  const presenter = usePresenter();
  return filled([
    regionDataTable(model, result, presenter),
    ...[regionRingsTable, nodesTable, loadsTable, strandsTable].map((make) => make(model, presenter)),
  ]);
}

function Forces({ model, result }: TrussChapter): ReactNode {
  const presenter = usePresenter();
  return (
    <>
      <p>{`${staticsText(result, presenter)} ${result.redundancy ? presenter.t("report.stiffnessMethod") : ""}`}</p>
      {result.combinations.map(({ id }, combination) => (
        <TrussFigure key={id} model={model} result={result} combination={combination} height={330} />
      ))}
      {filled([...tables.forcesTables(model, result, presenter), tables.reactionsTable(model, result, presenter)])}
    </>
  );
}

function Struts({ result }: TrussChapter): ReactNode {
  const presenter = usePresenter();
  return (
    <>
      {filled([tables.strutsTable(result, presenter), tables.confinementTable(result, presenter)])}
      {tables.strutRows(result).map(({ member }) => (
        <MemberWorking key={member} result={result} member={member} role="strut" />
      ))}
      {result.checks.map((check, index) => check.topic === "overlap" && <CheckDerivation key={index} check={check} />)}
    </>
  );
}

/** The table of a zone has every number of each face; the face that governs is worked out too. */
function Zones({ model, result }: TrussChapter): ReactNode {
  const presenter = usePresenter();
  const sketch = regionSketch(model);
  return (
    <>
      <p>{presenter.t("report.zoneMethod")}</p>
      {tables.zonedNodes(result).map((index) => {
        const [zone, node] = [tables.zoneOf(result, index), sketch.nodes[index]];
        const worst = result.checks.find(({ nodes }) => nodes.includes(index));
        if (!zone?.faces.length || !node) return undefined;
        return (
          <div key={index} className="node-working">
            <div className={zone.box && "zone-and-faces"}>
              <ZoneView sketch={sketch} node={node} zone={zone} width={220} height={170} />
              <DataTable table={tables.facesTable(result, index, zone, presenter)} />
            </div>
            {worst && <CheckDerivation check={worst} />}
          </div>
        );
      })}
    </>
  );
}

function Steel({ result }: TrussChapter): ReactNode {
  const presenter = usePresenter();
  const [{ required, leastRatio } = {}] = result.crackSteel;
  return (
    <>
      {filled([tables.tiesTable(result, presenter)])}
      {tables.tieRows(result).map(({ member }) => (
        <MemberWorking key={member} result={result} member={member} role="tie" />
      ))}
      <DataTable table={tables.crackSteelTable(result, presenter)} />
      {leastRatio && <Derivation trace={leastRatio} />}
      {result.crackSteel.map(
        ({ direction, provided }) => !required && provided && <Derivation key={direction} trace={provided.ratio} />,
      )}
      {result.checks.map((check, index) => check.topic === "crack" && <CheckDerivation key={index} check={check} />)}
    </>
  );
}

function Comparison({ result }: TrussChapter): ReactNode {
  const presenter = usePresenter();
  const { comparison: rows = [] } = result;
  return (
    <>
      <DataTable table={comparisonTable(rows, result, presenter)} />
      <Figure title={presenter.t("table.comparison")}>
        <ComparisonChart rows={rows} current={currentRow(rows, result)} width={pageWidth} />
      </Figure>
      {filled(memberComparisons(rows, result, presenter))}
    </>
  );
}

function Checks({ result, warnings }: TrussChapter): ReactNode {
  const { checks, members, crackSteel, verdict } = result;
  const traces = [
    ...checks.flatMap(({ steps, demand, limit }) => [...steps, demand, limit]),
    ...members.flatMap(({ strut, tie }) => [...(strut?.traces ?? []), ...(tie?.traces ?? [])]),
    ...crackSteel.flatMap(({ leastRatio, provided }) => (provided ? [leastRatio, provided.ratio] : [leastRatio])),
  ];
  return (
    <>
      {filled([tables.trussChecksTable(checks, usePresenter())])}
      {verdict.faults.length > 0 && <TrussNotes result={result} warnings={warnings} />}
      <Symbols formulas={traces.map(formulaOf)} />
    </>
  );
}

/** In the order of the procedure of Im, Bahang & Lee, 3.1. */
export function TrussCalculation(chapter: TrussChapter): ReactNode {
  const { t } = usePresenter();
  const sections: [TextKey, (chapter: TrussChapter) => ReactNode][] = [
    ["report.inputs", Inputs],
    ["table.memberForces", Forces],
    ["trussTab.struts", Struts],
    ["trussTab.zones", Zones],
    ["report.steel", Steel],
    ["table.comparison", Comparison],
    ["report.checks", Checks],
  ];
  return (
    <div className="page">
      {sections
        .filter(([, Section]) => Section !== Comparison || chapter.result.comparison)
        .map(([title, Section], index) => (
          <section key={title}>
            <h2>{`${index + 1}. ${t(title)}`}</h2>
            <Section {...chapter} />
          </section>
        ))}
    </div>
  );
}
