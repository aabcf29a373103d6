import { message } from "../../i18n/message.ts";
import type { Girder, GirderEvent } from "../../model/girder-schema.ts";
import { isPretensioned } from "../../model/girder.ts";
import type { Report } from "../../model/problem.ts";

/** One tendon going to a share of its force. */
export interface Pull {
  tendon: string;
  share: number;
}

export interface Step {
  day: number;
  pulls: Pull[];
}

/** The stressing of the named tendons, in the timeline's order. */
export function stepsOf(events: GirderEvent[], names: string[]): Step[] {
  const steps: Step[] = [];
  let open: Step | undefined;
  for (const { do: action, day, tendon = "", together, share = 1 } of events) {
    if (action !== "stress" || !together || open?.day !== day) open = { day, pulls: [] };
    if (action !== "stress" || !names.includes(tendon)) continue;
    if (!open.pulls.length) steps.push(open);
    open.pulls.push({ tendon, share });
  }
  return steps;
}

export function validateSteps({ events, tendons = [] }: Girder, report: Report): void {
  for (const [index, { do: action, day, tendon, together, share }] of events.entries()) {
    if (!together && share === undefined) continue;
    const [before, field] = [events[index - 1], share === undefined ? "together" : "share"];
    const next = events.find((event, place) => place > index && event.do === "stress" && event.tendon === tendon);
    if (action !== "stress" || tendons.some((each) => each.id === tendon && isPretensioned(each)))
      report(["events", index, field], message("problem.jackedOnly"));
    else if (together && (before?.do !== "stress" || before.day !== day || before.tendon === tendon))
      report(["events", index, "together"], message("problem.nothingBefore"));
    else if (share !== undefined && (next?.day !== day || (next.share ?? 1) <= share))
      report(["events", index, "share"], message("problem.notCompleted"));
  }
}

/**
 * The staged analysis takes a tendon whole, at the event that completes it. This gives the girder without the events
 * before that, and a `report` that still names the events as they were typed.
 */
export function withWholeTendons(girder: Girder, report: Report): { girder: Girder; report: Report } {
  const kept = [...girder.events.entries()].filter(([, { share }]) => share === undefined);
  const events = kept.map(([index, event], place) => {
    const since = girder.events.slice((kept[place - 1]?.[0] ?? -1) + 1, index + 1);
    return { ...event, together: place > 0 && since.every(({ together }) => together) };
  });
  return {
    girder: { ...girder, events },
    report: ([list, index, ...rest], reason, severity) => {
      const typed = list === "events" && typeof index === "number" ? kept[index]?.[0] : index;
      report(
        [list, typed, ...rest].filter((part) => part !== undefined),
        reason,
        severity,
      );
    },
  };
}
