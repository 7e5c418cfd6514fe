// Taken before any test can fake them. With a fake clock in a test, the runner's own timers must still fire.
import fs from "node:fs";
import timers from "node:timers";

export const { setTimeout, clearTimeout, setInterval, clearInterval, setImmediate, queueMicrotask } = globalThis;
export const { readSync, writeSync } = fs;
export const { stringify, parse: parseJson } = JSON;
export const { nextTick } = process;
export const { now: epochNow } = Date;
export const now = performance.now.bind(performance);

export function nextTurn(): Promise<void> {
  return new Promise((resolve) => setImmediate(resolve));
}

/** Lets Node read what has already arrived on sockets and pipes. One turn may end before it looks; two cannot. */
export function readPendingInput(): Promise<void> {
  return new Promise((resolve) => setImmediate(() => setImmediate(resolve)));
}

const TIMERS = ["setTimeout", "clearTimeout", "setInterval", "clearInterval", "setImmediate", "clearImmediate"];

const CLOCK: [owner: object, names: string[]][] = [
  [globalThis, [...TIMERS, "queueMicrotask", "Date", "performance"]],
  [timers, TIMERS],
  [process, ["nextTick", "hrtime"]],
  [Date, ["now"]],
  [performance, ["now"]],
];

/**
 * Notes the timers and clocks as they are now. The returned function puts them back, for when user code is over and
 * may have left fakes behind: Node's own streams and our libraries would wait on those for ever.
 */
export function saveClock(): () => void {
  const saved = CLOCK.flatMap(([owner, names]) =>
    names.map((name) => ({ owner, name, value: Reflect.get(owner, name) })),
  );
  return () => {
    for (const { owner, name, value } of saved) {
      if (Reflect.get(owner, name) !== value)
        Reflect.defineProperty(owner, name, { value, writable: true, configurable: true });
    }
  };
}
