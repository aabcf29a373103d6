import { own } from "../../shared/lists.ts";
import type { Draft } from "../../shared/model/draft.ts";
import type { Path } from "../../shared/model/problem.ts";
import type { Pointing } from "../../shared/report/figures/pointer.tsx";
import { anchorageMarks } from "./anchorage-marks.ts";
import { girderMarks } from "./girder-marks.ts";
import { beamMarks, connectionMarks } from "./precast-marks.ts";
import { trussMarks } from "./truss-marks.ts";

function marksAt(
  { anchorages, girders, strutTieModels, connections, beams }: Draft,
  [list, index, ...path]: Path,
): Pointing[] | undefined {
  const [place, field] = [Number(index), String(path[0])];
  if (list === "anchorages") return anchorages?.[place] && anchorageMarks(anchorages[place], path);
  if (list === "girders") return girders?.[place] && girderMarks(girders[place], path);
  if (list === "strutTieModels") return strutTieModels?.[place] && trussMarks(strutTieModels[place], path);
  if (list === "connections") return connections?.[place] && own(connectionMarks(connections[place]), field);
  return list === "beams" && beams?.[place] ? own(beamMarks(beams[place]), field) : undefined;
}

/** Where the field at a path is on its item's drawings. A strength or a day is nowhere. */
export const pointingsAt = (draft: Draft, path: Path): Pointing[] =>
  (marksAt(draft, path) ?? []).filter(({ points }) => points.length > 0 && points.flat().every(Number.isFinite));
