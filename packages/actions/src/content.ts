import { isUtf8 } from "node:buffer";
import type { Content } from "@yamlsuite/core/actions";
import { plural } from "@yamlsuite/core/text";

/** For a response's body, a command's output, and a file that a command wrote. */
export const MAX_BYTES = 64 * 1024 * 1024;
export const MAX_BYTES_IN_WORDS = "the limit of 64 MB";

export function bytesOf(content: Content): Buffer {
  if (typeof content === "string") return Buffer.from(content);
  return Buffer.from(content.buffer, content.byteOffset, content.byteLength);
}

export function isPlainText(bytes: Buffer): boolean {
  return isUtf8(bytes) && !bytes.includes(0);
}

export function describeBytes(bytes: Uint8Array): string {
  return `(${plural(bytes.length, "byte")})`;
}

/** The text, or the size of what is not text. */
export function showContent(content: Content): string {
  const bytes = bytesOf(content);
  return isPlainText(bytes) ? bytes.toString() : describeBytes(bytes);
}
