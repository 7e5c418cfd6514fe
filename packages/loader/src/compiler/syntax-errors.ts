import { spawnSync } from "node:child_process";
import { SourceMap } from "node:module";
import { basename } from "node:path";
import { parse } from "acorn";
import type { Format } from "../files/package-scopes.ts";

const LONGEST_LINE = 160;

/** Lines and columns count from 1. */
export interface SyntaxFault {
  message: string;
  line: number;
  column: number;
}

export function syntaxError({ message, line, column }: SyntaxFault, source: string, path: string): SyntaxError {
  const from = Math.max(0, column - LONGEST_LINE);
  const text = (source.split(/\r\n?|[\n\u2028\u2029]/)[line - 1] ?? "").slice(from, from + LONGEST_LINE * 1.5);
  const caret = `${text.slice(0, column - 1 - from).replace(/[^\t]/g, " ")}^`;
  const error = new SyntaxError(`${message} (${basename(path)}:${line}:${column})\n${text}\n${caret}`);
  error.stack = `SyntaxError: ${error.message}\n    at ${path}:${line}:${column}`;
  return error;
}

/** Node tells the place of a fault in an ES module only as it dies of it. So another Node is asked. */
function askNode(code: string, format: Format): SyntaxFault | undefined {
  const flags = process.execArgv.filter((flag) => /^--(harmony|js-)/.test(flag));
  const { stderr } = spawnSync(process.execPath, [...flags, "--check", `--input-type=${format}`], {
    input: code,
    encoding: "utf8",
    maxBuffer: Infinity,
    env: { ...process.env, NODE_OPTIONS: "", NODE_V8_COVERAGE: "" },
  });
  const match = /^\[stdin\]:(\d+)\n.*\n(?:([ \t]*)\^*\n)?\n*SyntaxError: (.*)/m.exec(stderr ?? "");
  return match ? { message: match[3]!, line: Number(match[1]), column: (match[2]?.length ?? 0) + 1 } : undefined;
}

/** The fault that Node would find in this JavaScript. acorn, which is quick, clears nearly all files. */
export function findSyntaxFault(code: string, format: Format, map: string | undefined): SyntaxFault | undefined {
  try {
    parse(code, { ecmaVersion: 2025, sourceType: format });
    return undefined;
  } catch {
    const fault = askNode(code, format);
    if (!fault || map === undefined) return fault;
    const entry = new SourceMap(JSON.parse(map)).findEntry(fault.line - 1, fault.column - 1);
    return "originalLine" in entry
      ? { ...fault, line: entry.originalLine + 1, column: entry.originalColumn + 1 }
      : fault;
  }
}
