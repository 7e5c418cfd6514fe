// Writes expectations as YAML that reads back the same in both dialects.
import type { Bounds } from "../model/expectation.ts";
import type { Template } from "../model/template.ts";
import { isMapping, type Expectation } from "../model/test-case.ts";
import { nameOf, writtenText } from "../references/syntax.ts";
import { resolvePlain } from "../yaml/scalars.ts";

const LONGEST_FLOW = 60;

/** What a parser may drop, refuse, or take for a line break or a space. */
const UNPRINTABLE = /[\p{Cc}\p{Cs}\p{Zl}\p{Zp}\ufeff\ufffe\uffff]/gu;

function quoted(text: string): string {
  const escape = (character: string): string => `\\u${character.charCodeAt(0).toString(16).padStart(4, "0")}`;
  return JSON.stringify(text).replace(UNPRINTABLE, escape);
}

export function printText(text: string, quote?: "'" | '"'): string {
  if (quote === "'" && text.search(UNPRINTABLE) === -1) return `'${text.replaceAll("'", "''")}'`;
  const plain =
    quote === undefined &&
    /^[\p{L}_/$][\p{L}\p{N} _./@+()$-]*$/u.test(text) &&
    !text.endsWith(" ") &&
    resolvePlain(text, "pyyaml") === text;
  return plain ? text : quoted(text);
}

function printNumber(value: number): string {
  if (Number.isNaN(value)) return ".nan";
  if (!Number.isFinite(value)) return value > 0 ? ".inf" : "-.inf";
  if (Number.isSafeInteger(value)) return String(value);
  // Without a point, PyYAML takes 1e+21 for text, and both dialects take 2^60 for a bigint.
  return String(value).replace(/^(-?\d+)(?=e|$)/, "$1.0");
}

function printMapping<T>(entries: [string, T][], print: (item: T) => string): string {
  return `{${entries.map(([key, item]) => `${printText(key)}: ${print(item)}`).join(", ")}}`;
}

function printBounds(kind: string, { min, max }: Bounds): string {
  if (kind === "length" && min === max) return String(min);
  return printMapping(
    Object.entries({ min, max }).filter(([, bound]) => bound !== undefined),
    printValue,
  );
}

function printValue(value: unknown): string {
  if (Array.isArray(value)) return `[${value.map(printValue).join(", ")}]`;
  if (isMapping(value)) return printMapping(Object.entries(value), printValue);
  if (typeof value === "string") return printText(value);
  if (value instanceof Uint8Array)
    return `!!binary "${btoa(Array.from(value, (byte) => String.fromCharCode(byte)).join(""))}"`;
  return typeof value === "number" ? printNumber(value) : String(value);
}

/** On one line. */
export function printFlow(expected: Expectation | Template): string {
  switch (expected.kind) {
    case "value":
      return printValue(expected.value);
    case "list":
      return `[${expected.items.map(printFlow).join(", ")}]`;
    case "mapping":
      return printMapping<Expectation | Template>(expected.entries, printFlow);
    case "any":
      return `!any ${expected.type ?? '""'}`;
    case "approx":
      return `!approx [${printNumber(expected.value)}, ${printNumber(expected.tolerance)}]`;
    case "regex":
      return `!regex ${expected.flags ? `[${quoted(expected.source)}, ${expected.flags}]` : quoted(expected.source)}`;
    case "contains":
    case "like":
    case "json":
      return `!${expected.kind} ${printFlow(expected.part)}`;
    case "allOf":
    case "anyOf":
    case "noneOf":
    case "every":
    case "unordered":
      return `!${expected.kind} [${expected.items.map(printFlow).join(", ")}]`;
    case "at":
      return `!at ${printMapping(expected.entries, printFlow)}`;
    case "save":
      return `!save ${printText(expected.name)}`;
    case "absent":
      return '!absent ""';
    case "range":
    case "length":
      return `!${expected.kind} ${printBounds(expected.kind, expected)}`;
    case "schema":
      return `!schema ${printValue(expected.schema)}`;
    case "ref": {
      const name = printText(nameOf(expected));
      return `!ref ${expected.fallback ? `[${name}, ${printFlow(expected.fallback)}]` : name}`;
    }
    case "fill":
      return `!fill ${quoted(writtenText(expected))}`;
    case "unfilled":
      return `!${expected.matcher} ${printFlow(expected.argument)}`;
    case "filled":
      return printFlow(expected.written);
    case "message":
      return printFlow(expected.part);
    case "blank":
      return "null";
  }
}

/** The lines of a `|` block, if the text is several lines and can be written so with no indicator but `-`. */
function literalBlock(text: string): string[] | undefined {
  const lines = text.replace(/\n$/, "").split("\n");
  const fits = (line: string): boolean => line.search(UNPRINTABLE) === -1 && !/\s$/.test(line);
  if (lines.length < 2 || /^\s/.test(text) || lines.at(-1) === "" || !lines.every(fits)) return undefined;
  return [text.endsWith("\n") ? "|" : "|-", ...lines];
}

const indented = (lines: string[]): string[] => lines.map((line) => line && `  ${line}`);

/** `head` follows the key or dash on its line. `body` goes under it, and is not indented yet. */
export interface Block {
  head: string;
  body: string[];
}

export function printEntry(key: string, item: Expectation, literals: boolean): string[] {
  const { head, body } = printBlock(item, literals);
  return [`${printText(key)}: ${head}`.trimEnd(), ...indented(body)];
}

export function printItem(item: Expectation, literals: boolean): string[] {
  const { head, body } = printBlock(item, literals);
  const [first, ...rest] = head ? [head, ...body] : body;
  return [`- ${first}`, ...indented(rest)];
}

/** Short values stay on the line, and others become block lists, mappings and, if `literals`, text. */
export function printBlock(expected: Expectation, literals: boolean): Block {
  if (expected.kind === "value" && typeof expected.value === "string" && literals) {
    const [head, ...body] = literalBlock(expected.value) ?? [];
    if (head) return { head, body };
  }
  const flow = printFlow(expected);
  if (flow.length > LONGEST_FLOW && expected.kind === "list") {
    return { head: "", body: expected.items.flatMap((item) => printItem(item, literals)) };
  }
  // A key of a block mapping may not pass 1,024 characters.
  if (
    flow.length > LONGEST_FLOW &&
    expected.kind === "mapping" &&
    expected.entries.every(([key]) => key.length < 150)
  ) {
    return { head: "", body: expected.entries.flatMap(([key, item]) => printEntry(key, item, literals)) };
  }
  return { head: flow, body: [] };
}
