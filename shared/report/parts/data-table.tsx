import type { ReactNode } from "react";
import type { Table } from "../tables/table.ts";
import { StatusMark } from "./status-mark.tsx";

interface Props {
  table: Table;
  /** On the screen, makes the first cell of each row a button. */
  onSelect?: (row: number) => void;
  selected?: number;
}

export function DataTable({ table: { title, columns, rows, note, unbroken }, onSelect, selected }: Props): ReactNode {
  const align = (column: number): string | undefined => (columns[column]?.numeric ? "numeric" : undefined);
  return (
    // On a wide screen the eye must still be able to follow a row.
    <div
      className={rows.length <= 12 ? "data-table short" : "data-table"}
      style={{ maxWidth: Math.max(760, 200 * columns.length) }}
    >
      <table>
        <caption>{title}</caption>
        <thead>
          <tr>
            {columns.map(({ heading }, column) => (
              <th key={column} scope="col" className={align(column)}>
                {heading}
              </th>
            ))}
          </tr>
        </thead>
        <tbody>
          {rows.map((cells, row) => (
            <tr key={row} aria-current={row === selected || undefined} onClick={onSelect && (() => onSelect(row))}>
              {cells.map((cell, column) => {
                const content = typeof cell === "string" ? cell : <StatusMark {...cell} />;
                return (
                  <td
                    key={column}
                    className={
                      align(column) ?? (unbroken && typeof cell === "string" && cell.length <= 18 ? "whole" : undefined)
                    }
                  >
                    {onSelect && column === 0 ? <button type="button">{content}</button> : content}
                  </td>
                );
              })}
            </tr>
          ))}
        </tbody>
      </table>
      {note && <p className="note">{note}</p>}
    </div>
  );
}
