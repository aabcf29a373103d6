import type { ReactNode } from "react";

interface Props {
  label: string;
  value: string | undefined;
  options: readonly (string | [value: string, label: string])[];
  /** The label of the option that stands for none. */
  unset: string;
  /** It must be answered before anything is imported. */
  asked?: boolean;
  onChange: (value: string | undefined) => void;
}

export function Choice({ label, value = "", options, unset, asked, onChange }: Props): ReactNode {
  const all = options.map((option) => (typeof option === "string" ? [option, option] : option));
  return (
    <select
      className="cell"
      aria-label={label}
      aria-invalid={asked}
      value={value}
      onChange={({ target }) => onChange(target.value || undefined)}
    >
      <option value="">{unset}</option>
      {[...all, ...(value && !all.some(([each]) => each === value) ? [[value, value]] : [])].map(
        ([each, text], index) => (
          <option key={index} value={each}>
            {text}
          </option>
        ),
      )}
    </select>
  );
}

export function LabelledChoice(props: Props): ReactNode {
  return (
    <label>
      {props.label}
      <Choice {...props} />
    </label>
  );
}
