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
  parseJson,
  queueMicrotask,
  readPendingInput,
  saveClock,
  setImmediate,
  setInterval,
  setTimeout,
  stringify,
  writeSync,
} from "./unmocked.ts";
