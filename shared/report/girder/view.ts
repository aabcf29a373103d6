import type { Check, Status } from "../../formula/check.ts";
import type { GirderResult } from "../../girder/analyse-girder.ts";
import type { Place } from "../../girder/results/places.ts";
import type { State } from "../../girder/results/states.ts";

import type { GirderCheck } from "../../girder/results/watch.ts";
import type { Presenter } from "../../i18n/presenter.ts";
import { at, governing, pairs } from "../../lists.ts";
import { ascending } from "../../model/girder.ts";
import { formatSignificant } from "../../units/units.ts";

// Choosing from a girder's results, and naming what was chosen.

export const dayNumber = (day: number): string => formatSignificant(day, "day", "si", 5);

export const dayText = (day: number, { t }: Presenter): string => t("text.day", { day: dayNumber(day) });

export const stateNear = ({ states }: GirderResult, day: number): State =>
  governing(states, (state) => -Math.abs(state.day - day));

/** The index of the station nearest to x. */
export function stationNear({ layout }: GirderResult, x: number): number {
  return layout.indexOf(governing(layout, (station) => -Math.abs(station.x - x)));
}

/** The place that beta is fitted at, which is also the first to be shown. */
export const mainPlace = ({ places, reference }: GirderResult): Place | undefined => places[reference];

/** The most pre-compression lost first; of those that differ only by rounding, the first along the girder. */
export function worstPlaces({ places }: GirderResult): Place[] {
  const lost = ({ preCompression }: Place): number => Math.round((preCompression ?? -1e9) * 1000);
  return places.toSorted((a, b) => lost(b) - lost(a));
}

/** Of the analysis, or against a code's limit. */
export type ShownCheck = Check & Partial<Pick<GirderCheck, "kind">>;

/** The worst against a code's limits, unless the analysis itself fails or there are none. */
export const governingCheck = ({ checks: [first], service }: GirderResult): ShownCheck | undefined =>
  first && shownStatus(first) === "fail" && first.ratio > (service?.checks[0]?.ratio ?? 0)
    ? first
    : (service?.checks[0] ?? first);

/** Creep past its linear range is for the engineer to weigh; it is no failure. */
export const shownStatus = ({ kind, status }: ShownCheck): Status | "open" =>
  kind === "linearCreep" ? "open" : status;

export const cracksOf = ({ checks }: GirderResult): GirderCheck[] =>
  checks.filter(({ kind, ranges }) => kind === "cracking" && ranges.length);

export const mainStation = (result: GirderResult): number =>
  stationNear(result, mainPlace(result)?.x ?? (result.from + result.to) / 2);

export const mainPart = (result: GirderResult): string => mainPlace(result)?.part ?? at(result.parts, 0).id;

export const placeName = ({ kind, number }: Pick<Place, "kind" | "number">, { t }: Presenter): string =>
  t(`place.${kind}`, { number });

/** The states of the days on which something happens, of those that were asked for, and of the last. */
export function keyStates({ states, eventDays }: GirderResult, asked: number[] = []): State[] {
  return states.filter(
    (state) => eventDays.includes(state.day) || asked.includes(state.day) || state === states.at(-1),
  );
}

/** The indices of the supports, the mid-spans and the stations asked for; with few spans, of the quarter points too. */
export function keyStations(result: GirderResult, asked: number[] = []): number[] {
  const supports = at(result.states, -1).reactions.map(({ x }) => x);
  const shares = supports.length > 3 ? [0.5] : [0.25, 0.5, 0.75];
  const within = pairs(supports).flatMap(([from, to]) => shares.map((share) => from + share * (to - from)));
  return ascending(
    [...supports, ...within, ...asked, ...result.places.map(({ x }) => x)].map((x) => stationNear(result, x)),
  );
}
