import type { ResultDefinition } from "../definitions/action.ts";
import type { Contract, ResultBytes } from "../model/action.ts";
import type { Expectation } from "../model/expectation.ts";

/** A result that has passed, with all that is needed to judge it again. */
export interface Observation {
  subject: string;
  file: string;
  line: number;
  value: unknown;
  /** Filled in. */
  expect?: Expectation;
  /** For a result that is compared on the members that `$expect` names. */
  result?: ResultDefinition;
  bytes?: ResultBytes;
  contract?: Contract;
}

/** A handler that has no `$expect` checks its result itself, out of sight. */
export type Observed = Observation | "left out";
