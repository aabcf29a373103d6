import { z } from "zod";
import { guarded } from "../guarded.ts";
import { girderSchema } from "../model/girder-schema.ts";
import { within, type Path, type Report } from "../model/problem.ts";
import { girderExtras, type Stressing } from "../model/service-schema.ts";
import type { Materials } from "../model/validate.ts";
import { analyseGirder, type Extras, type GirderResult } from "./analyse-girder.ts";
import { validateLiveLoad } from "./live/envelopes.ts";
import { buildModel, type GirderModel } from "./model/build.ts";
import { validateService } from "./service/service-watch.ts";
import { validateStressing } from "./stressing/sheet.ts";

const unread = z.unknown().optional();

/** A girder whose extras are still as they were typed. */
export const stagedSchema = girderSchema.extend({ liveLoad: unread, service: unread, stressing: unread });

export const isInExtras = ([list, , field]: Path): boolean =>
  list === "girders" && Object.hasOwn(girderExtras, field ?? "");

export interface Circumstances {
  materials: Materials;
  /** Reports what is wrong with a field of the girder, and gives nothing then. */
  parse: <T>(schema: z.ZodType<T>, field: string) => T | undefined;
  report: Report;
  sound: () => boolean;
  /** An anchorage is linked to it. */
  linked: boolean;
}

/** Of a sheet's input with a mistake, the fields that have none. */
function soundPartOf(stressing: unknown, model: GirderModel): Stressing {
  const sound = Object.entries(stressing ?? {}).filter(([field, value]) => {
    let alone = girderExtras.stressing.safeParse({ [field]: value as unknown }).data;
    if (alone) validateStressing(alone, model, () => (alone = undefined));
    return alone;
  });
  return Object.fromEntries(sound);
}

/** A mistake in the live load, the service checks or the stressing sheet leaves out only that. */
export function calculateGirder(
  { liveLoad, service, stressing, ...girder }: z.infer<typeof stagedSchema>,
  { materials, parse, report, sound, linked }: Circumstances,
): GirderResult | undefined {
  const faulty: NonNullable<Extras["faulty"]> = [];
  function checked<T>(
    field: keyof typeof girderExtras,
    schema: z.ZodType<T>,
    model: GirderModel | undefined,
    validate: (given: T, model: GirderModel, report: Report) => void,
  ): T | undefined {
    if ({ liveLoad, service, stressing }[field] === undefined) return undefined;
    let given = parse(schema, field);
    if (given && model)
      validate(given, model, (path, reason, severity) => {
        within(report, field)(path, reason, severity);
        if (severity !== "warning") given = undefined;
      });
    if (!given) faulty.push(field);
    return given;
  }

  return guarded(() => {
    const model = buildModel(girder, materials, report, sound);
    const extras = {
      liveLoad: checked("liveLoad", girderExtras.liveLoad, model, validateLiveLoad),
      service: checked("service", girderExtras.service, model, validateService),
      stressing: checked("stressing", girderExtras.stressing, model, validateStressing),
    };
    // Checks without the traffic that was asked for would pass too easily.
    if (faulty.includes("liveLoad")) extras.service = undefined;
    if (model && faulty.includes("stressing")) extras.stressing = soundPartOf(stressing, model);
    return model && analyseGirder(model, { ...extras, faulty, record: linked });
  }, report);
}
