// Taken before any test can fake them. With a fake clock in a test, an action's own timers must still fire.
export const { setTimeout, clearTimeout } = globalThis;
const { setImmediate } = globalThis;
export const { parse, stringify } = JSON;
export const now = performance.now.bind(performance);
export const epochNow = Date.now;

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

/** Lets Node read what has already arrived on sockets and pipes. One turn may end before it looks; two cannot. */
export function readPendingInput(): Promise<void> {
  return new Promise((resolve) => setImmediate(() => setImmediate(resolve)));
}
