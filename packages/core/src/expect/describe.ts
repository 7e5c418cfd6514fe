import { inspect } from "node:util";
import { definitionOf } from "../matchers/list.ts";
import type { Matcher } from "../model/expectation.ts";
import type { DataPath, Expectation } from "../model/test-case.ts";
import { showValue } from "../text/wording.ts";
import { withStateShown } from "../values/instances.ts";
import { printFlow } from "./print.ts";

const printedAs = (text: string): object => ({ [inspect.custom]: () => text });

function describeMatcher(matcher: Matcher): string {
  if (matcher.inner) return `!${matcher.tag} ${describeExpectation(matcher.inner)}`;
  return definitionOf(matcher).describe?.(matcher.argument) ?? printFlow(matcher);
}

/** A stand-in that prints the way the expectation was written. */
export function toPrintable(expected: Expectation): unknown {
  switch (expected.kind) {
    case "value":
      return expected.digits === undefined ? expected.value : printedAs(expected.digits);
    case "list":
      return expected.items.map(toPrintable);
    case "mapping":
      return Object.fromEntries(expected.entries.map(([key, item]) => [key, toPrintable(item)]));
    case "matcher":
      return printedAs(describeMatcher(expected));
    case "filled":
    case "message":
      return toPrintable(expected.part);
    case "ref":
    case "fill":
    case "tag":
    case "unfilled":
      return printedAs(printFlow(expected));
    case "blank":
      return printedAs("(empty)");
  }
}

export function describeExpectation(expected: Expectation): string {
  return showValue(toPrintable(expected));
}

/** An actual value on one line, as it was compared. */
export function describeValue(actual: unknown): string {
  return showValue(withStateShown(actual));
}

/** A path as JavaScript would write it: `items[2].price`. */
export function describePath(path: DataPath): string {
  const step = (key: string | number): string =>
    typeof key === "string" && /^[\p{L}_$][\p{L}\d_$]*$/u.test(key) ? `.${key}` : `[${JSON.stringify(key)}]`;
  return path.map(step).join("").replace(/^\./, "");
}
