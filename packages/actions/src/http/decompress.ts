import { Readable, pipeline, type Transform } from "node:stream";
import { createBrotliDecompress, createGunzip, createInflate, createInflateRaw } from "node:zlib";

const MAX_ENCODINGS = 5;

/** Servers send `deflate` both with zlib's header, whose first byte ends in 8, and without it. */
function createDeflateDecoder(start: Buffer): Transform {
  return (start[0]! & 0x0f) === 8 ? createInflate() : createInflateRaw();
}

const DECODERS = new Map<string, (start: Buffer) => Transform>([
  ["gzip", () => createGunzip()],
  ["x-gzip", () => createGunzip()],
  ["deflate", createDeflateDecoder],
  ["br", () => createBrotliDecompress()],
]);

async function* undo(encoding: string, source: AsyncIterable<Buffer>): AsyncIterable<Buffer> {
  const chunks = source[Symbol.asyncIterator]();
  const first = await chunks.next();
  // The answer to HEAD names an encoding, and has no body.
  if (first.done) return;
  const decoder = DECODERS.get(encoding)!(first.value);
  decoder.write(first.value);
  // An error of either stream reaches the reader of `decoder`.
  pipeline(Readable.from({ [Symbol.asyncIterator]: () => chunks }), decoder, () => {});
  try {
    yield* decoder;
  } catch (error) {
    const isBadData = error instanceof Error && "errno" in error && !("syscall" in error);
    throw isBadData ? new Error(`the response's body is not valid ${encoding} (${error.message})`) : error;
  }
}

/** The body with its encodings undone, or nothing if one of them is unknown. */
export function decompress(source: AsyncIterable<Buffer>, encodings: string[]): AsyncIterable<Buffer> | undefined {
  if (!encodings.every((encoding) => DECODERS.has(encoding))) return undefined;
  if (encodings.length > MAX_ENCODINGS) throw new Error(`the response has more than ${MAX_ENCODINGS} encodings`);
  return encodings.reduceRight((body, encoding) => undo(encoding, body), source);
}
