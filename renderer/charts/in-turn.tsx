import { Suspense, useEffect, useState, type ReactNode } from "react";
import { queue } from "../../shared/queue.ts";

const turns = queue();

/**
 * Shows a new chart in a task of its own: several at once would keep a click waiting for a third of a second.
 * Charts are imported lazily, so that the window starts without their library.
 */
export function InTurn({ children }: { children: ReactNode }): ReactNode {
  const [isDue, setDue] = useState(false);
  useEffect(() => {
    let isWanted = true;
    void turns(async () => {
      if (isWanted) await new Promise((resolve) => requestAnimationFrame(() => setTimeout(resolve)));
      if (isWanted) setDue(true);
    });
    return (): void => void (isWanted = false);
  }, []);
  const waiting = <div aria-busy />;
  return isDue ? <Suspense fallback={waiting}>{children}</Suspense> : waiting;
}
