import type { ReactNode } from "react";
import type { Entry } from "../../shared/exchange/tables/cells.ts";
import type { Column } from "../../shared/exchange/tables/columns.ts";
import type { Field } from "../../shared/exchange/tables/fields.ts";
import { cellOf } from "../../shared/exchange/tables/plain.ts";
import type { TableReading } from "../../shared/exchange/tables/read.ts";
import { columnLetter } from "../../shared/exchange/tables/sheet.ts";
import { usePresenter } from "../../shared/report/parts/presenter-context.ts";
import { dimensionOf, unitChoices } from "../../shared/units/known.ts";
import { formatSignificant, withUnit } from "../../shared/units/units.ts";
import { Choice } from "./choice.tsx";
import type { Answers } from "./preview.ts";

const [shownRows, shownColumns] = [200, 40];

interface Props {
  table: TableReading;
  fields: Field[];
  answers: Answers;
  onAnswer: (answers: Answers) => void;
}

/** In the screen's units; what is not understood stays as the file has it. */
function Understood({ entry, column: { index, field } }: { entry: Entry; column: Column }): ReactNode {
  const presenter = usePresenter();
  const [value, { system }] = [field && entry.values[field.name], presenter];
  if (!field || value === undefined) return <td className={field ? "unclear" : "unread"}>{entry.cells[index]}</td>;
  if (typeof value !== "number") return <td>{cellOf(value, field, presenter)}</td>;
  return <td className="numeric">{withUnit(formatSignificant(value, field.kind, system, 7), field.kind, system)}</td>;
}

export function TablePreview({ table: { columns: all, entries }, fields, answers, onAnswer }: Props): ReactNode {
  const { t, say } = usePresenter();
  const columns = all
    .filter(({ field, heading, index }) => field ?? (heading || entries.some(({ cells }) => cells[index])))
    .slice(0, shownColumns);

  function assign({ index, field }: Column, name: string | undefined): void {
    onAnswer({ columns: { ...answers.columns, ...(field && { [field.name]: null }), ...(name && { [name]: index }) } });
  }

  function setUnit({ name }: Field, unit: string | undefined): void {
    const others = Object.entries(answers.fieldUnits ?? {}).filter(([each]) => each !== name);
    onAnswer({ fieldUnits: Object.fromEntries(unit ? [...others, [name, unit]] : others) });
  }

  return (
    <div className="data-table">
      <table aria-label={t("import.understood")}>
        <thead>
          <tr>
            <th scope="col">{t("import.row")}</th>
            {columns.map((column) => {
              const { index, heading, field, unit } = column;
              const letter = columnLetter(index);
              const dimension = field?.type === "number" ? dimensionOf(field.kind) : "number";
              return (
                <th key={index} scope="col">
                  <div className="heading" title={heading}>
                    {heading ? `${letter}: ${heading}` : letter}
                  </div>
                  <Choice
                    label={t("import.fieldOf", { column: letter })}
                    unset={t("import.notRead")}
                    value={field?.name}
                    options={fields.map(({ name, label }) => [name, say(label)])}
                    onChange={(name) => assign(column, name)}
                  />
                  {field && dimension !== "number" && (
                    <Choice
                      label={t("import.unitOf", { column: letter })}
                      unset={t("import.unit")}
                      value={unit?.symbol}
                      options={unitChoices(dimension)}
                      onChange={(symbol) => setUnit(field, symbol)}
                    />
                  )}
                </th>
              );
            })}
          </tr>
        </thead>
        <tbody>
          {entries.slice(0, shownRows).map((entry) => (
            <tr key={entry.row}>
              <td className="unread">{entry.row}</td>
              {columns.map((column) => (
                <Understood key={column.index} entry={entry} column={column} />
              ))}
            </tr>
          ))}
        </tbody>
      </table>
      {entries.length > shownRows && (
        <p className="note">{t("import.moreRows", { shown: shownRows, count: entries.length })}</p>
      )}
    </div>
  );
}
