// What an action did, as titled pieces of text. Each report lays them out in its own way.
import type { Exchange, HttpTrip, Pairs } from "@yamlsuite/core/internal";
import { CUT_MARK, indentJson } from "./indent-json.ts";
import { safeLine } from "./safe-text.ts";
import { pasteable, pasteableLine } from "./shell-words.ts";

export type ExchangePart =
  /** `summary` is one line, such as `200 OK`. Nothing here is safe to print yet. */
  | { kind: "text"; title: string; summary?: string; headers?: string[]; body?: string }
  /** A line for the reader's shell. It is safe to print, and must not be cut. */
  | { kind: "command"; title: string; line: string; note?: string };

type RunExchange = Extract<Exchange, { kind: "run" }>;

/** How bytes that are not text appear in an exchange. */
const DESCRIBED_BYTES = /^\([\d,]+ bytes?\)$/;

function messagePart(title: string, summary: string, headers: Pairs, body = ""): ExchangePart {
  const contentType = headers.find(([name]) => name.toLowerCase() === "content-type")?.[1] ?? "";
  return {
    kind: "text",
    title,
    summary,
    headers: headers.map(([name, value]) => `${name}: ${value}`),
    body: indentJson(body, contentType),
  };
}

function tripParts({ method, url, requestHeaders, requestBody, response }: HttpTrip): ExchangePart[] {
  const request = messagePart("request", `${method} ${url}`, requestHeaders, requestBody);
  if (!response) return [request, { kind: "text", title: "response", summary: "none came" }];
  const status = `${response.status} ${response.statusText}`.trim();
  return [request, messagePart("response", status, response.headers, response.body)];
}

function commandPart(title: string, line: string): ExchangePart {
  if (CUT_MARK.test(line)) return { kind: "command", title, line, note: "It was too long to keep whole." };
  if (line.includes("***")) return { kind: "command", title, line, note: "Put the secret in place of each ***." };
  return { kind: "command", title, line };
}

/** The command as its step ran it. The brackets keep the reader's shell in its own folder. */
function shellLine({ command, folder, env, stdin }: RunExchange): string {
  if (process.platform === "win32")
    return typeof command === "string" ? safeLine(command.trim()) : pasteableLine(command);
  const variables = Object.entries(env);
  const removed = variables.filter(([, value]) => value === null).flatMap(([name]) => ["-u", name]);
  const added = variables.filter(([, value]) => value !== null).map(([name, value]) => `${name}=${value}`);
  const words = typeof command === "string" ? ["sh", "-c", command] : command;
  const run = pasteableLine(variables.length > 0 ? ["env", ...removed, ...added, ...words] : words);
  const hasTextInput = stdin !== undefined && !DESCRIBED_BYTES.test(stdin);
  const input = hasTextInput ? `printf %s ${pasteable(stdin)} | ` : "";
  return `(cd ${pasteable(folder)} && ${input}${run})`;
}

function runParts(exchange: RunExchange): ExchangePart[] {
  const { folder, exitCode, signal } = exchange;
  const parts: ExchangePart[] = [
    commandPart("command", shellLine(exchange)),
    { kind: "text", title: "folder", summary: folder },
  ];
  if (signal !== null) parts.push({ kind: "text", title: "ended by", summary: signal });
  else if (exitCode !== null) parts.push({ kind: "text", title: "exit code", summary: String(exitCode) });
  for (const stream of ["stdin", "stdout", "stderr"] as const) {
    if (exchange[stream]) parts.push({ kind: "text", title: stream, body: exchange[stream] });
  }
  return parts;
}

export function exchangeParts(exchange: Exchange): ExchangePart[] {
  if (exchange.kind === "run") return runParts(exchange);
  const parts = exchange.trips.flatMap(tripParts);
  if (exchange.curl.length > 0) parts.push(commandPart("send it again", pasteableLine(exchange.curl)));
  return parts;
}
