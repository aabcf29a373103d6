import { Button } from "@mantine/core";
import type { ReactNode } from "react";
import { create } from "zustand";
import { tryCalculation } from "../../shared/calculation.ts";
import { searchFormulas } from "../../shared/formula-search.ts";
import { startingValues } from "../../shared/codes/index/starting-values.ts";
import { topicOf, topics } from "../../shared/codes/index/topics.ts";
import { formulaOf } from "../../shared/codes/library.ts";
import type { Formula } from "../../shared/formula/formula.ts";
import type { Entry } from "../../shared/model/draft.ts";
import { freshName } from "../../shared/model/new-items.ts";
import { isError } from "../../shared/model/problem.ts";
import { Typeset } from "../../shared/report/parts/derivation.tsx";
import { usePresenter } from "../../shared/report/parts/presenter-context.ts";
import { inputLabel } from "../../shared/report/tables/library.ts";
import { sourceText } from "../../shared/report/tables/table.ts";
import { formatSignificant } from "../../shared/units/units.ts";
import { Messages } from "../fields/messages.tsx";
import { QuantityInput } from "../fields/quantity-input.tsx";
import { edit, useProject } from "../state/project.ts";
import { show } from "../state/view.ts";
import { FormulaSheet } from "./formula-sheet.tsx";

type Inputs = Record<string, number | string>;

/** It lasts as long as the window, and is not part of the project. */
interface Browsing {
  query: string;
  topic: string;
  chosen: string;
  /** By formula. */
  typed: Record<string, Inputs>;
}

const useLibrary = create<Browsing>(() => ({ query: "", topic: "", chosen: "bursting.pti", typed: {} }));

function Finder(): ReactNode {
  const presenter = usePresenter();
  const { t } = presenter;
  const { query, topic, chosen } = useLibrary();
  const found = searchFormulas(query).filter((formula) => !topic || topicOf(formula) === topic);
  return (
    <div className="panel finder">
      <input
        type="search"
        className="cell"
        aria-label={t("page.searchFormulas")}
        placeholder={t("page.searchFormulas")}
        value={query}
        onChange={({ target }) => useLibrary.setState({ query: target.value })}
      />
      <select
        className="cell"
        aria-label={t("page.topic")}
        value={topic}
        onChange={({ target }) => useLibrary.setState({ topic: target.value })}
      >
        <option value="">{t("page.allTopics")}</option>
        {topics.map((each) => (
          <option key={each} value={each}>
            {t(`topic.${each}`)}
          </option>
        ))}
      </select>
      <p className="note" role="status">
        {found.length ? t("page.formulasFound", { found: found.length }) : t("page.noFormula")}
      </p>
      <ul className="scrolling" aria-label={t("tree.library")}>
        {found.map(({ id, result, source }) => (
          <li key={id}>
            <button
              type="button"
              className="tree-item"
              aria-current={id === chosen || undefined}
              onClick={() => useLibrary.setState({ chosen: id })}
            >
              <span>
                {t(result.meaning)}
                <small>{`${sourceText({ document: source.document }, presenter)} · ${id}`}</small>
              </span>
              <Typeset latex={result.latex} />
            </button>
          </li>
        ))}
      </ul>
    </div>
  );
}

function Trial({ formula }: { formula: Formula }): ReactNode {
  const presenter = usePresenter();
  const { t, system } = presenter;
  const inputs = useLibrary(({ typed }) => typed[formula.id]) ?? startingValues(formula);
  const { result, problems } = tryCalculation({ id: formula.id, formula: formula.id, inputs });

  function change(name: string, entry: Entry): void {
    const { [name]: _, ...others } = inputs;
    useLibrary.setState(({ typed }) => ({
      typed: { ...typed, [formula.id]: entry === undefined ? others : { ...others, [name]: entry } },
    }));
  }

  function keep(): void {
    const kept = useProject.getState().draft.calculations ?? [];
    const id = freshName(t(formula.result.meaning), kept);
    edit((draft) => (draft.calculations ??= []).push({ id, formula: formula.id, inputs }));
    show({ kind: "calculations", index: kept.length });
  }

  return (
    <FormulaSheet formula={formula} trace={result}>
      {Object.entries(formula.inputs).map(([name, input]) => {
        const usual = formula.defaults?.[name];
        return (
          <div key={name} className="form-row">
            <label>
              <span>{inputLabel(name, input, presenter)}</span>
              <QuantityInput
                kind={input.kind}
                value={inputs[name]}
                placeholder={usual === undefined ? undefined : formatSignificant(usual, input.kind, system, 5)}
                aria-invalid={problems.some(({ path }) => path.at(-1) === name)}
                onChange={(entry) => change(name, entry)}
              />
            </label>
          </div>
        );
      })}
      <Messages problems={problems.filter(isError)} />
      <div className="actions">
        <Button disabled={!result} onClick={keep}>
          {t("action.keepCalculation")}
        </Button>
        <span className="note">{t("page.anyUnits")}</span>
      </div>
    </FormulaSheet>
  );
}

/** Every formula of the product, to be found and tried. */
export function LibraryPage(): ReactNode {
  const formula = formulaOf({ formula: useLibrary((state) => state.chosen) });
  return (
    <div className="library-page">
      <Finder />
      <div className="formula-sheet scrolling stack" tabIndex={0}>
        <Trial key={formula.id} formula={formula} />
      </div>
    </div>
  );
}
