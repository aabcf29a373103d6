import { message, type Message } from "../../i18n/message.ts";
import { at, smallest } from "../../lists.ts";
import { quantity } from "../../units/units.ts";
import type { Extras, GirderResult } from "../types.ts";
import type { GirderVerdict } from "../results/verdict.ts";

type Found = Pick<GirderResult, "liveLoad" | "service" | "sheet" | "states" | "eventDays">;

function uplift({ liveLoad, service, states, eventDays }: Found): Message[] {
  const opening = service?.openingDay ?? at(eventDays, -1);
  const open = states.slice(
    Math.max(
      0,
      states.findLastIndex(({ day }) => day <= opening),
    ),
  );
  return (liveLoad?.reactions ?? []).flatMap(({ x, min }) => {
    const force = min + smallest(open, ({ reactions }) => reactions.find((each) => each.x === x)?.force ?? 0);
    return force < -100 && min < -100
      ? [message("finding.liveUplift", { x: quantity(x, "span"), force: quantity(-force, "force") })]
      : [];
  });
}

function remarksOn({ service }: Found, { service: asked }: Extras): Message[] {
  if (!service) return [];
  const reading =
    service.code === "kds-24-14-21" ? [message(asked?.asPrinted ? "remark.asPrinted" : "remark.readAsEurocode")] : [];
  return [
    ...reading,
    ...(service.code === "en-1992" ? [message("remark.noLoadModel")] : []),
    message("remark.serviceScope"),
  ];
}

/** The verdict on the analysis, with what the service checks, the traffic and the site's measurements add to it. */
export function withService(verdict: GirderVerdict, found: Found, extras: Extras): GirderVerdict {
  const { service, liveLoad, sheet } = found;
  const names = sheet.rows.filter(({ measured }) => measured?.status === "fail").map(({ tendon }) => tendon);
  const doubts = [
    ...(extras.faulty ?? []).map((part) => message(`finding.faulty.${part}`)),
    ...(service && !liveLoad ? [message("finding.noTraffic")] : []),
    ...(names.length ? [message("finding.elongation", { names: names.join(", ") })] : []),
    ...uplift(found),
  ];
  const exceeded = service?.checks.some(({ status }) => status === "fail");
  const status = verdict.status === "fail" || exceeded ? "fail" : doubts.length ? "open" : verdict.status;
  const own =
    verdict.status === "fail"
      ? undefined
      : exceeded
        ? "exceeded"
        : service
          ? status === "pass"
            ? "within"
            : "withinSoFar"
          : status === "open"
            ? "open"
            : undefined;
  const scope = service
    ? remarksOn(found, extras)
    : liveLoad
      ? [message("remark.liveScope")]
      : verdict.remarks.slice(-1);
  return {
    status,
    headline: own ? message(`girderVerdict.${own}`) : verdict.headline,
    findings: [...verdict.findings, ...doubts],
    remarks: [...verdict.remarks.slice(0, -1), ...scope],
  };
}
