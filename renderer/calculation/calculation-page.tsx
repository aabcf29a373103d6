import { Button } from "@mantine/core";
import type { ReactNode } from "react";
import { formulas, library } from "../../shared/codes/library.ts";

import type { Draft } from "../../shared/model/draft.ts";

import { usePresenter } from "../../shared/report/parts/presenter-context.ts";
import { inputLabel } from "../../shared/report/tables/library.ts";
import { sourceText } from "../../shared/report/tables/table.ts";

import { ChoiceField, NumberField, TextField } from "../fields/fields.tsx";
import { FormRow } from "../fields/layout.tsx";
import { MessagesAt } from "../fields/messages.tsx";
import { removeAt, useProject } from "../state/project.ts";
import { useResults } from "../state/results.ts";
import { FormulaSheet } from "./formula-sheet.tsx";

/** One formula of the library on the user's own numbers. */
export function CalculationPage({ index }: { index: number }): ReactNode {
  const presenter = usePresenter();
  const { t } = presenter;
  const calculation = useProject(({ draft }) => draft.calculations?.[index]);
  const result = useResults(({ calculations }) => calculations.find(({ id }) => id === calculation?.id));
  if (!calculation) return undefined;
  const path = ["calculations", index];
  const formula = library.get(calculation.formula);
  const names = new Set([...Object.keys(formula?.inputs ?? {}), ...Object.keys(calculation.inputs)]);
  const options = formulas.map(({ id, source }): [string, string] => [
    id,
    `${id} – ${sourceText({ document: source.document }, presenter)}`,
  ]);

  /** An input is carried over only where it means the same in both formulas. */
  function choose(draft: Draft, id: string): void {
    const changing = draft.calculations?.[index];
    if (!changing) return;
    const kept = ([name]: [string, unknown]): boolean => {
      const meaning = library.get(id)?.inputs[name]?.meaning;
      return meaning !== undefined && (!formula || meaning === formula.inputs[name]?.meaning);
    };
    changing.formula = id;
    changing.inputs = Object.fromEntries(Object.entries(changing.inputs).filter(kept));
  }

  const fields = (
    <>
      {[...names].map((name) => {
        const variable = formula?.inputs[name];
        return (
          <FormRow
            key={name}
            path={[...path, "inputs", name]}
            label={variable ? inputLabel(name, variable, presenter) : name}
          >
            {(field) => (
              <NumberField {...field} kind={variable?.kind ?? "number"} fallback={formula?.defaults?.[name]} />
            )}
          </FormRow>
        );
      })}
      <MessagesAt exact path={[...path, "inputs"]} />
    </>
  );

  return (
    <div className="sheet formula-sheet">
      <section>
        <FormRow path={[...path, "id"]} label={t("field.id")}>
          {(field) => <TextField {...field} />}
        </FormRow>
        <FormRow path={[...path, "formula"]} label={t("field.formula")}>
          {(field) => <ChoiceField {...field} options={options} choose={choose} />}
        </FormRow>
      </section>
      {formula ? (
        <FormulaSheet formula={formula} trace={result?.formula === formula.id ? result : undefined}>
          {fields}
        </FormulaSheet>
      ) : (
        <section>{fields}</section>
      )}
      <div className="actions">
        <Button variant="default" onClick={() => removeAt(path)}>
          {t("action.remove", { name: calculation.id })}
        </Button>
      </div>
    </div>
  );
}
