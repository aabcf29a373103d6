import type { ReactNode } from "react";
import type { Formula, Trace } from "../../shared/formula/formula.ts";
import { formulaLatex } from "../../shared/formula/latex.ts";
import { Cautions, Derivation, Range, Steps, Symbols, Typeset } from "../../shared/report/parts/derivation.tsx";
import { usePresenter } from "../../shared/report/parts/presenter-context.ts";
import { sourceText } from "../../shared/report/tables/table.ts";
import { FormulaChart } from "./formula-chart.tsx";

/** A formula with its source and range; and given a trace, worked out and plotted. `children` are its input fields. */
export function FormulaSheet({
  formula,
  trace,
  children,
}: {
  formula: Formula;
  trace: Trace | undefined;
  children: ReactNode;
}): ReactNode {
  const presenter = usePresenter();
  const { t } = presenter;
  const { id, result, source, validWhen = [], intendedFor = [] } = formula;
  return (
    <>
      <section>
        <h2>{t(result.meaning)}</h2>
        {trace ? (
          <Derivation trace={trace} />
        ) : (
          <div className="derivation">
            <Steps formula={formula} />
            <Typeset latex={formulaLatex(formula)} />
            <p className="note">
              {sourceText(source, presenter)}. <Cautions trace={{ formula: id, inputs: {}, value: 0, outside: [] }} />
            </p>
          </div>
        )}
        <p>
          <b>{t("page.range")}: </b>
          {validWhen.length + intendedFor.length ? (
            <>
              <Range formula={formula} /> <span className="note">{t("page.rangeUnits")}</span>
            </>
          ) : (
            t("page.noRange")
          )}
        </p>
      </section>
      <div className="beside">
        <section>{children}</section>
        <Symbols formulas={[formula]} />
      </div>
      {trace && <FormulaChart key={id} formula={formula} trace={trace} />}
    </>
  );
}
