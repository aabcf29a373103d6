import metadata from "../../package.json" with { type: "json" };
import { analyse, type Work } from "../../shared/analyse.ts";
import { isWhole, type ReportOptions } from "../../shared/api.ts";
import { message } from "../../shared/i18n/message.ts";
import type { Draft } from "../../shared/model/draft.ts";
import { Refusal } from "../../shared/model/refusal.ts";
import { extensionOf, replaceWhole } from "./files.ts";
import { recruitThreads } from "./helpers.ts";
import { printWithContents } from "./page-numbers.ts";

/** Prints a self-contained page to PDF, at the size that its own style sheet gives. */
export type Printer = (html: string) => Promise<Uint8Array>;

export type Typesetter = (draft: Draft, options: ReportOptions) => Promise<string>;

/** A summary shows neither the best order, the solid nor the comparison of strength models. */
export function workFor(options: ReportOptions): Work {
  const { detail, anchorage, strutTieModel, chapters } = options;
  const holds = (kind: "anchorage" | "strutTieModel"): boolean =>
    detail === "full" &&
    (isWhole(options) ? (chapters?.some((id) => id.startsWith(`${kind}:`)) ?? true) : options[kind] !== undefined);
  const wanted = holds("anchorage");
  return {
    search: wanted,
    solid: wanted,
    only: anchorage,
    recruit: recruitThreads,
    compare: holds("strutTieModel") && (strutTieModel ?? true),
  };
}

export async function reportHtml(draft: Draft, options: ReportOptions): Promise<string> {
  // Loaded on demand: the fonts and the typesetter would slow every other command down.
  const [{ renderReport }, { embeddedStyles }] = await Promise.all([
    import("../../shared/report/render.tsx"),
    import("./report-styles.ts"),
  ]);
  const today = new Date().toLocaleDateString("sv");
  return renderReport(draft, analyse(draft, workFor(options)), options, {
    version: metadata.version,
    today,
    styles: embeddedStyles,
  });
}

export async function writeReport(
  file: string,
  draft: Draft,
  options: ReportOptions,
  print: Printer,
  typeset: Typesetter = reportHtml,
): Promise<void> {
  const extension = extensionOf(file);
  if (extension !== "html" && extension !== "pdf")
    throw new Refusal(message("file.wrongKind", { file, kinds: ".html, .pdf" }));
  const html = await typeset(draft, options);
  await replaceWhole(file, extension === "pdf" ? await printWithContents(html, print) : html);
}
