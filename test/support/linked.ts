import { produce } from "immer";
import { afterEdit } from "../../shared/bridge/after-edit.ts";
import { withAnchorageAt } from "../../shared/bridge/new-link.ts";
import { beam, elastic, girderProject, on, profile, rectangle, supportsAt, tendon } from "./girders.ts";

const draped = (id, end, middle, offset) =>
  tendon({ id, area: 1000, jackingForce: 1.3e6, offset, profile: profile([0, end], [20_000, end, middle]) });

/** A 20 m girder with the tendons A, B and C, stressed in that order, and the anchorages "start" and "end". */
export function linkedProject(fields = {}) {
  const project = girderProject({
    supports: supportsAt(300, 19_700),
    parts: [{ ...beam, from: 0, to: 20_000, outline: rectangle(600, 0, 1400) }],
    tendons: [draped("A", 1100, 450, 0), draped("B", 700, 300, 60), draped("C", 300, 150, 0)],
    events: [
      on(28, "activate", "beam"),
      on(28, "selfWeight", "beam"),
      ...["A", "B", "C"].map((id) => on(28, "stress", id)),
    ],
    analysis: elastic,
    ...fields,
  });
  return ["start", "end"].reduce(
    (so, end) => withAnchorageAt(so, { girder: "G", end }, { anchorage: end, order: "1" }),
    project,
  );
}

/** As the window edits. */
export const editing = (draft, change) =>
  afterEdit(
    draft,
    produce(draft, (changing) => void change(changing)),
  );

export const edited = (draft, change) => editing(draft, change).draft;

export const stressingOf = ({ girders: [{ events }] }) => events.flatMap(({ tendon: id }) => id ?? []);
