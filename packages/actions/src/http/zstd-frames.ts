// Node 22 takes a zstd body that is cut short for a whole one, and drops a frame that shares a write with the one
// before. So the frames are found here, by the lengths in their headers (RFC 8878), and are written one at a time.

const FRAME_MAGIC = 0xfd2fb528;
/** Without its last four bits, which may be anything. */
const SKIPPABLE_MAGIC = 0x184d2a5;
const MAGIC_BYTES = 4;
const BLOCK_HEADER_BYTES = 3;
const CHECKSUM_BYTES = 4;
/** A block of this type holds one byte, and its size says how often to repeat it. */
const REPEATED_BYTE = 1;

function headerBytes(descriptor: number): number {
  const isSingleSegment = (descriptor & 0x20) !== 0;
  const sizeFlag = descriptor >> 6;
  const windowBytes = isSingleSegment ? 0 : 1;
  const dictionaryBytes = (1 << (descriptor & 3)) >> 1;
  const sizeBytes = sizeFlag === 0 && !isSingleSegment ? 0 : 1 << sizeFlag;
  return 1 + windowBytes + dictionaryBytes + sizeBytes;
}

/** Where the frame ends. That is past the end of `bytes` if it is cut short. */
function endOfFrame(bytes: Buffer, start: number): number {
  const descriptor = bytes[start + MAGIC_BYTES] ?? 0;
  let at = start + MAGIC_BYTES + headerBytes(descriptor);
  while (at + BLOCK_HEADER_BYTES <= bytes.length) {
    const header = bytes.readUIntLE(at, BLOCK_HEADER_BYTES);
    at += BLOCK_HEADER_BYTES + (((header >> 1) & 3) === REPEATED_BYTE ? 1 : header >> 3);
    const isLast = (header & 1) !== 0;
    if (isLast) return descriptor & 4 ? at + CHECKSUM_BYTES : at;
  }
  return Infinity;
}

function endOfSkippableFrame(bytes: Buffer, start: number): number {
  const dataStart = start + MAGIC_BYTES + 4;
  return dataStart <= bytes.length ? dataStart + bytes.readUInt32LE(start + MAGIC_BYTES) : Infinity;
}

const invalid = (reason: string): Error => new Error(`the response's body is not valid zstd (${reason})`);

/** The frames that hold data. Throws unless `bytes` is whole frames and nothing else. */
export function* zstdFrames(bytes: Buffer): Iterable<Buffer> {
  for (let start = 0; start < bytes.length;) {
    const magic = start + MAGIC_BYTES <= bytes.length ? bytes.readUInt32LE(start) : 0;
    const holdsData = magic === FRAME_MAGIC;
    if (!holdsData && magic >>> 4 !== SKIPPABLE_MAGIC) throw invalid(`no frame starts at byte ${start}`);
    const end = holdsData ? endOfFrame(bytes, start) : endOfSkippableFrame(bytes, start);
    if (end > bytes.length) throw invalid("unexpected end of file");
    if (holdsData) yield bytes.subarray(start, end);
    start = end;
  }
}
