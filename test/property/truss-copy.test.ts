import { expect, test } from "vitest";
import { analyse } from "../../shared/analyse.ts";
import { bases } from "../../shared/codes/bases.ts";
import { isError } from "../../shared/model/problem.ts";
import { copyOfTruss } from "../../shared/strut-tie/from-anchorage.ts";
import { example, expectClose, project, said, solved } from "../support/projects.ts";
import { forAll, randomAnchorage } from "../support/random-anchorage.ts";

const names = { model: "Copy", loadCase: "Jacking", combination: "Design" };

function expectCopies(draft) {
  const [[anchorage], result] = [draft.anchorages, solved(draft)];
  for (const { strutTie } of result.orders[0].stages) {
    for (const plane of ["vertical", "horizontal"]) {
      const truss = strutTie[plane];
      const model = copyOfTruss(anchorage, result, plane, truss, names);
      const { strutTieModels, problems } = analyse({ ...draft, anchorages: [], strutTieModels: [model] });
      expect(said(problems.filter(isError))).toEqual([]);
      const most = Math.max(...truss.members.map(({ force }) => Math.abs(force)));
      const { factoredForces } = strutTieModels[0].combinations[0];
      expect(factoredForces).toHaveLength(truss.members.length);
      truss.members.forEach(({ force }, member) =>
        expectClose(factoredForces[member], bases[result.basis].loadFactor * force, 1e-5 * most),
      );
    }
  }
}

test("the copy of any stage's truss has its forces, times the load factor", () => {
  forAll([randomAnchorage], (fields) => expectCopies(project(fields)), 60);
});

test.for(["i-girder-end", "box-girder-end"])("so has each of the example %s", (name) => expectCopies(example(name)));
