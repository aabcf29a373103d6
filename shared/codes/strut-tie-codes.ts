import type { StrutTieCodeName } from "../model/strut-tie-schema.ts";
import { rules as aashto } from "./aashto-lrfd-2020/strut-tie-rules.ts";
import { rules as aci } from "./aci-318-19/strut-tie-rules.ts";
import { rules as eurocode } from "./en-1992-1-1-2004/strut-tie-rules.ts";
import { rules as paper } from "./im-bahang-lee/strut-tie-rules.ts";
import { rules as kdsStrength } from "./kds-14-20-24-2021/rules.ts";
import { rules as kdsLimitState } from "./kds-24-14-21-2021/strut-tie-rules.ts";
import type { StrutTieCode } from "./strut-tie-rules.ts";

export const strutTieCodes: Record<StrutTieCodeName, StrutTieCode> = {
  "kds-14-20-24": kdsStrength,
  "kds-24-14-21": kdsLimitState,
  "aci-318": aci,
  "aashto-lrfd": aashto,
  "en-1992": eurocode,
  "im-bahang-lee": paper,
};
