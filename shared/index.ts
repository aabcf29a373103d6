// The solver as a library: `import { analyse } from "anchorspan"`. It runs wherever WebAssembly does, and reads no file.

export { analyse, type Results, type Work } from "./analyse.ts";
export type { AnchorageResult } from "./anchorage/analyse-anchorage.ts";
export type { BeamResult } from "./beam/analyse-beam.ts";
export { formulas } from "./codes/library.ts";
export type { ConnectionResult } from "./connection/types.ts";
export type { Check } from "./formula/check.ts";
export type { Formula, Trace } from "./formula/formula.ts";
export type { GirderResult } from "./girder/analyse-girder.ts";
export type { Message } from "./i18n/message.ts";
export { createPresenter, type Language, type Presenter } from "./i18n/presenter.ts";
export type { Draft } from "./model/draft.ts";
export { draftFrom, readJson, writeJson } from "./model/json.ts";
export { describe, isError, type Problem } from "./model/problem.ts";
export { Refusal } from "./model/refusal.ts";
export { jsonSchema, type Project } from "./model/schema.ts";
export type { StrutTieResult } from "./strut-tie/results/types.ts";
export { parseQuantity, type UnitSystem } from "./units/units.ts";
