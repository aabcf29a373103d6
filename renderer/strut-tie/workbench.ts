import { create } from "zustand";
import type { StrutTieDraft } from "../../shared/model/draft.ts";
import type { StrutTieResult } from "../../shared/strut-tie/results/types.ts";
import { useProject } from "../state/project.ts";
import { useView } from "../state/view.ts";

export const resultTabs = ["struts", "ties", "zones", "checks", "compare"] as const;
export const inputTabs = ["truss", "concrete", "loads", "design"] as const;
export type TrussTab = (typeof resultTabs | typeof inputTabs)[number];

export const ringTools = ["outline", "opening", "zone"] as const;
export const tools = ["select", ...ringTools, "node", "member", "support", "load"] as const;
export type Tool = (typeof tools)[number];

export interface Chosen {
  list: "nodes" | "members";
  row: number;
}

export const switches = ["snap", "mirror", "widths", "flow", "large"] as const;

interface Workbench extends Record<(typeof switches)[number], boolean> {
  tab: TrussTab;
  tool: Tool;
  chosen: Chosen | undefined;
  combination: number;
}

const start = { tool: "select", chosen: undefined, combination: 0 } as const;

export const useWorkbench = create<Workbench>(() => ({
  ...start,
  tab: "struts",
  snap: true,
  mirror: false,
  widths: true,
  flow: false,
  large: false,
}));

useView.subscribe(({ page }, before) => page !== before.page && useWorkbench.setState(start));

export const choose = (list: Chosen["list"], row: number | undefined): void =>
  useWorkbench.setState({ chosen: row === undefined ? undefined : { list, row } });

// The selection follows its node or member when rows come and go, and ends with it.
useProject.subscribe((state, before) => {
  const [{ page }, { chosen }] = [useView.getState(), useWorkbench.getState()];
  if (!chosen || page.kind !== "strutTieModels") return;
  const [now = [], was = []] = [state, before].map(({ draft }) =>
    draft.strutTieModels?.[page.index]?.[chosen.list].map(({ id }) => id),
  );
  const id = was[chosen.row];
  const inPlace = now.length === was.length && now.every((each, row) => row === chosen.row || each === was[row]);
  if (id !== undefined && !inPlace && now[chosen.row] !== id)
    choose(chosen.list, now.includes(id) ? now.indexOf(id) : undefined);
});

let strokeUndo: (() => boolean) | undefined;

/** The stroke under way hears of an undo first. Returns the way to stop that. */
export function beforeUndo(takeBack: () => boolean): () => void {
  strokeUndo = takeBack;
  return () => (strokeUndo = undefined);
}

/** True where the undo was spent on a point that is not yet in the model. */
export const takeBackPoint = (): boolean => strokeUndo?.() ?? false;

export const useChosen = (list: Chosen["list"]): number | undefined =>
  useWorkbench(({ chosen }) => (chosen?.list === list ? chosen.row : undefined));

export const showTab = (tab: TrussTab): void => useWorkbench.setState({ tab, large: false });

/** What every part of a model's page is given. There is no result while the input has an error. */
export interface ModelProps {
  index: number;
  model: StrutTieDraft;
  /** Of the model's own nodes and members, row for row. */
  result: StrutTieResult | undefined;
}

export interface ResultProps extends ModelProps {
  result: StrutTieResult;
}

/** The combination on show, in a list that may have grown shorter. */
export const useCombination = ({ combinations = [] }: StrutTieDraft): number =>
  useWorkbench(({ combination }) => Math.max(0, Math.min(combination, combinations.length - 1)));
