import { readdirSync, readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { readProject } from "../../main/services/projects.ts";
import { anchorspan, scratch } from "../support/command-line.ts";
import { withEveryName } from "../support/hostile.ts";

test.for(["bridge", "strut-tie-i-beam", "connections"])(
  "no name in %s becomes markup, SQL, LaTeX, a formula or a path",
  async (name) => {
    const { folder, file, write } = scratch();
    const project = withEveryName(name);
    const outputs = [
      ["convert", file("a.anchorspan")],
      ["report", "--out", file("a.html")],
      ["export", "tables", "--out", file("a.csv")],
    ];
    for (const args of outputs) {
      const { status, error } = await anchorspan(
        ...args.toSpliced(args[0] === "export" ? 2 : 1, 0, write("a.json", project)),
      );
      expect(status, error).toBe(0);
    }
    expect(await readProject(file("a.anchorspan"))).toEqual(project);
    const html = readFileSync(file("a.html"), "utf8");
    expect(html).toContain("&lt;img src=x&gt;");
    expect(html).not.toMatch(/<img|data-latex="[^"]*href|href="(?!#)/);
    expect(readFileSync(file("a.csv"), "utf8")).toMatch(/"'=1/);
    expect(readFileSync(file("a.csv"), "utf8")).not.toMatch(/(^|,)"?=/m);
    expect(readdirSync(folder).toSorted()).toEqual(["a.anchorspan", "a.csv", "a.html", "a.json"]);
  },
);
