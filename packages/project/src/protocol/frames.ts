// The pipe that carries the controller's messages to a worker. Node's own channel delivers each message through
// `process.nextTick`, so a test that fakes that would make the worker lose jobs, or never hear that it should stop.
import { deserialize, serialize } from "node:v8";
import { parseJson } from "../system/unmocked.ts";
import type { ToWorker } from "./messages.ts";
import { jsonLength } from "./packing.ts";

/** A frame starts with its format, in one byte, and the length of its content, in four. */
const HEADER_BYTES = 5;
const AS_JSON = 0;
const AS_V8 = 1;
const LONGEST_JSON = 16 * 1024 * 1024;

/** Jobs travel as JSON where that loses nothing, since it is several times faster than V8's own format. */
function fitsJson(message: ToWorker): boolean {
  if (message.type !== "run") return false;
  let length = 0;
  // Only these members hold values that came from the user.
  for (const { data, expect, throws, runValues } of message.jobs)
    length += runValues ? Infinity : jsonLength(data) + jsonLength(expect ?? throws);
  return length < LONGEST_JSON;
}

export function toFrame(message: ToWorker): Buffer {
  const format = fitsJson(message) ? AS_JSON : AS_V8;
  const content = format === AS_JSON ? Buffer.from(JSON.stringify(message)) : serialize(message);
  const header = Buffer.alloc(HEADER_BYTES, format);
  header.writeUInt32LE(content.length, 1);
  return Buffer.concat([header, content]);
}

export class FrameReader {
  readonly #receive: (message: ToWorker) => void;
  #pieces: Buffer[] = [];
  #held = 0;
  /** Nothing can be read before this many bytes are held. */
  #needed = HEADER_BYTES;

  constructor(receive: (message: ToWorker) => void) {
    this.#receive = receive;
  }

  add(piece: Uint8Array): void {
    this.#pieces.push(Buffer.from(piece));
    this.#held += piece.length;
    if (this.#held < this.#needed) return;
    let rest = Buffer.concat(this.#pieces);
    for (;;) {
      this.#needed = HEADER_BYTES + (rest.length < HEADER_BYTES ? 0 : rest.readUInt32LE(1));
      if (rest.length < this.#needed) break;
      const content = rest.subarray(HEADER_BYTES, this.#needed);
      this.#receive(rest[0] === AS_JSON ? parseJson(content.toString()) : deserialize(content));
      rest = rest.subarray(this.#needed);
    }
    this.#pieces = [rest];
    this.#held = rest.length;
  }
}
