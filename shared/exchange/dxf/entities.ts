import { message } from "../../i18n/message.ts";
import { limits } from "../../model/limits.ts";
import { Refusal } from "../../model/refusal.ts";

// The structure of a DXF file: pairs of lines, a group code and its value. dxf-parser is not used to read it, because
// it never returns from a polyline whose end is missing, and does not say which circles are mirrored.

export type Group = [code: number, value: string];

export interface Entity {
  type: string;
  /** Where it starts in the file. */
  line: number;
  groups: Group[];
  /** The vertices of a polyline, or the content of a block. */
  children: Entity[];
}

export interface Dxf {
  header: Map<string, string>;
  blocks: Map<string, Entity>;
  entities: Entity[];
}

export const textOf = ({ groups }: Entity, code: number): string | undefined =>
  groups.find(([each]) => each === code)?.[1];

/** Older versions write a character outside their code page as \U+ and its number. */
const unescaped = (text: string): string =>
  text.replaceAll(/\\U\+([\dA-F]{4})/gi, (_, code: string) => String.fromCharCode(Number.parseInt(code, 16)));

const isNumberCode = (code: number): boolean => (code >= 10 && code <= 99) || (code >= 210 && code <= 239);

function* records(text: string, file: string): Generator<Entity> {
  const lines = text.split(/\r*\n|\r/);
  let entity: Entity | undefined;
  for (let index = 0; index + 1 < lines.length; index += 2) {
    const [codeText, value] = [lines[index]?.trim() ?? "", lines[index + 1]?.trim() ?? ""];
    const code = Number(codeText);
    if (!/^-?\d{1,4}$/.test(codeText) || (isNumberCode(code) && !(value && Number.isFinite(Number(value)))))
      throw new Refusal(message("import.badDxf", { file, line: index + (/^-?\d{1,4}$/.test(codeText) ? 2 : 1) }));
    if (code !== 0) entity?.groups.push([code, code < 10 ? unescaped(value) : value]);
    else {
      if (entity) yield entity;
      if (value === "EOF") return;
      entity = { type: value, line: index + 1, groups: [], children: [] };
    }
  }
  throw new Refusal(message("import.cutShort", { file }));
}

export function parseDxf(text: string, file: string): Dxf {
  const dxf: Dxf = { header: new Map(), blocks: new Map(), entities: [] };
  let [list, count]: [Entity[] | undefined, number] = [undefined, 0];
  for (const entity of records(text, file)) {
    const { type, groups } = entity;
    if (++count > limits.drawingPoints)
      throw new Refusal(message("import.drawingTooLarge", { file, limit: limits.drawingPoints }));
    if (type === "SECTION") {
      list = textOf(entity, 2) === "ENTITIES" ? dxf.entities : undefined;
      for (const [index, [code, name]] of groups.entries())
        if (code === 9) dxf.header.set(name, groups[index + 1]?.[1] ?? "");
    } else if (type === "BLOCK") {
      dxf.blocks.set(textOf(entity, 2)?.toUpperCase() ?? "", entity);
      list = entity.children;
    } else if (type === "ENDBLK" || type === "ENDSEC") list = undefined;
    else if (type === "VERTEX") list?.at(-1)?.children.push(entity);
    else list?.push(entity);
  }
  return dxf;
}
