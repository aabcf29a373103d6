import type { ReactNode } from "react";
import { useShallow } from "zustand/react/shallow";
import { labelKey } from "../../shared/model/labels.ts";
import { describe, startsWith, type Path, type Problem } from "../../shared/model/problem.ts";
import { usePresenter } from "../../shared/report/parts/presenter-context.ts";
import { StatusMark } from "../../shared/report/parts/status-mark.tsx";
import { useResults } from "../state/results.ts";

/** The problems at a path, and unless `exact` those inside it. */
export function useProblems(path: Path, exact = false): Problem[] {
  const concerns = (problem: Problem): boolean =>
    startsWith(problem.path, path) && (!exact || problem.path.length === path.length);
  return useResults(useShallow(({ problems }) => problems.filter(concerns)));
}

/** Each with its item, its field under the name that the screen gives it, and its reason. */
export function Messages({
  problems,
  onSelect,
}: {
  problems: Problem[];
  onSelect?: (problem: Problem) => void;
}): ReactNode {
  const { t, say } = usePresenter();
  if (!problems.length) return undefined;
  return (
    <ul className="messages">
      {problems.slice(0, 30).map((problem, index) => {
        const key = labelKey(problem.path.includes("points") ? ["points"] : problem.path);
        const field = problem.field && key ? t(key) : problem.field;
        const text = say(describe({ ...problem, item: problem.item.slice(-1), field }));
        return (
          <li key={index} className={`message-${problem.severity}`}>
            <StatusMark
              status={problem.severity === "error" ? "fail" : "open"}
              label={t(`severity.${problem.severity}`)}
            />
            {onSelect ? (
              <button type="button" onClick={() => onSelect(problem)}>
                {text}
              </button>
            ) : (
              <span>{text}</span>
            )}
          </li>
        );
      })}
    </ul>
  );
}

export function MessagesAt({ path, exact }: { path: Path; exact?: boolean }): ReactNode {
  return <Messages problems={useProblems(path, exact)} />;
}
