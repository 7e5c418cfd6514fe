import { Readable, pipeline, type Transform } from "node:stream";
import zlib, { type Zlib } from "node:zlib";
import { MAX_BYTES, MAX_BYTES_IN_WORDS } from "../content.ts";
import { zstdFrames } from "./zstd-frames.ts";

type Decoder = Transform & Zlib;

const MAX_ENCODINGS = 5;

/** Servers send `deflate` both with zlib's header, whose first byte ends in 8, and without it. */
function createDeflateDecoder(start: Buffer): Decoder {
  return (start[0]! & 0x0f) === 8 ? zlib.createInflate() : zlib.createInflateRaw();
}

const DECODERS = new Map<string, (start: Buffer) => Decoder>([
  ["gzip", () => zlib.createGunzip()],
  ["x-gzip", () => zlib.createGunzip()],
  ["deflate", createDeflateDecoder],
  ["br", () => zlib.createBrotliDecompress()],
]);

// Node 20 lacks it.
const { createZstdDecompress } = zlib as { createZstdDecompress?: () => Decoder };
if (createZstdDecompress) DECODERS.set("zstd", () => createZstdDecompress());

async function* inZstdFrames(source: AsyncIterable<Buffer>): AsyncIterable<Buffer> {
  const chunks: Buffer[] = [];
  let size = 0;
  for await (const chunk of source) {
    size += chunk.length;
    if (size > MAX_BYTES) throw new Error(`the response's body is larger than ${MAX_BYTES_IN_WORDS}`);
    chunks.push(chunk);
  }
  yield* zstdFrames(Buffer.concat(chunks));
}

async function* undo(encoding: string, source: AsyncIterable<Buffer>): AsyncIterable<Buffer> {
  const chunks = (encoding === "zstd" ? inZstdFrames(source) : source)[Symbol.asyncIterator]();
  const first = await chunks.next();
  // The answer to HEAD names an encoding, and has no body.
  if (first.done) return;
  const decoder = DECODERS.get(encoding)!(first.value);
  let bytesGiven = first.value.length;
  decoder.write(first.value);
  const rest = Readable.from({ [Symbol.asyncIterator]: () => chunks });
  // An error of either stream reaches the reader of `decoder`.
  pipeline(rest, decoder, () => {});
  rest.on("data", (chunk: Buffer) => (bytesGiven += chunk.length));
  const invalid = (reason: string): Error => new Error(`the response's body is not valid ${encoding} (${reason})`);
  try {
    yield* decoder;
  } catch (error) {
    const isBadData = error instanceof Error && "errno" in error && !("syscall" in error);
    throw isBadData ? invalid(error.message) : error;
  }
  // Node's decoders stop at the end of the compressed data, and drop the rest in silence.
  if (decoder.bytesWritten < bytesGiven) throw invalid("more bytes follow its end");
}

/** The body with its encodings undone, or nothing if one of them is unknown. */
export function decompress(source: AsyncIterable<Buffer>, encodings: string[]): AsyncIterable<Buffer> | undefined {
  if (!encodings.every((encoding) => DECODERS.has(encoding))) return undefined;
  if (encodings.length > MAX_ENCODINGS) throw new Error(`the response has more than ${MAX_ENCODINGS} encodings`);
  return encodings.reduceRight((body, encoding) => undo(encoding, body), source);
}
