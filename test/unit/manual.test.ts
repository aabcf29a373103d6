import { existsSync, readdirSync, readFileSync } from "node:fs";
import path from "node:path";
import { expect, test } from "vitest";

const pages = readdirSync("docs")
  .filter((name) => name.endsWith(".md"))
  .map((name) => `docs/${name}`);
const textOf = (file) => readFileSync(file, "utf8");
const linksIn = (file) => [...textOf(file).matchAll(/\]\(([^)\s]+)\)/g)].map(([, link]) => link);
const headingsOf = (file) =>
  [...textOf(file).matchAll(/^#+ (.*)/gm)].map(([, text]) =>
    text
      .toLowerCase()
      .replaceAll(/[^\p{L}\p{N} -]/gu, "")
      .replaceAll(" ", "-"),
  );

test.for(["README.md", ...pages])("every link of %s leads to a file, and to a heading in it", (page) => {
  const broken = linksIn(page).filter((link) => {
    const [name, heading] = link.split("#");
    const file = name ? path.join(path.dirname(page), name) : page;
    return !existsSync(file) || (heading && !headingsOf(file).includes(heading));
  });
  expect(broken).toEqual([]);
});

test("the README lists every page", () => {
  expect(linksIn("README.md")).toEqual(expect.arrayContaining(pages));
});
