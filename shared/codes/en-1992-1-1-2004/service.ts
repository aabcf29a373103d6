import { formula } from "../../formula/formula.ts";
import * as symbols from "../service-symbols.ts";
import { fckt, fpu, fpy } from "../service-symbols.ts";

const document = "EN 1992-1-1:2004";

export const jacking = formula({
  id: "limit.jacking.en-1992",
  source: { document, clause: "5.10.2.1" },
  result: symbols.jackingLimit,
  inputs: { fpu, fpy },
  expression: "min(0.80 * fpu, 0.90 * fpy)",
  note: "note.proofStress",
});

export const transfer = formula({
  id: "limit.transfer.en-1992",
  source: { document, clause: "5.10.3" },
  result: symbols.transferLimit,
  inputs: { fpu, fpy },
  expression: "min(0.75 * fpu, 0.85 * fpy)",
  note: "note.proofStress",
});

export const tendon = formula({
  id: "limit.tendon.en-1992",
  source: { document, clause: "7.2(5)", unconfirmed: true },
  result: symbols.serviceLimit,
  inputs: { fpu },
  expression: "0.75 * fpu",
});

export const early = formula({
  id: "limit.early.en-1992",
  source: { document, clause: "5.10.2.2, Eq. 5.42" },
  result: symbols.earlyCompression,
  inputs: { fckt },
  expression: "0.6 * fckt",
});

export const lasting = formula({
  id: "limit.lasting.en-1992",
  source: { document, clause: "7.2(3)" },
  result: symbols.lastingCompression,
  inputs: { fckt },
  expression: "0.45 * fckt",
});

export const total = formula({
  id: "limit.total.en-1992",
  source: { document, clause: "7.2(2)" },
  result: symbols.totalCompression,
  inputs: { fckt },
  expression: "0.6 * fckt",
});
