import type { Data } from "@yamlsuite/core/model";
import type { Scope } from "@yamlsuite/project/fixtures";
import type { Job } from "@yamlsuite/project/protocol";
import type { Attempt, Judged } from "./attempt.ts";
import type { Context } from "./context.ts";

export interface Scopes {
  case: Scope;
  /** A scope that lasts while consecutive tests ask for it by this key. */
  shared(key: string): Scope;
  /** It lasts while consecutive cases are of this job's YAML document. */
  ofDocument(job: Job): Scope;
}

interface RunnableBase {
  /** The names that it destructures. */
  fixtures: readonly string[];
  /** Its class, whose set-up it shares with its neighbours. */
  group?: string;
  /** Fresh members for its first argument. */
  members?(): Data;
  /** Runs after the fixtures, and returns what the test gets as `subject`. */
  setUp?(scopes: Scopes, attempt: Attempt): Promise<unknown>;
}

/** A test that is one call, and is judged by what that returns or throws. */
export interface CalledTest extends RunnableBase {
  call(context: object, subject: unknown): unknown;
  reprFailure?(error: unknown): unknown;
}

/** A case with steps, which judges itself. */
interface StepsTest extends RunnableBase {
  runSteps(attempt: Attempt, context: Context, subject: unknown): Judged | Promise<Judged>;
}

/** Any kind of test, as the worker runs it. */
export type Runnable = CalledTest | StepsTest;

/** An error in a named part of a test's set-up. */
export class SetUpFault {
  readonly what: string;
  readonly error: unknown;

  constructor(what: string, error: unknown) {
    this.what = what;
    this.error = error;
  }
}

export async function settingUp<T>(what: string, work: () => T | Promise<T>): Promise<T> {
  try {
    return await work();
  } catch (error) {
    throw new SetUpFault(what, error);
  }
}
