import type { ReactNode } from "react";
import type { Check } from "../../formula/check.ts";
import type { Trace } from "../../formula/formula.ts";
import { at } from "../../lists.ts";
import type { Problem } from "../../model/problem.ts";
import type { StrutTieResult } from "../../strut-tie/results/types.ts";
import { CheckDerivation, Working } from "../parts/derivation.tsx";
import { usePresenter } from "../parts/presenter-context.ts";
import { folded } from "../parts/verdict-notes.tsx";
import { checksOf } from "./tables/results.ts";

/** A member's checks, and the steps of its design that are in none of them. */
export function workingOf(
  result: StrutTieResult,
  member: number,
  role: "strut" | "tie",
): { checks: Check[]; traces: Trace[] } {
  const checks =
    role === "tie"
      ? checksOf(result, member, "tie")
      : [...checksOf(result, member, "strut"), ...checksOf(result, member, "angle")];
  const shown = new Set(checks.flatMap(({ steps, demand }) => [...steps, demand].map(({ formula }) => formula)));
  return {
    checks,
    traces: (at(result.members, member)[role]?.traces ?? []).filter(({ formula }) => !shown.has(formula)),
  };
}

export function MemberWorking({
  result,
  member,
  role,
}: {
  result: StrutTieResult;
  member: number;
  role: "strut" | "tie";
}): ReactNode {
  const { t } = usePresenter();
  const [{ checks, traces }, { id: name, strut }] = [workingOf(result, member, role), at(result.members, member)];
  const isConfining = role === "strut" && checks.length > 0;
  const title =
    role === "tie" ? "check.tieSteel" : isConfining && strut?.confiningSteel !== null ? "text.confining" : "face.strut";
  const rest = traces.length > 0 && <Working title={t(title, { name })} traces={traces} />;
  return (
    <>
      {!isConfining && rest}
      {checks.map((check, index) => (
        <CheckDerivation key={index} check={check} />
      ))}
      {isConfining && rest}
    </>
  );
}

export function TrussNotes({
  result: { verdict },
  warnings,
  most = Infinity,
}: {
  result: StrutTieResult;
  warnings: Problem[];
  most?: number;
}): ReactNode {
  const { t, say } = usePresenter();
  const faults = verdict.faults.slice(0, most);
  return (
    <ul className="remarks many">
      {faults.map(({ text }, index) => (
        <li key={index} className="status-fail">
          <b>{say(text)}</b>
        </li>
      ))}
      {verdict.faults.length > most && (
        <li className="status-fail">{t("page.moreErrors", { more: verdict.faults.length - most })}</li>
      )}
      {[...verdict.open, ...folded(warnings), ...verdict.remarks].map((remark, index) => (
        <li key={`remark ${index}`}>{say(remark)}</li>
      ))}
    </ul>
  );
}
