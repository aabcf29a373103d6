import type { FieldReading } from "../../codes/strut-tie-rules.ts";
import { principalOf } from "../../elastic/plane/trajectories.ts";
import { acuteAngle, step, type Span } from "../../geometry/vector.ts";
import type { Point } from "../../geometry/ring.ts";
import { at, sum } from "../../lists.ts";
import { locator } from "../../numerics/mesh/locate.ts";
import type { Region } from "../model/region.ts";
import { fieldOf, type Field } from "./field.ts";

export type Reader = (span: Span) => FieldReading;

const stations = 24;
/** Where the lesser compression is more than this share of the greater, as behind a plate, a strut may follow either. */
const biaxial = 0.25;
const locators = new WeakMap<Field, ReturnType<typeof locator>>();

function read(field: Field, stress: Float64Array, span: Span): FieldReading {
  const locate = locators.get(field) ?? locator(field);
  locators.set(field, locate);
  const readings = Array.from({ length: stations }, (_, station) => {
    const [found] = locate(step(span.start, span.along, ((station + 0.5) * span.length) / stations));
    if (!found) return [];
    const part = (index: number): number =>
      sum(
        at(field.triangles, found.triangle),
        (node, corner) => at(found.weights, corner) * (stress[3 * node + index] ?? 0),
      );
    const { greater, lesser, angle } = principalOf(part(0), part(1), part(2));
    const off = acuteAngle(span.along, [-Math.sin(angle), Math.cos(angle)]);
    const deviation = greater < biaxial * lesser ? Math.min(off, 90 - off) : off;
    return [{ compression: -lesser, tension: greater, deviation }];
  }).flat();
  const mean = (name: keyof FieldReading): number => sum(readings, (reading) => reading[name]) / (readings.length || 1);
  return { compression: mean("compression"), tension: mean("tension"), deviation: mean("deviation") };
}

/** For the loading with these loads. The field is solved only once a strut asks for it. */
export function fieldReader(region: Region, loads: Point[]): Reader {
  let field: Field | undefined;
  return (span) => {
    field ??= fieldOf(region);
    return read(
      field,
      at(
        field.stresses,
        region.loadings.findIndex((loading) => loading.loads === loads),
      ),
      span,
    );
  };
}
