import { printParseErrorCode, visit } from "jsonc-parser";
import { message } from "../i18n/message.ts";
import { own } from "../lists.ts";
import { readDraft, type Draft } from "./draft.ts";
import { limits } from "./limits.ts";
import { describe } from "./problem.ts";
import { Refusal } from "./refusal.ts";

const syntaxFaults = {
  CommaExpected: "comma",
  ColonExpected: "colon",
  ValueExpected: "value",
  PropertyNameExpected: "name",
  CloseBraceExpected: "bracket",
  CloseBracketExpected: "bracket",
  UnexpectedEndOfString: "quote",
  InvalidCommentToken: "comment",
} as const;

function encodingOf([first, second]: Uint8Array): string {
  if ((first === 0xff && second === 0xfe) || (first !== 0 && second === 0)) return "utf-16le";
  return (first === 0xfe && second === 0xff) || first === 0 ? "utf-16be" : "utf-8";
}

function decode(bytes: Uint8Array, file: string): string {
  try {
    return new TextDecoder(encodingOf(bytes), { fatal: true }).decode(bytes);
  } catch {
    throw new Refusal(message("file.notUnicode", { file }));
  }
}

/** JSON.parse gives no line for an error, and of a field written twice it keeps one in silence. */
function checkSyntax(text: string, file: string): void {
  const open: Set<string>[] = [];
  let values = 0;
  const count = (): void => {
    if (++values > limits.values) throw new Refusal(message("file.tooManyValues", { file, limit: limits.values }));
  };
  const enter = (): void => {
    if (open.push(new Set()) > limits.nesting)
      throw new Refusal(message("file.tooDeep", { file, limit: limits.nesting }));
    count();
  };
  const leave = (): void => void open.pop();
  visit(
    text,
    {
      onObjectBegin: enter,
      onArrayBegin: enter,
      onLiteralValue: count,
      onObjectEnd: leave,
      onArrayEnd: leave,
      onObjectProperty(field, _offset, _length, line) {
        if (open.at(-1)?.has(field)) throw new Refusal(message("file.fieldTwice", { file, field, line: line + 1 }));
        open.at(-1)?.add(field);
      },
      onError(code, _offset, _length, line, column) {
        const detail = message(`json.${own(syntaxFaults, printParseErrorCode(code)) ?? "other"}`);
        throw new Refusal(message("file.notJson", { file, line: line + 1, column: column + 1, detail }));
      },
    },
    { disallowComments: true },
  );
}

export function draftFrom(data: unknown): Draft {
  const read = readDraft(data);
  if ("problems" in read) throw new Refusal(...read.problems.map(describe));
  return read.draft;
}

export function readJson(bytes: Uint8Array, file: string): Draft {
  const text = decode(bytes, file);
  checkSyntax(text, file);
  return draftFrom(JSON.parse(text));
}

/** Indented, with each list of plain values, such as a point or a step, on one line. */
export function writeJson(draft: Draft): string {
  const spread = JSON.stringify(draft, undefined, 2);
  const plainList = /\[\n(?:\s+(?:[-\d][^\n]*|"(?:[^"\\\n]|\\.)*",?)\n)+\s*\]/g;
  return `${spread.replaceAll(plainList, (list) => list.replaceAll(/,\n\s+/g, ", ").replaceAll(/\n\s*/g, ""))}\n`;
}
