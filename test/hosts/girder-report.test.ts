import path from "node:path";
import { expect, test } from "vitest";
import { typesetInThread } from "../../main/services/report-thread.ts";
import { reportHtml } from "../../main/services/reports.ts";
import { analyse } from "../../shared/analyse.ts";
import { paperGirders } from "../../shared/codes/yon-kim-2013/published.ts";
import { Refusal } from "../../shared/model/refusal.ts";
import { concreteModels } from "../../shared/model/schema.ts";
import { stressTable } from "../../shared/report/girder/tables/states.ts";
import { stateNear, stationNear } from "../../shared/report/girder/view.ts";
import { anchorspan, printed, scratch } from "../support/command-line.ts";
import { beam, concrete, elastic, girderProject, on, solvedGirder, tendon } from "../support/girders.ts";
import { english, example, expectClose } from "../support/projects.ts";

const options = { language: "en", units: "si", paper: "A4", detail: "full" };
const bodyOf = (html) => html.slice(html.indexOf("<body>"));
const unsaid = /NaN|undefined|\bnull\b|Infinity|\{\{\w+\}\}|[\uE000\uE001]/;

function sixGirders() {
  const projects = paperGirders.map((name) => example(`girder-${name}`));
  const materials = new Map(projects.flatMap((each) => each.materials).map((each) => [each.id, each]));
  return { name: "Six", materials: [...materials.values()], girders: projects.flatMap((each) => each.girders) };
}

test.for(["en", "ko"])("each example's summary is one Letter page in %s", async (language) => {
  const draft = sixGirders();
  const { pages } = await printed(draft, "--summary", "--paper", "Letter", "--language", language);
  expect(pages).toHaveLength(1 + 6);
  for (const [index, { id }] of draft.girders.entries())
    for (const page of [0, 1 + index]) expect(pages[page]).toContain(id);
});

test("the full calculation holds every chart and chapter, as vectors, with the verdict first", async () => {
  const { pages, text, bytes } = await printed(example("girder-continuous-composite"));
  expect(pages[0]).toMatch(/Girder through time.*Stays uncracked.*The worst stress at any time/);
  for (const title of [
    "Timeline",
    "Stress along Beam",
    "Concrete stress over the depth",
    "Force along T1",
    "Tendon force through time",
    "Losses by cause",
    "Camber, upward",
    "Reactions (kN)",
    "Loss rates along Beam",
    "along Beam",
    "Loss rate against",
    "Pre-tension: Yon & Kim (2013)",
    "One step against step by step",
  ])
    expect(text).toContain(title);
  expect(bytes).not.toContain("/Subtype /Image");
});

test.for([
  ["en", "us"],
  ["ko", "metric"],
])("the six examples in %s and %s units leave nothing unsaid", async ([language, units]) => {
  const draft = sixGirders();
  const body = bodyOf(await reportHtml(draft, { ...options, language, units }));
  expect(body.match(unsaid)?.[0]).toBeUndefined();
  expect(body.match(/class="outcome"/g)).toHaveLength(analyse(draft).girders.flatMap(({ checks }) => checks).length);
});

test.for(concreteModels)("the working of the %s model is printed whole", async (model) => {
  const draft = girderProject({ events: [on(28, "activate", "beam"), on(28, "selfWeight", "beam")] }, [
    { ...concrete, model },
  ]);
  const body = bodyOf(await reportHtml(draft, options));
  expect(body).toMatch(/Modulus of elasticity.*Creep coefficient.*Shrinkage/s);
  expect(body.match(unsaid)?.[0]).toBeUndefined();
});

test("a part that stands alone is printed with its own section, prestress and eccentricity", () => {
  const result = solvedGirder(
    girderProject({
      tendons: [tendon({ profile: [0, 20_000].map((x) => ({ x, y: 400 })) })],
      events: [on(7, "precast", "beam"), on(7, "stress", "T"), on(28, "activate", "beam")],
      analysis: elastic,
    }),
  );
  const [row] = stressTable(result, stateNear(result, 7), [stationNear(result, 10_000)], english).rows;
  const [, , top, , basis, , , , force, eccentricity] = row;
  expect([basis, force, eccentricity]).toEqual(["Transformed, standing alone", "2,600.0", "100"]);
  expectClose(Number(top), -2.6e6 / 4e5 + (2.6e6 * 100 * 6) / 4e8, 0.005);
});

test("names stay text in a girder's report", async () => {
  const id = String.raw`<img src=x> \href{x}{y}`;
  const draft = girderProject({
    id,
    parts: [{ ...beam, id }],
    tendons: [tendon({ id })],
    events: [on(28, "activate", id), on(28, "stress", id)],
  });
  const html = await reportHtml(draft, options);
  expect(html).not.toContain("<img");
  expect(html).toContain(String.raw`&lt;img src=x&gt; \href{x}{y}`);
});

test("the command line prints the loss rates, and under --strict a girder that would crack fails", async () => {
  const draft = example("girder-steel-composite");
  const file = scratch().write("in.json", draft);
  const { status, out } = await anchorspan("run", file);
  expect(status).toBe(0);
  expect(out).toMatch(new RegExp(`Support 2 .* ${solvedGirder(draft).places[1].preCompression.toFixed(1)} `));
  expect(out).toContain("Slab 1 would crack");
  expect((await anchorspan("run", file, "--strict")).status).toBe(1);
});

test.for(["report-worker.js", "missing.js"])("a report by way of %s is the same, and so is a refusal", async (name) => {
  const typeset = typesetInThread(path.join(import.meta.dirname, "..", "..", "dist", "main", name));
  const draft = example("girder-simple-box");
  expect(bodyOf(await typeset(draft, options))).toBe(bodyOf(await reportHtml(draft, options)));
  draft.girders[0].tendons[0].area = 0;
  const [refusal, expected] = await Promise.all(
    [typeset, reportHtml].map((make) => make(draft, options).catch((error) => error)),
  );
  expect(refusal).toBeInstanceOf(Refusal);
  expect(refusal.reasons).toEqual(expected.reasons);
});
