/** In the header of an exported drawing, whose layers below are then read back without asking. */
export const signature = ["$PROJECTNAME", "Anchorspan"] as const;

export const sectionLayers = ["OUTLINE", "VOIDS"] as const;
export const tendonPrefix = "TENDON-";

/** CAD programs refuse these characters in a layer's name. */
export const layerName = (name: string): string => name.replaceAll(/[<>/\\":;?*|=`,\p{Cc}]/gu, "_").trim();
