import { useMemo, type ReactNode } from "react";
import { create } from "zustand";
import { helpKey, labelKey } from "../../shared/model/labels.ts";
import type { Path } from "../../shared/model/problem.ts";
import { PointerContext, type Pointing } from "../../shared/report/figures/pointer.tsx";
import { usePresenter } from "../../shared/report/parts/presenter-context.ts";
import { useProject } from "../state/project.ts";
import { pointingsAt } from "./pointings.ts";

/** The input under the pointer, or else the one with the focus, as its path in JSON. */
const useGuided = create<{ path?: string }>(() => ({}));

const pathOf = (target: EventTarget | null): string | undefined =>
  target instanceof Element ? target.closest<HTMLElement>("[data-path]")?.dataset.path : undefined;

export function followInputs(): void {
  addEventListener("focusin", ({ target }) => useGuided.setState({ path: pathOf(target) }));
  addEventListener("focusout", () => useGuided.setState({ path: undefined }));
  addEventListener("pointerover", ({ target }) =>
    useGuided.setState({ path: pathOf(target) ?? pathOf(document.activeElement) }),
  );
}

const nothing: Pointing[] = [];

/** Lets the drawings within it mark what that input means. */
export function Guided({ children }: { children: ReactNode }): ReactNode {
  const [path, draft] = [useGuided((state) => state.path), useProject((state) => state.draft)];
  const pointings = useMemo(() => (path ? pointingsAt(draft, JSON.parse(path) as Path) : nothing), [draft, path]);
  return <PointerContext value={pointings}>{children}</PointerContext>;
}

/** The same in words. A screen reader has them from the input's own description. */
export function GuideCard(): ReactNode {
  const { t } = usePresenter();
  const path = JSON.parse(useGuided((state) => state.path) ?? "[]") as Path;
  const [label, help] = [labelKey(path), path.length ? helpKey(path) : undefined];
  return (
    help && (
      <aside className="guide" aria-hidden>
        {label && <b>{t(label)}</b>}
        {t(help)}
      </aside>
    )
  );
}
