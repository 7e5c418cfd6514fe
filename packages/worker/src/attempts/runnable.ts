import type { Data } from "@yamlsuite/core/internal";
import type { Scope } from "@yamlsuite/project/fixtures";

export interface Scopes {
  case: Scope;
  /** A scope that lasts while consecutive tests ask for it by this key. */
  shared(key: string): Scope;
}

/** Any kind of test, as the worker runs it. */
export interface Runnable {
  /** The names that it destructures. */
  fixtures: readonly string[];
  /** Its class, whose set-up it shares with its neighbours. */
  group?: string;
  /** Fresh members for its first argument. */
  members?(): Data;
  /** Runs after the fixtures, and returns what `call` gets as `subject`. */
  setUp?(scopes: Scopes): Promise<unknown>;
  call(context: object, subject: unknown): unknown;
  reprFailure?(error: unknown): unknown;
}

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
