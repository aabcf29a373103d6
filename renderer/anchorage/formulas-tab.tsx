import { lazy, type ReactNode } from "react";
import { designOrderOf } from "../../shared/anchorage/analyse-anchorage.ts";
import { formulaOf } from "../../shared/codes/library.ts";
import { at, largest, own } from "../../shared/lists.ts";
import { Derivation, Symbols } from "../../shared/report/parts/derivation.tsx";
import { FormulaComparison } from "../../shared/report/parts/formula-comparison.tsx";
import { usePresenter } from "../../shared/report/parts/presenter-context.ts";
import { InTurn } from "../charts/in-turn.tsx";
import { selectAnchor, useView } from "../state/view.ts";
import { NoResult } from "../shell/item-page.tsx";
import type { ComparisonProps } from "./formula-bars.tsx";
import { PlaneSwitch, type TabProps } from "./tab.tsx";

const FormulaBars = lazy(() => import("./formula-bars.tsx"));

function Comparison({ title, traces, against }: ComparisonProps): ReactNode {
  const presenter = usePresenter();
  const { kind } = formulaOf(at(traces, 0)).result;
  return (
    <section className="comparison-row">
      <FormulaComparison title={title} traces={traces} />
      <figure>
        <InTurn>
          <FormulaBars title={title} traces={traces} against={against} />
        </InTurn>
        {against && (
          <ul className="legend">
            <li>
              <i className="reference" />
              {`${against.label}: ${presenter.quantity(against.value, kind)}`}
            </li>
          </ul>
        )}
      </figure>
    </section>
  );
}

/** The published formulas side by side for one anchor: the selected one, or else the one with the peak. */
export function FormulasTab({ result }: TabProps): ReactNode {
  const { t } = usePresenter();
  const { plane, anchor: selected } = useView();
  if (!result) return <NoResult />;
  const { peak, stages } = designOrderOf(result);
  const index =
    selected !== undefined && selected < result.formulas.length
      ? selected
      : result.formulas.findIndex(({ anchor }) => anchor === peak.anchor);
  const { anchor, bursting, burstingDepth, spalling, bearing, bearingStress } = at(result.formulas, index);
  const about = { anchor, plane: t(`plane.${plane}`) };
  const byTruss = largest(stages, ({ strutTie }) => own(strutTie[plane].bursting, anchor) ?? 0);

  return (
    <div className="scrolling stack">
      <div className="panel-head">
        <select
          className="cell setting"
          aria-label={t("column.anchor")}
          value={index}
          onChange={({ target }) => selectAnchor(Number(target.value))}
        >
          {result.anchors.map(({ id }, place) => (
            <option key={id} value={place}>
              {id}
            </option>
          ))}
        </select>
        <PlaneSwitch />
        <span className="note grow">{t("formulas.about")}</span>
      </div>
      <Comparison
        title={t("formulas.bursting", about)}
        traces={bursting[plane]}
        against={{ value: byTruss, label: t("formulas.byTruss") }}
      />
      {burstingDepth[plane].map((trace) => (
        <Derivation key={trace.formula} trace={trace} />
      ))}
      <Comparison title={t("formulas.spalling", about)} traces={spalling[plane]} />
      <Comparison
        title={t("formulas.bearing", about)}
        traces={bearing}
        against={{ value: bearingStress.value, label: t("symbol.bearingStress") }}
      />
      <Symbols formulas={[...bursting[plane], ...spalling[plane], ...bearing].map(formulaOf)} />
    </div>
  );
}
