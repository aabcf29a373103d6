import { useState } from "react";
import type { Box, Point } from "../../../shared/geometry/ring.ts";
import type { StrutTieDraft } from "../../../shared/model/draft.ts";
import { editModel } from "../../state/project.ts";
import { ringTools, useWorkbench, type ModelProps } from "../workbench.ts";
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

export function useDrawing({ index, model: { outline } }: ModelProps): Drawing {
  const tool = useWorkbench((state) => state.tool);
  const [stroke, setStroke] = useState({ tool, pending: [] as Point[] });
  const [view, setView] = useState<{ outline: unknown; box: Box | undefined }>();
  if (stroke.tool !== tool) setStroke({ tool, pending: [] });
  const setPending = (pending: Point[]): void => setStroke({ tool, pending });

  function draw(act: (model: StrutTieDraft) => Stroke): void {
    editModel(index, (model) => {
      const { pending, chosen } = act(model);
      setPending(pending);
      if (chosen) useWorkbench.setState({ chosen });
    });
  }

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
