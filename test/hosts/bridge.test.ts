import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { anchorspan, printed, scratch } from "../support/command-line.ts";
import { edited, linkedProject, stressingOf } from "../support/linked.ts";

const project = edited(
  linkedProject({
    liveLoad: { vehicle: "kl-510", distribution: 0.3 },
    service: { code: "kds-24-14-21" },
    stressing: {},
  }),
  ({ anchorages }) => anchorages[0].orders.push({ id: "Upwards", steps: [["C"], ["B"], ["A"]] }),
);
const saved = (file) => JSON.parse(readFileSync(file, "utf8"));

test("adopt writes the order to the girder, and names the orders there are", async () => {
  const { write, file } = scratch();
  const adopt = (order) =>
    anchorspan("adopt", write("in.json", project), "--anchorage", "start", "--order", order, "--out", file("out.json"));
  expect((await adopt("Upwards")).status).toBe(0);
  expect(stressingOf(saved(file("out.json")))).toEqual(["C", "B", "A"]);
  expect(await adopt("Upward")).toMatchObject({ status: 2, error: expect.stringMatching(/--order.*"Upwards"/) });
});

test("copy brings an anchorage into another project, with its girder", async () => {
  const { write, file } = scratch();
  const { out } = await anchorspan(
    "copy",
    write("a.json", project),
    write("b.json", { name: "B" }),
    "--item",
    "end",
    "--out",
    file("c.anchorspan"),
  );
  expect(out).toMatch(/Added: .*G, end/);
  expect((await anchorspan("run", file("c.anchorspan"), "--no-search")).status).toBe(0);
});

test("the report opens with every item on one page, and its contents give the chapters' pages", async () => {
  const { pages } = await printed(project, "--chapter", "sheet:G", "--chapter", "girder:G");
  expect(pages[0]).toMatch(
    /Every item.*G Girder.*start Anchorage.*end Anchorage.*ultimate flexure and shear are not checked/,
  );
  const sheet = Number(/Stressing sheet: G\D*(\d+)/.exec(pages[0].split("Contents")[1])[1]);
  expect(sheet).toBeGreaterThan(3);
  expect(pages[sheet - 1]).toMatch(/Stressing sheet: G.*Gauge read.*Date, initials/);
  for (const title of [
    "Live-load envelopes",
    "Stress checks, the worst first",
    "Magnel diagram",
    "Camber by stage",
    "Prestressing steel",
  ])
    expect(pages.join()).toContain(title);
  expect(pages.slice(1).join()).not.toContain("What each order does");
});

test("a chapter that is not there is refused, with those that are", async () => {
  const { write, file } = scratch();
  const { status, error } = await anchorspan(
    "report",
    write("in.json", project),
    "--chapter",
    "girder:H",
    "--out",
    file("out.pdf"),
  );
  expect([status, error]).toEqual([2, expect.stringContaining("girder:G, sheet:G, anchorage:start")]);
});
