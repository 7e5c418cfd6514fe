// Connects core's steps to this worker: its actions, its handlers, its fixtures and its clock.
import { Actions } from "@yamlsuite/actions";
import { DerivedStore } from "@yamlsuite/cache/internal";
import {
  copyData,
  fail,
  type ActionOutcome,
  type Data,
  type Failure,
  type Masker,
  type Problem,
  type ResolvedSettings,
  type Step,
  type StepHost,
  type TestType,
} from "@yamlsuite/core/internal";
import { afterLimit, caseFolder } from "@yamlsuite/project/fixtures";
import { builtInOption } from "@yamlsuite/project/options";
import type { WorkerSetup } from "@yamlsuite/project/protocol";
import { resolveStepSettings } from "@yamlsuite/project/step-settings";
import { clearTimeout, now } from "@yamlsuite/project/system";
import type { Environment } from "@yamlsuite/project/workspace";
import type { Attempt } from "../attempts/attempt.ts";
import type { Context } from "../attempts/context.ts";
import type { UncheckedReturns } from "../attempts/unchecked-return.ts";

export interface HostTools {
  environment: Environment;
  setup: WorkerSetup;
  /** In the order of the test types. */
  handlers: ((context: object) => unknown)[];
  masker: Masker;
  unchecked: UncheckedReturns;
  onOperation(name: string): void;
  report(problem: Problem): void;
}

function sleep(seconds: number, signal: AbortSignal): Promise<void> {
  return new Promise((resolve) => {
    function wake(): void {
      clearTimeout(timer);
      signal.removeEventListener("abort", wake);
      resolve();
    }
    // A limit of 0 would be no limit.
    const timer = afterLimit(Math.max(seconds, 0.001), wake);
    signal.addEventListener("abort", wake);
  });
}

function createActions({ environment, setup: { usedFilesLog }, masker, onOperation, report }: HostTools): Actions {
  const { root, loader, cache, runtime } = environment;
  return new Actions({
    root,
    launchNode: () => loader.programLaunch({ usedFilesLog }),
    onFile: (path) => loader.onFile(path, false),
    onOperation,
    warn: (warning) => report({ ...warning, severity: "warning" }),
    holdsSecret: (text) => masker.text(text) !== text,
    derivedStore: (area) => new DerivedStore(cache.folder, area, runtime.build),
    findModule: (specifier, importer) => loader.find(specifier, importer),
    importModule: (path) => loader.import(path),
  });
}

/** What the hosts of all attempts share. */
export class StepHosts {
  readonly actions: Actions;
  readonly tools: HostTools;
  readonly #settings: ResolvedSettings;
  readonly #rowChecks = new Map<TestType, (data: Data) => Failure | undefined>();

  constructor(tools: HostTools) {
    const { environment, setup } = tools;
    this.tools = tools;
    this.actions = createActions(tools);
    this.#settings = resolveStepSettings(environment.config, setup.settings, setup.ports);
  }

  forAttempt(attempt: Attempt, context: Context, first: Step | undefined, listener: StepListener): StepHost {
    const { environment, setup, unchecked } = this.tools;
    const { masker, credentials } = listener;
    const { config, root } = environment;
    const { job } = attempt;
    // A project may have a `tmpPath` of its own, which its handlers then share with the commands.
    const folder = (): string =>
      typeof context.tmpPath === "string" ? context.tmpPath : caseFolder(config, attempt, job.name);
    const perform = this.actions.forAttempt(folder, (text) => masker.text(text) !== text);
    let current = first;
    const checked = <Value>(value: Value): Value => {
      if (value !== undefined && !current?.expect && !current?.throws) unchecked.check(job, value);
      return value;
    };
    return {
      testTypes: setup.testTypes,
      vars: this.#settings.vars,
      http: this.#settings.http,
      masker,
      credentials,
      addSecrets: listener.addSecrets,
      showSecrets: builtInOption(config, "--show-secrets"),
      keepExchanges: setup.keepsExchanges,
      update: config.getOption<boolean>("--update") && !job.xfail && attempt.isLast,
      now: () => now() / 1000,
      sleep,
      perform(action, signal) {
        const noted = (outcome: ActionOutcome): ActionOutcome => {
          if (action.kind === "call" && outcome.kind === "result") checked(outcome.value);
          return outcome;
        };
        const outcome = perform(action, signal);
        if (!(outcome instanceof Promise)) return noted(outcome);
        listener.underWay.add(outcome);
        return outcome.then((later) => {
          listener.underWay.delete(outcome);
          return noted(later);
        });
      },
      callHandler: async (type, testInfo, signal) =>
        checked(await this.#callHandler(type, { ...context, testInfo, signal })),
      lookUp(name) {
        if (name === "$tmp") return { value: folder() };
        if (name === "$root") return { value: root };
        return listener.fixtures.includes(name) ? { value: context[name] } : undefined;
      },
      onStep(position, step) {
        current = step;
        listener.onStep(position);
      },
    };
  }

  async #callHandler(type: TestType, context: { testInfo: Data; signal: AbortSignal }): Promise<unknown> {
    const { handlers, setup } = this.tools;
    if (type.schema) await this.#checkRow(type, context.testInfo);
    return handlers[setup.testTypes.indexOf(type)]!({ ...context, testTypeVars: copyData(type.variables) });
  }

  /** The controller checks the rows whose data is fixed. This data is known only now. */
  async #checkRow(type: TestType, { title: _title, ...data }: Data): Promise<void> {
    if (!this.#rowChecks.has(type)) {
      const { compileRowSchema } = await import("@yamlsuite/project/row-schema");
      this.#rowChecks.set(type, compileRowSchema(type, this.tools.setup.configFile!));
    }
    const failure = this.#rowChecks.get(type)!(data);
    if (failure) fail(failure.message);
  }
}

export interface StepListener {
  /** The fixtures that references may name. */
  fixtures: readonly string[];
  /** It knows the secrets that this attempt has saved, too. */
  masker: Masker;
  addSecrets(secrets: string[]): void;
  credentials: StepHost["credentials"];
  /** Holds each action from its start to its end. An action never rejects. */
  underWay: Set<Promise<unknown>>;
  onStep(position: number): void;
}
