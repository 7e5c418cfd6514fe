// Timers and clocks that no test has faked. With a fake clock in a test, an action's own timers must still fire.
import { clearTimeout, setTimeout } from "@yamlsuite/project/system";

export { clearTimeout, setTimeout };
export { epochNow, now, readPendingInput, stringify } from "@yamlsuite/project/system";

export function sleep(milliseconds: number): Promise<void> {
  return new Promise((resolve) => setTimeout(resolve, milliseconds));
}

/** A timer for a user's limit. Node would fire at once for a delay that does not fit in 32 bits. */
export function afterSeconds(seconds: number, callback: () => void): NodeJS.Timeout {
  return setTimeout(callback, Math.min(seconds * 1000, 2 ** 31 - 1));
}

/** Waits for `promise`, but no longer than this. */
export async function waitAtMost(milliseconds: number, promise: Promise<unknown>): Promise<void> {
  let timer: NodeJS.Timeout | undefined;
  await Promise.race([promise, new Promise((resolve) => (timer = setTimeout(resolve, milliseconds)))]);
  clearTimeout(timer);
}
