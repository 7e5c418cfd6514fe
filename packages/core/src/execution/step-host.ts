import type { Action, ActionOutcome } from "../model/action.ts";
import type { Step } from "../model/scenario.ts";
import type { Data, TestType } from "../model/test-case.ts";
import type { Masker } from "../secrets/masker.ts";
import type { Credentials } from "../steps/credentials.ts";
import type { StepProject } from "../steps/step-project.ts";
import type { JudgingOptions } from "./judge-call.ts";

/** All that one attempt at a case needs from outside core. */
export interface StepHost extends StepProject, JudgingOptions {
  /** Carries out an action. `mayThrow` says that the step has a `$throws`. A `BadValue` makes the step an error. */
  perform(action: Action, signal: AbortSignal, mayThrow: boolean): ActionOutcome | Promise<ActionOutcome>;
  /** Calls a type's handler, and returns or throws what that does. `testInfo` is a fresh copy, filled in, with `title`. */
  callHandler(type: TestType, testInfo: Data, signal: AbortSignal): unknown;
  /** The value of a planned fixture, `$tmp` or `$root`. It is asked only when a reference needs it. */
  lookUp(name: string): { value: unknown } | undefined;
  /** Seconds, from any start. */
  now(): number;
  /** Resolves early when the signal aborts. */
  sleep(seconds: number, signal: AbortSignal): Promise<void>;
  /** Called before each step that is not the row itself, with its position for `failureInStep`. */
  onStep?(position: number, step: Step): void;
  /** The plugin's definition that the step in flight is waiting for, to name it if the step times out. */
  waitingFor?(): string | undefined;
  masker?: Masker;
  /** Makes secrets of values that a step has saved: `masker` must mask them from now on. */
  addSecrets?(secrets: string[]): void;
  /** For a `$setup`: what its document's rows send as credentials. */
  credentials?: Credentials;
  /** `--audit`: the results that pass are kept. */
  audits?: boolean;
  /** `--show-secrets`. */
  showSecrets?: boolean;
  /** Keeps the exchanges of steps that pass too. */
  keepExchanges?: boolean;
}
