import { at, largest } from "../lists.ts";
import { trafficOn } from "./live/envelopes.ts";
import type { GirderModel } from "./model/build.ts";
import type { Cut } from "./model/grid.ts";
import { transfersWithinDays } from "./model/stages.ts";
import { betasOf, type Beta, type Betas } from "./results/beta.ts";
import { rateReader } from "./results/loss-rates.ts";
import { partialRuns, stepByStep } from "./results/losses.ts";
import { partResult, tendonResult } from "./results/members.ts";
import { compareOneStep, girderTypeOf, referenceOf } from "./results/one-step.ts";
import { placeOf, spotsOf } from "./results/places.ts";
import { atStations, stationCuts } from "./results/sided.ts";
import { stateOf, type State } from "./results/states.ts";
import { verdictOf } from "./results/verdict.ts";
import { Watch } from "./results/watch.ts";
import { ServiceWatch } from "./service/service-watch.ts";
import { withService } from "./service/verdict.ts";
import { follow } from "./solver/follow.ts";
import { Recorder } from "./stressing/record.ts";
import { sheetOf } from "./stressing/sheet.ts";
import type { Extras, GirderResult, Layout, LongTerm } from "./types.ts";

export type { Extras, GirderResult, Layout, LongTerm };

function layoutAt({ slots }: GirderModel, cut: Cut): Layout {
  const { true: tendons = [], false: parts = [] } = Object.groupBy(
    at(slots.byCut, cut.index),
    ({ member }) => `${member.kind === "tendon"}`,
  );
  return {
    parts: Object.fromEntries(
      parts.map(({ member, area, centroid, inertia, top, bottom }) => [
        member.id,
        { area, centroid, inertia, top, bottom },
      ]),
    ),
    tendons: Object.fromEntries(tendons.map(({ member, centroid }) => [member.id, centroid])),
  };
}

function betasAt<T>({ slots }: GirderModel, { bySlot }: Betas, cut: Cut, pick: (beta: Beta) => T): Record<string, T> {
  const entries = at(slots.byCut, cut.index).flatMap((slot): [string, T][] => {
    const beta = bySlot.get(slot);
    return beta ? [[slot.member.id, pick(beta)]] : [];
  });
  return Object.fromEntries(entries);
}

function addBetas(model: GirderModel, state: State, stations: Cut[][], betas: Betas): void {
  for (const [index, station] of state.stations.entries()) {
    const cuts = at(stations, index);
    station.beta = betasAt(model, betas, at(cuts, 0), ({ beta }) => beta);
    if (!station.opposite) continue;
    station.opposite.beta = betasAt(model, betas, at(cuts, 1), ({ beta }) => beta);
    station.beta = { ...station.opposite.beta, ...station.beta };
  }
}

export function analyseGirder(model: GirderModel, extras: Extras = {}): GirderResult {
  const { days } = model;
  const [stations, runs, watch] = [stationCuts(model), partialRuns(model), new Watch(model)];
  const states: State[] = [];
  const traffic = extras.liveLoad && trafficOn(model, extras.liveLoad);
  const serviceWatch = extras.service && new ServiceWatch(model, extras.service, traffic);
  const recorder = extras.record ? new Recorder(model, extras.service) : undefined;
  const transfers = transfersWithinDays(model.stages);
  const girder = follow(model, {
    ...stepByStep(model),
    days: days.steps,
    onState: (day, now) => states.push(stateOf(model, now, day, stations, runs)),
    onStage(stage, now) {
      recorder?.look(stage, now);
      if (!transfers.includes(stage)) return;
      watch.look(stage.day, now);
      serviceWatch?.lookAtTransfer(stage.day, now);
    },
    onStep(day, now, afterEvents) {
      watch.look(day, now);
      serviceWatch?.look(day, now, afterEvents);
      if (!afterEvents) recorder?.pass(day, now);
    },
  });

  const betas = betasOf(model, girder, runs.creepAlone, days.end);
  addBetas(model, at(states, -1), stations, betas);
  const lastAsked = largest(model.girder.output?.days ?? [], (day) => day, -Infinity);
  const asked = states.find(({ day }) => day === lastAsked && day > days.lastEvent && day < days.end);
  if (asked) addBetas(model, asked, stations, betasOf(model, girder, runs.creepAlone, asked.day));

  const rates = rateReader(model, girder);
  const spots = spotsOf(model, girder, stations, rates);
  const places = spots.map((spot) => placeOf(spot, girder, rates, betas));
  const checks = watch.checks();
  const more = {
    liveLoad: traffic?.result,
    service: serviceWatch?.result(),
    sheet: sheetOf(model, extras.stressing ?? {}),
  };
  return {
    id: model.girder.id,
    ...model.whole,
    method: model.method,
    type: girderTypeOf(model),
    steps: days.steps.length - 1,
    sections: model.grid.cuts.length,
    eventDays: days.events,
    verdict: withService(verdictOf(model, checks, watch, states), { ...more, states, eventDays: days.events }, extras),
    checks,
    parts: model.parts.map((part) => partResult(part, model)),
    tendons: model.tendons.map((member) => tendonResult(member, model)),
    layout: atStations(stations, (cut) => layoutAt(model, cut)),
    states,
    longTerm: atStations(stations, (cut) => ({
      ...rates.ratesAt(cut),
      beta: betasAt(model, betas, cut, (beta) => beta),
    })),
    places,
    reference: referenceOf(places),
    oneStep: compareOneStep(model, { girder, rates, stations, spots, places }),
    ...more,
    record: recorder?.result(),
  };
}
