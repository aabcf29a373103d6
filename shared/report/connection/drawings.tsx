import type { ReactNode } from "react";
import { coilRods } from "../../connection/coil-rod.ts";
import { tensionOf } from "../../connection/double-tee.ts";
import { barsOf } from "../../connection/knife-edge.ts";
import type { Point } from "../../geometry/ring.ts";
import { barNamed } from "../../model/catalogues.ts";
import {
  connectionDefaults,
  type CoilRod,
  type Connection,
  type DoubleTee,
  type KnifeEdge,
} from "../../model/connection-schema.ts";
import type { Size } from "../figures/frame.tsx";
import { usePresenter } from "../parts/presenter-context.ts";
import { Arrow, pointing } from "../strut-tie/figures/parts.tsx";
import { exactQuantity } from "../tables/table.ts";
import { Across, Block, Note, Sheet, Stroke, Stud, Upright } from "./drawing-parts.tsx";

const sides = [-1, 1];

/** The panel hangs on the plate, so its bearing pushes up. The bars are cut short at the drawing's edge. */
function KnifeEdgeView({ edge, ...size }: Size & { edge: KnifeEdge }): ReactNode {
  const presenter = usePresenter();
  const { t, quantity } = presenter;
  const {
    plateHeight: h,
    embedment: le,
    shearSpan: a,
    barSpacing: s,
    weldLength = 0,
    studCount = 0,
    studDiameter = 0,
  } = edge;
  const { arrangement = connectionDefaults.arrangement, load, horizontalLoad, barLength } = edge;
  const [{ As, db }, beyond, cover] = [barsOf(edge), 0.6 * h, le / 5];
  const [top, barTop] = [
    arrangement === "barsOnly" ? h : h + beyond,
    arrangement === "concreteAndBarsBothSides" ? h + beyond : h,
  ];
  const [back, tip, inRow] = [-le - cover, a + cover, Math.min(6, Math.ceil(studCount / 2))];
  const [lower, upper] = [
    [0, weldLength],
    [h - weldLength, h],
  ];
  const welds = weldLength ? (arrangement === "concreteAndBarsBothSides" ? [lower, upper] : [lower]) : [];
  const bars = `4-${edge.bar ?? `Ø${quantity(db, "length")}`}, ${quantity(As, "area")}`;
  return (
    <Sheet {...size} title={t("figure.sideView")} box={{ min: [back, -beyond], max: [tip, top] }}>
      {(frame) => {
        const { x, y } = frame;
        return (
          <>
            <Block frame={frame} className="concrete" from={[back, -beyond]} to={[0, top]} />
            <Block frame={frame} className="steel" from={[-le, 0]} to={[tip, h]} />
            {sides.map((side) => {
              const along = (side * s - le) / 2;
              return (
                <g key={side}>
                  <Stroke
                    frame={frame}
                    className="rod"
                    width={db}
                    points={[
                      [along, -beyond],
                      [along, barTop],
                    ]}
                  />
                  {welds.flatMap((ends, weld) =>
                    sides.map((face) => (
                      <Stroke
                        key={`${weld} ${face}`}
                        frame={frame}
                        className="weld"
                        width={db / 4}
                        points={ends.map((level) => [along + (face * db) / 2, level])}
                      />
                    )),
                  )}
                </g>
              );
            })}
            {Array.from({ length: inRow }, (_, stud) => (
              <Stud key={stud} frame={frame} at={[-le / 2, (h * (stud + 1)) / (inRow + 1)]} diameter={studDiameter} />
            ))}
            <Arrow transform={pointing(frame, [a, 0], [0, 1])} />
            <Note at={[x(a) + 6, y(0) + 30]} anchor="start">
              {load ? quantity(load, "force") : "Vu"}
            </Note>
            {horizontalLoad ? (
              <>
                <Arrow leaving transform={pointing(frame, [tip, h / 2], [1, 0])} />
                <Note at={[x(tip) + 3, y(h / 2) - 6]} anchor="start">
                  {quantity(horizontalLoad, "force")}
                </Note>
              </>
            ) : undefined}
            <Across frame={frame} from={-le} to={0} at={y(top) - 20} />
            <Across frame={frame} from={0} to={a} at={y(top) - 20} />
            <Across frame={frame} from={(-s - le) / 2} to={(s - le) / 2} at={y(-beyond) + 8} />
            <Upright frame={frame} from={0} to={h} at={x(back) - 9} />
            <Note
              at={[x(tip / 2), y(h / 2) + 3]}
            >{`t = ${exactQuantity(edge.plateThickness, "length", presenter)}`}</Note>
            <Note at={[x(0) + 6, y(-beyond) - 4]} anchor="start">
              {barLength ? `${bars}, l = ${quantity(barLength, "length")}` : bars}
            </Note>
            {weldLength > 0 && (
              <Note
                at={[x(0) + 6, y(-beyond) + 9]}
                anchor="start"
              >{`${t("figure.weld")} ${welds.length > 1 ? "2 × " : ""}${quantity(weldLength, "length")}`}</Note>
            )}
          </>
        );
      }}
    </Sheet>
  );
}

/** In plan, with the joint running up the page. */
function DoubleTeeView({ tee, ...size }: Size & { tee: DoubleTee }): ReactNode {
  const presenter = usePresenter();
  const { t, quantity } = presenter;
  const {
    shearSpan: aw,
    plateLength: d,
    returnLength: b,
    eccentricity: e,
    barSpacing: ya,
    beamPlateLength: dbp,
    beamPlateWidth: w,
  } = tee;
  const [half, gap] = [0.62 * Math.max(dbp, ya, d), 0.35 * aw];
  const [left, right, angle] = [-e - 1.3 * half, aw + w + 0.3 * half, Math.max(ya, d) / 2 + 0.1 * half];
  const leg = (value: number): string => exactQuantity(value, "length", presenter);
  const round: Point[] = [
    [aw, d / 2],
    [aw + b, d / 2],
    [aw + b, -d / 2],
    [aw, -d / 2],
  ];
  return (
    <Sheet {...size} title={t("figure.plan")} box={{ min: [left, -half], max: [right, half] }}>
      {(frame) => {
        const { x, y } = frame;
        return (
          <>
            <Block frame={frame} className="concrete" from={[left, -half]} to={[gap, half]} />
            <Block frame={frame} className="concrete" from={[aw - gap, -half]} to={[right, half]} />
            <Block frame={frame} className="embedded" from={[-e, -angle]} to={[gap, angle]} />
            <Block frame={frame} className="embedded" from={[aw, -dbp / 2]} to={[aw + w, dbp / 2]} />
            {sides.map((side) => (
              <g key={side}>
                <Stroke
                  frame={frame}
                  className="rod"
                  width={barNamed(tee.bar).diameter}
                  points={[
                    [left, (side * ya) / 2],
                    [-e, (side * ya) / 2],
                  ]}
                />
                {[0.25, 0.75].map((share) => (
                  <Stud
                    key={share}
                    frame={frame}
                    at={[aw + share * w, side * (dbp / 2 - tee.studEdge)]}
                    diameter={tee.studDiameter}
                  />
                ))}
              </g>
            ))}
            <Block frame={frame} className="steel" from={[0, -d / 2]} to={[aw + b, d / 2]} />
            <Stroke
              frame={frame}
              className="weld"
              width={tee.teeWeldSize}
              points={sides.map((side) => [0, (side * tee.teeWeldLength) / 2])}
            />
            <Stroke frame={frame} className="weld" width={tee.beamWeldSize} points={round} />
            <Arrow leaving transform={pointing(frame, [-e, 0], [-1, 0])} />
            <Note at={[x(-e) - 4, y(0) + 15]} anchor="end">{`Tu ${quantity(tensionOf(tee), "force")}`}</Note>
            <Arrow transform={pointing(frame, [0, angle], [0, -1])} />
            <Note at={[x(0), Math.min(y(angle) - 36, y(half) - 6)]}>{`Vu ${quantity(tee.load, "force")}`}</Note>
            <Note at={[x((aw + b) / 2), y(0) + 3]}>{`t = ${leg(tee.plateThickness)}`}</Note>
            <Note at={[x(left) + 3, y(ya / 2) + 16]} anchor="start">{`2-${tee.bar}`}</Note>
            <Note at={[x(left), y(half) - 4]} anchor="start">
              {t("figure.tee")}
            </Note>
            <Note at={[x(right), y(half) - 4]} anchor="end">
              {t("figure.beam")}
            </Note>
            <Across frame={frame} from={-e} to={0} at={y(-half) + 8} />
            <Across frame={frame} from={0} to={aw} at={y(-half) + 8} />
            <Across frame={frame} from={aw} to={aw + w} at={y(-half) + 8} />
            <Across frame={frame} from={aw} to={aw + b} at={y(half) - 17} />
            <Upright frame={frame} from={-tee.teeWeldLength / 2} to={tee.teeWeldLength / 2} at={x(0) - 6} />
            <Upright frame={frame} from={dbp / 2 - tee.studEdge} to={dbp / 2} at={x(aw + w) + 15} />
            <Upright frame={frame} from={-ya / 2} to={ya / 2} at={x(left) - 9} />
            <Upright frame={frame} from={-d / 2} to={d / 2} at={x(right) + 18} />
            <Upright frame={frame} from={-dbp / 2} to={dbp / 2} at={x(right) + 38} />
            <Note at={[x((left + right) / 2), y(-half) + 35]}>
              {`${t("figure.weld")} ${leg(tee.teeWeldSize)}, ${leg(tee.beamWeldSize)};  4-Ø${leg(tee.studDiameter)}`}
            </Note>
          </>
        );
      }}
    </Sheet>
  );
}

function CoilRodView({ rod, ...size }: Size & { rod: CoilRod }): ReactNode {
  const presenter = usePresenter();
  const { diameter, length } = coilRods[rod.mark];
  return (
    <Sheet
      {...size}
      title={presenter.t("connectionKind.coil-rod")}
      box={{ min: [0, -diameter], max: [length, diameter] }}
    >
      {(frame) => (
        <>
          <Block frame={frame} className="steel" from={[0, -diameter / 2]} to={[length, diameter / 2]} />
          <Across frame={frame} from={0} to={length} at={frame.y(-diameter) + 4} />
          <Note
            at={[frame.x(length / 2), frame.y(diameter) - 2]}
          >{`${rod.mark}: Ø${exactQuantity(diameter, "length", presenter)}`}</Note>
          <Note at={[frame.x(length / 2), frame.y(-diameter) + 36]}>{presenter.t("figure.rodOnly")}</Note>
        </>
      )}
    </Sheet>
  );
}

export function ConnectionView({ connection, ...size }: Size & { connection: Connection }): ReactNode {
  if (connection.kind === "knife-edge") return <KnifeEdgeView edge={connection} {...size} />;
  return connection.kind === "double-tee" ? (
    <DoubleTeeView tee={connection} {...size} />
  ) : (
    <CoilRodView rod={connection} {...size} />
  );
}
