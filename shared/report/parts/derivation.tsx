import katex from "katex";
import type { ReactNode } from "react";
import type { Need } from "../../anchorage/steel/place.ts";
import { formulaOf } from "../../codes/library.ts";
import type { Check } from "../../formula/check.ts";
import type { Formula, Trace } from "../../formula/formula.ts";
import {
  conditionLatex,
  conversionsLatex,
  formulaLatex,
  isBare,
  stepsLatex,
  workingLatex,
} from "../../formula/latex.ts";
import { unitOf } from "../../units/units.ts";
import { valueText } from "../tables/design.ts";
import { namesText, ratioText, sourceText } from "../tables/table.ts";
import { usePresenter } from "./presenter-context.ts";
import { StatusMark, type Mark } from "./status-mark.tsx";

/** Only the library's own LaTeX and formatted numbers come here. A user's text never does. */
export function Typeset({ latex }: { latex: string }): ReactNode {
  return (
    <span
      className="typeset"
      data-latex={latex}
      dangerouslySetInnerHTML={{ __html: katex.renderToString(latex, { output: "html" }) }}
    />
  );
}

export function Range({ formula }: { formula: Formula }): ReactNode {
  const conditions = [...(formula.validWhen ?? []), ...(formula.intendedFor ?? [])];
  return (
    conditions.length > 0 && (
      <Typeset latex={conditions.map((text) => `{${conditionLatex(formula, text)}}`).join(",\\ \\allowbreak ")} />
    )
  );
}

export function Cautions({ trace }: { trace: Trace }): ReactNode {
  const { t, system } = usePresenter();
  const formula = formulaOf(trace);
  const conversions = conversionsLatex(formula, trace, system);
  const { note, writtenIn, inputs, result } = formula;
  const units = writtenIn ? [...Object.values(inputs), result].map(({ kind }) => unitOf(kind, writtenIn).symbol) : [];
  return (
    <>
      {writtenIn && <span>{t("text.writtenIn", { units: [...new Set(units)].filter(Boolean).join(", ") })} </span>}
      {conversions.map((latex) => (
        <span key={latex}>
          <Typeset latex={latex} />.{" "}
        </span>
      ))}
      {note && <span>{t(note)} </span>}
      {trace.outside.map((condition) => (
        <strong key={condition} className="outside">
          {t("text.outsideRange")} <Typeset latex={conditionLatex(formula, condition)} />
        </strong>
      ))}
    </>
  );
}

function Line({ parts: [opening = "", ...rest] }: { parts: string[] }): ReactNode {
  return (
    <div className="working">
      <Typeset latex={opening} />
      {[...new Set(rest)].map((latex) => (
        <Typeset key={latex} latex={`{}=\\nobreak ${latex}`} />
      ))}
    </div>
  );
}

/** A formula's named steps; with a trace, worked out. */
export function Steps({ formula, trace }: { formula: Formula; trace?: Trace }): ReactNode {
  return stepsLatex(formula, trace, usePresenter().system).map((parts, index) => <Line key={index} parts={parts} />);
}

/** One formula, the numbers put in, the result, and where the formula is from. */
export function Derivation({ trace }: { trace: Trace }): ReactNode {
  const presenter = usePresenter();
  const formula = formulaOf(trace);
  const working = workingLatex(formula, trace, presenter.system);
  const opening = isBare(formula) ? formula.result.latex : formulaLatex(formula);
  return (
    <div className="derivation">
      <Steps formula={formula} trace={trace} />
      <Line parts={[opening, ...working]} />
      <p className="note">
        {presenter.t(formula.result.meaning)}: {sourceText(formula.source, presenter)}. <Cautions trace={trace} />
      </p>
    </div>
  );
}

export function Symbols({ formulas }: { formulas: Formula[] }): ReactNode {
  const { t } = usePresenter();
  const variables = formulas.flatMap(({ inputs }) => Object.values(inputs));
  const distinct = new Map(variables.map((variable) => [`${variable.latex} ${variable.meaning}`, variable]));
  if (!distinct.size) return undefined;
  return (
    <div className="symbol-list">
      <h4>{t("table.symbols")}</h4>
      <dl className="symbols">
        {[...distinct].map(([key, { latex, meaning }]) => (
          <div key={key}>
            <dt>
              <Typeset latex={latex} />
            </dt>
            <dd>{t(meaning)}</dd>
          </div>
        ))}
      </dl>
    </div>
  );
}

/** Steps that lead to a value, and to no check. */
export function Working({ title, traces }: { title: string; traces: Trace[] }): ReactNode {
  return (
    <section className="check">
      <h4>{title}</h4>
      {traces.map((trace) => (
        <Derivation key={trace.formula} trace={trace} />
      ))}
    </section>
  );
}

export function NeedDerivation({ need }: { need: Need }): ReactNode {
  return [...need.steps, need.area].map((trace) => <Derivation key={trace.formula} trace={trace} />);
}

export function CheckDerivation({ check, status = check.status }: { check: Check; status?: Mark }): ReactNode {
  const presenter = usePresenter();
  const { t, say } = presenter;
  const { title, anchors, place, steps, demand, limit, ratio } = check;
  const about = [
    anchors.length ? `${t("column.anchors")}: ${namesText(anchors, presenter)}` : "",
    place ? say(place) : "",
  ];
  return (
    <section className="check">
      <h4>{say(title)}</h4>
      {about.some(Boolean) && <p className="note">{about.filter(Boolean).join(". ")}</p>}
      {[...steps, demand, limit].map((trace) => (
        <Derivation key={trace.formula} trace={trace} />
      ))}
      <p className="outcome">
        {t("column.ratio")} = {valueText(demand, presenter)} / {valueText(limit, presenter)} = <b>{ratioText(ratio)}</b>
        <StatusMark status={status} />
      </p>
    </section>
  );
}
