import { isWhole, reportLists, type ReportList, type ReportOptions } from "../api.ts";
import type { TextKey } from "../i18n/catalogue.ts";
import { message, type Message } from "../i18n/message.ts";
import type { Draft } from "../model/draft.ts";
import type { Path } from "../model/problem.ts";
import { Refusal } from "../model/refusal.ts";

export type ChapterKind = ReportList | "sheets" | "calculations";

export interface ChapterChoice {
  /** Such as `girder:G1`. */
  id: string;
  kind: ChapterKind;
  name: string;
  /** Of what it is about. */
  path: Path;
  title: Message;
  /** It is in the report unless chapters are chosen. */
  usual: boolean;
}

const titles: Record<ChapterKind, TextKey> = {
  girders: "report.girderTitle",
  sheets: "report.sheetTitle",
  anchorages: "report.title",
  strutTieModels: "report.trussTitle",
  connections: "report.connectionTitle",
  beams: "report.beamTitle",
  calculations: "tree.calculations",
};

const choice = (id: string, kind: ChapterKind, name: string, path: Path, usual = true): ChapterChoice => ({
  id,
  kind,
  name,
  path,
  usual,
  title: message(titles[kind], { name }),
});

/** Every chapter that a project can have, in the report's order. */
export function chapterChoices(project: Draft): ChapterChoice[] {
  const ofItems = (Object.keys(reportLists) as ReportList[]).flatMap((list) =>
    (project[list] ?? []).flatMap(({ id }, index) => {
      const { events = [], tendons = [], stressing } = (list === "girders" && project.girders?.[index]) || {};
      const isJacked = events.some(({ tendon }) =>
        tendons.some((each) => each.id === tendon && each.type !== "pretensioned"),
      );
      const sheet = choice(`sheet:${id}`, "sheets", id, [list, index], stressing !== undefined);
      return [choice(`${reportLists[list]}:${id}`, list, id, [list, index]), ...(isJacked ? [sheet] : [])];
    }),
  );
  return [
    ...ofItems,
    ...(project.calculations?.length ? [choice("calculations", "calculations", "", ["calculations"])] : []),
  ];
}

export function chosenChapters(project: Draft, options: ReportOptions): ChapterChoice[] {
  const [all, { chapters }] = [chapterChoices(project), options];
  const wanted = all.filter(({ id, usual }) => chapters?.includes(id) ?? usual);
  const unknown = chapters?.find((id) => !all.some((each) => each.id === id));
  if (unknown !== undefined)
    throw new Refusal(message("problem.noChapter", { name: unknown, choices: all.map(({ id }) => id).join(", ") }));
  if (isWhole(options)) return wanted;
  return wanted.filter(
    ({ name, path: [list] }) => list !== "calculations" && name === options[reportLists[list as ReportList]],
  );
}
