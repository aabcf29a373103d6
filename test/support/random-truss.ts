import fc from "fast-check";
import { strutModelNames, strutTieCodeNames } from "../../shared/model/strut-tie-schema.ts";
import { box } from "./box.ts";
import { grid, members, node } from "./truss-models.ts";

const shift = fc.integer({ min: -150, max: 150 });
const force = (least, most) => fc.integer({ min: least, max: most }).map((size) => size * 10_007);
const post = fc.record({
  low: fc.tuple(shift, shift),
  high: fc.tuple(shift, shift),
  fx: force(-9, 9),
  fy: force(-60, -10),
  plate: fc.integer({ min: 150, max: 400 }),
  diagonals: fc.constantFrom([0], [1], [0], [1], [0, 1]),
});

/** A wall of uneven panels, each with a diagonal or two, on a pin and a roller. `stiffness` says which members have theirs given. */
export const randomTruss = (stiffness = fc.constantFrom("all", "some", "none")) =>
  fc
    .record({
      posts: fc.array(post, { minLength: 3, maxLength: 6 }),
      code: fc.constantFrom(...strutTieCodeNames),
      strutModel: fc.option(fc.constantFrom(...strutModelNames.filter((name) => name !== "yun")), { nil: undefined }),
      given: stiffness,
      reinforced: fc.boolean(),
    })
    .map(({ posts, given, reinforced, ...rules }) => {
      const last = posts.length - 1;
      const supports = { 0: { fix: "xy", plate: 350 }, [last]: { fix: "y", plate: 350 } };
      const pairs = posts.flatMap(({ diagonals }, right) => {
        const left = right - 1;
        const both = [`L${left}-U${right}`, `U${left}-L${right}`];
        const panel = [`L${left}-L${right}`, `U${left}-U${right}`, ...diagonals.map((way) => both[way])];
        return [`L${right}-U${right}`, ...(right ? panel : [])];
      });
      return {
        ...rules,
        outline: box(-700, 0, 1400 * last + 700, 2000),
        nodes: posts.flatMap(({ low, high, plate }, index) => [
          node(`L${index}`, 1400 * index + low[0], 260 + low[1], supports[index]),
          node(`U${index}`, 1400 * index + high[0], 1740 + high[1], { plate }),
        ]),
        members: members(pairs.join(" ")).map((member, index) =>
          given === "all" || (given === "some" && index % 2)
            ? { ...member, stiffness: 2e8 * (1 + (index % 5)) }
            : member,
        ),
        loads: posts.map(({ fx, fy }, index) => ({ node: `U${index}`, fx, fy })),
        crackSteel: reinforced ? [...grid(150, ["horizontal"]), ...grid(200, ["vertical"])] : [],
      };
    });
