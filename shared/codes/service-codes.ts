import type { Formula, Trace } from "../formula/formula.ts";
import { tensionClasses, type Service, type ServiceCodeName } from "../model/service-schema.ts";
import * as aashto from "./aashto-lrfd-2020/service.ts";
import * as euro from "./en-1992-1-1-2004/service.ts";
import * as kds from "./kds-24-14-21-2021/service.ts";
import { euroDecompression, kdsDecompression } from "./statics/service.ts";

export type CombinationName =
  | "permanent"
  | "serviceI"
  | "serviceIII"
  | "serviceV"
  | "characteristic"
  | "frequent"
  | "quasiPermanent";

export interface Combination {
  name: CombinationName;
  /** The factor on the live load. */
  live: number;
}

export interface ConcreteRule {
  combination: Combination;
  sense: "compression" | "tension" | "decompression";
  /** On the characteristic strength of the day; for decompression, on the shares of the stress. */
  limit?: Formula;
  /** Without a limit: the stress at which the concrete cracks, by this code and not by the material's own model. */
  cracksBy?: "kds" | "en-1992-2004" | "aashto-lrfd";
  /** It holds only for prestressed parts; or, if false, only for the others. */
  prestressed?: boolean;
}

export interface TendonFacts {
  fpu: number;
  fpy: number;
  pretensioned: boolean;
  lowRelaxation: boolean;
}

export interface ServiceCode {
  name: string;
  /** Until the bridge opens. */
  early: ConcreteRule[];
  inService: ConcreteRule[];
  /** The prestress is taken this share higher and lower in service. */
  spread: (pretensioned: boolean) => number;
  jacking: (facts: TendonFacts) => Trace;
  /** Undefined where the code sets none. */
  transfer: (facts: TendonFacts, atAnchor: boolean) => Trace | undefined;
  tendon: { limit: Formula; combination: Combination; afterLosses: boolean };
}

const permanent = { name: "permanent", live: 0 } as const;

export const serviceCodeTitles: Record<ServiceCodeName, string> = {
  "kds-24-14-21": "KDS 24 14 21:2021",
  "aashto-lrfd": "AASHTO LRFD (2020)",
  "en-1992": "EN 1992-2:2005",
};

/** AASHTO's 0.8 is for losses that leave out the elastic gains, and this analysis counts them. EN's is ψ₁ of the tandem. */
export const usualLiveFactor: Record<ServiceCodeName, number> = {
  "kds-24-14-21": 0.8,
  "aashto-lrfd": 1,
  "en-1992": 0.75,
};

type Rules = Omit<ServiceCode, "name">;

function american({ bondedSteel }: Service, tensionClass: string, live: number): Rules {
  const full = { name: "serviceI", live: 1 } as const;
  return {
    early: [
      { combination: permanent, sense: "compression", limit: aashto.earlyCompression },
      {
        combination: permanent,
        sense: "tension",
        limit: bondedSteel ? aashto.earlyTensionWithBars : aashto.earlyTension,
        prestressed: true,
      },
      { combination: permanent, sense: "tension", cracksBy: "aashto-lrfd", prestressed: false },
    ],
    inService: [
      { combination: permanent, sense: "compression", limit: aashto.lasting },
      { combination: full, sense: "compression", limit: aashto.total },
      {
        combination: { name: "serviceIII", live },
        sense: "tension",
        limit: tensionClass === "severe" ? aashto.severe : aashto.moderate,
        prestressed: true,
      },
      { combination: full, sense: "tension", cracksBy: "aashto-lrfd", prestressed: false },
    ],
    spread: () => 0,
    jacking: ({ fpu, fpy, pretensioned, lowRelaxation }) =>
      pretensioned ? aashto.onBed.trace({ k: lowRelaxation ? 0.75 : 0.7, fpu }) : aashto.jacking.trace({ fpy }),
    transfer: ({ fpu, pretensioned, lowRelaxation }, atAnchor) =>
      pretensioned ? undefined : aashto.seated.trace({ k: lowRelaxation && !atAnchor ? 0.74 : 0.7, fpu }),
    tendon: { limit: aashto.afterLosses, combination: full, afterLosses: true },
  };
}

/** KDS 24 14 21 follows EN 1992 in all but its names, its classes and the tendon's limit in service. */
function european({ code, asPrinted }: Service, tensionClass: string, live: number): Rules {
  const korean = code === "kds-24-14-21";
  const [clauses, cracksBy] = korean ? [kds, "kds" as const] : [euro, "en-1992-2004" as const];
  const full: Combination = { name: korean ? "serviceI" : "characteristic", live: 1 };
  const frequent: Combination = { name: korean ? "serviceIII" : "frequent", live };
  const lasting: Combination = { name: korean ? "serviceV" : "quasiPermanent", live: 0 };
  const compressed = (
    { A: full, B: frequent, C: lasting, XD: frequent, XC: lasting } as Partial<Record<string, Combination>>
  )[tensionClass];
  return {
    early: [
      { combination: permanent, sense: "compression", limit: clauses.early },
      { combination: permanent, sense: "tension", cracksBy },
    ],
    inService: [
      { combination: lasting, sense: "compression", limit: clauses.lasting },
      { combination: full, sense: "compression", limit: clauses.total },
      { combination: full, sense: "tension", cracksBy },
      ...(compressed
        ? [
            {
              combination: compressed,
              sense: "decompression",
              limit: korean ? kdsDecompression : euroDecompression,
              prestressed: true,
            } as const,
          ]
        : []),
    ],
    spread: (pretensioned) => (pretensioned ? 0.05 : 0.1),
    jacking: ({ fpu, fpy }) => clauses.jacking.trace({ fpu, fpy }),
    transfer: ({ fpu, fpy }, atAnchor) =>
      atAnchor
        ? undefined
        : korean && asPrinted
          ? kds.transferAsPrinted.trace({ fpy })
          : clauses.transfer.trace({ fpu, fpy }),
    tendon: { limit: clauses.tendon, combination: korean ? lasting : full, afterLosses: korean },
  };
}

export function serviceCodeOf(service: Service): ServiceCode {
  const { code, tensionClass = tensionClasses[code][0], liveFactor = usualLiveFactor[code] } = service;
  return {
    name: serviceCodeTitles[code],
    ...(code === "aashto-lrfd" ? american : european)(service, tensionClass, liveFactor),
  };
}
