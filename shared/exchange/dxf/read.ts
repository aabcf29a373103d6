import { boundsOf, extent, type Point, type Ring } from "../../geometry/ring.ts";
import { cross, minus, plus, size, step, times } from "../../geometry/vector.ts";
import { message, type Message } from "../../i18n/message.ts";
import { at, pairs } from "../../lists.ts";
import type { ProfilePoint } from "../../model/girder-schema.ts";
import { limits } from "../../model/limits.ts";
import { unitNamed } from "../../units/known.ts";
import { quantity } from "../../units/units.ts";
import type { Content, Contents } from "../content.ts";
import { isClear, noFindings, type Findings, type Settled } from "../findings.ts";
import { sectionFrom } from "../rings.ts";
import { chainsOf, closingGap, reversed, type Chain } from "./chains.ts";
import { mapped, type Piece } from "./curves.ts";
import type { Drawing, Layer } from "./drawing.ts";
import { sectionLayers, tendonPrefix } from "./layer-names.ts";

export type DrawnKind = "outline" | "profiles";

export interface DrawingReading extends Findings {
  layers: string[];
  unit: string | undefined;
  content?: Content<DrawnKind>;
}

/** Words a point of the model as the drawing has it. */
type Locate = (point: Point) => string;

/** To a millionth of a millimetre, which takes off the noise of sines and cosines. */
const neat = (value: number): number => Math.round(value * 1e6) / 1e6 + 0;

const bowOf = ({ from, to, middle }: Piece): Point => (middle ? minus(middle, times(plus(from, to), 0.5)) : [0, 0]);

/** Chords that stay within the closing gap of the curve. */
function ringOf({ pieces }: Chain): Ring {
  return pieces.flatMap((piece) => {
    const [{ from, to }, bow] = [piece, bowOf(piece)];
    const count = Math.min(50, Math.max(1, Math.ceil(Math.sqrt(size(bow) / closingGap))));
    return Array.from({ length: count }, (_, index) => {
      const share = index / count;
      return step(step(from, minus(to, from), share), bow, 4 * share * (1 - share)).map(neat) as Point;
    });
  });
}

function outlineIn(curves: Piece[][], locate: Locate, { faults, notes }: Findings): Contents["outline"] | undefined {
  const chains = chainsOf(curves);
  for (const { pieces, fork } of chains.filter((chain) => !chain.closed).slice(0, 20)) {
    const ends = { from: locate(at(pieces, 0).from), to: locate(at(pieces, -1).to) };
    if (fork) faults.push(message("import.fork", { point: locate(fork) }));
    else if (pieces.length > 1) faults.push(message("import.gap", { ...ends, gap: quantity(closingGap, "movement") }));
    else notes.push(message("import.strayLine", ends));
  }
  // Three may be a void whose corners do not meet.
  const loose = chains.filter(({ closed }) => !closed).length;
  if (loose > 2) faults.push(message("import.manyLoose", { count: loose, gap: quantity(closingGap, "movement") }));
  const rings = chains.filter(({ closed }) => closed);
  if (!rings.length && !faults.length) faults.push(message("import.noRing"));
  if (faults.length) return undefined;
  return sectionFrom(
    rings.map((chain) => ({
      place: message("import.ringAt", { point: locate(at(chain.pieces, 0).from) }),
      ring: ringOf(chain),
    })),
    faults,
  );
}

/** The height at mid-length of the parabola through a piece's three points. */
function midHeight(piece: Piece): number | undefined {
  const { from, to, middle } = piece;
  if (!middle) return undefined;
  const length = to[0] - from[0];
  const share = (middle[0] - from[0]) / length;
  const rise = cross(minus(to, from), minus(middle, from)) / length / (4 * share * (1 - share));
  return Math.abs(rise) < 1e-6 ? undefined : neat((from[1] + to[1]) / 2 + rise);
}

function profileIn({ name, curves }: Layer, locate: Locate, { faults }: Findings): ProfilePoint[] | undefined {
  const refuse = (reason: Message): undefined =>
    void faults.push(message("problem.atItem", { place: message("import.layer", { name }), reason }));
  const chains = chainsOf(curves);
  const [chain] = chains;
  if (!chain || chain.closed || chains.length > 1)
    return refuse(message("import.notOneLine", { count: chains.filter(({ closed }) => !closed).length }));
  const drawn = chain.pieces.filter(({ from, to }) => size(minus(to, from)) > 1e-6);
  const pieces = at(drawn, 0).from[0] > at(drawn, -1).to[0] ? reversed(drawn) : drawn;
  const back = pieces.find(({ from, to, middle }) =>
    pairs([from, ...(middle ? [middle] : []), to]).some(([a, b]) => b[0] - a[0] < 1e-6),
  );
  if (back) return refuse(message("import.turnsBack", { point: locate(back.from) }));
  if (pieces.length >= limits.profilePoints)
    return refuse(message("import.manyPoints", { count: pieces.length + 1, limit: limits.profilePoints }));
  if (pieces.some(({ from, to }) => [...from, ...to].some((value) => Math.abs(value) > limits.coordinate)))
    return refuse(message("import.farAway"));
  const pointAt = ([x, y]: Point, midY?: number): ProfilePoint => ({
    x: neat(x),
    y: neat(y),
    ...(midY !== undefined && { midY }),
  });
  return [pointAt(at(pieces, 0).from), ...pieces.map((piece) => pointAt(piece.to, midHeight(piece)))];
}

function chooseLayers(
  { layers, isOurs: isExported }: Drawing,
  kind: DrawnKind,
  given: string[] | undefined,
  { doubts, faults, notes }: Findings,
): Layer[] {
  const key = (name: string): string => name.normalize("NFC").toUpperCase();
  const isOurs = ({ name }: Layer): boolean =>
    kind === "outline" ? sectionLayers.some((each) => each === key(name)) : key(name).startsWith(tendonPrefix);
  const chosen = given
    ? layers.filter(({ name }) => given.map(key).includes(key(name)))
    : layers.length === 1
      ? layers
      : layers.filter((layer) => isExported && isOurs(layer));
  const names = (some: Layer[]): string =>
    some
      .slice(0, 40)
      .map(({ name }) => `"${name}"`)
      .join(", ");
  const isWhole = given
    ? chosen.length === new Set(given.map(key)).size
    : kind === "profiles" || layers.length === 1 || chosen.some(({ name }) => key(name) === sectionLayers[0]);
  if (!layers.length) faults.push(message("import.emptyDrawing"));
  else if (!chosen.length || !isWhole)
    doubts.push({ about: "layer", text: message("import.whichLayer", { names: names(layers) }) });
  else if (chosen.length < layers.length)
    notes.push(message("import.layersLeft", { names: names(layers.filter((layer) => !chosen.includes(layer))) }));
  for (const { name, unread } of chosen)
    if (unread[0]) faults.push(message("import.unreadShape", { name, ...unread[0] }));
  return chosen;
}

/** Drawings are often made from a template in other units, so the size is always said. */
function noteSize(points: Point[], unit: string, { notes }: Findings): void {
  const bounds = boundsOf(points);
  notes.push(
    message("import.drawnSize", {
      unit,
      width: quantity(extent(bounds, 0), "length"),
      height: quantity(extent(bounds, 1), "length"),
    }),
  );
}

export function readShapes(drawing: Drawing, kind: DrawnKind, settled: Settled): DrawingReading {
  const findings = noFindings();
  const chosen = chooseLayers(drawing, kind, settled.layers, findings);
  const unit = unitNamed(settled.units?.length ?? drawing.unit ?? "", "length");
  if (!unit && drawing.layers.length)
    findings.doubts.push({ about: "unit", dimension: "length", text: message("import.drawingUnit") });
  const reading = { ...findings, layers: chosen.map(({ name }) => name), unit: unit?.symbol };
  if (!unit || !isClear(findings)) return reading;

  const { origin: [x0, y0] = [0, 0], heightScale = 1 } = settled;
  const [across, up] = [unit.factor, unit.factor / (kind === "profiles" ? heightScale : 1)];
  const locate: Locate = ([x, y]) =>
    `(${[x0 + x / across, y0 + y / up].map((value) => Number(value.toFixed(4))).join(", ")})`;
  const layers = chosen.map((layer) => ({
    ...layer,
    curves: layer.curves.map((pieces) =>
      pieces.map((piece) => mapped(piece, ([x, y]) => [(x - x0) * across, (y - y0) * up])),
    ),
  }));
  if (kind === "outline") {
    const value = outlineIn(
      layers.flatMap(({ curves }) => curves),
      locate,
      findings,
    );
    if (value) noteSize(value.outline, unit.symbol, findings);
    return { ...reading, content: value && { kind, value } };
  }
  const value = layers.flatMap((layer) => {
    const profile = profileIn(layer, locate, findings);
    return profile ? [{ id: layer.name.replace(new RegExp(`^${tendonPrefix}(?=.)`, "i"), ""), profile }] : [];
  });
  if (!isClear(findings)) return reading;
  noteSize(
    value.flatMap(({ profile }) => profile.map(({ x, y }): Point => [x, y])),
    unit.symbol,
    findings,
  );
  return { ...reading, content: { kind, value } };
}
