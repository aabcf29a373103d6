import { expect, test } from "vitest";
import { reportHtml } from "../../main/services/reports.ts";
import { analyse } from "../../shared/analyse.ts";
import { strutTieCodeNames } from "../../shared/model/strut-tie-schema.ts";
import { printed } from "../support/command-line.ts";
import { english, example } from "../support/projects.ts";
import { deepBeam, grid, having, panelled, trussProject } from "../support/trusses.ts";

const options = { language: "en", units: "si", paper: "A4", detail: "full" };
const bodyOf = (html) => html.slice(html.indexOf("<body>"));
const unfinished = /NaN|undefined|Infinity|\{\{|[\uE000\uE001]/;
const examples = ["strut-tie-deep-beam", "strut-tie-i-beam"];

test.for(examples)(
  "the report of %s has the truss, each node's drawing, every check and the comparison",
  async (name) => {
    const draft = example(name);
    const [body, [result]] = [bodyOf(await reportHtml(draft, options)), analyse(draft).strutTieModels];
    const truss = body.split("<svg").find((drawing) => drawing.includes('class="joint"'));
    expect(truss.match(/class="member /g)).toHaveLength(result.members.length);
    const zones = result.combinations[0].zones.filter((zone) => zone?.faces.length);
    expect(body.match(/class="drawing zone-view"/g)).toHaveLength(zones.length);
    expect(result.checks.length).toBeGreaterThan(40);
    expect(result.checks.map(({ title }) => english.say(title)).filter((title) => !body.includes(title))).toEqual([]);
    expect(body).toContain("Ramirez &amp; Breen (1983)");
    expect(body).not.toMatch(unfinished);
  },
);

test("the printed calculation has the verdict first, and the forces and the steel worked by hand", async () => {
  const model = having(deepBeam({ crackSteel: grid() }), { "A-D": { bar: "D25", count: 6 } });
  const { pages, text, bytes } = await printed(trussProject(model));
  expect(pages[0]).toContain(english.t("verdict.pass"));
  for (const figure of ["1,500.0", "900.0", "2,647"]) expect(text).toContain(figure);
  pages.forEach((page, index) => expect(page).toContain(`${index + 1} / ${pages.length}`));
  expect(bytes).not.toContain("/Subtype /Image");
});

const crowded = trussProject({ ...panelled(25), code: "aashto-lrfd", thickness: 200, crackSteel: [] });

test.for([
  [examples[0], "en", example(examples[0])],
  [examples[1], "ko", example(examples[1])],
  ["101 members that fail", "en", crowded],
])("the summary of %s is one Letter page in %s", async ([, language, draft]) => {
  const { pages, size } = await printed(draft, "--summary", "--paper", "Letter", "--language", language);
  expect([pages.length, size]).toEqual([1, [612, 792]]);
});

test.for(strutTieCodeNames)(
  "under %s, with strand, confinement and a load on a support, nothing is left unsaid",
  async (code) => {
    const beam = deepBeam({ code, crackSteel: grid() });
    const model = having(
      { ...beam, loads: [...beam.loads, { node: "A", fy: -1e5 }] },
      { "A-B": { confinement: 3 }, "A-D": { strand: "P", strandArea: 300, prestress: 1000 } },
    );
    const body = bodyOf(await reportHtml(trussProject(model), { ...options, units: "us" }));
    expect(body).toContain("Node A (CCT): load on the support");
    expect(body).not.toMatch(unfinished);
  },
);

test.for([
  ["no outline", { outline: undefined }, "The concrete is not drawn"],
  ["no loads", { loads: [] }, "No member carries force"],
  ["a node outside the concrete", { chord: -100 }, "Node B is outside the concrete"],
])("a model with %s is reported, and says so", async ([, fields, says]) => {
  const body = bodyOf(await reportHtml(trussProject(deepBeam(fields)), options));
  expect(body).toContain(says);
  expect(body).not.toMatch(unfinished);
});

test("a user's text stays text", async () => {
  const name = String.raw`</style><img src=x> "} \href{x}{y}`;
  const draft = JSON.parse(
    JSON.stringify(
      trussProject({
        ...deepBeam(),
        id: "B",
        loads: deepBeam().loads.map((load) => ({ ...load, case: "B" })),
        combinations: [{ id: "B", factors: [{ case: "B", factor: 1 }] }],
      }),
    ).replaceAll(/"(B|A-D)"/g, () => JSON.stringify(name)),
  );
  const html = await reportHtml(draft, options);
  expect(html).not.toMatch(/<img|url\((?!data:|#)|<script|<link/);
  expect(html.match(/<\/style>/g)).toHaveLength(1);
  expect(bodyOf(html)).toContain(String.raw`Node &lt;/style&gt;&lt;img src=x&gt; &quot;} \href{x}{y} (CCC)`);
});

test("one model can be reported while another has an error, but the whole project cannot", async () => {
  const draft = trussProject(deepBeam());
  draft.strutTieModels.push({ ...draft.strutTieModels[0], id: "Broken", members: [] });
  await expect(reportHtml(draft, options)).rejects.toThrow("problem.atField");
  const body = bodyOf(await reportHtml(draft, { ...options, strutTieModel: "T" }));
  expect([body.includes("Width of strut A-B"), body.includes("Broken")]).toEqual([true, false]);
});
