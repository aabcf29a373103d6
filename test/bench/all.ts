import os from "node:os";
import { anchorageLines } from "./anchorage.ts";
import { bridgeLines } from "./bridge.ts";
import { planeLines, searchLines, solidLines } from "./elastic.ts";
import { exchangeLines } from "./exchange.ts";
import { girderLines } from "./girder.ts";
import { strutTieLines } from "./strut-tie.ts";
import { wholeProgramLines } from "./whole-program.ts";

console.log(`${os.cpus()[0].model}, ${os.availableParallelism()} cores, Node ${process.versions.node}`);
console.log("Medians of whole recalculations after a warm-up, validation included; the search and the solid run once.");
for (const lines of [
  anchorageLines,
  girderLines,
  bridgeLines,
  strutTieLines,
  exchangeLines,
  planeLines,
  searchLines,
  solidLines,
  wholeProgramLines,
]) {
  console.log();
  for (const { text, met } of await lines()) {
    console.log(`${met === undefined ? "      " : met ? "met   " : "MISSED"} ${text}`);
    if (met === false) process.exitCode = 1;
  }
}
