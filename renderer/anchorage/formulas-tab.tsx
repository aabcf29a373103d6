import type { ReactNode } from "react";
import { Bar, BarChart, CartesianGrid, LabelList, ReferenceLine, XAxis, YAxis } from "recharts";
import { designOrderOf } from "../../shared/anchorage/analyse-anchorage.ts";
import { formulaOf } from "../../shared/codes/library.ts";
import type { Trace } from "../../shared/formula/formula.ts";
import { at, largest, own } from "../../shared/lists.ts";
import { ticksUpTo } from "../../shared/report/figures/stage-series.ts";
import { Derivation, Symbols } from "../../shared/report/parts/derivation.tsx";
import { FormulaComparison } from "../../shared/report/parts/formula-comparison.tsx";
import { usePresenter } from "../../shared/report/parts/presenter-context.ts";
import { sourceText } from "../../shared/report/tables/table.ts";
import { unitOf } from "../../shared/units/units.ts";
import { selectAnchor, useView } from "../state/view.ts";
import { NoResult } from "../shell/item-page.tsx";
import { PlaneSwitch, type TabProps } from "./tab.tsx";

const quiet = { fill: "var(--quiet)", fontSize: 11 };

interface ComparisonProps {
  title: string;
  traces: Trace[];
  /** A value from elsewhere to hold the formulas against. */
  against?: { value: number; label: string };
}

function Comparison({ title, traces, against }: ComparisonProps): ReactNode {
  const presenter = usePresenter();
  const { kind, meaning } = formulaOf(at(traces, 0)).result;
  const { factor } = unitOf(kind, presenter.system);
  const ticks = ticksUpTo((1.15 * largest(traces, ({ value }) => value, against?.value ?? 0)) / factor);
  const data = traces.map((trace, index) => ({
    name: `${index + 1}. ${sourceText({ document: formulaOf(trace).source.document }, presenter)}`,
    value: trace.value / factor,
    text: presenter.number(trace.value, kind),
  }));
  return (
    <section className="comparison-row">
      <FormulaComparison title={title} traces={traces} />
      <figure>
        <BarChart
          responsive
          width="100%"
          height={28 * traces.length + 50}
          layout="vertical"
          data={data}
          aria-label={title}
        >
          <CartesianGrid stroke="var(--rule)" horizontal={false} />
          <XAxis
            type="number"
            domain={[0, at(ticks, -1)]}
            ticks={ticks}
            height={36}
            tick={quiet}
            label={{ value: presenter.heading(meaning, kind), position: "insideBottom", ...quiet }}
          />
          <YAxis type="category" dataKey="name" width={140} interval={0} tick={quiet} />
          <Bar dataKey="value" fill="var(--accent)" barSize={12} minPointSize={1} isAnimationActive={false}>
            <LabelList dataKey="text" position="right" fill="var(--ink)" fontSize={11} />
          </Bar>
          {against && <ReferenceLine x={against.value / factor} stroke="var(--ink)" strokeDasharray="5 3" />}
        </BarChart>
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
