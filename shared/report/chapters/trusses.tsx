import type { ReactNode } from "react";
import { designOrderOf, type AnchorageResult } from "../../anchorage/analyse-anchorage.ts";
import { peakStage } from "../../anchorage/stages.ts";
import { planeNames, type PlaneName } from "../../codes/basis.ts";
import { aashto } from "../../codes/kim-yoon-lee-2017/bursting.ts";
import { deepTie, innerTie } from "../../codes/statics/anchorage.ts";
import { formulaLatex } from "../../formula/latex.ts";
import { at, fingerprint } from "../../lists.ts";
import { TrussView } from "../figures/truss-view.tsx";
import { DataTable } from "../parts/data-table.tsx";
import { Symbols, Typeset } from "../parts/derivation.tsx";
import { usePresenter } from "../parts/presenter-context.ts";
import { pathsTable, residualText } from "../tables/orders.ts";
import { Figure, pageWidth } from "./chapter.tsx";

/** The stage with the plane's largest bursting force, and those that its checks and its steel were read from. */
function trussesToPrint(result: AnchorageResult, plane: PlaneName): { stage: number; web?: number }[] {
  const peak = { stage: peakStage(designOrderOf(result).stages, plane) };
  const checked = result.checks.flatMap(({ origin }) => (origin?.plane === plane ? [{ stage: origin.stage }] : []));
  const reinforced = result.steel.flatMap(({ zone, needs }) => {
    const { stage, web, elastic } = at(needs, 0);
    return zone.endsWith(plane) && stage !== undefined && !elastic ? [{ stage, web }] : [];
  });
  const distinct = new Map([peak, ...checked, ...reinforced].map((truss) => [fingerprint(truss), truss]));
  return [...distinct.values()].toSorted((a, b) => a.stage - b.stage);
}

export function Trusses({ result }: { result: AnchorageResult }): ReactNode {
  const presenter = usePresenter();
  const { t } = presenter;
  const { stages } = designOrderOf(result);
  const rules = [aashto, innerTie, deepTie];
  return (
    <>
      <p>{t("report.trussMethod")}</p>
      <p>{t("note.paths")}</p>
      <div className="working rules">
        {rules.map((formula) => (
          <Typeset key={formula.id} latex={formulaLatex(formula)} />
        ))}
      </div>
      <Symbols formulas={rules} />
      {planeNames.flatMap((plane) =>
        trussesToPrint(result, plane).map(({ stage, web }) => {
          const { strutTie, webs } = at(stages, stage);
          const truss = webs.find((alone) => alone.web === web)?.truss ?? strutTie[plane];
          const title = t(web === undefined ? "figure.trussAt" : "figure.webTrussAt", {
            web: (web ?? 0) + 1,
            plane: t(`plane.${plane}`),
            stage: stage + 1,
            residual: residualText(truss, presenter),
          });
          return (
            <section key={`${plane} ${stage} ${web}`} className="truss">
              <Figure title={title}>
                <TrussView result={result} truss={truss} plane={plane} width={pageWidth} height={290} />
              </Figure>
              <DataTable table={{ ...pathsTable(truss, presenter), note: undefined }} />
            </section>
          );
        }),
      )}
    </>
  );
}
