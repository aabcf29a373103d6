import { formulaOf } from "../../codes/library.ts";
import type { Trace } from "../../formula/formula.ts";
import type { GirderResult } from "../../girder/analyse-girder.ts";
import type { Message } from "../../i18n/message.ts";
import type { Presenter } from "../../i18n/presenter.ts";
import { unsafeCodes } from "./tables/long-term.ts";

export const tracesOf = ({ parts, tendons, checks, places, service, liveLoad }: GirderResult): Trace[] => [
  ...parts.flatMap(({ concrete }) => concrete?.traces ?? []),
  ...tendons.flatMap(({ traces }) => traces),
  ...(liveLoad?.stations[0]?.traces ?? []),
  ...[...checks, ...(service?.checks ?? [])].flatMap(({ steps, demand, limit }) => [...steps, demand, limit]),
  ...places.flatMap(({ traces }) => traces),
];

/** All that must be read with a girder's verdict, the weightiest first. */
export function remarksOf(result: GirderResult, warnings: Message[], presenter: Presenter): string[] {
  const { t, say } = presenter;
  const sources = tracesOf(result).map((trace) => formulaOf(trace).source);
  const unconfirmed = [...new Set(sources.filter((source) => source.unconfirmed).map(({ document }) => document))];
  return [
    ...result.verdict.findings.map(say),
    ...unsafeCodes(result, presenter),
    ...warnings.map(say),
    ...(unconfirmed.length ? [t("remark.girderUnconfirmed", { sources: unconfirmed.join("; ") })] : []),
    ...result.verdict.remarks.map(say),
  ];
}
