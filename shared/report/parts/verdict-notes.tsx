import type { ReactNode } from "react";
import type { AnchorageResult } from "../../anchorage/analyse-anchorage.ts";
import type { Verdict } from "../../anchorage/verdict.ts";
import { message, type Message } from "../../i18n/message.ts";
import { at } from "../../lists.ts";
import { describe, type Problem } from "../../model/problem.ts";
import { ratioText } from "../tables/table.ts";
import { usePresenter } from "./presenter-context.ts";
import { StatusMark } from "./status-mark.tsx";

/** A warning that many anchors share is said once. */
export function folded(warnings: Problem[]): Message[] {
  return [...Map.groupBy(warnings, ({ reason }) => reason.key).values()].map((same) => {
    const first = describe({ ...at(same, 0), item: at(same, 0).item.slice(-1) });
    return same.length > 1 ? message("text.andLike", { first, more: same.length - 1 }) : first;
  });
}

/** The verdict, and beside it what it hangs on: it must not be read without that. */
export function VerdictLine({ result: { verdict, checks } }: { result: AnchorageResult }): ReactNode {
  const { t, say } = usePresenter();
  const [open] = verdict.open;
  const bearing = checks.find(({ status }) => status === "supplier");
  const condition = open ? say(open) : bearing && t("verdict.supplier", { ratio: ratioText(bearing.ratio) });
  return (
    <>
      <StatusMark status={verdict.status} label={t(`verdict.${verdict.status}`)} />
      {condition && <b className="status-open">{condition}</b>}
    </>
  );
}

/** At the head of a summary, with its headline figures. */
export function VerdictBox({ status, children }: { status: Verdict["status"]; children: string }): ReactNode {
  return (
    <div className={`verdict verdict-${status}`}>
      <StatusMark status={status} label={usePresenter().t(`verdict.${status}`)} />
      <span>{children}</span>
    </div>
  );
}

export function VerdictNotes({ verdict, warnings }: { verdict: Verdict; warnings: Problem[] }): ReactNode {
  const { say } = usePresenter();
  return (
    <ul className="remarks many">
      {[...verdict.open, ...folded(warnings), ...verdict.remarks].map((remark, index) => (
        <li key={index}>{say(remark)}</li>
      ))}
    </ul>
  );
}
