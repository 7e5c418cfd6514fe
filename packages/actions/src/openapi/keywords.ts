// The keywords of a schema that hold no other schema, and what each must be. Any other keyword checks nothing.
import { compilePattern } from "@yamlsuite/core/schema";
import { didYouMean, messageOf } from "@yamlsuite/core/text";
import type { Part } from "./part.ts";

const TYPES = ["string", "number", "integer", "boolean", "object", "array", "null"];

function number(part: Part): number | bigint {
  const { scalar } = part;
  if (typeof scalar === "bigint" || (typeof scalar === "number" && !Number.isNaN(scalar))) return scalar;
  throw part.mustBe("a number");
}

function count(part: Part): number {
  const value = Number(number(part));
  if (Number.isInteger(value) && value >= 0) return value;
  throw part.mustBe("a whole number");
}

function factor(part: Part): number | bigint {
  if (number(part) > 0) return number(part);
  throw part.mustBe("more than 0");
}

export function flag(part: Part): boolean {
  if (typeof part.scalar === "boolean") return part.scalar;
  throw part.mustBe("true or false");
}

function names(part: Part): string[] {
  if (!part.isList) throw part.mustBe("a list of names", "List the names beside properties, not inside a property.");
  return [...new Set(part.items().map((item) => item.text()))];
}

function types(part: Part): string[] {
  const written = (part.isList ? part.items() : [part]).map((item) => {
    // In YAML, a `null` without quotes is not the word, but it can mean nothing else here.
    const type = item.node.kind === "scalar" ? item.node.text : item.text();
    if (TYPES.includes(type)) return type;
    throw item.error(`"${type}" is not a type.`, didYouMean(type, TYPES) ?? `The types are ${TYPES.join(", ")}.`);
  });
  if (written.length === 0) throw part.error('"type" is an empty list.');
  return [...new Set(written)];
}

/** No engine reads a pattern whose brackets do not pair up. */
const UNPAIRED_BRACKET = /: (Unterminated group|Unterminated character class|Unmatched '\)')$/;

/** Why JavaScript cannot read a pattern that another engine may. Throws for one that is plainly a mistake. */
export function whyUnreadable(source: string, part: Part): string | undefined {
  try {
    compilePattern(source);
    return undefined;
  } catch (error) {
    const reason = messageOf(error);
    if (!UNPAIRED_BRACKET.test(reason)) return reason;
    throw part.error(`${reason}.`, "A pattern is a regular expression of JavaScript.");
  }
}

export const PLAIN_KEYWORDS = new Map<string, (part: Part) => unknown>([
  ["type", types],
  ["enum", (part) => part.items().map((item) => item.value())],
  ["const", (part) => part.value()],
  // No standard defines `url`, and Ajv's own refuses every loopback address.
  ["format", (part) => (part.scalar === "url" ? "uri" : part.text())],
  ["pattern", (part) => part.text()],
  ["minimum", number],
  ["maximum", number],
  ["exclusiveMinimum", number],
  ["exclusiveMaximum", number],
  ["multipleOf", factor],
  ["minLength", count],
  ["maxLength", count],
  ["minItems", count],
  ["maxItems", count],
  ["minContains", count],
  ["maxContains", count],
  ["minProperties", count],
  ["maxProperties", count],
  ["uniqueItems", flag],
  ["required", names],
  ["dependentRequired", (part) => Object.fromEntries([...part.entries()].map(([key, item]) => [key, names(item)]))],
]);
