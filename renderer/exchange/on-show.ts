import type { Cell, Table } from "../../shared/report/tables/table.ts";

// Exports work from the page itself, so that whatever it shows can be exported, and as it is shown.

export interface Shown<Kind extends Element> {
  title: string;
  element: Kind;
}

export type Figure = SVGSVGElement | HTMLCanvasElement;

const tidy = (text: string | null | undefined): string => (text ?? "").replaceAll(/[ \n]+/g, " ").trim();

const visible = <Kind extends Element>(selector: string): Kind[] =>
  [...(document.querySelector("main")?.querySelectorAll<Kind>(selector) ?? [])].filter((element) =>
    element.checkVisibility(),
  );

export const tablesOnShow = (): Shown<HTMLTableElement>[] =>
  visible<HTMLTableElement>(".data-table table, table.grid").map((element) => ({
    element,
    title: tidy(element.caption?.textContent ?? element.ariaLabel),
  }));

/** What holds a figure together with its heading and its legend. */
export const frameOf = (figure: Figure): Element | null =>
  figure.closest("main .panel, main figure, main .board") ??
  (figure.closest(".recharts-wrapper") ?? figure).parentElement;

export function figuresOnShow(): Shown<Figure>[] {
  return visible<Figure>("svg.drawing:not(.stress-scale), svg.recharts-surface, canvas")
    .filter((element) => !element.closest(".legend"))
    .map((element) => {
      const heading = frameOf(element)?.querySelector("h2, h3, figcaption");
      const label = element.closest("[aria-label]:is(svg, canvas, .recharts-wrapper)")?.ariaLabel;
      return { element, title: tidy((heading?.querySelector("h2") ?? heading)?.textContent) || tidy(label) };
    });
}

/** A typeset formula is given as its LaTeX. */
function textOf(node: Node): string {
  if (!(node instanceof HTMLElement)) return node.textContent ?? "";
  return node.dataset.latex ?? (node.tagName === "P" ? " " : "") + [...node.childNodes].map(textOf).join("");
}

function cellOf(cell: HTMLElement): Cell {
  const { status, label } = cell.querySelector<HTMLElement>("[data-status]")?.dataset ?? {};
  return status ? ({ status, label } as Cell) : tidy(textOf(cell));
}

export function tableIn({ title, element }: Shown<HTMLTableElement>): Table {
  return {
    title,
    columns: [...(element.tHead?.rows[0]?.cells ?? [])].map((cell) => ({
      heading: tidy(textOf(cell)),
      numeric: cell.classList.contains("numeric"),
    })),
    rows: [...(element.tBodies[0]?.rows ?? [])].map(({ cells }) => [...cells].map(cellOf)),
    note: tidy(element.parentElement?.querySelector(":scope > .note")?.textContent) || undefined,
  };
}
