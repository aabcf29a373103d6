import type { GirderDraft } from "../shared/model/draft.ts";
import { converted, optional, type Fields, type Insert, type Select } from "./tables.ts";

// A girder's live load, service checks and stressing sheet.

const switches = ["bondedSteel", "asPrinted"];

export function writeExtras(
  insert: Insert,
  girder: number,
  { liveLoad, service, stressing }: Pick<GirderDraft, "liveLoad" | "service" | "stressing">,
): void {
  if (liveLoad) {
    const { axles = [], ...fields } = liveLoad;
    const key = insert("live_loads", girder, fields);
    for (const axle of axles) insert("axles", key, axle);
  }
  if (service) insert("services", girder, converted(service, switches, Number));
  if (stressing) {
    const { calibration = [], measured = [], ...fields } = stressing;
    const key = insert("stressings", girder, fields);
    for (const point of calibration) insert("calibration_points", key, point);
    for (const entry of measured) insert("measurements", key, entry);
  }
}

export function readExtras(select: Select, girder: number): Fields {
  const list = (field: string, table: string, parent: number): Fields =>
    optional(
      field,
      select(table, parent).map(({ fields }) => fields),
    );
  const [live, service, stressing] = ["live_loads", "services", "stressings"].map((table) => select(table, girder)[0]);
  return {
    ...(live && { liveLoad: { ...live.fields, ...list("axles", "axles", live.key) } }),
    ...(service && { service: converted(service.fields, switches, Boolean) }),
    ...(stressing && {
      stressing: {
        ...stressing.fields,
        ...list("calibration", "calibration_points", stressing.key),
        ...list("measured", "measurements", stressing.key),
      },
    }),
  };
}
