import { plainFailure, type Failure } from "../model/result.ts";
import type { Expectation } from "../model/test-case.ts";
import { describeError } from "../failure/describe-error.ts";
import { diffOf } from "../failure/diff-of.ts";
import type { Mismatch } from "../matchers/definition.ts";
import { withStateShown } from "../values/instances.ts";
import { compare } from "./compare.ts";
import { describeExpectation, describePath, describeValue } from "./describe.ts";
import { diffSides } from "./diff-sides.ts";
import { aboutError, isAboutMessage, takesAnyError } from "./throws.ts";

const MOST_LISTED = 10;

/** One line for each. `whole` is what to call the value itself. */
function listed(mismatches: Mismatch[], whole: string): string {
  const lines = mismatches
    .slice(0, MOST_LISTED)
    .map(({ path, problem }) => `${describePath(path) || whole} ${problem()}`);
  if (mismatches.length > MOST_LISTED) lines.push("and more");
  return lines.join("\n  ");
}

export function checkReturned(expected: Expectation, actual: unknown): Failure | undefined {
  if (expected.kind === "blank") {
    const message = `$expect is empty, and the handler returned ${describeValue(actual)}. Run with --update to write that in.`;
    return { ...plainFailure(message), path: ["$expect"] };
  }
  const { mismatches } = compare(expected, actual, MOST_LISTED + 1);
  if (mismatches.length === 0) return undefined;
  const [wanted, got] = diffSides(expected, actual);
  return {
    ...plainFailure(`$expect: ${listed(mismatches, "the result")}`),
    path: ["$expect", ...mismatches[0]!.path],
    diff: diffOf(withStateShown(wanted), withStateShown(got)),
  };
}

export function didNotThrow(expected: Expectation, returned: unknown): Failure {
  const message = `$throws: the handler did not throw; it returned ${describeValue(returned)}. Expected ${describeExpectation(expected)}`;
  return { ...plainFailure(message), path: ["$throws"] };
}

export function checkThrown(expected: Expectation, error: unknown): Failure | undefined {
  if (takesAnyError(expected)) return undefined;
  const { mismatches } = compare(aboutError(expected), error, MOST_LISTED + 1);
  if (mismatches.length === 0) return undefined;
  const whole = isAboutMessage(expected) ? "message" : "value";
  return {
    ...plainFailure(`$throws: the handler threw the wrong error: its ${listed(mismatches, whole)}`),
    path: ["$throws", ...mismatches[0]!.path],
    related: [{ label: "Thrown", failure: describeError(error) }],
  };
}
