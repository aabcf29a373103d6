import { ActionIcon, Tooltip } from "@mantine/core";
import { IconTrash, type Icon } from "@tabler/icons-react";
import type { KeyboardEvent, ReactNode } from "react";
import type { Path } from "../../shared/model/problem.ts";
import { usePresenter } from "../../shared/report/parts/presenter-context.ts";
import { removeAt } from "../state/project.ts";
import type { FieldProps } from "./fields.tsx";
import { useHelp } from "./help.ts";
import { Messages, MessagesAt, useProblems } from "./messages.tsx";

/** A label, its field, and the field's messages below them. */
export function FormRow({
  children,
  ...field
}: FieldProps & { children: (field: FieldProps) => ReactNode }): ReactNode {
  return (
    <div className="form-row">
      <label {...useHelp()(field.path)}>
        <span>{field.label}</span>
        {children(field)}
      </label>
      <MessagesAt path={field.path} />
    </div>
  );
}

interface IconButtonProps {
  icon: Icon;
  label: string;
  onClick: () => void;
  disabled?: boolean;
  large?: boolean;
  /** For a button that stays on or off. */
  pressed?: boolean;
}

export function IconButton({ icon: Glyph, label, large, pressed, ...button }: IconButtonProps): ReactNode {
  return (
    <Tooltip label={label} openDelay={400} fz="xs">
      <ActionIcon
        variant="subtle"
        color="gray"
        className="icon-button"
        size={large ? "md" : 20}
        aria-label={label}
        aria-pressed={pressed}
        {...button}
      >
        <Glyph size={large ? 18 : 14} />
      </ActionIcon>
    </Tooltip>
  );
}

/** Enter and the arrows move up and down a column, as in a spreadsheet. */
function moveInColumn(event: KeyboardEvent<HTMLTableElement>): void {
  const { target, key, shiftKey, currentTarget, nativeEvent } = event;
  const step = key === "ArrowUp" || (key === "Enter" && shiftKey) ? -1 : key === "ArrowDown" || key === "Enter" ? 1 : 0;
  const cell = target instanceof HTMLInputElement ? target.closest("td") : null;
  if (!step || !cell || nativeEvent.isComposing) return;
  const rows = [...currentTarget.querySelectorAll<HTMLTableRowElement>("tr.entry")];
  const next = rows[rows.findIndex((row) => row === cell.parentElement) + step];
  next?.cells[cell.cellIndex]?.querySelector("input")?.select();
  next?.cells[cell.cellIndex]?.querySelector("input")?.focus();
  event.preventDefault();
}

interface GridProps {
  label: string;
  /** The path of its list, by which `gridAt` knows it for a paste or an export. */
  list: Path;
  headings: string[];
  children: ReactNode;
}

/** It takes the focus itself, so that cells can be pasted while it has no rows. */
export function Grid({ label, list, headings, children }: GridProps): ReactNode {
  return (
    <table className="grid" aria-label={label} data-list={JSON.stringify(list)} tabIndex={-1} onKeyDown={moveInColumn}>
      <thead>
        <tr>
          {headings.map((heading, index) => (
            <th key={index} scope="col">
              {heading}
            </th>
          ))}
          <td />
        </tr>
      </thead>
      <tbody>{children}</tbody>
    </table>
  );
}

interface RowProps {
  path: Path;
  name: string;
  cells: ReactNode[];
  /** Left out, the item at `path` is taken out of its list. */
  onRemove?: () => void;
  selected?: boolean;
  onFocus?: () => void;
}

/** One item of a list, with its messages straight below it. */
export function GridRow({
  path,
  name,
  cells,
  onRemove = () => removeAt(path),
  selected,
  onFocus,
}: RowProps): ReactNode {
  const { t } = usePresenter();
  const problems = useProblems(path);
  return (
    <>
      <tr className="entry" aria-current={selected || undefined} onFocus={onFocus}>
        {cells.map((cell, index) => (
          <td key={index}>{cell}</td>
        ))}
        <td>
          <IconButton icon={IconTrash} label={t("action.remove", { name })} onClick={onRemove} />
        </td>
      </tr>
      {problems.length > 0 && (
        <tr>
          <td colSpan={cells.length + 1}>
            <Messages problems={problems} />
          </td>
        </tr>
      )}
    </>
  );
}
