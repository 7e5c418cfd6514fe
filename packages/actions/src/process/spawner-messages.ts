// Writes the spawner's requests and reads its replies, in the form that spawner.pl describes.
import { constants } from "node:os";
import type { Content } from "@yamlsuite/core/actions";
import type { Exit } from "./child.ts";
import type { Variables } from "./launch.ts";

/** The kinds of reply. spawner.pl has the same numbers. */
export const REPLY = {
  /** The spawner can take requests. This is always the first reply. */
  ready: 0,
  /** The command has started. The content is its process id. */
  started: 1,
  stdout: 2,
  stderr: 3,
  closed: 4,
  /** The content is the status from waitpid(2). All output of the process itself comes before this reply. */
  exited: 5,
  /** Like `exited`, for a process that started no other. The spawner has forgotten it, so it needs no release. */
  exitedAlone: 6,
  /** The command could not start. The content is the errno. It replaces `exited`, and may replace `started` too. */
  failed: 7,
  /** The content is the process id that the next command will have. It is sent before that command starts. */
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

export function encodeChanges(before: Variables, after: Variables): string {
  let changes = "";
  for (const name in before) {
    if (before[name] !== undefined && after[name] === undefined) changes += `${name}\0`;
  }
  for (const name in after) {
    if (after[name] !== undefined && after[name] !== before[name]) changes += `${name}=${after[name]}\0`;
  }
  return changes;
}

/** Calls `onReply` for each complete reply, and returns the remaining bytes, which are the start of the next one. */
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

/** Decodes a status from waitpid(2). A real-time signal has no name in Node, so it is named by its number. */
export function exitOf(status: number): Exit {
  const number = status & 0x7f;
  if (number === 0) return { code: status >> 8, signal: null };
  const known = Object.entries(constants.signals).find(([, value]) => value === number);
  return { code: null, signal: known?.[0] ?? `SIG${number}` };
}
