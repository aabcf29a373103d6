import { mkdtempSync, rmSync } from "node:fs";
import os from "node:os";
import path from "node:path";
import { readSource } from "../../main/services/sources.ts";
import { writeTables } from "../../main/services/spreadsheets.ts";
import { understand } from "../../shared/exchange/source.ts";
import { within } from "./timing.ts";

export async function exchangeLines() {
  const folder = mkdtempSync(path.join(os.tmpdir(), "anchorspan-"));
  const headings = [
    "텐던 번호",
    "X (m)",
    "Y (m)",
    "폭 (mm)",
    "높이 (mm)",
    "덕트 (mm)",
    "수직 경사 (°)",
    "긴장력 (tonf)",
    "비고",
  ];
  const rows = Array.from({ length: 10_000 }, (_, row) => [
    `T${row}`,
    row / 1e3 - 5,
    0.375 + row / 1e4,
    315,
    315,
    90,
    4.5,
    237.5,
    "복부",
  ]);
  const lines = [];
  for (const format of ["csv", "xlsx"]) {
    const [file, times] = [path.join(folder, `a.${format}`), []];
    await writeTables(file, [{ title: "A", rows: [headings, ...rows] }]);
    for (let run = 0; run < 5; run++) {
      const start = performance.now();
      if (understand(await readSource(file), "anchors").content?.value.length !== rows.length)
        throw new Error("Not read");
      times.push(performance.now() - start);
    }
    times.sort((a, b) => a - b);
    lines.push(
      within(
        `10,000 anchors in 9 columns, from ${format.toUpperCase()}`,
        { fastest: times[0], median: times[2] },
        1000,
      ),
    );
  }
  rmSync(folder, { recursive: true });
  return lines;
}
