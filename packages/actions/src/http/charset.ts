// From the bytes of a response's body to its text.
import { isAscii, isUtf8 } from "node:buffer";

const UTF8 = new TextDecoder();
/** `TextDecoder` takes these for Windows-1252, in which any byte is a character. */
const ASCII_NAMES = ["ascii", "us-ascii", "ansi_x3.4-1968"];

export interface DecodedText {
  text: string;
  /** The bytes are valid in the declared charset, or else in UTF-8. If not, the text is a repair or a guess. */
  isValid: boolean;
}

/** Nothing for a charset that Node does not know. */
function encodingNamed(charset: string | undefined): string | undefined {
  try {
    return charset === undefined ? undefined : new TextDecoder(charset).encoding;
  } catch {
    return undefined;
  }
}

function encodingMarked(bytes: Buffer): string | undefined {
  if (bytes[0] === 0xfe && bytes[1] === 0xff) return "utf-16be";
  return bytes[0] === 0xff && bytes[1] === 0xfe ? "utf-16le" : undefined;
}

function decodeAs(encoding: string, bytes: Buffer): DecodedText {
  const decode = (fatal: boolean): string => {
    // In one call, some releases of Node take Windows-1252 for Latin-1, and lose the euro sign.
    const decoder = new TextDecoder(encoding, { fatal });
    return decoder.decode(bytes, { stream: true }) + decoder.decode();
  };
  try {
    return { text: decode(true), isValid: true };
  } catch {
    return { text: decode(false), isValid: false };
  }
}

/** Each invalid byte becomes U+FFFD, which shows the reader where it is. */
export function decodeUtf8(bytes: Buffer): DecodedText {
  return { text: UTF8.decode(bytes), isValid: isUtf8(bytes) };
}

function decodeUndeclared(bytes: Buffer, isJson: boolean): DecodedText {
  if (isUtf8(bytes)) return { text: UTF8.decode(bytes), isValid: true };
  // JSON is UTF-8 by definition. Other text is read as browsers read it.
  const guess = encodingMarked(bytes) ?? (isJson ? undefined : encodingNamed("windows-1252"));
  return { text: guess === undefined ? UTF8.decode(bytes) : decodeAs(guess, bytes).text, isValid: false };
}

export function decodeText(bytes: Buffer, charset: string | undefined, isJson: boolean): DecodedText {
  if (charset === "utf-8") return decodeUtf8(bytes);
  const declared = encodingNamed(charset);
  if (charset === undefined || declared === undefined) return decodeUndeclared(bytes, isJson);
  // To `TextDecoder`, "utf-16" is little-endian whatever the byte order mark says.
  if (declared.startsWith("utf-16")) return decodeAs(encodingMarked(bytes) ?? declared, bytes);
  const decoded = decodeAs(declared, bytes);
  return ASCII_NAMES.includes(charset) ? { ...decoded, isValid: isAscii(bytes) } : decoded;
}
