import { describe, expect, test } from "vitest";
import { analyse } from "../../shared/analyse.ts";
import { catalogue } from "../../shared/i18n/catalogue.ts";
import { renderReport } from "../../shared/report/render.tsx";
import { example } from "../bench/timing.ts";
import { anchorspan } from "../support/command-line.ts";

const names = [
  "bridge",
  "i-girder-end",
  "girder-preflex",
  "girder-continuous-composite",
  "strut-tie-i-beam",
  "connections",
];
const results = new Map();

function report(name, language, units) {
  if (!results.has(name)) results.set(name, analyse(example(name), { search: name === "i-girder-end", solid: false }));
  return renderReport(
    example(name),
    results.get(name),
    { language, units, paper: "A4", detail: "full" },
    { version: "1", today: "", styles: () => "" },
  );
}

const latexIn = (html) => [...html.matchAll(/data-latex="([^"]*)"/g)].map(([, latex]) => latex);

/** Without its formulas, and the user's own words. */
function proseIn(html, name) {
  const own = JSON.stringify(example(name))
    .match(/(?<="(?:id|name|case|designer|checker|jack)":")[^"]+/g)
    .toSorted((a, b) => b.length - a.length);
  const prose = html
    .replaceAll(
      /<style.*?<\/style>|<span class="katex-html".*?(?=<\/span><\/span><\/span>(?:<\/(?:div|p|dt|td|strong)>|[^<]))/gs,
      " ",
    )
    .replaceAll(/<[^>]*>/g, "\n")
    .replaceAll(/BT-1 (light|heavy)/g, "")
    .replaceAll("&amp;", "&")
    .replaceAll("&quot;", '"');
  return own.filter((each) => each.length > 2).reduce((text, each) => text.replaceAll(each, ""), prose);
}

describe.for(names)("the full report of %s", (name) => {
  test("in US units has no quantity in SI, but in the words of a clause", () => {
    const quoted = Object.values(catalogue).flatMap(([english]) => english.match(/[\d.]+ (?:mm|MPa|kN|m)\b/g) ?? []);
    const metric =
      proseIn(report(name, "en", "us"), name).match(/[\d.]+\s(?:mm|MPa|kN|m|kg)\b|\((?:mm|MPa|kN|m|kg)\b.*?\)/g) ?? [];
    expect(metric.filter((text) => !quoted.includes(text))).toEqual([]);
  });

  test("in Korean has no English word, but the names of presets, formulas and their inputs", () => {
    const words = proseIn(report(name, "ko", "si"), name).match(/(?<![\p{L}.-])[a-z]{4,}\b(?!\.\w|\s=)/gu) ?? [];
    expect([...new Set(words)]).toEqual([]);
  });
});

test("an empirical formula is worked in its own units, with each conversion", () => {
  expect(latexIn(report("girder-preflex", "en", "us")).join("\n")).toMatch(
    /= 5\.8015\\,\\mathrm{ksi} = 40\\,\\mathrm{MPa}/,
  );
});

test("the command line's help and its complaints are in Korean too", async () => {
  for (const args of [
    ["--help"],
    ["import", "anchors", "--help"],
    ["run"],
    ["run", "a", "--jsno"],
    ["run", "a", "--units", "x"],
    ["report", "a"],
  ]) {
    const { out, error } = await anchorspan("--language", "ko", ...args);
    expect(out + error).toMatch(/[가-힣]/);
    expect(out + error).not.toMatch(/Usage|Options|Commands|display|error|Allowed|default|choices|Did you/);
  }
});
