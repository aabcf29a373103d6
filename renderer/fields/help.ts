import { helpKey } from "../../shared/model/labels.ts";
import type { Path } from "../../shared/model/problem.ts";
import { usePresenter } from "../../shared/report/parts/presenter-context.ts";

export interface Help {
  title: string | undefined;
  "data-path": string;
}

/** Gives the attributes by which an input explains itself, in words and on the drawing. */
export function useHelp(): (path: Path) => Help {
  const { t } = usePresenter();
  return (path) => {
    const key = helpKey(path);
    return { title: key && t(key), "data-path": JSON.stringify(path) };
  };
}
