import { expect } from "vitest";
import { analyse } from "../../shared/analyse.ts";
import { isError } from "../../shared/model/problem.ts";
import { said } from "./projects.ts";

export const [inch, kip] = [25.4, 4448.2216152605];
export const ksi = kip / inch ** 2;

function only(list, item) {
  const results = analyse({ name: "Test", [list]: [item] });
  expect(said(results.problems.filter(isError))).toEqual([]);
  return results[list][0];
}

export const connected = (connection) => only("connections", connection);
export const stressed = (beam) => only("beams", beam);

export const checkNamed = ({ checks }, key) => checks.find(({ title }) => title.key === key);
