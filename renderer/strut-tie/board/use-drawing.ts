import { useEffect, useState } from "react";
import type { Box, Point } from "../../../shared/geometry/ring.ts";
import type { Draft, StrutTieDraft } from "../../../shared/model/draft.ts";
import { editModel, useProject } from "../../state/project.ts";
import { beforeUndo, ringTools, useWorkbench, type ModelProps } from "../workbench.ts";
import { closeRing, place, type Stroke } from "./drawing-tools.ts";

/** The stroke under way and the view, which the pointer and the keyboard share. */
export interface Drawing {
  pending: Point[];
  put: (point: Point) => void;
  /** Closes a ring, or ends a chain of members. */
  finish: () => void;
  setPending: (points: Point[]) => void;
  /** Undefined shows the whole model, as it does again whenever the outline changes. */
  box: Box | undefined;
  setBox: (box: Box | undefined) => void;
}

/** A member of the chain under way: the project before it, and the point that it was drawn from. */
interface Link {
  draft: Draft;
  pending: Point[];
}

export function useDrawing({ index, model: { outline } }: ModelProps): Drawing {
  const tool = useWorkbench((state) => state.tool);
  const [stroke, setStroke] = useState({ tool, pending: [] as Point[], chain: [] as Link[] });
  const [view, setView] = useState<{ outline: unknown; box: Box | undefined }>();
  if (stroke.tool !== tool) setStroke({ tool, pending: [], chain: [] });
  const setPending = (pending: Point[]): void => setStroke({ tool, pending, chain: [] });

  function draw(act: (model: StrutTieDraft) => Stroke): void {
    const { draft } = useProject.getState();
    let made: Stroke = { pending: [] };
    editModel(index, (model) => void (made = act(model)));
    const links = useProject.getState().draft === draft ? [] : [{ draft, pending: stroke.pending }];
    setStroke({ tool, pending: made.pending, chain: made.pending.length ? [...stroke.chain, ...links] : [] });
    if (made.chosen) useWorkbench.setState({ chosen: made.chosen });
  }

  useEffect(() =>
    beforeUndo(() => {
      const { pending, chain } = stroke;
      const link = chain.at(-1);
      if (!link) setStroke({ ...stroke, pending: pending.slice(0, -1) });
      else if (link.draft === useProject.getState().past.at(-1))
        setStroke({ ...stroke, pending: link.pending, chain: chain.slice(0, -1) });
      return !link && pending.length > 0;
    }),
  );

  return {
    pending: stroke.pending,
    setPending,
    put: (point) => tool !== "select" && draw((model) => place(model, tool, stroke.pending, point)),
    finish: () =>
      ringTools.some((each) => each === tool)
        ? draw((model) => closeRing(model, tool, stroke.pending))
        : setPending([]),
    box: view?.outline === outline ? view?.box : undefined,
    setBox: (box) => setView({ outline, box }),
  };
}
