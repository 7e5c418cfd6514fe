// The sections of a step's exchange, as titled pieces of text. Each report lays them out in its own way.
import { sectionsOf, type Section } from "@yamlsuite/core/actions";
import type { StepResult } from "@yamlsuite/core/model";
import { CUT_MARK, indentJson } from "./indent-json.ts";
import { safeLine } from "./safe-text.ts";
import { pasteable, pasteableLine } from "./shell-words.ts";

export type ExchangePart =
  /** `summary` is one line, such as `200 OK`. Nothing here is safe to print yet. */
  | { kind: "text"; title: string; summary?: string; headers?: string[]; body?: string }
  /** A line for the reader's shell. It is safe to print, and must not be cut. */
  | { kind: "command"; title: string; line: string; note?: string };

/** How bytes that are not text appear in an exchange. */
const DESCRIBED_BYTES = /^\([\d,]+ bytes?\)$/;

function textPart({ headers, ...section }: Extract<Section, { kind: "text" }>): ExchangePart {
  if (!headers) return section;
  const contentType = headers.find(([name]) => name.toLowerCase() === "content-type")?.[1] ?? "";
  const lines = headers.map(([name, value]) => `${name}: ${value}`);
  return { ...section, headers: lines, body: indentJson(section.body ?? "", contentType) };
}

/** The command as its step ran it. The brackets keep the reader's shell in its own folder. */
function shellLine({ command, folder, env = {}, stdin }: Extract<Section, { kind: "command" }>): string {
  if (process.platform === "win32")
    return typeof command === "string" ? safeLine(command.trim()) : pasteableLine(command);
  const variables = Object.entries(env);
  const removed = variables.filter(([, value]) => value === null).flatMap(([name]) => ["-u", name]);
  const added = variables.filter(([, value]) => value !== null).map(([name, value]) => `${name}=${value}`);
  const words = typeof command === "string" ? ["sh", "-c", command] : command;
  const run = pasteableLine(variables.length > 0 ? ["env", ...removed, ...added, ...words] : words);
  const hasTextInput = stdin !== undefined && !DESCRIBED_BYTES.test(stdin);
  const input = hasTextInput ? `printf %s ${pasteable(stdin)} | ` : "";
  return folder === undefined ? input + run : `(cd ${pasteable(folder)} && ${input}${run})`;
}

function commandPart(title: string, line: string): ExchangePart {
  if (CUT_MARK.test(line)) return { kind: "command", title, line, note: "It was too long to keep whole." };
  if (line.includes("***")) return { kind: "command", title, line, note: "Put the secret in place of each ***." };
  return { kind: "command", title, line };
}

export function exchangeParts(step: StepResult): ExchangePart[] {
  return sectionsOf(step).map((section) =>
    section.kind === "text" ? textPart(section) : commandPart(section.title, shellLine(section)),
  );
}
