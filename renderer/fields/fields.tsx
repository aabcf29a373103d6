import type { ReactNode } from "react";
import { followsGirder } from "../../shared/bridge/links.ts";
import type { Draft, Entry } from "../../shared/model/draft.ts";
import { isError, kindAt, startsWith, valueAt, type Path } from "../../shared/model/problem.ts";
import { usePresenter } from "../../shared/report/parts/presenter-context.ts";
import { formatSignificant, type Kind } from "../../shared/units/units.ts";
import { assign, edit, finishTyping, useProject } from "../state/project.ts";
import { useResults } from "../state/results.ts";
import { useHelp, type Help } from "./help.ts";
import { QuantityInput } from "./quantity-input.tsx";

// Inputs tied to a path in the draft. Each writes as one types, and is marked while it has an error.

export interface FieldProps {
  path: Path;
  label: string;
}

function useField({
  path,
  label,
}: FieldProps): [
  unknown,
  Help & { "aria-label": string; "aria-invalid": boolean; disabled: boolean; onBlur: () => void },
] {
  const value = useProject(({ draft }) => valueAt(draft, path));
  const invalid = useResults(({ problems }) =>
    problems.some((problem) => isError(problem) && startsWith(problem.path, path)),
  );
  const disabled = useProject(({ draft }) => followsGirder(draft, path));
  return [value, { ...useHelp()(path), "aria-label": label, "aria-invalid": invalid, disabled, onBlur: finishTyping }];
}

interface NumberProps extends FieldProps {
  kind?: Kind;
  /** The value that holds while the field is empty, or a word for it. */
  fallback?: number | string;
  /** The number has a fixed place, as in a point, so an empty field is stored as empty text. */
  fixed?: boolean;
}

export function NumberField({ kind: given, fallback, fixed, ...field }: NumberProps): ReactNode {
  const { system } = usePresenter();
  const [value, input] = useField(field);
  const kind = given ?? kindAt(field.path);
  return (
    <QuantityInput
      {...input}
      kind={kind}
      value={value === "" ? undefined : (value as Entry)}
      placeholder={typeof fallback === "number" ? formatSignificant(fallback, kind, system, 5) : fallback}
      onChange={(entry) => edit((draft) => assign(draft, field.path, entry ?? (fixed ? "" : undefined)), field.path)}
    />
  );
}

interface TextProps extends FieldProps {
  optional?: boolean;
  /** For a name that other items refer to. */
  rename?: (draft: Draft, name: string) => void;
}

export function TextField({ optional, rename, ...field }: TextProps): ReactNode {
  const [value, input] = useField(field);
  const write = (draft: Draft, text: string): void =>
    rename ? rename(draft, text) : assign(draft, field.path, optional && !text ? undefined : text);
  return (
    <input
      {...input}
      className="cell"
      autoComplete="off"
      spellCheck={false}
      value={typeof value === "string" ? value : ""}
      onPointerEnter={({ currentTarget: box }) => (box.title = box.scrollWidth > box.clientWidth ? box.value : "")}
      onChange={({ target }) => edit((draft) => write(draft, target.value), field.path)}
    />
  );
}

interface ChoiceProps extends FieldProps {
  /** Values with their labels. */
  options: [string, string][];
  fallback?: string;
  /** The label of a first option that leaves the field out. */
  unset?: string;
  choose?: (draft: Draft, value: string) => void;
}

export function ChoiceField({ options: given, fallback = "", unset, choose, ...field }: ChoiceProps): ReactNode {
  const options: ChoiceProps["options"] = unset ? [["", unset], ...given] : given;
  const [stored, input] = useField(field);
  const value = typeof stored === "string" ? stored : fallback;
  // A name that is not among the options is a mistake to be shown, not to be replaced in silence.
  const all = options.some(([option]) => option === value) ? options : [[value, value], ...options];
  const write =
    choose ??
    ((draft: Draft, chosen: string): void => assign(draft, field.path, unset && !chosen ? undefined : chosen));
  return (
    <select
      {...input}
      className="cell"
      value={value}
      onChange={({ target }) => edit((draft) => write(draft, target.value))}
    >
      {all.map(([option, label], index) => (
        <option key={index} value={option}>
          {label}
        </option>
      ))}
    </select>
  );
}

export function SwitchField({ fallback, ...field }: FieldProps & { fallback: boolean }): ReactNode {
  const [value, input] = useField(field);
  return (
    <input
      {...input}
      type="checkbox"
      className="switch"
      checked={typeof value === "boolean" ? value : fallback}
      onChange={({ target: { checked } }) =>
        edit((draft) => assign(draft, field.path, checked === fallback ? undefined : checked))
      }
    />
  );
}

export const asOptions = (names: readonly string[]): [string, string][] => names.map((name) => [name, name]);
