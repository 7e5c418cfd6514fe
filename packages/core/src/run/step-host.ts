import type { Perform } from "../model/action.ts";
import type { Step } from "../model/scenario.ts";
import type { Template } from "../model/template.ts";
import type { Data, TestType } from "../model/test-case.ts";
import type { Masker } from "../secrets/masker.ts";
import type { Credentials } from "../steps/credentials.ts";

/** All that one attempt at a case needs from outside core. */
export interface StepHost {
  perform: Perform;
  testTypes: readonly TestType[];
  /** Calls a type's handler, and returns or throws what that does. `testInfo` is a fresh copy, filled in, with `title`. */
  callHandler(type: TestType, testInfo: Data, signal: AbortSignal): unknown;
  /** From `resolveSettings`. */
  vars?: Data;
  http?: Template;
  /** The value of a planned fixture, `$tmp` or `$root`. It is asked only when a reference needs it. */
  lookUp(name: string): { value: unknown } | undefined;
  /** Seconds, from any start. */
  now(): number;
  /** Resolves early when the signal aborts. */
  sleep(seconds: number, signal: AbortSignal): Promise<void>;
  /** Called before each step that is not the row itself, with its position for `failureInStep`. */
  onStep?(position: number, step: Step): void;
  masker?: Masker;
  /** Makes secrets of values that a step has saved: `masker` must mask them from now on. */
  addSecrets?(secrets: string[]): void;
  /** For a `$setup`: what its document's rows send as credentials. */
  credentials?: Credentials;
  /** `--show-secrets`. */
  showSecrets?: boolean;
  /** Keeps the exchanges of steps that pass too. */
  keepExchanges?: boolean;
  /** `--update`. Leave it off for a case with `$xfail`, and for an attempt that a retry may follow. */
  update?: boolean;
}
