import type { ReactNode } from "react";
import { designOrderOf } from "../../anchorage/analyse-anchorage.ts";
import { planeNames } from "../../codes/basis.ts";
import * as prism from "../../codes/im-bahang-lee/prism.ts";
import { formulaOf } from "../../codes/library.ts";
import { formulaLatex } from "../../formula/latex.ts";
import { at } from "../../lists.ts";
import { sketchOf } from "../../model/sketch.ts";
import { EndView } from "../figures/end-view.tsx";
import { DataTable } from "../parts/data-table.tsx";
import { CheckDerivation, Derivation, Symbols, Typeset } from "../parts/derivation.tsx";
import { FormulaComparison } from "../parts/formula-comparison.tsx";
import { usePresenter } from "../parts/presenter-context.ts";
import { SimplifiedDerivation, SteelDerivation } from "../parts/steel-derivation.tsx";
import { checksTable, prismsTable, steelTable } from "../tables/design.ts";
import { anchorsTable, designDataTable, ringsTable, stepsTable } from "../tables/inputs.ts";
import { burstingTable, methodsTable, ordersTable, stagesTable } from "../tables/orders.ts";
import { inGirderTable, isLinked, shorteningTable, stepsInGirderTable } from "../tables/linked.ts";
import { barMassTable } from "../tables/project.ts";
import { Figure, pageWidth, StageFigure, type ChapterProps } from "./chapter.tsx";
import { BestOrderSection, PlaneStressSection } from "./elastic.tsx";
import { SolidSection } from "./solid.tsx";
import { Trusses } from "./trusses.tsx";

const stagesToATable = 11;

function Inputs({ project, anchorage, result }: ChapterProps): ReactNode {
  const presenter = usePresenter();
  return (
    <>
      <DataTable table={designDataTable(anchorage, project.materials ?? [], result, presenter)} />
      <DataTable table={ringsTable(anchorage, presenter)} />
      <DataTable table={anchorsTable(anchorage, result, presenter)} />
      <DataTable table={stepsTable(anchorage, presenter)} />
      <Figure title={presenter.t("figure.endViewPrisms")}>
        <EndView sketch={sketchOf(anchorage)} prisms={result.prisms} width={pageWidth} height={280} />
      </Figure>
    </>
  );
}

function Orders({ result }: ChapterProps): ReactNode {
  const presenter = usePresenter();
  const design = designOrderOf(result);
  const firsts = design.stages.map((_, index) => index).filter((index) => index % stagesToATable === 0);
  return (
    <>
      <DataTable table={ordersTable(result, presenter)} />
      {result.orders.map((order) => (
        <div key={order.id} className="side-by-side">
          {planeNames.map((plane) => (
            <StageFigure
              key={plane}
              result={result}
              order={order}
              plane={plane}
              width={pageWidth / 2 - 10}
              height={190}
            />
          ))}
        </div>
      ))}
      {planeNames.map((plane) => (
        <section key={plane}>
          <DataTable table={stagesTable(design, plane, presenter)} />
          {firsts.map((first) => (
            <DataTable key={first} table={burstingTable(result, design, plane, first, stagesToATable, presenter)} />
          ))}
        </section>
      ))}
    </>
  );
}

function InGirder({ result }: ChapterProps): ReactNode {
  const presenter = usePresenter();
  if (!isLinked(result)) return undefined;
  const steps = result.orders.map((_, order) => stepsInGirderTable(result, order, presenter));
  return [inGirderTable(result, presenter), ...steps, shorteningTable(result, presenter)].map((table, index) => (
    <DataTable key={index} table={table} />
  ));
}

function Prisms({ result }: ChapterProps): ReactNode {
  const presenter = usePresenter();
  const rules = [prism.tension, prism.compression, prism.bursting, prism.steel, prism.minimum, prism.face];
  return (
    <>
      <div className="working rules">
        {rules.map((formula) => (
          <Typeset key={formula.id} latex={formulaLatex(formula)} />
        ))}
      </div>
      <Symbols formulas={rules} />
      {planeNames.map((plane) => (
        <DataTable key={plane} table={prismsTable(result, plane, presenter)} />
      ))}
      <DataTable table={methodsTable(result, presenter)} />
    </>
  );
}

/** For the anchor and the plane of the largest bursting force. */
function Formulas({ result }: ChapterProps): ReactNode {
  const { t } = usePresenter();
  const { anchor, plane } = designOrderOf(result).peak;
  const formulas = at(
    result.formulas,
    result.anchors.findIndex(({ id }) => id === anchor),
  );
  const about = { anchor, plane: t(`plane.${plane}`) };
  const traces = [...formulas.bursting[plane], ...formulas.spalling[plane], ...formulas.bearing];
  return (
    <>
      <p>{t("formulas.about")}</p>
      <FormulaComparison bars title={t("formulas.bursting", about)} traces={formulas.bursting[plane]} />
      {formulas.burstingDepth[plane].map((trace) => (
        <Derivation key={trace.formula} trace={trace} />
      ))}
      <FormulaComparison bars title={t("formulas.spalling", about)} traces={formulas.spalling[plane]} />
      <FormulaComparison bars title={t("formulas.bearing", about)} traces={formulas.bearing} />
      <Derivation trace={formulas.bearingStress} />
      <Symbols formulas={traces.map(formulaOf)} />
    </>
  );
}

function Steel({ result }: ChapterProps): ReactNode {
  const presenter = usePresenter();
  return (
    <>
      <DataTable table={steelTable(result.steel, presenter)} />
      <DataTable table={barMassTable(result, presenter)} />
      {planeNames.map((plane) => (
        <SimplifiedDerivation key={plane} plane={plane} simplified={result.simplified[plane]} />
      ))}
      {result.steel.map((item, index) => (
        <SteelDerivation key={index} item={item} />
      ))}
    </>
  );
}

function Checks({ result: { checks } }: ChapterProps): ReactNode {
  const presenter = usePresenter();
  return (
    <>
      <DataTable table={checksTable(checks, presenter, "table.checks")} />
      <Symbols formulas={checks.flatMap(({ steps, demand, limit }) => [...steps, demand, limit]).map(formulaOf)} />
      {checks.map((check, index) => (
        <CheckDerivation key={index} check={check} />
      ))}
    </>
  );
}

const sections = [
  ["report.inputs", Inputs],
  ["report.orders", Orders],
  ["report.inGirder", InGirder],
  ["report.trusses", Trusses],
  ["report.elastic", PlaneStressSection],
  ["report.bestOrder", BestOrderSection],
  ["report.solid", SolidSection],
  ["report.prisms", Prisms],
  ["report.formulas", Formulas],
  ["report.steel", Steel],
  ["report.checks", Checks],
] as const;

/** What the full calculation adds to the summary. */
export function FullCalculation(props: ChapterProps): ReactNode {
  const { t } = usePresenter();
  const leftOut: Record<string, boolean> = {
    "report.inGirder": !props.result.inGirder,
    "report.bestOrder": !props.result.bestOrder,
    "report.solid": !props.result.solid,
  };
  return (
    <div className="page">
      {sections
        .filter(([title]) => !leftOut[title])
        .map(([title, Section], index) => (
          <section key={title}>
            <h2>
              {index + 1}. {t(title)}
            </h2>
            <Section {...props} />
          </section>
        ))}
    </div>
  );
}
