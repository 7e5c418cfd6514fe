import type { Exchange, Section } from "./exchange.ts";

export type Content = string | Uint8Array;

/**
 * All that a driver needs to carry out one step: its action with every reference filled in and every default applied.
 * `kind` is its key without the `$`. Files are relative to the root, with `/`, or absolute.
 */
export interface Action {
  kind: string;
}

/** By member of a result, the bytes that it was decoded from. For a member such as `files`, by each of its names. */
export type ResultBytes = Record<string, Uint8Array | ReadonlyMap<string, Uint8Array>>;

/** What an action sent and received. It is made only when a report asks for it, and is not yet masked or cut. */
export interface Trace {
  sections?(): Section[];
  /** In the place of sections, for the two actions that have a form of their own in the JSON report. */
  exchange?(): Exchange;
  /** Headers that hold credentials, besides `authorization`, `cookie` and their like. */
  secretHeaders?: readonly string[];
}

/** What a result was held against besides `$expect`, such as an operation of the OpenAPI document. */
export interface Contract {
  /** It names the result's subject in an audit. */
  name: string;
  accepts(result: unknown): boolean;
}

export type ActionOutcome = Trace &
  (
    | {
        kind: "result";
        value: unknown;
        bytes?: ResultBytes;
        /** How it breaks a contract, such as the OpenAPI document. That fails the step whatever it expects. */
        breach?: string;
        contract?: Contract;
      }
    /** User code threw this, which `$throws` may expect. */
    | { kind: "thrown"; error: unknown }
    /** It could not be carried out. `isMistake`: the row is wrong, so `$until` need not try again. */
    | {
        kind: "fault";
        message: string;
        isMistake: boolean;
        /** What user code has thrown, for its stack. */ cause?: unknown;
      }
  );

/**
 * Carries out the actions of one attempt, which share a folder and a cookie jar. It never throws or rejects.
 * A call that has returned already gives no promise, which would cost several times as much as most calls do.
 */
export type Perform = (action: Action, signal: AbortSignal) => ActionOutcome | Promise<ActionOutcome>;
