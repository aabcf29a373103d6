// @ts-check
// How the stressing order changes the bursting force in a web. Run it with `node library.mjs` where anchorspan is installed.
import { analyse, createPresenter, describe, isError } from "anchorspan";

const anchors = [400, 900, 1400].map((y, index) => ({
  id: `T${index + 1}`,
  x: 0,
  y,
  width: 260,
  height: 260,
  force: 1.8e6,
}));

/** @type {import("anchorspan").Project} */
const project = {
  name: "Web",
  materials: [
    { id: "C40", kind: "concrete", fck: 40 },
    { id: "SD400", kind: "rebar", fy: 400 },
  ],
  anchorages: [
    {
      id: "end",
      concrete: "C40",
      rebar: "SD400",
      strengthAtStressing: 35,
      outline: [
        [-300, 0],
        [300, 0],
        [300, 1800],
        [-300, 1800],
      ],
      anchors,
      orders: [
        { id: "middle first", steps: [["T2"], ["T1"], ["T3"]] },
        { id: "middle last", steps: [["T1"], ["T3"], ["T2"]] },
      ],
    },
  ],
};

const { anchorages, problems } = analyse(project, { search: false });
const { say, quantity } = createPresenter("en", "si");
for (const problem of problems) console.error(say(describe(problem)));
if (problems.some(isError)) throw new Error("Not calculated");
for (const { id, peakBursting } of anchorages.flatMap(({ orders }) => orders))
  console.log(`${id}: ${quantity(peakBursting.elastic, "force")}`);
