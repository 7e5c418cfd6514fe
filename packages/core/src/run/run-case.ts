import { plainFailure } from "../model/result.ts";
import { copyData, type Data, type TestCase, type TestType } from "../model/test-case.ts";
import { explainUnmatched, matchTestType } from "../select/match-test-type.ts";
import { applyXfail, faulted, judgeReturned, judgeThrown, skipped, type Verdict } from "./verdict.ts";

/** What `runCase` passes to a handler. */
export interface CaseContext<Info = Data, Vars = Data> {
  /** The row, with its `title`. Each run gets its own copy. */
  testInfo: Info & { title: string };
  /** The test type's `variables`. */
  testTypeVars: Vars;
  signal: AbortSignal;
}

export interface RunCaseOptions {
  /** Passed on to the handler. */
  signal?: AbortSignal;
  /** More members for the handler's argument, such as a `config` or fixtures. */
  context?: Data;
}

export function caseData(
  { data, title }: Pick<TestCase, "data" | "title">,
  type: TestType,
): Omit<CaseContext, "signal"> {
  const testInfo = copyData(data);
  testInfo.title = title;
  return { testInfo: testInfo as CaseContext["testInfo"], testTypeVars: copyData(type.variables) };
}

/**
 * Runs one case through the handler that its type's `method` names, and never rejects.
 * Timeouts, retries and schemas are left to the caller.
 */
export async function runCase(
  testCase: TestCase,
  testTypes: readonly TestType[],
  handlers: Readonly<Record<string, (context: never) => unknown>>,
  options: RunCaseOptions = {},
): Promise<Verdict> {
  const { controls = {} } = testCase;
  if (controls.skip) return skipped(controls.skip);
  const type = matchTestType(testCase, testTypes);
  if (!type) return faulted("failed", plainFailure(explainUnmatched(testCase, testTypes)));
  const name = [type.method, type.method.split("#").at(-1)!].find((key) => Object.hasOwn(handlers, key));
  const handler = name === undefined ? undefined : handlers[name];
  if (typeof handler !== "function") {
    return faulted("error", plainFailure(`No handler "${type.method}" was given for the test type "${type.title}".`));
  }

  const context = {
    ...options.context,
    ...caseData(testCase, type),
    signal: options.signal ?? new AbortController().signal,
  };
  const verdict = await (async () => handler(context as never))()
    .then(
      (value) => judgeReturned(value, controls),
      (error: unknown) => judgeThrown(error, controls),
    )
    .catch((error: unknown) => judgeThrown(error, {}));
  return applyXfail(verdict, controls.xfail, false);
}
