import { plainFailure, type Diff, type Failure, type StackFrame } from "../model/result.ts";
import { masked } from "../text/masking.ts";
import { cutMiddle, showValue } from "../text/wording.ts";
import { diffOf } from "./diff-of.ts";
import { explanationOf } from "./explanation.ts";

const LONGEST_MESSAGE = 10_000;
const MOST_RELATED = 10;

interface ErrorLike {
  name?: unknown;
  message: unknown;
  stack?: unknown;
  cause?: unknown;
  errors?: unknown;
  expected?: unknown;
  actual?: unknown;
  operator?: unknown;
  showDiff?: unknown;
  generatedMessage?: unknown;
  /** Where Jest's `expect` keeps both sides. */
  matcherResult?: Partial<ErrorLike> & { pass?: boolean };
}

const USUAL_KEYS = new Set(["name", "message", "stack", "cause", "errors"]);

function isErrorLike(value: unknown): value is ErrorLike {
  return typeof value === "object" && value !== null && "message" in value && "stack" in value;
}

function framesOf({ stack, message }: ErrorLike): StackFrame[] {
  if (typeof stack !== "string") return [];
  // The message may quote another stack trace.
  const quoted = typeof message === "string" && message.includes("\n") ? stack.indexOf(message) : -1;
  const lines = stack.slice(quoted === -1 ? 0 : quoted + (message as string).length).split("\n");
  return lines.flatMap((text) => {
    const match = /^\s+at (?:async )?(?:(.+?) \((.+):(\d+):\d+\)|(.+):(\d+):\d+)$/.exec(text.slice(0, 2000));
    if (!match) return [];
    const [, name, file = match[4]!, line = match[5]] = match;
    return { file, line: Number(line), ...(name && { name }) };
  });
}

function comparisonOf(error: ErrorLike): Diff | undefined {
  const sides = error.matcherResult ?? error;
  if (!("expected" in sides && "actual" in sides) || error.showDiff === false) return undefined;
  // These have both fields, but do not say that the two should be equal.
  if (/^(not|match|doesNot|throws|rejects|fail|ifError)/.test(String(error.operator))) return undefined;
  if (error.operator === "==" && error.expected === true) return undefined;
  const diff = diffOf(sides.expected, sides.actual);
  const repeatsDiff = error.generatedMessage === true || error.matcherResult !== undefined;
  if (diff && repeatsDiff) diff.heading = cutMiddle(masked(String(error.message)).split("\n", 1)[0]!, 200);
  return diff;
}

/** Fields such as `code` and `status`, which often say more than the message. */
function detailsOf(error: ErrorLike): string {
  if ("expected" in error || "matcherResult" in error || error.name === "AssertionError") return "";
  const details = Object.entries(error).filter(([key]) => !USUAL_KEYS.has(key));
  return details.length > 0 ? `\n${showValue(Object.fromEntries(details))}` : "";
}

function describe(error: unknown, seen: Set<unknown>): Failure {
  if (!isErrorLike(error)) return plainFailure(`Thrown value, not an Error: ${showValue(error)}`);
  seen.add(error);
  const message =
    explanationOf(error) ?? (typeof error.message === "string" ? error.message : showValue(error.message));
  const className = error.constructor?.name;
  const failure: Failure = {
    name: error.name === "Error" && className && className !== "Object" ? className : String(error.name ?? "Error"),
    message: cutMiddle(message, LONGEST_MESSAGE) + detailsOf(error),
    frames: framesOf(error),
  };
  const diff = comparisonOf(error);
  if (diff) failure.diff = diff;

  const links: [string, unknown][] = Array.isArray(error.errors)
    ? error.errors.map((inner) => ["Includes", inner])
    : [];
  if (error.cause !== undefined) links.unshift(["Caused by", error.cause]);
  for (const [label, inner] of links.slice(0, MOST_RELATED)) {
    if (seen.has(inner) || seen.size > MOST_RELATED) continue;
    const related = isErrorLike(inner) ? describe(inner, seen) : plainFailure(showValue(inner));
    (failure.related ??= []).push({ label, failure: related });
  }
  return failure;
}

/** Turns any thrown value into plain data. Never throws, whatever the value's getters do. */
export function describeError(error: unknown): Failure {
  try {
    return describe(error, new Set());
  } catch {
    return plainFailure("A value was thrown that throws when it is read.");
  }
}
