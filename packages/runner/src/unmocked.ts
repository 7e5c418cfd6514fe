// Taken before any test can fake them. With a fake clock in a test, the runner's own timers must still fire.
import fs from "node:fs";

export const { setTimeout, clearTimeout, setImmediate, queueMicrotask } = globalThis;
export const { readSync, writeSync } = fs;
export const { stringify } = JSON;
export const now = performance.now.bind(performance);

export function nextTurn(): Promise<void> {
  return new Promise((resolve) => setImmediate(resolve));
}
