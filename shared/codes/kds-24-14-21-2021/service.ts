import { formula } from "../../formula/formula.ts";
import * as symbols from "../service-symbols.ts";
import { fckt, fpu, fpy } from "../service-symbols.ts";

const document = "KDS 24 14 21:2021";

export const jacking = formula({
  id: "limit.jacking.kds",
  source: { document, clause: "1.5.7.2" },
  result: symbols.jackingLimit,
  inputs: { fpu, fpy },
  expression: "min(0.80 * fpu, 0.90 * fpy)",
});

export const transfer = formula({
  id: "limit.transfer.kds",
  source: { document, clause: "1.5.7.3, Eq. 1.5-9", unconfirmed: true },
  result: symbols.transferLimit,
  inputs: { fpu, fpy },
  expression: "min(0.75 * fpu, 0.85 * fpy)",
  note: "note.readAsEurocode",
});

export const transferAsPrinted = formula({
  id: "limit.transfer-printed.kds",
  source: { document, clause: "1.5.7.3, Eq. 1.5-9" },
  result: symbols.transferLimit,
  inputs: { fpy },
  expression: "min(0.75 * fpy, 0.85 * fpy)",
  note: "note.likelyMisprint",
});

export const tendon = formula({
  id: "limit.tendon.kds",
  source: { document, clause: "4.2.2.1" },
  result: symbols.serviceLimit,
  inputs: { fpu },
  expression: "0.65 * fpu",
});

export const early = formula({
  id: "limit.early.kds",
  source: { document, clause: "1.5.7.2, 4.2.2.1" },
  result: symbols.earlyCompression,
  inputs: { fckt },
  expression: "0.6 * fckt",
});

export const lasting = formula({
  id: "limit.lasting.kds",
  source: { document, clause: "4.2.2.1" },
  result: symbols.lastingCompression,
  inputs: { fckt },
  expression: "0.45 * fckt",
});

export const total = formula({
  id: "limit.total.kds",
  source: { document, clause: "4.2.2.1" },
  result: symbols.totalCompression,
  inputs: { fckt },
  expression: "0.6 * fckt",
});
