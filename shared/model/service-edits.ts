import type { Entry, GirderDraft } from "./draft.ts";
import type { ServiceCodeName, VehicleName } from "./service-schema.ts";

// These change a girder's draft in place. What they add works at once.

export function addAxle({ liveLoad }: GirderDraft): void {
  const axles = liveLoad ? (liveLoad.axles ??= []) : [];
  axles.push(axles.length ? { force: axles.at(-1)?.force, spacing: 4000 } : { force: 1e5 });
}

/** The lanes and the distribution stay; what belonged to the other vehicle goes. */
export function setVehicle(girder: GirderDraft, vehicle: VehicleName | undefined): void {
  const { lanes, distribution } = girder.liveLoad ?? {};
  if (vehicle)
    girder.liveLoad = {
      vehicle,
      ...(lanes !== undefined && { lanes }),
      ...(distribution !== undefined && { distribution }),
    };
  else delete girder.liveLoad;
  if (vehicle === "custom") addAxle(girder);
}

/** The opening day stays; what belonged to the other code goes. */
export function setServiceCode(girder: GirderDraft, code: ServiceCodeName | undefined): void {
  const { openingDay } = girder.service ?? {};
  if (code) girder.service = { code, ...(openingDay !== undefined && { openingDay }) };
  else delete girder.service;
}

/** The first is the jack at rest, with an empty one after it. Nothing else is guessed. */
export function addReading(girder: GirderDraft): void {
  const calibration = ((girder.stressing ??= {}).calibration ??= []);
  calibration.push(...(calibration.length ? [] : [{ force: 0, pressure: 0 }]), {});
}

export function setMeasured(girder: GirderDraft, tendon: string, elongation: Entry): void {
  const measured = ((girder.stressing ??= {}).measured ??= []);
  const index = measured.findIndex((entry) => entry.tendon === tendon);
  measured.splice(
    index < 0 ? measured.length : index,
    1,
    ...(elongation === undefined ? [] : [{ tendon, elongation }]),
  );
}
