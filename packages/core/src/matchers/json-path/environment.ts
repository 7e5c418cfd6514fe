// json-p3, corrected where it departs from RFC 9535. test/json-path.test.ts shows each fault.
import { JSONPathEnvironment, JSONPathNodeList, JSONPathQuery, jsonpath, type Token } from "json-p3";
import { BadValue } from "../../model/bad-value.ts";

const { Length, Match, Search } = jsonpath.functions;
const { FilterExpressionLiteral, StringLiteral } = jsonpath.expressions;

type Arguments = Parameters<JSONPathEnvironment["checkWellTypedness"]>[1];

export const DEEPEST = 1000;

/** The library turns a number or `null` into text first, and does not anchor a pattern that has a `^` or a `$`. */
class WholeMatch extends Match {
  override call(text: string, pattern: string): boolean {
    return typeof text === "string" && isPattern(pattern) && super.call(text, `(${pattern})`);
  }
}

class TextSearch extends Search {
  override call(text: string, pattern: string): boolean {
    return typeof text === "string" && super.call(text, pattern);
  }
}

/** The library counts UTF-16 units. */
class CodePointLength extends Length {
  override call(value: unknown): ReturnType<InstanceType<typeof Length>["call"]> {
    return super.call(typeof value === "string" ? Array.from(value) : value);
  }
}

const strictSearch = new Search({ throwErrors: true });

function isPattern(pattern: unknown): boolean {
  try {
    strictSearch.call("", pattern as string);
    return true;
  } catch {
    return false;
  }
}

class CorrectedEnvironment extends JSONPathEnvironment {
  protected override setupFilterFunctions(): void {
    super.setupFilterFunctions();
    this.functionRegister.set("match", new WholeMatch());
    this.functionRegister.set("search", new TextSearch());
    this.functionRegister.set("length", new CodePointLength());
  }

  /** The RFC lets a bad pattern match nothing, and a filter that finds nothing is often what a test expects. */
  override checkWellTypedness(token: Token, args: Arguments): Arguments {
    const pattern = token.value === "match" || token.value === "search" ? args[1] : undefined;
    if (pattern instanceof FilterExpressionLiteral && !(pattern instanceof StringLiteral && isPattern(pattern.value))) {
      const hint = "Write [0-9] for \\d, and spell out \\w and \\s likewise. For look-arounds and flags, use !regex.";
      throw new BadValue(`${pattern} is not a pattern of RFC 9485`, hint);
    }
    return super.checkWellTypedness(token, args);
  }
}

const environment = new CorrectedEnvironment({ maxRecursionDepth: DEEPEST + 2 });

/** The library's own `query` passes all matches as the arguments of one call, which fails for a long list. */
function useLazyQueries(part: unknown): void {
  if (typeof part !== "object" || part === null || part === environment) return;
  for (const inner of Object.values(part)) useLazyQueries(inner);
  if (part instanceof JSONPathQuery) part.query = (value) => new JSONPathNodeList([...part.lazyQuery(value)]);
}

/** A quoted text, which is passed over, or a number. */
const LITERAL = /"(?:[^"\\]|\\.)*"|'(?:[^'\\]|\\.)*'|(?<![\w.])-?\d[\d.eE+-]*/g;
const NUMBER = /^-?(?:0|[1-9]\d*)(?:\.\d+)?(?:e[-+]?\d+)?$/i;

export function mapNumbers(query: string, change: (literal: string) => string): string {
  return query.replace(LITERAL, (literal) => (NUMBER.test(literal) ? change(literal) : literal));
}

/** The library refuses a number that starts with a zero, as 0.5 does. */
function withoutLeadingZero(literal: string): string {
  if (!/^0./.test(literal)) return literal;
  return Number(literal) === 0 ? "-0.0" : Number(literal).toExponential();
}

/** Throws for a query that is not valid. */
export function compile(query: string): JSONPathQuery {
  const compiled = environment.compile(mapNumbers(query, withoutLeadingZero));
  useLazyQueries(compiled);
  return compiled;
}
