import type { ReactNode } from "react";
import type { AnchorageResult } from "../../anchorage/analyse-anchorage.ts";
import { axisOf } from "../../anchorage/end-block.ts";
import type { PlaneResult } from "../../anchorage/truss/solve.ts";
import type { PlaneName } from "../../codes/basis.ts";
import { at, largest, own } from "../../lists.ts";
import { unitOf } from "../../units/units.ts";
import { usePresenter } from "../parts/presenter-context.ts";
import { anchorStyles } from "./colours.ts";
import { Dimension, fit, type Frame, type Size } from "./frame.tsx";

interface Props extends Size {
  result: AnchorageResult;
  truss: PlaneResult;
  plane: PlaneName;
}

const blockRoom = 30;

/** The largest ties are labelled first; a label that would cover another is left out. */
function TieForces({ truss: { nodes, members }, frame }: { truss: PlaneResult; frame: Frame }): ReactNode {
  const { number } = usePresenter();
  const ties = members.filter(({ force }) => force > 0).toSorted((a, b) => b.force - a.force);
  const labels: { x: number; y: number; text: string }[] = [];
  for (const { from, to, force, role } of ties) {
    const [a, b] = [at(nodes, from), at(nodes, to)];
    const x = frame.x((a.z + b.z) / 2) + (role === "edge" ? 12 : 4);
    const y = frame.y((a.s + b.s) / 2) + (role === "edge" ? -3 : 3);
    const free = labels.every((label) => Math.abs(label.x - x) > 34 || Math.abs(label.y - y) > 10);
    if (free && force > 0.03 * at(ties, 0).force) labels.push({ x, y, text: number(force, "force") });
  }
  return labels.map(({ x, y, text }) => (
    <text key={`${x} ${y}`} className="small halo tie-force" x={x} y={y}>
      {text}
    </text>
  ));
}

function Reaction({ truss: { nodes, members }, frame }: { truss: PlaneResult; frame: Frame }): ReactNode {
  const { number } = usePresenter();
  const strut = members.find(({ role }) => role === "support");
  if (!strut) return undefined;
  const { z, s, load } = at(nodes, strut.from);
  return (
    <g transform={`translate(${frame.x(z)} ${frame.y(s)})`} data-reaction>
      <path d="M0 1l3 6h-6zv14" fill="var(--ink)" stroke="var(--ink)" />
      <text className="small halo" x={-5} y={21} textAnchor="end">
        {number(load[1], "force")}
      </text>
    </g>
  );
}

function StressBlocks({ truss, frame, end }: { truss: PlaneResult; frame: Frame; end: number }): ReactNode {
  const blocks = truss.paths.map(({ block }) => block);
  const intensity = ({ force, from, to }: (typeof blocks)[number]): number => force / (to - from);
  const most = largest(blocks, intensity);
  return blocks.map((block, index) => (
    <rect
      key={index}
      x={end + 2}
      y={frame.y(block.to)}
      width={((blockRoom - 4) * intensity(block)) / most}
      height={(block.to - block.from) * frame.scale}
      fill="var(--strut)"
      fillOpacity={index % 2 ? 0.22 : 0.38}
    />
  ));
}

/** One stage's truss to scale, from the plates on the left to the stress blocks on the right. */
export function TrussView({ result, truss, plane, ...size }: Props): ReactNode {
  const { t, system } = usePresenter();
  const axis = axisOf(plane);
  const [from, to] = [result.girder.bounds.min[axis], result.girder.bounds.max[axis]];
  const length = to - from;
  const styles = anchorStyles(result.anchors.map(({ centre }) => centre));
  const frame = fit({ min: [0, from], max: [length, to] }, size, { left: 44, right: blockRoom, top: 6, bottom: 42 });
  const [face, end, bottom] = [frame.x(0), frame.x(length), frame.y(from)];
  const weight = (tie: boolean): number => largest(truss.members, ({ force }) => (tie ? force : -force));
  const [heaviestTie, heaviestStrut] = [weight(true), weight(false)];

  return (
    <svg
      className="drawing"
      {...size}
      viewBox={`0 0 ${size.width} ${size.height}`}
      role="img"
      aria-label={t("figure.truss")}
    >
      <rect className="concrete" x={face} y={frame.y(to)} width={end - face} height={bottom - frame.y(to)} />
      <Dimension from={face} to={end} at={bottom + 8} length={length} />
      <Dimension upright from={bottom} to={frame.y(to)} at={face - 27} length={length} />
      <StressBlocks truss={truss} frame={frame} end={end} />
      {result.anchors.map(({ id, centre, plate, angle }, index) =>
        own(truss.bursting, id) === undefined ? undefined : (
          <g
            key={id}
            fill={at(styles, index).colour}
            stroke={at(styles, index).colour}
            transform={`translate(${face} ${frame.y(centre[axis])})`}
          >
            <rect x={-3} y={(-plate[axis] / 2) * frame.scale} width={2.5} height={plate[axis] * frame.scale} />
            <path d="M-21 0h11m0 -2.5l6 2.5l-6 2.5z" transform={`rotate(${-angle[axis]})`} />
          </g>
        ),
      )}
      {truss.members.map(({ from: start, to: finish, force }, index) => {
        const [a, b] = [at(truss.nodes, start), at(truss.nodes, finish)];
        const strokeWidth = force > 0 ? 1 + (2 * force) / heaviestTie : 0.6 - force / heaviestStrut;
        const ends = { x1: frame.x(a.z), y1: frame.y(a.s), x2: frame.x(b.z), y2: frame.y(b.s) };
        return <line key={index} className={force > 0 ? "tie" : "strut"} strokeWidth={strokeWidth} {...ends} />;
      })}
      {truss.nodes.map(({ z, s }, index) => (
        <circle key={index} cx={frame.x(z)} cy={frame.y(s)} r={1.3} fill="var(--ink)" />
      ))}
      <TieForces truss={truss} frame={frame} />
      <Reaction truss={truss} frame={frame} />
      <g transform={`translate(${(face + end) / 2 - 75} ${bottom + 33})`}>
        <path className="strut" strokeWidth={1.5} d="M0 0h16" />
        <text x={20} y={3}>
          {t("figure.strut")}
        </text>
        <path className="tie" strokeWidth={2} d="M70 0h16" />
        <text x={90} y={3}>
          {`${t("figure.tie")} (${unitOf("force", system).symbol})`}
        </text>
      </g>
    </svg>
  );
}
