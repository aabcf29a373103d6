import type { ReactNode } from "react";
import { terms, type BeamResult, type BeamStation } from "../../beam/analyse-beam.ts";
import type { Presenter } from "../../i18n/presenter.ts";
import { largest } from "../../lists.ts";
import type { Beam } from "../../model/beam-schema.ts";
import { quantity, unitOf } from "../../units/units.ts";
import { Dimension, type Size } from "../figures/frame.tsx";
import { Pointer } from "../figures/pointer.tsx";
import { usePresenter } from "../parts/presenter-context.ts";

export function BeamElevation({
  beam,
  result,
  station,
  width,
  height,
}: Size & { beam: Beam; result: BeamResult; station: BeamStation }): ReactNode {
  const { t, quantity: shown } = usePresenter();
  const [left, right, top, bottom, depth] = [40, width - 20, 14, height - 32, beam.toTop + beam.toBottom];
  const x = (along: number): string => (left + ((right - left) * along) / beam.span).toFixed(1);
  const y = (below: number): string => (top + ((bottom - top) * (below + beam.toTop)) / depth).toFixed(1);
  return (
    <svg
      className="drawing"
      width={width}
      height={height}
      viewBox={`0 0 ${width} ${height}`}
      role="img"
      aria-label={t("figure.beamElevation")}
    >
      <path className="concrete" d={`M${left} ${top}H${right}V${bottom}H${left}Z`} />
      <path className="centroid" d={`M${left} ${y(0)}H${right}`} />
      <path
        className="tendon-line"
        d={`M${result.stations.map((each) => `${x(each.x)} ${y(each.eccentricity)}`).join("L")}`}
      />
      <path className="support" d={[left, right].map((end) => `M${end} ${bottom}l-5 8h10z`).join("")} />
      <path className="station" d={`M${x(station.x)} ${top}V${bottom}`} />
      <text x={Math.min(right - 14, Number(x(station.x)))} y={top - 4} textAnchor="middle">
        {`e = ${shown(station.eccentricity, "length")}`}
      </text>
      <Dimension upright from={top} to={bottom} at={left - 12} length={depth} />
      <path className="dimension" d={`M${left} ${bottom + 12}v6m0 -3H${right}m0 -3v6`} />
      <text className="quiet" x={(left + right) / 2} y={bottom + 27} textAnchor="middle">
        {shown(beam.span, "span")}
      </text>
      <Pointer view="beam" x={(along) => Number(x(along))} y={(below) => Number(y(below))} />
    </svg>
  );
}

export const blocksTitle = ({ x }: BeamStation, { t, system }: Presenter): string =>
  t("figure.stressBlocks", { x: quantity(x, "span"), unit: unitOf("stress", system).symbol });

const symbols = { axial: "−P/A", eccentric: "± P e c / I", load: "∓ M c / I", total: "f" };

/** Each term, then their sum, at one scale. Tension is to the right. */
export function StressBlocks({ station, width, height }: Size & { station: BeamStation }): ReactNode {
  const presenter = usePresenter();
  const { t, number } = presenter;
  const blocks = [
    ...terms.map((name) => ({ name, ...station.terms[name] })),
    { name: "total" as const, top: station.top, bottom: station.bottom },
  ];
  const [room, high, low] = [width / blocks.length, 32, height - 18];
  const scale = (0.38 * room) / largest(blocks, ({ top, bottom }) => Math.max(Math.abs(top), Math.abs(bottom)), 1e-9);

  /** The part of a block on one side of zero. */
  function part({ top, bottom }: (typeof blocks)[number], sign: number): string | undefined {
    const [upper, lower] = [sign * top > 0, sign * bottom > 0];
    const zero = upper === lower ? 0 : high + ((low - high) * top) / (top - bottom);
    const [from, to] = [upper ? high : zero, lower ? low : zero];
    return upper || lower ? `M0 ${from}H${upper ? scale * top : 0}L${lower ? scale * bottom : 0} ${to}H0Z` : undefined;
  }

  return (
    <svg
      className="drawing"
      width={width}
      height={height}
      viewBox={`0 0 ${width} ${height}`}
      role="img"
      aria-label={blocksTitle(station, presenter)}
    >
      {blocks.map((block, index) => (
        <g key={block.name} transform={`translate(${room * (index + 0.5)} 0)`}>
          <text y={11} textAnchor="middle">{`${t(`term.${block.name}`)}: ${symbols[block.name]}`}</text>
          <path className="pressed" d={part(block, -1)} />
          <path className="pulled" d={part(block, 1)} />
          <path className="axis" d={`M0 ${high}V${low}`} />
          {(["top", "bottom"] as const).map((fibre) => (
            <text
              key={fibre}
              className="node-name"
              x={(scale * block[fibre]) / 2}
              y={fibre === "top" ? high - 4 : low + 12}
              textAnchor="middle"
            >
              {number(block[fibre], "stress")}
            </text>
          ))}
          {index > 0 && (
            <text x={-room / 2} y={(high + low) / 2 + 5} fontSize={16} textAnchor="middle">
              {block.name === "total" ? "=" : "+"}
            </text>
          )}
        </g>
      ))}
    </svg>
  );
}
