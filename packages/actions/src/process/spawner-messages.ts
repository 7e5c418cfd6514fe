// Writes the spawner's requests and reads its replies, in the form that spawner.pl describes.
import { constants } from "node:os";
import type { Content } from "@yamlsuite/core/internal";
import type { Exit } from "./child.ts";
import type { Environment } from "./launch.ts";

/** The kinds of reply. spawner.pl has the same numbers. */
export const REPLY = {
  /** Comes once, before all others. */
  ready: 0,
  /** With the process id. */
  started: 1,
  stdout: 2,
  stderr: 3,
  closed: 4,
  /** With the status, as waitpid(2) gives it. All that the process itself has printed comes before this. */
  exited: 5,
  /** The same, for one that has started no other process. It needs no release. */
  exitedAlone: 6,
  /** With the errno. It comes in place of `exited`, and perhaps of `started`. */
  failed: 7,
  /** With the process id that the next child will have. It is sent before that child is started. */
  spare: 8,
} as const;

const NUMBER_BYTES = 4;
const REPLY_HEAD_BYTES = 2 * NUMBER_BYTES + 1;

export function encodeRequest(fields: Content[]): Buffer {
  const sizes = fields.map((field) => Buffer.byteLength(field));
  const request = Buffer.allocUnsafe(sizes.reduce((sum, size) => sum + NUMBER_BYTES + size, NUMBER_BYTES));
  let at = request.writeUInt32BE(request.length - NUMBER_BYTES);
  fields.forEach((field, index) => {
    at = request.writeUInt32BE(sizes[index]!, at);
    if (typeof field === "string") request.write(field, at);
    else request.set(field, at);
    at += sizes[index]!;
  });
  return request;
}

export function encodeChanges(before: Environment, after: Environment): string {
  let changes = "";
  for (const name in before) {
    if (before[name] !== undefined && after[name] === undefined) changes += `${name}\0`;
  }
  for (const name in after) {
    if (after[name] !== undefined && after[name] !== before[name]) changes += `${name}=${after[name]}\0`;
  }
  return changes;
}

/** Hands over each whole reply, and gives the bytes that are left. */
export function readReplies(bytes: Buffer, onReply: (id: number, kind: number, content: Buffer) => void): Buffer {
  let at = 0;
  while (at + REPLY_HEAD_BYTES <= bytes.length) {
    const start = at + REPLY_HEAD_BYTES;
    const end = start + bytes.readUInt32BE(start - NUMBER_BYTES);
    if (end > bytes.length) break;
    onReply(bytes.readUInt32BE(at), bytes.readUInt8(at + NUMBER_BYTES), bytes.subarray(start, end));
    at = end;
  }
  return bytes.subarray(at);
}

/** `status` is as waitpid(2) gives it. A real-time signal has only a number. */
export function exitOf(status: number): Exit {
  const number = status & 0x7f;
  if (number === 0) return { code: status >> 8, signal: null };
  const known = Object.entries(constants.signals).find(([, value]) => value === number);
  return { code: null, signal: known?.[0] ?? `SIG${number}` };
}
