export type Encoding = "utf-8" | "utf-16le" | "utf-16be";

const MAX_FILE_BYTES = 64 * 1024 * 1024;

/** Bytes that cannot be read as text. */
export class DecodeError extends Error {
  readonly hint: string;
  readonly line: number;

  constructor(message: string, hint: string, line = 1) {
    super(message);
    this.hint = hint;
    this.line = line;
  }
}

export function checkFileSize(bytes: number): void {
  if (bytes <= MAX_FILE_BYTES) return;
  throw new DecodeError("The file is larger than the limit of 64 MB.", "Split it into smaller files.");
}

const RESAVE = "Save the file as UTF-8.";

/** As YAML does it: by the byte-order mark, else by the zero byte of a first character that is ASCII. */
function detect(bytes: Uint8Array): Encoding {
  const [a, b, c, d] = bytes;
  if ((a === 0 && b === 0) || (c === 0 && d === 0)) {
    throw new DecodeError("The file is UTF-32 or binary data, not UTF-8 or UTF-16 text.", RESAVE);
  }
  if ((a === 0xff && b === 0xfe) || b === 0) return "utf-16le";
  return (a === 0xfe && b === 0xff) || a === 0 ? "utf-16be" : "utf-8";
}

function firstBadLine(bytes: Uint8Array, encoding: string): number {
  const loose = new TextDecoder(encoding).decode(bytes);
  return loose.slice(0, loose.indexOf("\ufffd")).split("\n").length;
}

/** The text with its byte-order mark and line ends as they are, for writing back. */
export function decodeExactly(bytes: Uint8Array): { text: string; encoding: Encoding } {
  checkFileSize(bytes.length);
  const encoding = detect(bytes);
  try {
    return { text: new TextDecoder(encoding, { fatal: true, ignoreBOM: true }).decode(bytes), encoding };
  } catch {
    const line = firstBadLine(bytes, encoding);
    const guess = encoding === "utf-8" ? " It may be in a legacy code page, such as Windows-1252." : "";
    throw new DecodeError(`The file is not valid ${encoding.toUpperCase()}.${guess}`, RESAVE, line);
  }
}

function hasByteOrderMark([a, b, c]: Uint8Array): boolean {
  return (a === 0xef && b === 0xbb && c === 0xbf) || (a === 0xff && b === 0xfe) || (a === 0xfe && b === 0xff);
}

function decodeAs(bytes: Uint8Array, encoding: string): string {
  try {
    // In one call, some releases of Node take Windows-1252 for Latin-1, and lose the euro sign.
    const decoder = new TextDecoder(encoding, { fatal: true });
    return decoder.decode(bytes, { stream: true }) + decoder.decode();
  } catch {
    const line = firstBadLine(bytes, encoding);
    throw new DecodeError(`The file is not valid ${encoding}.`, "Correct encoding in its !include.", line);
  }
}

/** Text in a code page is hardly ever valid UTF-8 as well, unless it is all ASCII. */
export function isUtf8BeyondAscii(content: Uint8Array | string): boolean {
  if (typeof content === "string" || hasByteOrderMark(content)) return false;
  const text = new TextDecoder().decode(content);
  return text.length < content.length && !text.includes("\ufffd");
}

function decodeBytes(bytes: Uint8Array, encoding: string | undefined): string {
  return encoding === undefined || hasByteOrderMark(bytes) ? decodeExactly(bytes).text : decodeAs(bytes, encoding);
}

/** The text without a byte-order mark, and with `\n` for every line end. Such a mark wins over `encoding`. */
export function decodeText(content: Uint8Array | string, encoding?: string): string {
  checkFileSize(content.length);
  const text = typeof content === "string" ? content : decodeBytes(content, encoding);
  const bare = text.startsWith("\ufeff") ? text.slice(1) : text;
  return bare.includes("\r") ? bare.replace(/\r\n?/g, "\n") : bare;
}

export function encodeText(text: string, encoding: Encoding): Uint8Array {
  if (encoding === "utf-8") return new TextEncoder().encode(text);
  const view = new DataView(new ArrayBuffer(text.length * 2));
  for (let at = 0; at < text.length; at++) view.setUint16(at * 2, text.charCodeAt(at), encoding === "utf-16le");
  return new Uint8Array(view.buffer);
}
