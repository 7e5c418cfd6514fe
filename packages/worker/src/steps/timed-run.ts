// A `ScenarioRun` under this worker's time limits.
import { faulted, type Verdict } from "@yamlsuite/core/judging";
import { plainFailure } from "@yamlsuite/core/model";
import { Masker } from "@yamlsuite/core/secrets";
import { ScenarioRun, type StepHost, type StepsCase } from "@yamlsuite/core/steps";
import { afterLimit } from "@yamlsuite/project/fixtures";
import { timedOut } from "@yamlsuite/project/protocol";
import { clearTimeout } from "@yamlsuite/project/system";
import type { Attempt } from "../attempts/attempt.ts";
import type { Context } from "../attempts/context.ts";
import type { StepHosts } from "./step-hosts.ts";

interface RunOptions {
  attempt: Attempt;
  context: Context;
  /** The fixtures that its references name. */
  fixtures: readonly string[];
  /** What the `$setup` of its document has saved. */
  setup?: { saved: ReadonlyMap<string, unknown>; masker: Masker };
  credentials?: StepHost["credentials"];
  /** Told of the saved values that have become secrets. */
  onSecrets(secrets: string[]): void;
  onStep?(position: number): void;
}

export class TimedRun {
  readonly run: ScenarioRun;
  readonly masker: Masker;
  readonly #hasCleanUp: boolean;
  /** Actions that have not ended. One that was aborted is still ending its processes. */
  readonly #underWay = new Set<Promise<unknown>>();
  #onCleanUpStep: (() => void) | undefined;

  constructor(hosts: StepHosts, testCase: StepsCase, options: RunOptions) {
    const { attempt, context, fixtures, setup, credentials, onStep, onSecrets } = options;
    this.masker = new Masker([], setup?.masker ?? hosts.tools.masker);
    const scenario = testCase.scenario!;
    const host = hosts.forAttempt(attempt, context, {
      fixtures,
      credentials,
      masker: this.masker,
      addSecrets: (secrets) => {
        this.masker.add(secrets);
        onSecrets(secrets);
      },
      underWay: this.#underWay,
      onStep: (position) => {
        this.#onCleanUpStep?.();
        onStep?.(position);
      },
    });
    this.run = new ScenarioRun(testCase, host, setup?.saved);
    this.#hasCleanUp = scenario.finally !== undefined;
  }

  get needsCleanUp(): boolean {
    return this.#hasCleanUp || this.#underWay.size > 0;
  }

  /** Runs `$finally` or `$teardown`, each step within its own limit. `announce` comes before each. */
  async cleanUp(seconds: number, announce: (label: string) => void): Promise<Verdict[]> {
    let faults: Verdict[] | undefined;
    do {
      if (this.#underWay.size > 0) {
        announce("the end of an interrupted step");
        await Promise.all(this.#underWay);
      }
      faults = this.#hasCleanUp ? await this.#cleanUpUntilLate(seconds, announce) : [];
    } while (!faults);
    return faults;
  }

  /** Gives nothing if a step had to be interrupted. The next call goes on after that step. */
  #cleanUpUntilLate(seconds: number, announce: (label: string) => void): Promise<Verdict[] | undefined> {
    const controller = new AbortController();
    let timer: NodeJS.Timeout | undefined;
    return new Promise((resolve) => {
      const expire = (): void => {
        this.run.interrupt(faulted("error", plainFailure(timedOut(seconds))));
        controller.abort(new Error(timedOut(seconds)));
        resolve(undefined);
      };
      this.#onCleanUpStep = () => {
        announce("a clean-up step");
        clearTimeout(timer);
        timer = afterLimit(seconds, expire);
      };
      void this.run.cleanUp(controller.signal).then((faults) => {
        clearTimeout(timer);
        resolve(faults);
      });
    });
  }
}
