import { expect } from "vitest";
import { analyse } from "../../shared/analyse.ts";
import { isError } from "../../shared/model/problem.ts";
import { english, expectClose, said } from "./projects.ts";
import { trussProject } from "./truss-models.ts";

export * from "./truss-models.ts";

export const trussErrors = (model) => said(analyse(trussProject(model)).problems.filter(isError));

export function designed(model, materials = {}, work = {}) {
  const { strutTieModels, problems } = analyse(trussProject(model, materials), work);
  expect(said(problems.filter(isError))).toEqual([]);
  return strutTieModels[0];
}

export const named = (list, name) => list.find(({ id }) => id === name);

export const zoneOf = (result, name, combination = 0) =>
  result.combinations[combination].zones[result.nodes.findIndex(({ id }) => id === name)];

/** By a member's name, or else by the kind of face. */
export const faceOf = (result, node, name) =>
  zoneOf(result, node).faces.find(({ kind, member }) => (result.members[member]?.id ?? kind) === name);

/** What is left at each node, from the coordinates alone. A reaction counts only where there is a support to give it. */
export function leftAtNodes(model, { factoredForces, factoredLoads, factoredReactions }) {
  return model.nodes.map((node, index) => {
    const left = ["x", "y"].map(
      (axis, part) => factoredLoads[index][part] + (node.fix?.includes(axis) ? factoredReactions[index][part] : 0),
    );
    model.members.forEach(({ from, to }, member) => {
      if (from !== node.id && to !== node.id) return;
      const far = named(model.nodes, from === node.id ? to : from);
      const direction = Math.atan2(far.y - node.y, far.x - node.x);
      left[0] += factoredForces[member] * Math.cos(direction);
      left[1] += factoredForces[member] * Math.sin(direction);
    });
    return Math.hypot(...left);
  });
}

export function expectBalanced(model, result, tolerance) {
  for (const combination of result.combinations)
    expectClose(Math.max(...leftAtNodes(model, combination)), 0, tolerance);
}

/** The checks that the nodes' places decide, and that fail. */
export const misfits = ({ checks }) =>
  checks
    .filter(({ topic, status }) => status === "fail" && topic !== "tie" && topic !== "crack")
    .map(({ title }) => english.say(title));
