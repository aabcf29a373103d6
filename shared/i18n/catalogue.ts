import { anchorage } from "./text/anchorage.ts";
import { beams } from "./text/beams.ts";
import { connectionFormulas } from "./text/connection-formulas.ts";
import { connections } from "./text/connections.ts";
import { library } from "./text/library.ts";
import { elastic } from "./text/elastic.ts";
import { exchange } from "./text/exchange.ts";
import { formulas } from "./text/formulas.ts";
import { girderProblems } from "./text/girder-problems.ts";
import { girderScreens } from "./text/girder-screens.ts";
import { girder } from "./text/girder.ts";
import { help } from "./text/help.ts";
import { hosts } from "./text/hosts.ts";
import { problems } from "./text/problems.ts";
import { report } from "./text/report.ts";
import { screens } from "./text/screens.ts";
import { search } from "./text/search.ts";
import { service } from "./text/service.ts";
import { serviceFormulas } from "./text/service-formulas.ts";
import { serviceScreens } from "./text/service-screens.ts";
import { bridge } from "./text/bridge.ts";
import { solid } from "./text/solid.ts";
import { strutTie } from "./text/strut-tie.ts";
import { strutTieFormulas } from "./text/strut-tie-formulas.ts";
import { strutTieProblems } from "./text/strut-tie-problems.ts";
import { strutTieScreens } from "./text/strut-tie-screens.ts";
import { timeFormulas } from "./text/time-formulas.ts";

type Texts = readonly [english: string, korean: string];

const parts = [
  anchorage,
  formulas,
  hosts,
  problems,
  report,
  screens,
  timeFormulas,
  girder,
  girderProblems,
  girderScreens,
  elastic,
  search,
  solid,
  strutTie,
  strutTieFormulas,
  strutTieProblems,
  strutTieScreens,
  connections,
  connectionFormulas,
  beams,
  library,
  service,
  serviceFormulas,
  serviceScreens,
  bridge,
  exchange,
  help,
] as const satisfies Record<string, Texts>[];

type KeysOf<Part> = Part extends unknown ? keyof Part : never;

export type TextKey = KeysOf<(typeof parts)[number]>;

/** The fields of the model that have a label. */
export type FieldName<Key = TextKey> =
  Key extends `${"field" | "strutTieModels" | "connections" | "beams"}.${infer Name}` ? Name : never;

/**
 * Each text in English and Korean, side by side, so that neither can be missing.
 * Spreading this many keys into a plain object would slow every start.
 */
export const catalogue: Record<TextKey, Texts> = Object.assign(
  Object.setPrototypeOf({}, null) as object,
  ...parts,
) as never;

export const isTextKey = (key: string): key is TextKey => Object.hasOwn(catalogue, key);
