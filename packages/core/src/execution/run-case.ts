import { plainFailure } from "../model/result.ts";
import { allSteps, type Step } from "../model/scenario.ts";
import { copyData, type Data, type TestCase, type TestType } from "../model/test-case.ts";
import { BUILT_IN_DEFINITIONS } from "../plugins/definitions.ts";
import { Masker } from "../secrets/masker.ts";
import { explainUnmatched, matchTestType } from "../select/match-test-type.ts";
import { Planner, setupCase, type StepsCase } from "../steps/planner.ts";
import { caseData } from "./case-data.ts";
import { ScenarioRun } from "./scenario-run.ts";
import { judgeCall, type Called } from "./judge-call.ts";
import type { StepHost } from "./step-host.ts";
import { PASSED, applyXfail, faulted, judgeThrown, skipped, withLateFault, type Verdict } from "./verdict.ts";

export interface RunCaseOptions {
  /** Passed on to the handler. */
  signal?: AbortSignal;
  /** More members for the handler's argument, such as a `config` or fixtures. References can name them. */
  context?: Data;
}

type Handlers = Readonly<Record<string, (context: never) => unknown>>;

function handlerOf({ method }: TestType, handlers: Handlers): Handlers[string] | undefined {
  const name = [method, method.split("#").at(-1)!].find((key) => Object.hasOwn(handlers, key));
  const handler = name === undefined ? undefined : handlers[name];
  return typeof handler === "function" ? handler : undefined;
}

function noHandler({ method, title }: TestType): Verdict {
  return faulted("error", plainFailure(`No handler "${method}" was given for the test type "${title}".`));
}

function sleep(seconds: number, signal: AbortSignal): Promise<void> {
  return new Promise((resolve) => {
    const wake = (): void => {
      clearTimeout(timer);
      signal.removeEventListener("abort", wake);
      resolve();
    };
    // oxlint-disable-next-line no-restricted-globals -- `$until` has to wait, and a caller of `runCase` passes no clock.
    const timer = setTimeout(wake, seconds * 1000);
    signal.addEventListener("abort", wake);
  });
}

function hostOf(testTypes: readonly TestType[], handlers: Handlers, context: Data, masker: Masker): StepHost {
  return {
    testTypes,
    definitions: BUILT_IN_DEFINITIONS,
    masker,
    addSecrets: (secrets) => masker.add(secrets),
    perform: () => Promise.reject(new Error("runCase cannot run an action.")),
    callHandler: (type, testInfo, signal) =>
      handlerOf(type, handlers)!({ ...context, testInfo, testTypeVars: copyData(type.variables), signal } as never),
    lookUp: (name) => (Object.hasOwn(context, name) ? { value: context[name] } : undefined),
    now: () => performance.now() / 1000,
    sleep,
  };
}

/** Why the steps cannot run here, if they cannot. */
async function refusalOf(
  parts: StepsCase[],
  testTypes: readonly TestType[],
  handlers: Handlers,
  context: Data,
): Promise<Verdict | undefined> {
  const action = parts.flatMap(({ scenario }) => allSteps(scenario!)).find((step) => step.action);
  if (action) {
    const message = `runCase cannot run the $${action.kind} at ${action.at.file}:${action.at.line}: it runs only steps that go to handlers. Use the yamlsuite command.`;
    return faulted("error", plainFailure(message));
  }
  const planner = new Planner({ testTypes, definitions: BUILT_IN_DEFINITIONS, fixtures: Object.keys(context) });
  await planner.prepare(parts);
  for (const { failure, types } of parts.map((part) => planner.plan(part))) {
    if (failure) return faulted("error", failure);
    const unserved = types.map((at) => testTypes[at]!).find((type) => !handlerOf(type, handlers));
    if (unserved) return noHandler(unserved);
  }
  return undefined;
}

/** With no life longer than the case's, its document's `$setup` and `$teardown` run around it alone. */
async function runSteps(
  testCase: TestCase,
  testTypes: readonly TestType[],
  handlers: Handlers,
  { context = {}, signal = new AbortController().signal }: RunCaseOptions,
): Promise<Verdict> {
  const { file, line, setup, controls = {} } = testCase;
  const row: Step = {
    kind: "row",
    expect: controls.expect,
    throws: controls.throws,
    at: { file, line, column: 1 },
    path: [],
  };
  const parts: StepsCase[] = [{ ...testCase, scenario: testCase.scenario ?? { steps: [row] } }];
  if (setup) parts.unshift(setupCase(file, setup));
  const refusal = await refusalOf(parts, testTypes, handlers, context);
  const masker = new Masker(testCase.secrets);
  if (refusal) return masker.record(refusal);

  const host = hostOf(testTypes, handlers, context, masker);
  const runs: ScenarioRun[] = [];
  let verdict = PASSED;
  for (const part of parts) {
    if (verdict.outcome !== "passed") break;
    runs.unshift(new ScenarioRun(part, host, runs[0]?.saved));
    verdict = await runs[0]!.run(signal);
  }
  verdict = applyXfail(verdict, controls.xfail, false);
  for (const run of runs) verdict = (await run.cleanUp(new AbortController().signal)).reduce(withLateFault, verdict);
  return verdict;
}

/**
 * Runs one case through the handler that its type's `method` names, or its steps through theirs, and never rejects.
 * A case with an action, such as `$http`, is an error. Timeouts, retries and a type's `schema` are left to the caller.
 */
export async function runCase(
  testCase: TestCase,
  testTypes: readonly TestType[],
  handlers: Readonly<Record<string, (context: never) => unknown>>,
  options: RunCaseOptions = {},
): Promise<Verdict> {
  const { controls = {}, scenario, setup, secrets } = testCase;
  if (controls.skip) return skipped(controls.skip);
  const type = matchTestType(testCase, testTypes);
  if (!type && !scenario?.type) return faulted("failed", plainFailure(explainUnmatched(testCase, testTypes)));
  if (!type || scenario || setup || secrets) return runSteps(testCase, testTypes, handlers, options);
  const handler = handlerOf(type, handlers);
  if (!handler) return noHandler(type);

  const context = {
    ...options.context,
    ...caseData(testCase, type),
    signal: options.signal ?? new AbortController().signal,
  };
  const verdict = await (async () => handler(context as never))()
    .then(
      (value): Called => ({ kind: "result", value }),
      (error: unknown): Called => ({ kind: "thrown", error }),
    )
    .then((called) => judgeCall(called, controls, {}).verdict)
    .catch((error: unknown) => judgeThrown(error, {}));
  return applyXfail(verdict, controls.xfail, false);
}
