import type { Verdict } from "../anchorage/verdict.ts";
import * as clauses from "../codes/pci-1998/fibre-stresses.ts";
import { check, type Check } from "../formula/check.ts";
import type { Trace } from "../formula/formula.ts";
import { message } from "../i18n/message.ts";
import { governing } from "../lists.ts";
import { beamDefaults, type Beam } from "../model/beam-schema.ts";
import type { Report } from "../model/problem.ts";
import { quantity } from "../units/units.ts";

export const fibres = ["top", "bottom"] as const;
export type Fibre = (typeof fibres)[number];
export const terms = ["axial", "eccentric", "load"] as const;

export interface BeamStation extends Record<Fibre, number> {
  x: number;
  eccentricity: number;
  moment: number;
  /** The three terms of each fibre's stress. */
  terms: Record<(typeof terms)[number], Record<Fibre, number>>;
  /** The eccentricity and the moment, then each fibre. */
  steps: Trace[];
  traces: Record<Fibre, Trace>;
}

export interface Extreme {
  x: number;
  fibre: Fibre;
  stress: number;
}

export interface BeamResult {
  id: string;
  verdict: Verdict;
  checks: Check[];
  /** The uniform load, with the beam's own weight. */
  load: Trace;
  stations: BeamStation[];
  /** Over the whole span, tension positive. Of two mirrored places, the first. */
  greatest: Extreme;
  least: Extreme;
}

export function validateBeam(beam: Beam, report: Report): void {
  const { span, area, inertia, toTop, toBottom, tendon, harpDistance, endEccentricity } = beam;
  for (const field of ["eccentricity", "endEccentricity"] as const) {
    const e = beam[field] ?? 0;
    if (e >= toBottom || e <= -toTop) report([field], message("problem.tendonOffSection"));
  }
  // The most that an area can give is when all of it lies in the two fibres.
  if (inertia > area * toTop * toBottom) report(["inertia"], message("problem.impossibleInertia"));
  if (tendon === "harped" && (harpDistance ?? 0) > span / 2)
    report(["harpDistance"], message("problem.tooBig", { limit: quantity(span / 2, "span") }));
  if (tendon !== "harped" && harpDistance) report(["harpDistance"], message("warning.notForThisTendon"), "warning");
  if (tendon === "straight" && endEccentricity)
    report(["endEccentricity"], message("warning.notForThisTendon"), "warning");
  if (span < 4 * (toTop + toBottom)) report(["span"], message("warning.deepBeam"), "warning");
}

function stationAt(beam: Beam, w: number, x: number): BeamStation {
  const { span: L, force: P, area: A, inertia: I, toTop: ct, toBottom: cb, tendon } = beam;
  const { eccentricity: em, endEccentricity: ee = 0, harpDistance: a = L / 2 } = beam;
  const shape = { ee, em, x, L, a };
  const profile =
    tendon === "straight" ? undefined : (tendon === "harped" ? clauses.harped : clauses.draped).trace(shape);
  const [e, moment] = [profile?.value ?? em, clauses.bending.trace({ w, L, x })];
  const values = { P, A, I, ct, cb, e, M: moment.value };
  const traces = e
    ? { top: clauses.top.trace(values), bottom: clauses.bottom.trace(values) }
    : { top: clauses.topConcentric.trace(values), bottom: clauses.bottomConcentric.trace(values) };
  const term = (only: Partial<typeof values>): Record<Fibre, number> => ({
    top: clauses.top.value({ ...values, ...only }) + 0,
    bottom: clauses.bottom.value({ ...values, ...only }) + 0,
  });
  return {
    x,
    eccentricity: e,
    moment: moment.value,
    top: traces.top.value,
    bottom: traces.bottom.value,
    terms: { axial: term({ e: 0, M: 0 }), eccentric: term({ A: Infinity, M: 0 }), load: term({ P: 0 }) },
    steps: profile ? [profile, moment] : [moment],
    traces,
  };
}

const divisions = 40;

/** With the places where a stress can be extreme: the ends, the middle, a hold-down, and where the tendon's slope balances the shear. */
function placesOf(
  { span, tendon, force, eccentricity, endEccentricity = 0, harpDistance = span / 2 }: Beam,
  w: number,
): number[] {
  const balanced = span / 2 - (force * (eccentricity - endEccentricity)) / (harpDistance * w);
  const special =
    tendon === "harped" ? [harpDistance, ...(balanced > 0 && balanced < harpDistance ? [balanced] : [])] : [];
  const even = Array.from({ length: divisions + 1 }, (_, step) => span * (step / divisions));
  const added = special.filter((x) => even.every((other) => Math.abs(other - x) > 1e-9 * span));
  return [...even, ...added.flatMap((x) => [x, span - x])].toSorted((a, b) => a - b);
}

/** No stress has a ratio to a limit of 0, so the fibre's terms in tension are set against those in compression. */
function noTension({ force: P, area: A }: Beam, station: BeamStation, fibre: Fibre, steps: Trace[]): Check {
  const values = { P, A, fe: station.terms.eccentric[fibre], fM: station.terms.load[fibre] };
  return check(
    message("check.noTension"),
    clauses.tensileTerms.trace(values),
    clauses.compressiveTerms.trace(values),
    steps,
  );
}

/** The beam must have passed `validateBeam`. */
export function analyseBeam(beam: Beam): BeamResult {
  const { id, area, unitWeight = beamDefaults.unitWeight, uniform = 0, tensionLimit, compressionLimit } = beam;
  const load = clauses.wholeLoad.trace({ gamma: unitWeight, A: area, q: uniform });
  const stations = placesOf(beam, load.value).map((x) => stationAt(beam, load.value, x));
  const places = stations
    .filter(({ x }) => x <= beam.span / 2)
    .flatMap((station) => fibres.map((fibre) => ({ station, fibre })));

  function extreme(sense: "inTension" | "inCompression", limit: number | undefined): [Extreme, Check[]] {
    const { station, fibre } = governing(
      places,
      (place) => (sense === "inTension" ? 1 : -1) * place.station[place.fibre],
    );
    const found = { x: station.x, fibre, stress: station[fibre] };
    if (limit === undefined) return [found, []];
    const steps = [load, ...station.steps, station.traces[fibre]];
    const checked =
      limit === 0
        ? noTension(beam, station, fibre, steps)
        : check(
            message(`check.${sense}`),
            (sense === "inTension" ? clauses.inTension : clauses.inCompression).trace({ f: found.stress }),
            clauses.givenLimit.trace({ limit }),
            steps,
          );
    return [found, [{ ...checked, place: message(`text.fibreAt.${fibre}`, { x: quantity(station.x, "span") }) }]];
  }

  const [[greatest, tension], [least, compression]] = [
    extreme("inTension", tensionLimit),
    extreme("inCompression", compressionLimit),
  ];
  const checks = [...tension, ...compression].toSorted((a, b) => b.ratio - a.ratio);
  const open = checks.length < 2 ? [message("open.noLimits")] : [];
  const status = checks.some((each) => each.status === "fail") ? "fail" : open.length ? "open" : "pass";
  return {
    id,
    verdict: { status, open, remarks: [message("remark.beamScope")] },
    checks,
    load,
    stations,
    greatest,
    least,
  };
}
