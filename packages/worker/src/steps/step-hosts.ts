// Connects core's steps to this worker: its actions, its handlers, its fixtures and its clock.
import { Actions } from "@yamlsuite/actions";
import { DerivedStore } from "@yamlsuite/cache/internal";
import type { Definitions } from "@yamlsuite/core/definitions";
import { fail } from "@yamlsuite/core/judging";
import { copyData, type Data, type Failure, type Problem, type TestType } from "@yamlsuite/core/model";
import type { Masker } from "@yamlsuite/core/secrets";
import type { ResolvedSettings, StepHost } from "@yamlsuite/core/steps";
import { afterLimit, caseFolder } from "@yamlsuite/project/fixtures";
import { builtInOption } from "@yamlsuite/project/options";
import type { Job, WorkerSetup } from "@yamlsuite/project/protocol";
import { resolveStepSettings } from "@yamlsuite/project/step-settings";
import { clearTimeout, now } from "@yamlsuite/project/system";
import type { Environment } from "@yamlsuite/project/workspace";
import type { Attempt } from "../attempts/attempt.ts";
import type { Context } from "../attempts/context.ts";
import type { UncheckedReturns } from "../attempts/unchecked-return.ts";
import { PluginCalls } from "./plugin-calls.ts";

export interface HostTools {
  environment: Environment;
  setup: WorkerSetup;
  /** In the order of the test types. */
  handlers: ((context: object) => unknown)[];
  masker: Masker;
  unchecked: UncheckedReturns;
  onOperation(name: string): void;
  onDefinition(job: Job, definition: string | undefined): void;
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
  readonly definitions: Definitions;
  readonly tools: HostTools;
  readonly #plugins: PluginCalls;
  readonly #settings: ResolvedSettings;
  readonly #rowChecks = new Map<TestType, (data: Data) => Failure | undefined>();

  constructor(tools: HostTools) {
    const { environment, setup } = tools;
    this.tools = tools;
    this.actions = createActions(tools);
    this.#plugins = new PluginCalls(environment, tools.onDefinition);
    this.definitions = this.#plugins.definitions;
    this.#settings = resolveStepSettings(environment.config, setup.settings, setup.ports, this.definitions);
  }

  forAttempt(attempt: Attempt, context: Context, listener: StepListener): StepHost {
    const { environment, setup, unchecked } = this.tools;
    const { masker, credentials } = listener;
    const { config, root } = environment;
    const { job } = attempt;
    // A project may have a `tmpPath` of its own, which its handlers then share with the commands.
    const folder = (): string =>
      typeof context.tmpPath === "string" ? context.tmpPath : caseFolder(config, attempt, job.name);
    const { definitions } = this;
    const holdsSecret = (text: string): boolean => masker.text(text) !== text;
    const performBuiltIn = this.actions.forAttempt(folder, { holdsSecret, authSchemes: definitions.authSchemes });
    return {
      testTypes: setup.testTypes,
      definitions,
      vars: this.#settings.vars,
      http: this.#settings.http,
      masker,
      credentials,
      addSecrets: listener.addSecrets,
      showSecrets: builtInOption(config, "--show-secrets"),
      audits: attempt.observed !== undefined,
      keepExchanges: setup.keepsExchanges,
      mayUpdate: attempt.mayUpdate,
      onUnchecked: (value) => unchecked.check(job, value),
      waitingFor: () => attempt.waitingFor,
      now: () => now() / 1000,
      sleep,
      perform: (action, signal, mayThrow) => {
        this.#plugins.leave();
        const outcome = this.#plugins.perform(action, context, signal, mayThrow) ?? performBuiltIn(action, signal);
        if (!(outcome instanceof Promise)) return outcome;
        listener.underWay.add(outcome);
        return outcome.finally(() => listener.underWay.delete(outcome));
      },
      callHandler: (type, testInfo, signal) => {
        this.#plugins.leave();
        return this.#callHandler(type, { ...context, testInfo, signal });
      },
      lookUp(name) {
        if (name === "$tmp") return { value: folder() };
        if (name === "$root") return { value: root };
        return listener.fixtures.includes(name) ? { value: context[name] } : undefined;
      },
      onStep: listener.onStep,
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
