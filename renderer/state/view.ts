import { create } from "zustand";
import type { ReportList, Settings } from "../../shared/api.ts";
import type { PlaneName } from "../../shared/codes/basis.ts";
import { createPresenter, type Presenter } from "../../shared/i18n/presenter.ts";
import type { BurstingMethod } from "../../shared/model/schema.ts";
import { call } from "../services.ts";

export type Page =
  | { kind: "start" | "project" | "report" | "study" | "library" }
  | { kind: ReportList | "calculations"; index: number };

export const tabNames = [
  "orders",
  "girder",
  "best",
  "section",
  "anchors",
  "formulas",
  "elastic",
  "solid",
  "checks",
  "steel",
] as const;
export type Tab = (typeof tabNames)[number];

export const girderResultTabs = [
  "stresses",
  "forces",
  "moments",
  "losses",
  "oneStep",
  "checks",
  "service",
  "site",
] as const;
export const girderInputTabs = ["parts", "tendons", "timeline", "analysis"] as const;
export type GirderTab = (typeof girderResultTabs | typeof girderInputTabs)[number];

export const serviceViews = ["checks", "live", "magnel"] as const;
export const siteViews = ["sheet", "camber", "quantities"] as const;

/** What the user is looking at. None of it is saved with the project. */
interface View {
  page: Page;
  tab: Tab;
  order: number;
  plane: PlaneName;
  method: BurstingMethod;
  /** Undefined follows the stage of the order's peak. */
  stage: number | undefined;
  anchor: number | undefined;
  girderTab: GirderTab;
  serviceView: (typeof serviceViews)[number];
  siteView: (typeof siteViews)[number];
  /** Undefined follows the last day. */
  day: number | undefined;
  /** These two, left undefined, follow the place where beta is fitted. */
  station: number | undefined;
  part: number | undefined;
  tendon: number;
  helpOpen: boolean;
}

const selection = {
  order: 0,
  stage: undefined,
  anchor: undefined,
  day: undefined,
  station: undefined,
  part: undefined,
  tendon: 0,
};

export const useView = create<View>(() => ({
  page: { kind: "project" },
  tab: "orders",
  girderTab: "stresses",
  serviceView: "checks",
  siteView: "sheet",
  plane: "vertical",
  method: "strutTie",
  helpOpen: false,
  ...selection,
}));

export function show(page: Page, tab?: Tab): void {
  useView.setState({ page, ...selection, ...(tab && { tab }) });
}

export const selectAnchor = (anchor: number | undefined): void => useView.setState({ anchor });

export const useSettings = create<Settings>(() => ({ language: "en", units: "si", theme: "auto", paper: "A4" }));

export function changeSettings(change: Partial<Settings>): void {
  useSettings.setState(change);
  // They apply to this window even if they cannot be kept.
  call("setSettings", useSettings.getState()).catch(() => {});
}

/** For words needed outside a component. */
export function currentPresenter(): Presenter {
  const { language, units } = useSettings.getState();
  return createPresenter(language, units);
}
