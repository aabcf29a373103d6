import { createInstance, type Resource } from "i18next";
import { formatNumber, unitOf, withUnit, type Kind, type UnitSystem } from "../units/units.ts";
import { catalogue, type TextKey } from "./catalogue.ts";
import type { Message, Params } from "./message.ts";

export const languages = ["en", "ko"] as const;
export type Language = (typeof languages)[number];

/** Turns keys and model numbers into what one reader sees. */
export interface Presenter {
  language: Language;
  system: UnitSystem;
  t: (key: TextKey, params?: Params) => string;
  say: (message: Message) => string;
  /** A result without its unit, for a column whose heading has it. */
  number: (value: number, kind: Kind) => string;
  quantity: (value: number, kind: Kind) => string;
  /** A label followed by its unit. */
  heading: (key: TextKey, kind: Kind) => string;
}

/** Each language is filled in when it is first wanted. */
const resources: Resource = {};

function load(language: Language): void {
  if (resources[language]) return;
  const [column, translation] = [
    languages.indexOf(language),
    Object.create(null) as Record<string, string | undefined>,
  ];
  for (const key in catalogue) translation[key] = catalogue[key as TextKey][column];
  resources[language] = { translation };
}

const i18next = createInstance();
void i18next.init({
  resources,
  lng: "en",
  initAsync: false,
  keySeparator: false,
  nsSeparator: false,
  interpolation: { escapeValue: false },
});

// Values are put in after i18next has run, so that a name such as "$t(x)" or "{{y}}" stays a name.
const [opening, closing] = ["\uE000", "\uE001"];
const placeholder = new RegExp(`${opening}(\\w+)${closing}`, "g");

export function createPresenter(language: Language, system: UnitSystem): Presenter {
  load(language);
  const number = (value: number, kind: Kind): string => formatNumber(value, kind, system);
  const quantity = (value: number, kind: Kind): string => withUnit(number(value, kind), kind, system);
  const say = ({ key, params }: Message): string => t(key, params);

  function show(param: Params[string] | undefined): string {
    if (typeof param !== "object") return String(param ?? "");
    return "key" in param ? say(param) : quantity(param.value, param.kind);
  }

  function t(key: TextKey, params: Params = {}): string {
    const replace = Object.fromEntries(Object.keys(params).map((name) => [name, opening + name + closing]));
    return i18next.t(key, { lng: language, replace }).replaceAll(placeholder, (_, name: string) => show(params[name]));
  }

  function heading(key: TextKey, kind: Kind): string {
    const { symbol } = unitOf(kind, system);
    return symbol ? `${t(key)} (${symbol})` : t(key);
  }

  return { language, system, t, say, number, quantity, heading };
}
