import type { ReactNode } from "react";
import type { Cell } from "../tables/table.ts";
import { usePresenter } from "./presenter-context.ts";

export type Mark = Exclude<Cell, string>["status"];

const strokes: Record<Mark, string> = {
  pass: "M2 6.5 5 9.5 10 2.5",
  fail: "M2.5 2.5l7 7M9.5 2.5l-7 7",
  open: "M6 1.5v6M6 10v.5",
  supplier: "M6 1.5v.5M6 4.5v6",
};

/** By shape and word as well as colour. */
export function StatusMark({ status, label }: { status: Mark; label?: string }): ReactNode {
  const { t } = usePresenter();
  return (
    <span className={`status status-${status}`} data-status={status} data-label={label}>
      <svg viewBox="0 0 12 12" aria-hidden="true">
        <path d={strokes[status]} />
      </svg>
      {label ?? t(`status.${status}`)}
    </span>
  );
}
