import { example, shown, timed, timesAsLong, within } from "./timing.ts";

export function withSteps(steps) {
  const project = example("girder-continuous-composite");
  project.girders[0].analysis = { endDay: 10_000, ...(steps && { steps }) };
  return project;
}

/** The girder laid end to end with itself and made continuous throughout, every span with its own tendons. */
export function repeated(project, times) {
  const [girder] = project.girders;
  const length = girder.supports.at(-1).x;
  const copies = (make) => Array.from({ length: times }, (_, copy) => make(copy * length, copy)).flat();
  const joints = copies((shift) => girder.supports.slice(1).map(({ x }) => x + shift)).slice(0, -1);
  girder.supports = [{ x: 0 }, ...joints.map((x) => ({ x, hinge: true })), { x: times * length }];

  const [beam] = girder.parts;
  const [{ to: reach, ...block }] = beam.tapers;
  beam.tapers = girder.supports.map(({ x }) => ({
    ...block,
    from: Math.max(0, x - reach),
    to: Math.min(times * length, x + reach),
  }));
  girder.tendons = copies((shift, copy) =>
    girder.tendons.map((tendon) => ({
      ...tendon,
      id: `${tendon.id}.${copy}`,
      profile: tendon.profile.map((point) => ({ ...point, x: point.x + shift })),
    })),
  );
  girder.events = girder.events.flatMap((event) => {
    if (event.do === "stress") return copies((_, copy) => ({ ...event, tendon: `${event.tendon}.${copy}` }));
    return event.do === "connect" ? joints.map((x) => ({ ...event, x })) : event;
  });
  return project;
}

function time(project, runs) {
  const [{ analysis, supports }] = project.girders;
  return timed(project, runs, ({ girders: [result] }) => {
    const last = result?.states.at(-1);
    return (
      last?.day === 10_000 &&
      last.reactions.length === supports.length &&
      result.steps === (analysis.steps ?? result.steps)
    );
  });
}

export function girderLines() {
  const first = time(withSteps(100), 1).median;
  time(withSteps(100), 30);
  const usual = time(withSteps(100), 31);
  return [
    within("Two-span composite girder, 10,000 days in 100 steps", usual, 150),
    timesAsLong("20 spans", time(repeated(withSteps(100), 10), 7), usual, 15),
    timesAsLong("1,000 steps", time(withSteps(1000), 7), usual, 15),
    { text: `With the steps chosen automatically: ${shown(time(withSteps(), 11))}` },
    { text: `The first run, before compilation: ${first.toFixed(0)} ms` },
  ];
}
