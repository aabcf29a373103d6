import { useState, type ReactNode } from "react";
import { rivalInputs, rivalsOf, valueWithin } from "../../shared/codes/index/rivals.ts";
import type { Formula, Trace } from "../../shared/formula/formula.ts";
import type { Entry } from "../../shared/model/draft.ts";
import { usePresenter } from "../../shared/report/parts/presenter-context.ts";
import { marked } from "../../shared/report/tables/design.ts";
import { formulaPlot, inputLabel, ownInputsText, shortName, usualRange } from "../../shared/report/tables/library.ts";
import { formatSignificant } from "../../shared/units/units.ts";
import { LivePlot } from "../charts/live-plot.tsx";
import { QuantityInput } from "../fields/quantity-input.tsx";

interface Props {
  formula: Formula;
  trace: Trace;
}

interface RivalsProps extends Props {
  rivals: Formula[];
  shown: Formula[];
  onShown: (shown: Formula[]) => void;
}

function Rivals({ formula, trace, rivals, shown, onShown }: RivalsProps): ReactNode {
  const presenter = usePresenter();
  const { t, heading, number } = presenter;
  const { kind } = formula.result;
  return (
    <div className="data-table">
      <table>
        <caption>{t("page.rivals")}</caption>
        <thead>
          <tr>
            <th scope="col">{t("field.formula")}</th>
            <th scope="col" className="numeric">
              {heading("column.result", kind)}
            </th>
            <th scope="col">{t("column.ownInputs")}</th>
          </tr>
        </thead>
        <tbody>
          {rivals.map((rival) => {
            const value = valueWithin(rival, rivalInputs(formula, trace.inputs, rival));
            const toggled = rivals.filter((each) => shown.includes(each) !== (each === rival));
            return (
              <tr key={rival.id}>
                <td>
                  <label className="swatched">
                    <input
                      type="checkbox"
                      className="switch"
                      checked={shown.includes(rival)}
                      onChange={() => onShown(toggled)}
                    />
                    {marked(shortName(rival, presenter), [{ ...trace, formula: rival.id }])}
                  </label>
                </td>
                <td className="numeric">{value === null ? t("text.outOfRange") : number(value, kind)}</td>
                <td>{ownInputsText(formula, trace.inputs, rival, presenter)}</td>
              </tr>
            );
          })}
        </tbody>
      </table>
      {formula.result.meaning === "symbol.bearingLimit" && <p className="note">{t("note.bearingRivals")}</p>}
      {rivals.some(({ source }) => source.unconfirmed) && <p className="note">{t("remark.trussUnconfirmed")}</p>}
    </div>
  );
}

/** The rivals that are drawn at first: up to five that are within their range, no two with the same result. */
function unlike(formula: Formula, { inputs, value }: Trace, rivals: Formula[]): Formula[] {
  const values = rivals.map((rival) => valueWithin(rival, rivalInputs(formula, inputs, rival)));
  return rivals
    .filter(
      (_, index) =>
        values[index] !== null && values[index] !== value && values.indexOf(values[index] ?? null) === index,
    )
    .slice(0, 5);
}

/** What is most worth plotting against, where a formula has it. */
const telling = ["age", "to", "a", "fck", "fci", "x"];

/** The result against one input, with rival formulas overlaid. */
export function FormulaChart({ formula, trace }: Props): ReactNode {
  const presenter = usePresenter();
  const { t, system } = presenter;
  const [names, rivals] = [Object.keys(formula.inputs), rivalsOf(formula)];
  const [against, setAgainst] = useState(telling.find((name) => names.includes(name)) ?? names[0] ?? "");
  const [typed, setTyped] = useState<Entry[]>([undefined, undefined]);
  const [shown, setShown] = useState(() => unlike(formula, trace, rivals));
  const variable = formula.inputs[against];
  const usual = variable ? usualRange(variable, trace.inputs[against] ?? 0) : [];
  const [from, to] = usual.map((end, place) => typed[place] ?? end);
  const plot =
    typeof from === "number" && typeof to === "number"
      ? formulaPlot(formula, trace, against, [from, to], shown, presenter)
      : undefined;

  return (
    <>
      {variable && (
        <div className="actions axis-choice">
          <label className="swatched">
            {t("page.against")}
            <select
              className="cell"
              aria-label={t("page.against")}
              value={against}
              onChange={({ target }) => {
                setAgainst(target.value);
                setTyped([undefined, undefined]);
              }}
            >
              {Object.entries(formula.inputs).map(([name, input]) => (
                <option key={name} value={name}>
                  {inputLabel(name, input, presenter)}
                </option>
              ))}
            </select>
          </label>
          {(["page.rangeFrom", "page.rangeTo"] as const).map((label, place) => (
            <label key={label} className="swatched">
              {t(label)}
              <QuantityInput
                kind={variable.kind}
                value={typed[place]}
                aria-invalid={!plot}
                placeholder={formatSignificant(usual[place] ?? 0, variable.kind, system, 4)}
                onChange={(entry) => setTyped(typed.with(place, entry))}
              />
            </label>
          ))}
        </div>
      )}
      {plot ? <LivePlot plot={plot} /> : variable && <p className="outside">{t("page.risingRange")}</p>}
      {rivals.length > 0 && <Rivals formula={formula} trace={trace} rivals={rivals} shown={shown} onShown={setShown} />}
    </>
  );
}
