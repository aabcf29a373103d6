import type { Presenter } from "../../i18n/presenter.ts";
import { largest, smallest } from "../../lists.ts";
import { strengthsOf } from "../../strut-tie/model/truss.ts";
import type { ComparisonRow, StrutTieResult } from "../../strut-tie/results/types.ts";
import { formatFixed } from "../../units/units.ts";

// What the screen, the report and the command line all read from a result.

type Chosen = Pick<ComparisonRow, "code" | "strutModel">;

export function strengthName({ code, strutModel }: Chosen, { t }: Presenter): string {
  if (strutModel === "aci-draft") return t("text.aciDraft");
  const strengths = strengthsOf(code, strutModel);
  return strutModel ? strengths.struts.name : strengths.code.name;
}

export function basisText({ code, strutModel }: Chosen, presenter: Presenter): string {
  const name = strengthName({ code }, presenter);
  return strutModel
    ? presenter.t("text.withStruts", { code: name, struts: strengthName({ code, strutModel }, presenter) })
    : name;
}

/** The row that the model is designed to. */
export function currentRow(rows: ComparisonRow[], { code, strutModel }: Chosen): number {
  const { struts } = strengthsOf(code, strutModel);
  return rows.findIndex((row) => row.code === code && strengthsOf(row.code, row.strutModel).struts === struts);
}

export function factorRange({ factors }: ComparisonRow): [number, number] | undefined {
  const given = factors.filter((factor) => factor !== null);
  return given.length ? [smallest(given, (factor) => factor), largest(given, (factor) => factor)] : undefined;
}

export const rangeText = (range: [number, number]): string =>
  [...new Set(range.map((factor) => formatFixed(factor, 2)))].join("–");

/** The nodes and the members that a failed check or a fault is about. */
export function failing(result: StrutTieResult | undefined): Record<"nodes" | "members", Set<number>> {
  const found = [
    ...(result?.checks.filter(({ status }) => status === "fail") ?? []),
    ...(result?.verdict.faults ?? []),
  ];
  return {
    nodes: new Set(found.flatMap(({ nodes }) => nodes)),
    members: new Set(found.flatMap(({ members }) => members)),
  };
}

export function staticsText({ redundancy, mechanisms, combinations }: StrutTieResult, { t }: Presenter): string {
  const rounds = largest(combinations, (each) => each.rounds);
  return [
    redundancy ? t(rounds ? "statics.iterated" : "statics.given", { redundancy, rounds }) : t("statics.determinate"),
    ...(mechanisms ? [t("statics.mechanism")] : []),
  ].join(" ");
}
