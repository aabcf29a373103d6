import { at, own } from "../lists.ts";
import { formatNumber, formatSignificant, unitOf, type Kind, type UnitSystem } from "../units/units.ts";
import { parse, type Expression, type FunctionName } from "./expression.ts";
import type { Formula, Trace } from "./formula.ts";

/** How the names of an expression are written: as symbols, or as the numbers put in. */
interface Style {
  name: (name: string) => string;
  numbers: boolean;
}

const bracket = (text: string): string => `\\left(${text}\\right)`;
const isSum = (node: Expression): boolean => node.type === "binary" && ["+", "-"].includes(node.operator);
const relations = { "<=": "\\le", ">=": "\\ge", "<": "<" };

const opposites = { "<=": ">", ">=": "<", "<": "\\ge" };

function call(name: FunctionName, args: string[]): string {
  const first = at(args, 0);
  if (name === "sqrt") return `\\sqrt{${first}}`;
  if (name === "cbrt") return `\\sqrt[3]{${first}}`;
  if (name === "abs") return `\\left|${first}\\right|`;
  if (name === "interp") {
    const points = args.slice(1).map((arg, index) => (index % 2 ? `${arg}` : `${index ? ",\\; " : ""}${arg} \\to `));
    return `\\operatorname{interp}${bracket(`${first};\\; ${points.join("")}`)}`;
  }
  return `\\${name === "log" ? "log_{10}" : name}${bracket(args.join(",\\; "))}`;
}

function opposite(test: Expression, style: Style): string | undefined {
  if (test.type !== "binary") return undefined;
  const sign = own(opposites, test.operator);
  return sign && `${write(test.left, style)} ${sign} ${write(test.right, style)}`;
}

function write(node: Expression, style: Style): string {
  const term = (part: Expression): string => {
    const text = write(part, style);
    return isSum(part) || text.startsWith("-") ? bracket(text) : text;
  };
  if (node.type === "number") return node.text;
  if (node.type === "name") return style.name(node.name);
  if (node.type === "negate") return `-${term(node.operand)}`;
  if (node.type === "choice") {
    const [test = "", yes, no] = [node.test, node.yes, node.no].map((part) => write(part, style));
    return `\\begin{cases} ${yes} & ${test} \\\\ ${no} & ${opposite(node.test, style) ?? `\\lnot${bracket(test)}`} \\end{cases}`;
  }
  if (node.type === "call")
    return call(
      node.name,
      node.args.map((arg) => write(arg, style)),
    );

  const { operator, left, right } = node;
  const small = left.type === "number" && right.type === "number";
  if (operator === "/") return `\\${small ? "t" : "d"}frac{${write(left, style)}}{${write(right, style)}}`;
  if (operator === "+" || operator === "-") return `${write(left, style)} ${operator} ${term(right)}`;
  if (operator === "^") {
    const bare = left.type === "number" || (left.type === "name" && !style.numbers);
    return `{${bare ? write(left, style) : bracket(write(left, style))}}^{${write(right, style)}}`;
  }
  if (operator === "*") {
    const first = left.type === "negate" ? write(left, style) : term(left);
    return first + (style.numbers || right.type === "number" ? " \\times " : "\\,") + term(right);
  }
  return `${write(left, style)} ${relations[operator]} ${write(right, style)}`;
}

function withUnit(text: string, kind: Kind, system: UnitSystem): string {
  const { symbol } = unitOf(kind, system);
  if (symbol === "°") return `${text}^\\circ`;
  if (kind === "strain") return `${text} \\times 10^{-6}`;
  const unit = symbol
    .replace("²", "^2")
    .replace("³", "^3")
    .replace("⁴", "^4")
    .replace("·", "{\\cdot}")
    .replace("%", "\\%");
  return unit ? `${text}\\,\\mathrm{${unit}}` : text;
}

const symbols = (formula: Formula): Style => ({
  name: (name) => formula.inputs[name]?.latex ?? formula.where?.[name]?.[0] ?? "",
  numbers: false,
});

function numbers(formula: Formula, trace: Trace, system: UnitSystem): Style {
  const worked = formula.writtenIn ?? system;
  const steps = formula.steps(trace.inputs);
  const name = (input: string): string => {
    const kind = formula.inputs[input]?.kind;
    if (!kind) return formatSignificant(steps[input] ?? NaN, "number", worked, 5);
    const text = formatSignificant(trace.inputs[input] ?? NaN, kind, worked, 5);
    return formula.writtenIn ? text : withUnit(text, kind, worked);
  };
  return { name, numbers: true };
}

/** Each step of `where`: its formula and, given a trace, the numbers put in and its value. */
export function stepsLatex(formula: Formula, trace: Trace | undefined, system: UnitSystem): string[][] {
  const style = trace && numbers(formula, trace, system);
  return Object.entries(formula.where ?? {}).map(([name, [latex, text]]) => {
    const tree = parse(text);
    const opening = `${latex} = ${write(tree, symbols(formula))}`;
    return style ? [opening, write(tree, style), style.name(name)] : [opening];
  });
}

export function formulaLatex(formula: Formula): string {
  return `${formula.result.latex} = ${write(formula.tree, symbols(formula))}`;
}

export function conditionLatex(formula: Formula, condition: string): string {
  return write(parse(condition), symbols(formula));
}

/** A value that is given, with nothing to work out. */
export const isBare = ({ tree }: Formula): boolean => tree.type === "name" || tree.type === "number";

/** The numbers put in, then the result. An empirical formula is worked in its own units, then converted. */
export function workingLatex(formula: Formula, trace: Trace, system: UnitSystem): string[] {
  const worked = formula.writtenIn ?? system;
  const { kind } = formula.result;
  const answer = (units: UnitSystem): string =>
    withUnit(formatNumber(trace.value, kind, units).replaceAll(",", "{,}"), kind, units);
  const results = [...new Set([worked, system])].map(answer);
  return isBare(formula) ? results : [write(formula.tree, numbers(formula, trace, system)), ...results];
}

/** Of an empirical formula: each input that the reader has in another unit, in both. */
export function conversionsLatex({ writtenIn, inputs }: Formula, trace: Trace, system: UnitSystem): string[] {
  if (!writtenIn) return [];
  return Object.entries(inputs)
    .filter(([, { kind }]) => unitOf(kind, writtenIn).symbol !== unitOf(kind, system).symbol)
    .map(([name, { latex, kind }]) => {
      const both = [system, writtenIn].map((units) =>
        withUnit(formatSignificant(trace.inputs[name] ?? NaN, kind, units, 5), kind, units),
      );
      return [latex, ...both].join(" = ");
    });
}
