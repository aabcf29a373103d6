import { example, shown, timed, timesAsLong, within } from "./timing.ts";

let seed = 1;
const random = () => (seed = (seed * 48_271) % 2_147_483_647);
const shuffled = (list) =>
  list
    .map((item) => [random(), item])
    .toSorted((a, b) => a[0] - b[0])
    .map(([, item]) => item);

/** The same anchors dealt into steps of the same sizes, so that the webs are loaded differently and solved apart too. */
export function regrouped(steps) {
  const names = shuffled(steps.flat());
  return steps.map((step) => names.splice(0, step.length));
}

export function withOrders(count, rearranged) {
  const project = example("box-girder-end");
  const [{ orders }] = project.anchorages;
  while (orders.length < count) orders.push({ id: `Order ${orders.length}`, steps: rearranged(orders[0].steps) });
  return project;
}

const time = (project, runs) =>
  timed(project, runs, ({ anchorages }) => anchorages[0]?.orders.length === project.anchorages[0].orders.length);

export function anchorageLines() {
  const project = example("box-girder-end");
  const orders = project.anchorages[0].orders.length;
  const first = time(project, 1).median;
  time(project, 150);
  const usual = time(project, 101);
  return [
    within(`Box girder end, ${orders} orders`, usual, 50),
    timesAsLong(`${10 * orders} orders of the same groups`, time(withOrders(10 * orders, shuffled), 31), usual, 12),
    {
      text: `${10 * orders} orders that load the webs unevenly: ${shown(time(withOrders(10 * orders, regrouped), 11))}`,
    },
    { text: `The first run, before compilation and with both planes to solve: ${first.toFixed(0)} ms` },
  ];
}
