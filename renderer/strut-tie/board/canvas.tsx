import { Pointer } from "../../../shared/report/figures/pointer.tsx";
import { useRef, useState, type KeyboardEvent, type MouseEvent, type PointerEvent, type ReactNode } from "react";
import type { Trajectory } from "../../../shared/elastic/contours.ts";
import type { Point } from "../../../shared/geometry/ring.ts";
import { minus, plus, size, step } from "../../../shared/geometry/vector.ts";
import { mirrorOf, moveNode } from "../../../shared/model/strut-tie-edits.ts";
import { fit, type Size } from "../../../shared/report/figures/frame.tsx";
import { usePresenter } from "../../../shared/report/parts/presenter-context.ts";
import { RegionDrawing, regionMargin } from "../../../shared/report/strut-tie/figures/region-view.tsx";
import { regionSketch } from "../../../shared/strut-tie/sketch.ts";
import { editModel, finishTyping, useProject } from "../../state/project.ts";
import { removeChosen } from "../inputs/fields.tsx";
import { choose, ringTools, useCombination, useWorkbench, type ModelProps } from "../workbench.ts";
import { Marks, Paper, Pen } from "./overlay.tsx";
import { gridStep, memberAt, nodeAt, ontoMember, snap, type Snapped } from "./snapping.ts";
import type { Drawing } from "./use-drawing.ts";
import { inModel, shifted, wholeOf, zoomed } from "./viewport.ts";

interface Props extends ModelProps, Size {
  drawing: Drawing;
  flow: Trajectory[] | undefined;
}

/** Without a node it is the paper that is dragged. */
interface Drag {
  node: number | undefined;
  mirror: ReturnType<typeof mirrorOf>;
  /** Where the pointer took hold, and from there to the node. */
  from: Point;
  offset: Point;
  started: boolean;
  /** As they were at the press: the verdict may grow by a line and move the drawing under the pointer. */
  pointerOf: (event: MouseEvent) => Point;
  scale: number;
  /** What Escape goes back to. */
  before: Pick<ReturnType<typeof useProject.getState>, "draft" | "past" | "future">;
}

const arrows: Record<string, Point> = { ArrowLeft: [-1, 0], ArrowRight: [1, 0], ArrowUp: [0, 1], ArrowDown: [0, -1] };

/** In pixels. */
const [grip, leastDrag, finestGrid, finestRuling] = [9, 3, 3, 24];

/** The drawing of a model, on which it is also drawn and dragged. */
export function Canvas({ index, model, result, drawing, flow, ...paper }: Props): ReactNode {
  const { t, system } = usePresenter();
  const { tool, chosen, ...switches } = useWorkbench();
  const combination = useCombination(model);
  const [drag, setDrag] = useState<Drag>();
  const [cursor, setCursor] = useState<Snapped>();
  /** The project as the drag left it. Any other change, such as an undo, ends the drag. */
  const dragged = useRef<Drag["before"]["draft"]>(undefined);
  const sketch = regionSketch(model, combination);
  const box = drawing.box ?? wholeOf(sketch, drawing.pending);
  const frame = fit(box, paper, regionMargin);
  const scale = drag?.scale ?? frame.scale;
  const [reach, grid] = [grip / scale, gridStep(finestGrid / scale, system)];
  const mirror = (): Drag["mirror"] => (switches.mirror ? mirrorOf(model) : undefined);

  function pointerOf({ currentTarget, clientX, clientY }: MouseEvent): Point {
    const { left, top } = currentTarget.getBoundingClientRect();
    return inModel(frame, box, [clientX - left, clientY - top]);
  }

  function aim(event: MouseEvent): Snapped {
    const [pointer, snaps] = [
      drag ? plus(drag.pointerOf(event), drag.offset) : pointerOf(event),
      switches.snap && !event.altKey,
    ];
    const isMoving = (row: number): boolean => row === drag?.node || row === drag?.mirror?.images[drag.node ?? -1];
    const nodes = sketch.nodes.flatMap((node, row) => (node && !isMoving(row) ? [node.point] : []));
    const corners = [...sketch.rings.flat(), ...sketch.zones.flatMap(({ outline }) => outline)];
    const marks = [...drawing.pending, ...(snaps ? [...nodes, ...corners] : [])];
    const snapped = snap(pointer, marks, reach, snaps ? grid : gridStep(1 / scale, system));
    if (drag || ringTools.some((each) => each === tool)) return snapped;
    const node = sketch.nodes[nodeAt(sketch, pointer, reach) ?? -1];
    return node
      ? { point: node.point, guides: [] }
      : { ...snapped, point: ontoMember(sketch, pointer, snapped.point, reach / 2) };
  }

  function press(event: PointerEvent): void {
    if (event.button === 2) return;
    // The view must stand still under the pointer.
    drawing.setBox(box);
    const [from, pans] = [pointerOf(event), event.button === 1];
    if (tool !== "select" && !pans) return drawing.put(aim(event).point);
    const node = pans ? undefined : nodeAt(sketch, from, reach);
    if (!pans) choose(node === undefined ? "members" : "nodes", node ?? memberAt(sketch, from, reach));
    event.currentTarget.setPointerCapture(event.pointerId);
    finishTyping();
    const { left, top } = event.currentTarget.getBoundingClientRect();
    const { draft, past, future } = useProject.getState();
    dragged.current = draft;
    setDrag({
      pointerOf: ({ clientX, clientY }) => inModel(frame, box, [clientX - left, clientY - top]),
      scale: frame.scale,
      before: { draft, past, future },
      node,
      mirror: mirror(),
      from,
      offset: minus(sketch.nodes[node ?? -1]?.point ?? from, from),
      started: false,
    });
  }

  function move(event: PointerEvent): void {
    if (!drag) return setCursor(tool === "select" ? undefined : aim(event));
    if (useProject.getState().draft !== dragged.current) return release();
    const { node } = drag;
    const back = minus(drag.from, node === undefined ? pointerOf(event) : drag.pointerOf(event));
    if (!drag.started && size(back) * frame.scale < leastDrag) return;
    if (!drag.started) setDrag({ ...drag, started: true });
    if (node === undefined) return drawing.setBox(shifted(box, back));
    const target = aim(event);
    setCursor(target);
    editModel(index, (changing) => moveNode(changing, node, target.point, drag.mirror), ["drag"]);
    dragged.current = useProject.getState().draft;
  }

  function release(): void {
    if (!drag) return;
    setDrag(undefined);
    setCursor(undefined);
    finishTyping();
  }

  function abandon({ before }: Drag): void {
    if (useProject.getState().draft === dragged.current) useProject.setState(before);
    release();
  }

  function onKey(event: KeyboardEvent): void {
    const [{ key }, node] = [event, chosen?.list === "nodes" ? sketch.nodes[chosen.row] : undefined];
    const way = arrows[key];
    if (key === "Enter") drawing.finish();
    else if (key === "Escape" && drag) abandon(drag);
    else if (key === "Escape" && drawing.pending.length) drawing.setPending([]);
    else if (key === "Escape") useWorkbench.setState({ tool: "select", chosen: undefined });
    else if (key === "Backspace" && drawing.pending.length) drawing.setPending(drawing.pending.slice(0, -1));
    else if ((key === "Delete" || key === "Backspace") && chosen) {
      release();
      removeChosen(index, chosen);
    } else if (way && chosen && node) {
      const [to, images] = [step(node.point, way, event.shiftKey ? 10 * grid : grid), mirror()];
      editModel(index, (changing) => moveNode(changing, chosen.row, to, images), ["nudge", chosen.row]);
    } else return;
    event.preventDefault();
  }

  return (
    <svg
      {...paper}
      className={`drawing canvas ${drag?.started ? "dragging" : `tool-${tool}`}`}
      role="application"
      aria-label={t("figure.canvas")}
      tabIndex={0}
      onPointerDown={press}
      onPointerMove={move}
      onPointerUp={release}
      onPointerCancel={release}
      onPointerLeave={() => setCursor(undefined)}
      onWheel={(event) =>
        drag?.node === undefined && drawing.setBox(zoomed(box, pointerOf(event), Math.exp(event.deltaY / 600)))
      }
      onKeyDown={onKey}
    >
      {tool !== "select" && <Paper {...paper} frame={frame} step={gridStep(finestRuling / frame.scale, system)} />}
      <RegionDrawing
        sketch={sketch}
        result={result}
        combination={combination}
        flow={flow}
        widths={switches.widths}
        frame={frame}
      />
      <Marks index={index} sketch={sketch} frame={frame} />
      <Pointer view="region" {...frame} />
      <Pen frame={frame} pending={drawing.pending} cursor={tool === "select" && !drag ? undefined : cursor} />
    </svg>
  );
}
