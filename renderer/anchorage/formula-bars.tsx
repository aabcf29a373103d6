import type { ReactNode } from "react";
import { Bar, BarChart, CartesianGrid, LabelList, ReferenceLine, XAxis, YAxis } from "recharts";
import { formulaOf } from "../../shared/codes/library.ts";
import type { Trace } from "../../shared/formula/formula.ts";
import { at, largest } from "../../shared/lists.ts";
import { ticksUpTo } from "../../shared/report/figures/stage-series.ts";
import { usePresenter } from "../../shared/report/parts/presenter-context.ts";
import { sourceText } from "../../shared/report/tables/table.ts";
import { unitOf } from "../../shared/units/units.ts";

const quiet = { fill: "var(--quiet)", fontSize: 11 };

export interface ComparisonProps {
  title: string;
  traces: Trace[];
  /** A value from elsewhere to hold the formulas against. */
  against?: { value: number; label: string };
}

export default function FormulaBars({ title, traces, against }: ComparisonProps): ReactNode {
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
    <BarChart responsive width="100%" height={28 * traces.length + 50} layout="vertical" data={data} aria-label={title}>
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
  );
}
