import { inspect } from "node:util";
import type { DataPath, Expectation } from "../model/test-case.ts";
import { showValue } from "../text/wording.ts";
import { withStateShown } from "./instances.ts";
import { printFlow } from "./print.ts";

const printedAs = (text: string): object => ({ [inspect.custom]: () => text });

/** A stand-in that prints the way the expectation was written. */
export function toPrintable(expected: Expectation): unknown {
  switch (expected.kind) {
    case "value":
      return expected.value;
    case "list":
      return expected.items.map(toPrintable);
    case "mapping":
      return Object.fromEntries(expected.entries.map(([key, item]) => [key, toPrintable(item)]));
    case "any":
      return printedAs(`!any ${expected.type ?? ""}`.trim());
    case "approx":
      return printedAs(`!approx ${expected.value} (± ${Number(expected.tolerance.toPrecision(3))})`);
    case "regex":
      return printedAs(`!regex /${expected.source}/${expected.flags}`);
    case "contains":
    case "like":
    case "json":
      return printedAs(`!${expected.kind} ${describeExpectation(expected.part)}`);
    case "allOf":
    case "anyOf":
    case "noneOf":
    case "every":
    case "unordered":
      return printedAs(`!${expected.kind} ${describeExpectation({ kind: "list", items: expected.items })}`);
    case "at":
      return printedAs(`!at ${describeExpectation({ kind: "mapping", entries: expected.entries })}`);
    case "schema":
      return printedAs(`!schema ${showValue(expected.schema)}`);
    case "filled":
    case "message":
      return toPrintable(expected.part);
    case "save":
    case "absent":
    case "range":
    case "length":
    case "ref":
    case "fill":
    case "unfilled":
      return printedAs(printFlow(expected).replace(/ ""$/, ""));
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
