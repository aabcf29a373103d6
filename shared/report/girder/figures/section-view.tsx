import type { ReactNode } from "react";
import { boundsOf, type Ring } from "../../../geometry/ring.ts";
import { createSection } from "../../../geometry/section.ts";
import { chordsAt } from "../../../girder/model/shape.ts";
import type { StationState } from "../../../girder/results/states.ts";
import type { GirderSketch } from "../../../girder/sketch.ts";
import { own } from "../../../lists.ts";
import { covers } from "../../../model/girder.ts";
import { Dimensions, fit, type Size } from "../../figures/frame.tsx";
import { Pointer } from "../../figures/pointer.tsx";
import { usePresenter } from "../../parts/presenter-context.ts";
import { tendonColour } from "./colours.ts";

interface Props extends Size {
  sketch: GirderSketch;
  x: number;
  /** Where the section changes at x, the side that is shown. */
  side?: "left" | "right";
  /** What is not yet active in it is drawn dashed. */
  state?: StationState;
  selectedPart?: number;
  onPart?: (index: number) => void;
}

/** A tendon without a sideways position is drawn in the middle of each web that it could lie in. */
export function SectionView({ sketch, x, side, state, selectedPart, onPart, ...size }: Props): ReactNode {
  const { t, quantity } = usePresenter();
  const near = Math.min(sketch.to, Math.max(sketch.from, x + (side ? { left: -1e-6, right: 1e-6 }[side] : 0)));
  const present = sketch.parts.filter((part) => covers(part, near));
  const solids = present.flatMap((part) => (part.ringsAt ? [{ part, ...part.ringsAt(x, near) }] : []));
  if (!solids.length) return undefined;
  const bounds = boundsOf(solids.flatMap(({ outline }) => outline));
  const frame = fit(bounds, size, { left: 22, right: 8, top: 6, bottom: 22 });
  const path = (rings: Ring[]): string =>
    rings.map((ring) => `M${ring.map((point) => `${frame.x(point[0])} ${frame.y(point[1])}`).join("L")}z`).join("");
  const concrete = solids.filter(({ part }) => !part.steel).map(({ outline, voids }) => createSection(outline, voids));
  const chords = (y: number): { from: number; to: number }[] => {
    const found = concrete.flatMap((section) => chordsAt(section, y));
    return found.length ? found : [{ from: bounds.min[0], to: bounds.max[0] }];
  };
  const sideways = ({ profile, offsets }: GirderSketch["tendons"][number]): number[] =>
    offsets
      ? [offsets[0] + ((offsets[1] - offsets[0]) * (x - profile.from)) / (profile.to - profile.from)]
      : chords(profile.height(x)).map(({ from, to }) => (from + to) / 2);
  const centroid = state?.section?.transformed.centroid;

  return (
    <svg
      className="drawing"
      {...size}
      viewBox={`0 0 ${size.width} ${size.height}`}
      role="img"
      aria-label={t("figure.section", { x: quantity(x, "span") })}
    >
      {solids.map(({ part, outline, voids = [] }) => (
        <path
          key={part.index}
          data-part={part.id}
          className={`${state && !own(state.stress, part.id) ? "hidden-edge" : part.steel ? "steel" : "concrete"}${part.index === selectedPart ? " selected" : ""}`}
          d={path([outline, ...voids])}
          onClick={onPart && (() => onPart(part.index))}
        />
      ))}
      {present.map(
        ({ index, ringsAt, y }) =>
          !ringsAt && (
            <path
              key={index}
              className="bars"
              d={chords(y)
                .map(({ from, to }) => `M${frame.x(from) + 2} ${frame.y(y)}H${frame.x(to) - 2}`)
                .join("")}
            />
          ),
      )}
      {sketch.tendons
        .filter(({ profile }) => covers(profile, near))
        .flatMap((tendon) => sideways(tendon).map((across) => ({ ...tendon, across })))
        .map(({ id, index, profile, duct, across }) => (
          <circle
            key={`${index} ${across}`}
            cx={frame.x(across)}
            cy={frame.y(profile.height(x))}
            r={Math.max(2.2, (frame.scale * duct) / 2)}
            stroke={tendonColour(index)}
            fill={state && own(state.tendonForce, id) === undefined ? "none" : tendonColour(index)}
          />
        ))}
      {centroid !== undefined && (
        <path
          className="centroid"
          d={`M${frame.x(bounds.min[0]) - 4} ${frame.y(centroid)}H${frame.x(bounds.max[0]) + 4}`}
        />
      )}
      <Dimensions box={bounds} frame={frame} />
      <Pointer view="section" {...frame} />
    </svg>
  );
}
