import type { Expectation } from "./expectation.ts";
import type { DataPath, Origin } from "./position.ts";
import type { Template, Variables } from "./template.ts";

export interface Step {
  /** Its action's key without the `$`. Or `handler`, which gives its own keys to a test type, or `row`, the case's. */
  kind: string;
  /** What stands under its action's key. */
  action?: Template;
  /** Its keys without a `$`. */
  variables?: Variables;
  /** Its `$name`, or else its action in short. Without either, its test type names it. */
  label?: Template;
  expect?: Expectation;
  throws?: Expectation;
  until?: Template;
  /** The names that `expect` or `throws` may save. */
  saves?: string[];
  at: Origin;
  /** The way to it from its row, or for `$setup` and `$teardown` from its document. Empty if it is the row itself. */
  path: DataPath;
}

/** What a case does, if that is more than to call a handler with fixed data. Cases share one where they can. */
export interface Scenario {
  /** The case's type in reports: its action's kind, or `steps`. Absent for a row that goes to a test type. */
  type?: string;
  steps: Step[];
  finally?: Step[];
  /** The `$until` of a row with `$steps`, which repeats them all. */
  until?: Template;
  /** The tags of its matchers that need a library. */
  libraries?: string[];
  /** For `$setup` (`steps`) and `$teardown` (`finally`): the position of their document in its file. */
  document?: number;
}

export function allSteps(scenario: Scenario): Step[] {
  return scenario.finally ? [...scenario.steps, ...scenario.finally] : scenario.steps;
}
