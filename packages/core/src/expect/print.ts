// Writes expectations as YAML that reads back the same in both dialects.
import { definitionOf } from "../matchers/list.ts";
import type { Expectation, Matcher } from "../model/expectation.ts";
import type { Template } from "../model/template.ts";
import { nameOf, writtenText } from "../references/syntax.ts";
import { UNPRINTABLE, asFloat, printMapping, printText, printValue, quoted } from "../values/print-value.ts";

const LONGEST_FLOW = 60;

function printMatcher(matcher: Matcher): string {
  const { tag, inner, argument } = matcher;
  if (inner) return `!${tag} ${printFlow(inner)}`;
  return `!${tag} ${printValue(definitionOf(matcher).written?.(argument) ?? argument)}`;
}

/** On one line. */
export function printFlow(expected: Expectation | Template): string {
  switch (expected.kind) {
    case "value":
      return "digits" in expected && expected.digits ? asFloat(expected.digits) : printValue(expected.value);
    case "number":
      return asFloat(expected.digits);
    case "list":
      return `[${expected.items.map(printFlow).join(", ")}]`;
    case "mapping":
      return printMapping<Expectation | Template>(expected.entries, printFlow);
    case "matcher":
      return printMatcher(expected);
    case "ref": {
      const name = printText(nameOf(expected));
      return `!ref ${expected.fallback ? `[${name}, ${printFlow(expected.fallback)}]` : name}`;
    }
    case "fill":
      return `!fill ${quoted(writtenText(expected))}`;
    case "tag":
    case "unfilled":
      return `!${expected.tag} ${printFlow(expected.argument)}`;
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
