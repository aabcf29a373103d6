import { message } from "../i18n/message.ts";
import type { Content, ImportKind } from "./content.ts";
import type { Drawing } from "./dxf/drawing.ts";
import { readShapes, type DrawingReading } from "./dxf/read.ts";
import { isClear, noFindings, type Findings, type Settled } from "./findings.ts";
import { contentOf } from "./tables/contents.ts";
import { layouts } from "./tables/layouts.ts";
import { readTable, type TableReading } from "./tables/read.ts";
import type { Sheet } from "./tables/sheet.ts";
import { readProfiles } from "./tables/side-by-side.ts";

/** A file or a paste, taken apart but not yet understood. */
export type Source = { name: string; encoding?: string } & ({ sheets: Sheet[] } | { drawing: Drawing });

export interface Reading extends Findings {
  table?: TableReading;
  drawing?: DrawingReading;
  /** Only where there is neither a doubt nor a fault. */
  content?: Content;
}

/** Never throws on what a file holds: it gives the content, or says what stands in the way. */
export function understand(source: Source, kind: ImportKind, settled: Settled = {}): Reading {
  if ("sheets" in source) {
    const table =
      kind === "profiles" ? readProfiles(source.sheets, settled) : readTable(source.sheets, layouts[kind], settled);
    const value = isClear(table) ? contentOf[kind](table) : undefined;
    const { doubts, faults, notes } = table;
    return {
      doubts,
      faults,
      notes,
      table,
      content: value && isClear(table) ? ({ kind, value } as Content) : undefined,
    };
  }
  if (kind !== "outline" && kind !== "profiles") return { ...noFindings(), faults: [message("import.notFromDrawing")] };
  const drawing = readShapes(source.drawing, kind, settled);
  const { doubts, faults, notes, content } = drawing;
  return { doubts, faults, notes, drawing, content };
}
