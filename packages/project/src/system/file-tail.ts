import { StringDecoder } from "node:string_decoder";
import { readSync } from "./unmocked.ts";

const chunk = Buffer.allocUnsafe(256 * 1024);

/** Reads what is appended to an open file. */
export class FileTail {
  offset = 0;
  readonly #fd: number;
  readonly #decoder = new StringDecoder();

  constructor(fd: number) {
    this.#fd = fd;
  }

  /** The next piece of text, or nothing at the end of the file. */
  read(): string | undefined {
    let length = 0;
    try {
      length = readSync(this.#fd, chunk, 0, chunk.length, this.offset);
    } catch (error) {
      // A test has replaced the file system with a mock. The text is still there afterwards.
      if ((error as NodeJS.ErrnoException).code !== "EBADF") throw error;
    }
    if (length === 0) return undefined;
    this.offset += length;
    return this.#decoder.write(chunk.subarray(0, length));
  }
}
