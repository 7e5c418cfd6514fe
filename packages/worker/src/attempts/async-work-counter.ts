import { createHook } from "node:async_hooks";

/**
 * Counts the promises, timers and other asynchronous things that this process makes, to tell whether a call has left
 * any. Counting slows every promise, so it pauses once a test has proved to be asynchronous.
 */
export class AsyncWorkCounter {
  count = 0;
  #isCounting = false;
  readonly #hook = createHook({ init: () => void this.count++ });

  /** Gives the count so far. */
  resume(): number {
    if (!this.#isCounting) this.#hook.enable();
    this.#isCounting = true;
    return this.count;
  }

  pause(): void {
    if (this.#isCounting) this.#hook.disable();
    this.#isCounting = false;
  }
}
