import { Parser } from "saxen";

interface Visitor {
  open?: (name: string, attribute: (name: string) => string | undefined) => void;
  close?: (name: string) => void;
  /** With the name of the element that holds it. Phonetic guides are left out. */
  text?: (text: string, within: string) => void;
}

const local = (name: string): string => name.slice(name.indexOf(":") + 1);

export function visit(xml: string | undefined, { open, close, text }: Visitor): void {
  if (xml === undefined) return;
  const stack: string[] = [];
  const say = (content: string): void => (stack.includes("rPh") ? undefined : text?.(content, stack.at(-1) ?? ""));
  const parser = new Parser();
  parser.on("openTag", (name, attributes, decode) => {
    if (stack.push(local(name)) > 64) throw new SyntaxError("nested too deeply");
    open?.(local(name), (wanted) => {
      const all = attributes();
      const value = wanted === "r:id" ? Object.entries(all).find(([key]) => key.endsWith(":id"))?.[1] : all[wanted];
      return value && decode(value);
    });
  });
  parser.on("closeTag", () => {
    const name = stack.pop() ?? "";
    close?.(name);
  });
  parser.on("text", (content, decode) => say(decode(content)));
  parser.on("cdata", say);
  parser.parse(xml);
}
