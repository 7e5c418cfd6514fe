import type { Action, ActionOutcome } from "@yamlsuite/core/actions";
import type { AuthDefinition } from "@yamlsuite/core/definitions";

/** What the actions of one attempt share. A driver may keep its own state for the attempt under this object. */
export interface AttemptTools {
  /** The case's folder, which is made when it is first asked for. */
  folder(): string;
  /** Whether a secret is in a text, in any of its encodings. */
  holdsSecret(text: string): boolean;
  authSchemes: readonly AuthDefinition[];
}

/** The half of an action that has effects. Its pure half is its definition, in core. One driver serves a worker. */
export interface Driver<Filled extends Action = Action> {
  /** Throws for a program, file or export that is missing. It starts and sends nothing. */
  check(action: Filled): void | Promise<void>;
  /** What it throws is a fault of the step. Once the signal aborts, it ends what it has started, and returns. */
  perform(action: Filled, attempt: AttemptTools, signal: AbortSignal): ActionOutcome | Promise<ActionOutcome>;
  /** At the worker's end. */
  close?(): void;
}
