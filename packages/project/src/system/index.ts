export { Fifo } from "./fifo.ts";
export { FileTail } from "./file-tail.ts";
export { onStrayError } from "./stray-errors.ts";
export {
  clearInterval,
  clearTimeout,
  epochNow,
  nextTick,
  nextTurn,
  now,
  queueMicrotask,
  saveClock,
  setImmediate,
  setInterval,
  setTimeout,
  writeSync,
} from "./unmocked.ts";
