import { presetNames } from "./connection/presets.ts";
import type { Formula, Variable } from "./formula/formula.ts";
import type { TextKey } from "./i18n/catalogue.ts";
import { createPresenter, languages } from "./i18n/presenter.ts";
import { connectionKinds } from "./model/connection-schema.ts";
import { formulas } from "./codes/library.ts";
import { topicOf } from "./codes/index/topics.ts";

const greek = {
  alpha: "α",
  beta: "β",
  gamma: "γ",
  varepsilon: "ε",
  epsilon: "ε",
  eta: "η",
  theta: "θ",
  lambda: "λ",
  mu: "μ",
  nu: "ν",
  rho: "ρ",
  sigma: "σ",
  varphi: "φ",
  phi: "φ",
};

/** As a symbol would be typed: `f'_{ci}` is "fci", and `\\beta_n` both "betan" and "βn". */
function typed({ latex }: Variable): string[] {
  const lettered = latex.replaceAll(
    /\\([a-z]+)/g,
    (command, name: string) => (greek as Record<string, string>)[name] ?? command,
  );
  return [latex, lettered].map(plain);
}

const plain = (text: string): string =>
  text
    .normalize("NFKC")
    .toLowerCase()
    .replaceAll(/[\\_{}^'′\s]/g, "");

/** What else a source is called. */
const aliases: [document: RegExp, name: TextKey][] = [
  [/^EN 199/, "alias.eurocode"],
  [/^(CEB|fib)/, "alias.modelCode"],
  [/^KDS/, "alias.kds"],
  [/^(KDS 24|Korean bridge)/, "alias.koreanBridges"],
];

interface Entry {
  formula: Formula;
  symbols: Set<string>;
  /** Its id, result, source, topic and kind of connection; and then its inputs' meanings. */
  about: string;
  inputs: string;
}

let entries: Entry[] | undefined;

function entryOf(formula: Formula): Entry {
  const { id, result, inputs, source } = formula;
  const [variables, topic] = [Object.values(inputs), topicOf(formula)];
  const worded = languages.map((language) => createPresenter(language, "si").t);
  const kind = connectionKinds.find((each) => id.startsWith(`${each}.`));
  const names = aliases.flatMap(([document, name]) => (document.test(source.document ?? "") ? [name] : []));
  const about = [
    id,
    source.document,
    source.clause,
    source.via,
    ...(kind ? [...presetNames[kind], ...worded.map((t) => t(`connectionKind.${kind}`))] : []),
    ...worded.flatMap((t) => names.map((name) => t(name))),
    ...worded.flatMap((t) => [t(result.meaning), topic && t(`topic.${topic}`)]),
  ];
  return {
    formula,
    symbols: new Set([...Object.keys(inputs).map(plain), ...[result, ...variables].flatMap(typed)]),
    about: about.map((text) => plain(text ?? "")).join("|"),
    inputs: worded.flatMap((t) => variables.map(({ meaning }) => plain(t(meaning)))).join("|"),
  };
}

/** Those that have every word, in either language. Ones that have them only in their inputs' meanings come last. */
export function searchFormulas(query: string): Formula[] {
  const words = query.split(/\s+/).map(plain).filter(Boolean);
  // One or two Latin letters are a symbol, and would be found in nearly every text.
  const has = ({ symbols }: Entry, text: string, word: string): boolean =>
    symbols.has(word) || (!/^[a-z]{1,2}$/.test(word) && text.includes(word));
  const found = (entries ??= formulas.map(entryOf)).filter((entry) =>
    words.every((word) => has(entry, entry.about + entry.inputs, word)),
  );
  const isAbout = (entry: Entry): number => Number(words.every((word) => has(entry, entry.about, word)));
  return found.toSorted((a, b) => isAbout(b) - isAbout(a)).map(({ formula }) => formula);
}
