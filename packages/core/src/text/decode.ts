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

/** The text with its byte-order mark and line ends as they are, for writing back. */
export function decodeExactly(bytes: Uint8Array): { text: string; encoding: Encoding } {
  checkFileSize(bytes.length);
  const encoding = detect(bytes);
  try {
    return { text: new TextDecoder(encoding, { fatal: true, ignoreBOM: true }).decode(bytes), encoding };
  } catch {
    const loose = new TextDecoder(encoding).decode(bytes);
    const line = loose.slice(0, loose.indexOf("\ufffd")).split("\n").length;
    const guess = encoding === "utf-8" ? " It may be in a legacy code page, such as Windows-1252." : "";
    throw new DecodeError(`The file is not valid ${encoding.toUpperCase()}.${guess}`, RESAVE, line);
  }
}

/** The text without a byte-order mark, and with `\n` for every line end. */
export function decodeText(content: Uint8Array | string): string {
  checkFileSize(content.length);
  const text = typeof content === "string" ? content : decodeExactly(content).text;
  const bare = text.startsWith("\ufeff") ? text.slice(1) : text;
  return bare.includes("\r") ? bare.replace(/\r\n?/g, "\n") : bare;
}

export function encodeText(text: string, encoding: Encoding): Uint8Array {
  if (encoding === "utf-8") return new TextEncoder().encode(text);
  const view = new DataView(new ArrayBuffer(text.length * 2));
  for (let at = 0; at < text.length; at++) view.setUint16(at * 2, text.charCodeAt(at), encoding === "utf-16le");
  return new Uint8Array(view.buffer);
}
