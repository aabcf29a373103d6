import { Tabs } from "@mantine/core";
import type { ReactNode } from "react";
import { isError, type Problem } from "../../shared/model/problem.ts";
import { usePresenter } from "../../shared/report/parts/presenter-context.ts";
import { Messages } from "../fields/messages.tsx";
import { useResults } from "../state/results.ts";
import { Boundary } from "./boundary.tsx";

// The frame that the pages of all items share.

interface BarProps {
  problems: Problem[];
  /** Goes to the field that a problem is about. */
  onSelect: (problem: Problem) => void;
  children: ReactNode;
}

/** The verdict, or the first error that keeps it from being reached. */
export function VerdictBar({ problems, onSelect, children }: BarProps): ReactNode {
  const { t } = usePresenter();
  const errors = problems.filter(isError);
  return (
    <div className="verdict-bar" role="status">
      {children}
      <Messages problems={errors.slice(0, 1)} onSelect={onSelect} />
      {errors.length > 1 && <span className="note">{t("page.moreErrors", { more: errors.length - 1 })}</span>}
    </div>
  );
}

interface TabsProps<Name> {
  names: readonly Name[];
  label: (name: Name) => string;
  current: Name;
  onChange: (name: Name) => void;
  /** The content of the current tab. */
  children: ReactNode;
}

export function ItemTabs<Name extends string>({
  names,
  label,
  current,
  onChange,
  children,
}: TabsProps<Name>): ReactNode {
  return (
    <Tabs className="tabs" value={current} onChange={(chosen) => onChange(chosen as Name)}>
      <Tabs.List>
        {names.map((name) => (
          <Tabs.Tab key={name} value={name}>
            {label(name)}
          </Tabs.Tab>
        ))}
      </Tabs.List>
      {names.map((name) => (
        <Tabs.Panel key={name} value={name} className="tab-panel">
          {name === current && <Boundary>{children}</Boundary>}
        </Tabs.Panel>
      ))}
    </Tabs>
  );
}

export function NoResult(): ReactNode {
  const stale = useResults((results) => results.stale);
  return <p className="note">{usePresenter().t(stale ? "page.calculating" : "page.noResult")}</p>;
}
