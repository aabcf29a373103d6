/** The kinds of item in a project. Each may use those before it. */
export const itemLists = ["girders", "anchorages", "strutTieModels", "connections", "beams", "calculations"] as const;
export type ItemList = (typeof itemLists)[number];

export interface Place {
  list: ItemList;
  index: number;
}
