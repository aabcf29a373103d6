import type { Message } from "../../i18n/message.ts";
import { createPresenter, languages } from "../../i18n/presenter.ts";
import { dimensionNamed, plainMarks, unitNamed } from "../../units/known.ts";
import type { Field } from "./fields.ts";

// What one heading says: which field its column holds, and in what unit.

const presenters = languages.map((language) => createPresenter(language, "si"));

/** A label in every language. */
export const labelsOf = (label: Message): string[] => presenters.map(({ say }) => say(label));

/** Letters and digits alone, in lower case. */
export const squeezed = (text: string): string =>
  text
    .normalize("NFKC")
    .toLowerCase()
    .replaceAll(/[^\p{L}\p{N}#]/gu, "");

/** Korean is spaced freely, so each syllable counts as a word. */
const wordsOf = (text: string): string[] =>
  (text.replaceAll(/(?<=[a-z])(?=[A-Z])/g, " ").match(/[가-힣#]|[^\P{L}가-힣]+\d*|\d+/gu) ?? []).map(squeezed);

type Vocabulary = Map<string, 0 | 1 | 2>;
const vocabularies = new WeakMap<Field, Vocabulary>();

export const listed = (words = ""): string[] => words.split(" ").filter(Boolean).map(squeezed);

function vocabularyOf(field: Field): Vocabulary {
  const known = vocabularies.get(field);
  if (known) return known;
  const beside = listed(field.beside);
  const names = [...[field.name, ...labelsOf(field.label)].map(squeezed), ...listed(field.names)];
  const made: Vocabulary = new Map([
    ...beside.map((word) => [word, 0] as const),
    ...names.flatMap((name) => beside.flatMap((word) => (name.length > 2 ? [[word + name, 2] as const] : []))),
    ...names.map((word) => [word, 2] as const),
    ...listed(field.weak).map((word) => [word, 1] as const),
  ]);
  vocabularies.set(field, made);
  return made;
}

/** 2 for a name of the field and 1 for a weak one, with nothing but its own words around it; otherwise 0. */
function rankOf(words: string[], vocabulary: Vocabulary): number {
  const best = [0];
  for (let end = 1; end <= words.length; end++) {
    best[end] = -1;
    for (let start = end - 1, run = ""; start >= 0 && run.length < 40; start--) {
      run = (words[start] ?? "") + run;
      const [rank, before = -1] = [vocabulary.get(run), best[start]];
      if (rank !== undefined && before >= 0) best[end] = Math.max(best[end] ?? 0, before, rank);
    }
  }
  return Math.max(0, best[words.length] ?? 0);
}

const bracketed = /[([{<〔【〈]([^)\]}>〕】〉]*)[)\]}>〕】〉]/g;
const beforeUnit = /^\s*(?:units?|단\s*위|in(?=\s+\S))\s*[:=]?/i;

const isUnitOf = (text: string, { kind, type }: Field): boolean => type === "number" && !!unitNamed(text, kind);

interface Pieces {
  name: string;
  /** In brackets or in a cell of their own, and no unit. */
  asides: string[];
  units: string[];
}

/** `lines` are the cells of one heading, from the top. */
function piecesOf(lines: string[], field: Field): Pieces {
  const pieces: Pieces = { name: "", asides: [], units: [] };
  // A lone letter is more often a symbol than a unit, unless the unit would suit.
  const isUnit = (text: string): boolean =>
    isUnitOf(text, field) || (/^m$|../.test(text.trim()) && !!dimensionNamed(text));
  for (const line of lines) {
    const outside = plainMarks(line.slice(0, 200))
      .normalize("NFKC")
      .replaceAll(bracketed, (_, inside: string) => {
        const text = inside.replace(beforeUnit, "").trim();
        if (squeezed(text) || isUnit(text) || text === "%") (isUnit(text) ? pieces.units : pieces.asides).push(text);
        return " ";
      })
      .trim();
    if (lines.length > 1 && isUnit(outside.replace(beforeUnit, ""))) pieces.units.push(outside.replace(beforeUnit, ""));
    else pieces.name = `${pieces.name} ${outside}`.trim();
  }
  return pieces;
}

/** The ways to take a unit off the end of a name, as in "x_mm" and "Force in kN". */
function withUnitOff(name: string): [name: string, unit: string][] {
  return [...Array(Math.min(name.length, 14)).keys()].toReversed().flatMap((length): [string, string][] => {
    const [before, unit] = [name.slice(0, -length - 1), name.slice(-length - 1)];
    const standsApart = length > 0 || /[^a-z]$/i.test(before) || /[^a-z]/i.test(unit);
    return /^[^\s.*·^-]/.test(unit) && standsApart && dimensionNamed(unit)
      ? [[before.replace(/[\s_]in[\s_]+$/i, ""), unit]]
      : [];
  });
}

export interface Meaning {
  /** 0 where the heading is not the field's. */
  rank: number;
  /** As written. They may be of the wrong kind, or disagree. */
  units: string[];
  /** It has more in brackets, which might be a unit that is not known. */
  hasAside: boolean;
}

/** Words by which a column may hold something else than its name says. */
export const changesMeaning = (text: string): boolean =>
  /\b(?:top|from|below|depth|eccentric\w*|per|each|effective|loss\w*|factored)\b|[×x*]\s*10|상연|상단|에서|부터|깊이|편심|당(?![가-힣])|유효|손실|계수/i.test(
    text,
  );

export function meaningOf(lines: string[], field: Field): Meaning {
  const { name, asides, units } = piecesOf(lines, field);
  const vocabulary = vocabularyOf(field);
  // "y (from the top)" is not y. A short symbol, as in "Width (Bx)", changes nothing.
  const others = asides.filter(
    (aside) =>
      !/^(?:%|[^\P{L}가-힣][\p{L}\d']{0,2})$/u.test(aside) || changesMeaning(aside) || vocabulary.has(squeezed(aside)),
  );
  const rank = (text: string): number => rankOf(wordsOf([text, ...others].join(" ")), vocabulary);
  const hasAside = asides.some((aside) => !vocabulary.has(squeezed(aside)));
  if (rank(name) || field.type !== "number")
    return { rank: rank(name), units: field.type === "number" ? units : [], hasAside };
  const splits = withUnitOff(name);
  const [shorter, unit] = splits.find(([rest]) => rank(rest)) ?? splits.find(([rest]) => /[\s_,/]$/.test(rest)) ?? [];
  return { rank: shorter === undefined ? 0 : rank(shorter), units: unit ? [...units, unit] : units, hasAside };
}

/**
 * The units that a line of text names. It declares them for the whole table if it reads like "Units: mm, kN" or
 * "(단위: m)". "Stations in metres" is of one column, and only makes another declaration doubtful.
 */
export function unitsNamed(line: string): { units: string[]; declares: boolean } {
  const text = line.slice(0, 300).normalize("NFKC");
  const start = text.search(/\bunits?\b(?!\s*[#\d])|단\s*위|\b(?:dimensions|lengths|forces|loads)\b\D*\bin\b/i);
  const said = (start < 0 ? (text.match(/\bin\s+\S+/gi) ?? []).join(" ") : text.slice(start))
    // After a number a unit belongs to that number, and "in" is the inch only where no word follows it.
    .replaceAll(/(?<![\p{L}^])\d[\d.,]*\s*\p{L}+/gu, " ")
    .replaceAll(/\bin\s+(?!and\b)(?=\p{L})/giu, " ");
  const units = said.split(/[\s,;:=()[\]&]+|\.(?!\w)/).filter((word) => /\p{L}/u.test(word) && dimensionNamed(word));
  return { units, declares: start >= 0 };
}
