import regular from "pretendard/dist/web/static/woff2/Pretendard-Regular.woff2?url";
import { frameOf, type Figure, type Shown } from "./on-show.ts";

// A figure as a file of its own: on white, with its title and its legend, and with no need of the page's styles.

const margin = 12;
const fonts = "Pretendard, 'Malgun Gothic', 'Apple SD Gothic Neo', 'Noto Sans CJK KR', sans-serif";
const painted = [
  "fill",
  "fill-opacity",
  "fill-rule",
  "stroke",
  "stroke-width",
  "stroke-opacity",
  "stroke-dasharray",
  "stroke-linecap",
  "stroke-linejoin",
];
const inherited = [...painted, "font-size", "font-weight", "text-anchor", "paint-order", "visibility"];

function make(name: string, attributes: Record<string, string | number>, text = ""): SVGElement {
  const element = document.createElementNS("http://www.w3.org/2000/svg", name);
  for (const [attribute, value] of Object.entries(attributes)) element.setAttribute(attribute, String(value));
  element.textContent = text;
  return element;
}

/** `outer` is the style of the element that it is in. */
function standalone(source: Element, outer?: CSSStyleDeclaration): Element {
  const [copy, style] = [source.cloneNode() as Element, getComputedStyle(source)];
  for (const name of copy.getAttributeNames())
    if (/^(class|style|role|tabindex|aria-|data-)/.test(name) || inherited.includes(name)) copy.removeAttribute(name);
  for (const name of inherited) {
    const value = style.getPropertyValue(name);
    if (value !== outer?.getPropertyValue(name))
      copy.setAttribute(name, value.replace(/^url\(".*#(.*)"\)$/, "url(#$1)"));
  }
  if (style.display === "none") copy.setAttribute("display", "none");
  if (outer && style.opacity !== "1") copy.setAttribute("opacity", style.opacity);
  if (source.localName === "stop") copy.setAttribute("stop-color", style.stopColor);
  for (const child of source.childNodes)
    copy.append(child instanceof Element ? standalone(child, style) : child.cloneNode());
  // Not every viewer can paint a halo behind its text, and would paint it over the text.
  if (!source.classList.contains("halo")) return copy;
  const [group, front] = [make("g", {}), copy.cloneNode(true) as Element];
  front.setAttribute("stroke", "none");
  group.append(copy, front);
  return group;
}

/** Each line of it as the page has broken it. */
function linesOf(node: Text, { left, top }: DOMRect): Element[] {
  const lines = new Map<number, { x: number; text: string }>();
  const range = document.createRange();
  for (const { 0: word, index } of node.data.matchAll(/\S+\s*/g)) {
    range.setStart(node, index);
    range.setEnd(node, index + 1);
    const { x, y, height } = range.getBoundingClientRect();
    const level = Math.round(y + 0.8 * height - top);
    lines.set(level, { x: lines.get(level)?.x ?? x - left, text: (lines.get(level)?.text ?? "") + word });
  }
  const { color: fill, fontSize } = getComputedStyle(node.parentElement ?? document.body);
  return [...lines].map(([y, { x, text }]) => make("text", { x, y, fill, "font-size": fontSize }, text));
}

/** A figure, or the text and the swatches of a legend, placed within `box`. */
function shapesOf(node: Node, box: DOMRect): Element[] {
  if (node instanceof Text) return linesOf(node, box);
  if (!(node instanceof Element)) return [];
  const { left, top, width, height } = node.getBoundingClientRect();
  const place = { x: left - box.left, y: top - box.top, width, height };
  if (node instanceof HTMLCanvasElement) return [make("image", { ...place, href: node.toDataURL() })];
  if (node instanceof SVGSVGElement) {
    const copy = standalone(node);
    for (const [name, value] of Object.entries({ ...place, overflow: getComputedStyle(node).overflow }))
      copy.setAttribute(name, String(value));
    return [copy];
  }
  if (node.localName !== "i") return [...node.childNodes].flatMap((child) => shapesOf(child, box));
  const { borderTopColor: stroke, borderTopStyle, opacity } = getComputedStyle(node);
  const dashes = borderTopStyle === "dashed" ? "4 2" : "none";
  return [
    make("path", {
      d: `M${place.x} ${place.y + height / 2}h${width}`,
      stroke,
      opacity,
      "stroke-width": height,
      "stroke-dasharray": dashes,
    }),
  ];
}

function compose({ title, element }: Shown<Figure>): SVGElement {
  const beside = [...(frameOf(element)?.querySelectorAll(".legend, .stress-scale, :scope > .note") ?? [])].filter(
    (each) => !each.closest(".chart-values"),
  );
  const content: Element[] = [make("text", { x: margin, y: margin + 12, "font-size": 13, "font-weight": 700 }, title)];
  let [wide, high] = [8 * title.length, margin + 22];
  for (const part of [element, ...beside]) {
    const box = part.getBoundingClientRect();
    const group = make("g", { transform: `translate(${margin} ${high})` });
    group.append(...shapesOf(part, box));
    content.push(group);
    [wide, high] = [Math.max(wide, box.width), high + box.height + 4];
  }
  const [width, height] = [Math.ceil(wide + 2 * margin), Math.ceil(high + margin)];
  const svg = make("svg", { width, height, viewBox: `0 0 ${width} ${height}`, "font-family": fonts });
  svg.append(make("rect", { width, height, fill: "#fff" }), ...content);
  return svg;
}

/** The page takes its light colours only while they are read, and is not painted meanwhile. */
function inLightColours<T>(read: () => T): T {
  const { dataset } = document.documentElement;
  const scheme = dataset.mantineColorScheme;
  dataset.mantineColorScheme = "light";
  try {
    return read();
  } finally {
    dataset.mantineColorScheme = scheme;
  }
}

export function dataUrl(blob: Blob): Promise<string> {
  return new Promise((resolve, reject) => {
    const reader = new FileReader();
    reader.addEventListener("load", () => resolve(reader.result as string));
    reader.addEventListener("error", reject);
    reader.readAsDataURL(blob);
  });
}

/** XML has no place for a control character, which a name might hold. */
const blobOf = (svg: Element): Blob =>
  new Blob([new XMLSerializer().serializeToString(svg).replaceAll(/\p{Cc}/gu, " ")], { type: "image/svg+xml" });

export async function pictureOf(figure: Shown<Figure>, format: "svg" | "png"): Promise<Blob> {
  const svg = inLightColours(() => compose(figure));
  if (format === "svg") return blobOf(svg);
  // A picture cannot use the page's fonts.
  const font = await dataUrl(await (await fetch(regular)).blob());
  svg.prepend(make("style", {}, `@font-face { font-family: Pretendard; src: url(${font}) }`));
  const image = Object.assign(new Image(), { src: await dataUrl(blobOf(svg)) });
  await image.decode();
  const canvas = new OffscreenCanvas(3 * image.width, 3 * image.height);
  canvas.getContext("2d")?.drawImage(image, 0, 0, canvas.width, canvas.height);
  return canvas.convertToBlob();
}
