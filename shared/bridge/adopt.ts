import { message, type Message } from "../i18n/message.ts";
import { at } from "../lists.ts";
import type { AnchorageDraft, Draft, GirderDraft } from "../model/draft.ts";
import { freshName } from "../model/new-items.ts";
import { copyOf, designOrderIn, withLinks } from "./links.ts";

type Event = GirderDraft["events"][number];
type OrderDraft = AnchorageDraft["orders"][number];

/** The order's steps as events, each on the day on which its tendon is stressed now; or why they cannot be. */
function eventsFor({ steps, partial = [] }: OrderDraft, present: Event[]): Event[] | Message {
  const names = [...new Set(present.map(({ tendon = "" }) => tendon))];
  const stops = new Map(
    names.map((name) => [
      name,
      partial
        .filter(({ anchor }) => anchor === name)
        .map(({ share }) => share)
        .toSorted((a, b) => Number(a) - Number(b)),
    ]),
  );
  const whole =
    steps.flat().every((name) => stops.has(name)) &&
    names.every((name) => steps.flat().filter((each) => each === name).length === 1 + (stops.get(name)?.length ?? 0));
  if (!whole) return message("problem.orderIncomplete");
  const events = steps.flatMap((step) =>
    step.map((tendon, place): Event => {
      const share = stops.get(tendon)?.shift();
      return {
        day: present.findLast((event) => event.tendon === tendon)?.day,
        do: "stress",
        tendon,
        ...(place > 0 && { together: true }),
        ...(share !== undefined && { share }),
      };
    }),
  );
  const astray = events.find(
    ({ day, together }, index) =>
      index > 0 && (together ? day !== at(events, index - 1).day : Number(day) < Number(at(events, index - 1).day)),
  );
  return astray ? message("problem.orderAgainstDays", { name: astray.tendon ?? "" }) : events;
}

/** Each day's new events take the places of its old ones, step by step, so that other events stay where they are among them. */
function replaced(all: Event[], old: Event[], fresh: Event[]): Event[] {
  const left = [...fresh];
  const result: Event[] = [];
  let owed = 0;
  for (const [index, event] of all.entries()) {
    if (!old.includes(event)) {
      const { together: _, ...alone } = event;
      result.push(old.includes(all[index - 1] as Event) ? alone : event);
      continue;
    }
    const isLast = !old.slice(old.indexOf(event) + 1).some(({ day }) => day === event.day);
    for (owed++; left[0]?.day === event.day && (owed > 0 || isLast || left[0]?.together); owed--)
      result.push(...left.splice(0, 1));
    if (isLast) owed = 0;
  }
  return result;
}

/**
 * Makes an order of a linked anchorage that of its girder, and the design order at both its ends. Gives the project,
 * or why it cannot be done.
 */
export function adoptOrder(project: Draft, index: number, orderIndex: number): Draft | Message {
  const { anchorages = [], girders = [] } = project;
  const { link, orders, anchors } = at(anchorages, index);
  const [order, girder] = [at(orders, orderIndex), girders.find(({ id }) => id === link?.girder)];
  if (!girder) return message("problem.notLinked");
  const old = girder.events.filter((event) => event.do === "stress" && anchors.some(({ id }) => id === event.tendon));
  const fresh = eventsFor(order, old);
  if (!Array.isArray(fresh)) return fresh;

  const stepsIn = ({ steps, partial }: OrderDraft): string => JSON.stringify([steps, partial]);
  // The link gives the design order its steps, so another order of this name is kept under a new one.
  function designedFor(anchorage: AnchorageDraft): AnchorageDraft {
    const namesake = anchorage.orders.find(({ id }) => id === order.id);
    const added = namesake
      ? stepsIn(namesake) === stepsIn(order) || namesake === designOrderIn(anchorage)
        ? []
        : [{ ...copyOf(namesake), id: freshName(order.id, anchorage.orders) }]
      : [{ ...copyOf(designOrderIn(anchorage) ?? order), id: order.id }];
    return { ...anchorage, designOrder: order.id, orders: [...anchorage.orders, ...added] };
  }
  return withLinks({
    ...project,
    girders: girders.map((each) =>
      each === girder ? { ...girder, events: replaced(girder.events, old, fresh) } : each,
    ),
    anchorages: anchorages.map((each) => (each.link?.girder === girder.id ? designedFor(each) : each)),
  });
}
