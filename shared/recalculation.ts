import { analyse, type Results, type Work } from "./analyse.ts";
import type { KnownGirder } from "./anchorage/calculate.ts";
import { extract } from "./bridge/copying.ts";
import { materialsOf } from "./bridge/uses.ts";
import type { GirderResult } from "./girder/analyse-girder.ts";
import { at } from "./lists.ts";
import type { AnchorageDraft, Draft } from "./model/draft.ts";
import { itemLists, type ItemList, type Place } from "./model/items.ts";
import { isError, startsWith, type Problem } from "./model/problem.ts";

// A project's results item by item, so that an edit costs only what depends on it.

/** One item, or without a place the title block, the materials and the names. It can be sent to another thread. */
export interface Task {
  /** All that it reads. */
  key: string;
  place?: Place;
  draft: Draft;
  girders?: KnownGirder[];
}

export interface Outcome {
  result?: Results[ItemList][number];
  problems: Problem[];
}

export function perform({ place, draft, girders }: Task, work: Work = {}): Outcome {
  const results = analyse(draft, { ...work, girders, items: (list) => list === place?.list });
  if (!place) return { problems: results.problems };
  return { result: results[place.list][0], problems: results.problems.filter(({ path }) => path[0] === place.list) };
}

interface Entry extends Place {
  key: string;
  /** The girder that it is linked to. */
  needs?: Entry;
}

const isAt = (entry: Place, place: Place | undefined): boolean =>
  entry.list === place?.list && entry.index === place.index;

/** Outcomes kept beyond those in use, for undo. */
const spare = 24;

/** It is given drafts that are never changed in place, with their links up to date. */
export class Recalculation {
  #draft: Draft = { name: "" };
  #head: Task = { key: "", draft: this.#draft };
  #entries: Entry[] = [];
  readonly #outcomes = new Map<string, Outcome>();
  readonly #texts = new WeakMap<object, string>();

  #textOf(data: object): string {
    const text = this.#texts.get(data) ?? JSON.stringify(data);
    this.#texts.set(data, text);
    return text;
  }

  follow(draft: Draft): void {
    const { materials = [], girders = [], anchorages = [] } = draft;
    const linked = new Set(anchorages.map(({ link }) => link?.girder));
    const entries: Entry[] = [];
    for (const list of itemLists) {
      for (const [index, item] of (draft[list] ?? []).entries()) {
        const { link } = item as AnchorageDraft;
        const namesakes = link ? girders.filter(({ id }) => id === link.girder) : [];
        const needs = namesakes.length === 1 ? entries[girders.indexOf(at(namesakes, 0))] : undefined;
        // A message about a missing name offers the nearest that there is.
        const uses = materialsOf(list, item).map((name) => {
          const named = materials.filter(({ id }) => id === name);
          return named.length ? named.map((material) => this.#textOf(material)) : materials.map(({ id }) => id);
        });
        const linkage = link ? (needs?.key ?? girders.map(({ id }) => id)) : list === "girders" && linked.has(item.id);
        entries.push({ list, index, needs, key: [list, this.#textOf(item), ...uses, linkage].join("\n") });
      }
    }
    const names = itemLists.map((list) => [list, draft[list]?.map(({ id }) => ({ id }))]);
    const head = { ...draft, ...Object.fromEntries(names) } as Draft;
    [this.#draft, this.#entries, this.#head] = [draft, entries, { key: JSON.stringify(head), draft: head }];
    const unused = [...this.#outcomes.keys()].filter((key) => !this.wants(key));
    for (const key of unused.slice(0, -spare)) this.#outcomes.delete(key);
  }

  wants(key: string): boolean {
    return key === this.#head.key || this.#entries.some((entry) => entry.key === key);
  }

  #taskFor({ list, index, key, needs }: Entry): Task {
    const { materials, girders = [], anchorages = [] } = this.#draft;
    const draft = { ...extract(this.#draft, list, index), materials };
    if (list === "girders")
      draft.anchorages = anchorages.filter(({ link }) => link?.girder === at(girders, index).id).slice(0, 1);
    if (list === "anchorages" && !needs && anchorages[index]?.link) draft.girders = girders;
    const girder = needs && (this.#outcomes.get(needs.key)?.result as GirderResult | undefined);
    return { key, place: { list, index }, draft, girders: girder && [{ id: girder.id, record: girder.record }] };
  }

  /** What is to be calculated next, the item at `first` before the others; undefined when all is done. */
  next(first?: Place): Task | undefined {
    if (!this.#outcomes.has(this.#head.key)) return this.#head;
    const due = this.#entries.filter(({ key }) => !this.#outcomes.has(key));
    const entry = due.find((each) => isAt(each, first)) ?? due[0];
    return entry && this.#taskFor(entry.needs && due.includes(entry.needs) ? entry.needs : entry);
  }

  keep({ key }: Task, outcome: Outcome): void {
    this.#outcomes.set(key, outcome);
  }

  /** Of the item at `place`, or of the title block, the materials and the names. Undefined while it is due. */
  outcomeAt(place?: Place): Outcome | undefined {
    return this.#outcomes.get((place ? this.#entries.find((entry) => isAt(entry, place)) : this.#head)?.key ?? "");
  }

  /** What is known now. `standIn` may give an older outcome for something that is due. */
  results(standIn: (place?: Place) => Outcome | undefined = () => undefined): Results & { pending: Place[] } {
    const general = (this.outcomeAt() ?? standIn())?.problems ?? [];
    const lists = Object.fromEntries(itemLists.map((list): [ItemList, unknown[]] => [list, []]));
    const [problems, pending]: [Problem[], Place[]] = [[...general], []];
    for (const { list, index, key } of this.#entries) {
      if (!this.#outcomes.has(key)) pending.push({ list, index });
      const outcome = this.#outcomes.get(key) ?? standIn({ list, index });
      if (!outcome) continue;
      if (outcome.problems.some(({ path }) => path[1] !== index))
        outcome.problems = outcome.problems.map((problem) => ({ ...problem, path: problem.path.with(1, index) }));
      problems.push(...outcome.problems);
      const barred = general.some(
        (each) => isError(each) && each.path[0] === list && startsWith([list, index], each.path.slice(0, 2)),
      );
      if (outcome.result && !barred) lists[list]?.push(outcome.result);
    }
    return { ...(lists as unknown as Pick<Results, ItemList>), name: this.#draft.name, problems, pending };
  }
}
