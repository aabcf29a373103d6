import { formula } from "../../formula/formula.ts";
import { deflections, I, L, lanes, liveDeflection, liveMoment, T } from "../service-symbols.ts";
import { variable } from "../symbols.ts";

const document = "KDS 24 12 21:2021";

export const laneLoad = formula({
  id: "live.lane.kl-510",
  source: { document, clause: "4.3.1" },
  result: variable("lineLoad")("w", "symbol.laneLoad"),
  inputs: { L: variable("span")("L", "symbol.loadedSpan") },
  expression: "L <= 60 ? 12.7 : 12.7 * (60 / L)^0.10",
  writtenIn: "si",
});

export const effect = formula({
  id: "live.kl-510",
  source: { document, clause: "4.3.1, 4.3.2, 4.4.1" },
  result: liveMoment,
  inputs: { ...lanes, I, T, L },
  expression: "n * m * g * max((1 + I / 100) * T, 0.75 * (1 + I / 100) * T + L)",
  note: "note.kl510",
});

export const deflection = formula({
  id: "live.deflection.kl-510",
  source: { document, clause: "4.3.1" },
  result: liveDeflection,
  inputs: deflections,
  expression: "n * m * g * max((1 + I / 100) * T, 0.25 * (1 + I / 100) * T + L)",
});
