import { Colors, DxfWriter, LWPolylineFlags, point2d, point3d, SplineFlags } from "@tarikjabiri/dxf";
import type { Point } from "../../geometry/ring.ts";
import { at, pairs } from "../../lists.ts";
import type { ProfilePoint } from "../../model/girder-schema.ts";
import { unitOf, type UnitSystem } from "../../units/units.ts";
import { drawingUnits } from "./drawing.ts";
import { layerName, signature } from "./layer-names.ts";

const colours: [RegExp, number][] = [
  [/^(STEEL|TIES|TRUSS-TIES)/, Colors.Red],
  [/STRUTS$/, Colors.Blue],
  [/^(TENDON|PLATES|DUCTS)/, Colors.Magenta],
  [/^TEXT/, Colors.Green],
];

/** A DXF file being drawn, at full size, in the reader's unit of length. Its methods take millimetres. */
export class DrawingSheet {
  readonly #dxf = new DxfWriter();
  readonly #layers = new Set<string>();
  readonly #factor: number;
  /** Where the view that is being drawn has its origin. */
  origin: Point = [0, 0];
  textHeight = 50;

  constructor(system: UnitSystem) {
    const { factor, symbol } = unitOf("length", system);
    this.#factor = factor;
    this.#dxf.setUnits(Number(Object.keys(drawingUnits).find((code) => drawingUnits[code] === symbol)));
    this.#dxf.setVariable(signature[0], { 1: signature[1] });
    // The usual font of a drawing has no Hangul.
    this.#dxf.document.styleStandard.fontFileName = "malgun.ttf";
  }

  #on(given: string): { layerName: string } {
    const name = layerName(given);
    if (!this.#layers.has(name.toUpperCase()))
      this.#dxf.addLayer(name, colours.find(([start]) => start.test(name))?.[1] ?? Colors.White, "Continuous");
    this.#layers.add(name.toUpperCase());
    return { layerName: name };
  }

  #at([x, y]: Point): ReturnType<typeof point3d> {
    return point3d((x + this.origin[0]) / this.#factor, (y + this.origin[1]) / this.#factor, 0);
  }

  line(layer: string, from: Point, to: Point): void {
    this.#dxf.addLine(this.#at(from), this.#at(to), this.#on(layer));
  }

  polyline(layer: string, points: Point[], closed = false): void {
    const vertices = points.map((point) => this.#at(point)).map(({ x, y }) => ({ point: point2d(x, y) }));
    this.#dxf.addLWPolyline(vertices, {
      ...this.#on(layer),
      flags: closed ? LWPolylineFlags.Closed : LWPolylineFlags.None,
    });
  }

  box(layer: string, [left, bottom]: Point, [right, top]: Point): void {
    this.polyline(
      layer,
      [
        [left, bottom],
        [right, bottom],
        [right, top],
        [left, top],
      ],
      true,
    );
  }

  circle(layer: string, centre: Point, radius: number): void {
    this.#dxf.addCircle(this.#at(centre), radius / this.#factor, this.#on(layer));
  }

  /** A line break would end the value, and a backslash or two per cent signs would start a code. */
  text(layer: string, point: Point, text: string, rotation = 0): void {
    const plain = text
      .replaceAll(/[\p{Cc}\s]/gu, " ")
      .replaceAll("\\", "＼")
      .replaceAll(/%(?=[%<])/g, "% ")
      .replaceAll("^", "^ ");
    this.#dxf.addText(this.#at(point), this.textHeight / this.#factor, plain.slice(0, 250), {
      ...this.#on(layer),
      rotation,
    });
  }

  /** A parabola is a quadratic spline, exactly. */
  profile(layer: string, points: ProfilePoint[]): void {
    for (const [from, to] of pairs(points)) {
      const ends: Point[] = [
        [from.x, from.y],
        [to.x, to.y],
      ];
      if (to.midY === undefined) this.line(layer, at(ends, 0), at(ends, 1));
      else {
        const apex: Point = [(from.x + to.x) / 2, 2 * to.midY - (from.y + to.y) / 2];
        const controlPoints = ends.toSpliced(1, 0, apex).map((point) => this.#at(point));
        this.#dxf.addSpline(
          { controlPoints, degreeCurve: 2, flags: SplineFlags.Planar, knots: [0, 0, 0, 1, 1, 1] },
          this.#on(layer),
        );
      }
    }
  }

  toString(): string {
    return `${this.#dxf.stringify()}\n`;
  }
}
