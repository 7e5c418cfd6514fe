import { isDeepStrictEqual } from "node:util";
import { fail, signalOf } from "@yamlsuite/core/judging";
import { messageOf, showValue } from "@yamlsuite/core/text";
import { currentTest } from "../fixtures/current-test.ts";
import { noteExpected } from "./expected-errors.ts";

/** An error class, text or a pattern to find in the message, or properties that the error must have. */
export type ErrorPattern = (abstract new (...args: never[]) => unknown) | string | RegExp | Record<string, unknown>;

type Caught<Pattern> = Pattern extends abstract new (...args: never[]) => infer Instance ? Instance : Error;
/** A promise if the function returns one. */
type Like<Returned, Value> = unknown extends Returned
  ? Value
  : [Returned] extends [never]
    ? Value
    : Returned extends PromiseLike<unknown>
      ? Promise<Value>
      : Value;

const isThenable = (value: unknown): value is PromiseLike<unknown> =>
  typeof (value as PromiseLike<unknown> | undefined)?.then === "function";

/** A check that is still open when its test ends fails that test, since nobody would hear its answer. */
function mustBeAwaited<T>(name: string, check: Promise<T>): Promise<T> {
  const test = currentTest();
  const call = { name };
  if (test) (test.unawaited ??= new Set()).add(call);
  return check.finally(() => test?.unawaited?.delete(call));
}

function fits(pattern: ErrorPattern, error: unknown): boolean {
  if (typeof pattern === "function") return error instanceof pattern;
  const message = typeof error === "string" ? error : messageOf(error);
  if (typeof pattern === "string") return message.includes(pattern);
  if (pattern instanceof RegExp) return message.search(pattern) !== -1;
  return Object.entries(pattern).every(([key, wanted]) => {
    const actual = (error as Record<string, unknown> | null | undefined)?.[key];
    return wanted instanceof RegExp && typeof actual === "string"
      ? actual.search(wanted) !== -1
      : isDeepStrictEqual(actual, wanted);
  });
}

const describe = (pattern: ErrorPattern): string => (typeof pattern === "function" ? pattern.name : showValue(pattern));

/** Calls a function that must throw, and returns what it threw. Await it if the function is async. */
export function raises<Pattern extends ErrorPattern, Returned>(
  expected: Pattern,
  fn: () => Returned,
): Like<Returned, Caught<Pattern>>;
export function raises<Returned>(fn: () => Returned): Like<Returned, Error>;
export function raises(...args: [ErrorPattern, () => unknown] | [() => unknown]): unknown {
  const [expected, fn] = args.length === 1 ? [undefined, args[0]] : args;
  if (typeof fn !== "function")
    throw new TypeError("Write raises(ErrorClass, () => …): the function to call comes last.");
  if (args.length > 1 && (expected === undefined || expected === null))
    throw new TypeError(`raises was given ${expected} as the error to expect.`);
  const wanted = expected === undefined ? "an error" : describe(expected);
  const returned = (value: unknown): never =>
    fail(`The function did not throw: it returned ${showValue(value)}. Expected ${wanted}.`);
  function threw(error: unknown): unknown {
    if (signalOf(error)) throw error;
    if (expected === undefined || fits(expected, error)) return noteExpected(error);
    try {
      return fail(
        `The function threw the wrong error: ${error instanceof Error ? String(error) : showValue(error)}. Expected ${wanted}.`,
      );
    } catch (failure) {
      throw Object.assign(failure as Error, { cause: error });
    }
  }

  let value: unknown;
  try {
    value = fn();
  } catch (error) {
    return threw(error);
  }
  return isThenable(value) ? mustBeAwaited("raises", Promise.resolve(value).then(returned, threw)) : returned(value);
}

type Warning = Parameters<typeof process.emitWarning>;

function isDeprecation([warning, detail]: Warning): boolean {
  if (warning instanceof Error) return warning.name === "DeprecationWarning";
  return (typeof detail === "string" ? detail : detail?.type) === "DeprecationWarning";
}

/** Calls a function that must emit a `DeprecationWarning`, and returns its result. Await it if the function is async. */
export function deprecatedCall<Args extends unknown[], Result>(fn: (...args: Args) => Result, ...args: Args): Result {
  const { emitWarning } = process;
  let warned = false;
  process.emitWarning = ((...warning: Warning) => {
    if (isDeprecation(warning)) warned = true;
    else emitWarning(...warning);
  }) as typeof emitWarning;
  const restore = (): void => void (process.emitWarning = emitWarning);
  const check = <T>(result: T): T => (warned ? result : fail("The function did not emit a DeprecationWarning."));

  let result: Result | undefined;
  try {
    result = fn(...args);
  } finally {
    if (!isThenable(result)) restore();
  }
  return isThenable(result)
    ? (mustBeAwaited("deprecatedCall", Promise.resolve(result).finally(restore).then(check)) as Result)
    : check(result);
}
