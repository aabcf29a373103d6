import type { TextKey } from "../../shared/i18n/catalogue.ts";
import type { Presenter } from "../../shared/i18n/presenter.ts";

const phrases: [RegExp, TextKey][] = [
  [/^Usage:/gm, "commander.usage"],
  [/^Global Options:/gm, "commander.globalOptions"],
  [/^Options:/gm, "commander.options"],
  [/^Commands:/gm, "commander.commands"],
  [/\bchoices:/g, "commander.choices"],
  [/\bdefault:/g, "commander.default"],
  [/^error: unknown (?:option|command) ('.*')/gm, "commander.unknown"],
  [
    /^error: (?:missing required argument|required option|option) ('.*')(?: not specified| argument missing)?$/gm,
    "commander.missing",
  ],
  [/^error: option ('.*?') argument ('.*') is invalid\.(?: Allowed choices are)?/gm, "commander.invalid"],
  [/^error: too many arguments.*/gm, "commander.tooMany"],
  [/\(Did you mean(?: one of)? (.*)\?\)/g, "commander.nearest"],
];

/** Commander has no translations, so its own phrases are replaced as they are written. */
export function inOwnWords(text: string, { t, language }: Presenter): string {
  if (language === "en") return text;
  return phrases.reduce(
    (so, [phrase, key]) => so.replaceAll(phrase, (_, first: string, second: string) => t(key, { first, second })),
    text,
  );
}
