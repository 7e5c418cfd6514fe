import { plainFailure, type Failure } from "../model/result.ts";
import type { Expectation } from "../model/test-case.ts";
import { describeError } from "../failure/describe-error.ts";
import { diffOf } from "../failure/diff-of.ts";
import { compare, holds } from "./compare.ts";
import { describeExpectation, describePath, describeValue, toPrintable } from "./describe.ts";
import { isRecord, stateOf, withStateShown } from "./instances.ts";

/** The expected side of a diff. Where a matcher holds it shows the actual value, so that only real faults differ. */
function expectedSide(expected: Expectation, value: unknown): unknown {
  if (holds(expected, value)) return value;
  const actual = stateOf(value);
  if (expected.kind === "list" && Array.isArray(actual)) {
    return expected.items.map((item, at) => expectedSide(item, actual[at]));
  }
  const part = expected.kind === "contains" ? expected.part : expected;
  if (part.kind !== "mapping" || !isRecord(actual)) return toPrintable(expected);
  const entries = part.entries.map(([key, item]) => [key, expectedSide(item, actual[key])]);
  return { ...(expected.kind === "contains" && actual), ...Object.fromEntries(entries) };
}

export function checkReturned(expected: Expectation, actual: unknown): Failure | undefined {
  if (expected.kind === "blank") {
    const message = `$expect is empty, and the handler returned ${describeValue(actual)}. Run with --update to write that in.`;
    return { ...plainFailure(message), path: ["$expect"] };
  }
  const mismatch = compare(expected, actual);
  if (!mismatch) return undefined;
  return {
    ...plainFailure(`$expect: ${describePath(mismatch.path) || "the result"} ${mismatch.problem}`),
    path: ["$expect", ...mismatch.path],
    diff: diffOf(withStateShown(expectedSide(expected, actual)), withStateShown(actual)),
  };
}

export function didNotThrow(expected: Expectation, returned: unknown): Failure {
  const message = `$throws: the handler did not throw; it returned ${describeValue(returned)}. Expected ${describeExpectation(expected)}`;
  return { ...plainFailure(message), path: ["$throws"] };
}

export function checkThrown(expected: Expectation, error: unknown): Failure | undefined {
  if (expected.kind === "any" && expected.type === undefined) return undefined;
  const onProperties = expected.kind === "any" || (expected.kind === "contains" && expected.part.kind === "mapping");
  const message = (error as { message?: unknown } | null | undefined)?.message ?? error;
  const mismatch = compare(expected, onProperties ? error : message);
  if (!mismatch) return undefined;
  const subject = describePath(mismatch.path) || (onProperties ? "value" : "message");
  return {
    ...plainFailure(`$throws: the handler threw the wrong error: its ${subject} ${mismatch.problem}`),
    path: ["$throws", ...mismatch.path],
    related: [{ label: "Thrown", failure: describeError(error) }],
  };
}
