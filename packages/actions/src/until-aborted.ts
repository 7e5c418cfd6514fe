import type { ActionOutcome } from "@yamlsuite/core/actions";
import { faultOf } from "./fault.ts";

export const notReturned = (what: string): ActionOutcome => faultOf(new Error(`${what} had not returned.`));

/** User code cannot be stopped, so on an abort it is only no longer waited for. This then rejects. */
export function unlessAborted<Value>(result: Promise<Value>, signal: AbortSignal): Promise<Value> {
  return new Promise((resolve, reject) => {
    const onAbort = (): void => reject(signal.reason);
    if (signal.aborted) onAbort();
    signal.addEventListener("abort", onAbort);
    void result.then(resolve, reject).finally(() => signal.removeEventListener("abort", onAbort));
  });
}

/** The same for an action's outcome, which never rejects. `what` names the code that it waits for. */
export function untilAborted(
  outcome: Promise<ActionOutcome>,
  what: string,
  signal: AbortSignal,
): Promise<ActionOutcome> {
  return unlessAborted(outcome, signal).catch((error) => (signal.aborted ? notReturned(what) : faultOf(error)));
}
