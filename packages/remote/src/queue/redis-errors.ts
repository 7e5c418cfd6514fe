// Tells a Redis that is away, which may come back, from one that answers no.
import type { Problem } from "@yamlsuite/core/model";
import { messageOf } from "@yamlsuite/core/text";

/** Replies that pass by themselves. Memory is freed as the controller reads results. */
const TEMPORARY = /\b(LOADING|BUSY|TRYAGAIN|OOM|UNBLOCKED)\b/;

function isReply(error: unknown): error is Error & { previousErrors?: Error[] } {
  return error instanceof Error && error.name === "ReplyError";
}

/** A transaction's own error says only that one of its commands had one. */
function replyOf(error: Error & { previousErrors?: Error[] }): string {
  return (error.previousErrors?.[0] ?? error).message;
}

/** Whether trying again would only get the same answer. */
export function isRefusal(error: unknown): boolean {
  return isReply(error) && !TEMPORARY.test(replyOf(error));
}

function hintFor(reply: string): string | undefined {
  if (/\bOOM\b/.test(reply)) return "Redis is full. Raise its maxmemory, or remove other data from it.";
  if (/NOPERM|can't (run|access)/.test(reply))
    return "The Redis user needs at least these rules: ~yamlsuite:* +@all -@dangerous +info";
  if (/READONLY/.test(reply)) return "Give the URL of the primary, not of a replica.";
  if (/DB index/.test(reply)) return "Check the number at the end of the URL.";
  return undefined;
}

export function redisProblem(label: string, error: unknown): Problem {
  if (!isReply(error)) return { severity: "error", message: `Lost Redis at ${label}: ${messageOf(error)}` };
  const reply = replyOf(error);
  return { severity: "error", message: `Redis at ${label} refuses a command: ${reply}`, hint: hintFor(reply) };
}
