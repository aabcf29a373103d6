import type { ReactNode } from "react";
import type { FieldName, TextKey } from "../../shared/i18n/catalogue.ts";
import { labelKey } from "../../shared/model/labels.ts";
import { kindAt, type Path } from "../../shared/model/problem.ts";
import type { Material } from "../../shared/model/schema.ts";
import { usePresenter } from "../../shared/report/parts/presenter-context.ts";
import { useProject } from "../state/project.ts";
import { asOptions, ChoiceField, NumberField, type FieldProps } from "./fields.tsx";

import { FormRow } from "./layout.tsx";

type Options = [string, string][];

const keyOf = (base: Path, name: FieldName): TextKey => labelKey([...base, name]) ?? "field.id";

interface Form {
  row: (name: FieldName, input: (field: FieldProps) => ReactNode) => ReactNode;
  choice: (name: FieldName, options: Options, fallback?: string) => ReactNode;
  /** A choice that may be left out, which `unset` stands for. */
  optional: (name: FieldName, unset: string, options: Options) => ReactNode;
  number: (name: FieldName, fallback?: number | string) => ReactNode;
}

/** Rows for the fields of the item at `base`, each under its own label and unit. */
export function useForm(base: Path): Form {
  const { heading } = usePresenter();
  const row: Form["row"] = (name, input) => (
    <FormRow key={name} path={[...base, name]} label={heading(keyOf(base, name), kindAt([...base, name]))}>
      {input}
    </FormRow>
  );
  return {
    row,
    choice: (name, options, fallback) =>
      row(name, (field) => <ChoiceField {...field} options={options} fallback={fallback} />),
    optional: (name, unset, options) =>
      row(name, (field) => <ChoiceField {...field} options={options} unset={unset} />),
    number: (name, fallback) => row(name, (field) => <NumberField {...field} fallback={fallback} />),
  };
}

interface Columns {
  headings: (...names: FieldName[]) => string[];
  /** The field of one row, labelled with the row's name. */
  field: (row: number, rowName: string, name: FieldName) => FieldProps;
}

/** The same for a grid of the list at `list`. */
export function useColumns(list: Path): Columns {
  const { t, heading } = usePresenter();
  return {
    headings: (...names) => names.map((name) => heading(keyOf(list, name), kindAt([...list, name]))),
    field: (row, rowName, name) => ({ path: [...list, row, name], label: `${rowName} ${t(keyOf(list, name))}` }),
  };
}

export function useMaterialOptions(): (...kinds: Material["kind"][]) => Options {
  const materials = useProject(({ draft }) => draft.materials) ?? [];
  return (...kinds) => asOptions(materials.filter(({ kind }) => kinds.includes(kind)).map(({ id }) => id));
}
