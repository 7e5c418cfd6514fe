// A Node that a signal ends writes no counts, unless it has sent the signal to itself. So these signals are caught,
// and sent again. That is done without a listener, since programs and libraries act on how many there are.
import type { EventEmitter } from "node:events";
import { constants } from "node:os";

const ENDING_SIGNALS = ["SIGTERM", "SIGINT", "SIGHUP"] as const;

type EndingSignal = (typeof ENDING_SIGNALS)[number];

const endingSignal = (value: unknown): EndingSignal | undefined =>
  ENDING_SIGNALS.find((name) => name === value || constants.signals[name] === value);

const noListener = (): void => {};

export function writeCountsOnSignals(): void {
  const emitter: EventEmitter = process;
  const { emit } = emitter;
  const { kill } = process;
  let isEnding = false;

  // Node starts to catch a signal when it hears of a new listener, and stops when it hears that the last has gone.
  const startCatching = (signal: EndingSignal): boolean => emit.call(process, "newListener", signal, noListener);
  function stopCatching(signal: EndingSignal): void {
    isEnding = true;
    emit.call(process, "removeListener", signal, noListener);
  }

  emitter.emit = function (this: EventEmitter, event, ...args): boolean {
    const signal = endingSignal(event);
    // Node passes the signal's number. A program that emits the event by itself does not.
    const isUnhandled = signal && args[1] === constants.signals[signal] && process.listenerCount(signal) === 0;
    if (!isUnhandled) return emit.call(this, event, ...args);
    stopCatching(signal);
    return kill.call(process, process.pid, signal);
  };

  // A handler that has cleaned up often removes itself and sends the signal again, to end there and then.
  process.kill = (pid, given = "SIGTERM") => {
    const signal = endingSignal(given);
    const isToSelf = [0, process.pid, -process.pid].includes(Number(pid));
    if (signal && isToSelf && process.listenerCount(signal) === 0) stopCatching(signal);
    return kill.call(process, pid, given);
  };

  process.on("removeListener", (event) => {
    const signal = endingSignal(event);
    if (signal && !isEnding) startCatching(signal);
  });
  for (const signal of ENDING_SIGNALS) startCatching(signal);
}
