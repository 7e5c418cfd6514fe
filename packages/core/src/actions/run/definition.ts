import { posix } from "node:path";
import type { ActionDefinition, ExchangeDefinition, ResultDefinition } from "../../definitions/action.ts";
import { checkInsideFolder, startsWithFixedWord } from "../../definitions/arguments.ts";
import { isFixed } from "../../references/template-parts.ts";
import { closedMapping, mapping, orTagged } from "../../definitions/editor-schema.ts";
import { absent } from "../../matchers/absent.ts";
import type { Exchange, Section } from "../../model/exchange.ts";
import type { Entries, Expectation } from "../../model/expectation.ts";
import { isMapping } from "../../model/test-case.ts";
import { entriesOf, memberOf } from "../../references/template-parts.ts";
import type { RunAction, RunResult } from "./model.ts";
import { RUN_KEYS, runAction } from "./read.ts";
import { commandSchemas } from "./schema.ts";

function isPlainNull(expected: Expectation): boolean {
  return expected.kind === "filled" ? isPlainNull(expected.part) : expected.kind === "value" && expected.value === null;
}

const result: ResultDefinition<RunResult> = {
  members: {
    exitCode: {
      summary: "Unless it is named, any but 0 fails",
      isNeverText: true,
      otherNames: ["code", "exit", "status"],
    },
    signal: { summary: "The signal that ended it, or null" },
    stdout: { summary: "Its output", otherNames: ["output"] },
    stderr: { summary: "Its error output" },
    files: { summary: "Files in the case's folder, compared on the names given", byName: "read" },
    duration: { summary: "In seconds", neverWritten: "a duration" },
  },
  example: "{exitCode: 0, stdout: ...}",
  ending: ["exitCode", "signal"],
  unexpected({ exitCode, signal }, checksOf) {
    if (exitCode === 0) return undefined;
    if (exitCode !== null)
      return checksOf("exitCode").length > 0 ? undefined : { fact: `The exit code is ${exitCode}`, member: "exitCode" };
    // A matcher such as `!noneOf [0]` asks for a refusal, and holds for a crash too.
    const isMeant = checksOf("signal").length > 0 || checksOf("exitCode").some(isPlainNull);
    return isMeant ? undefined : { fact: `The command was ended by ${signal}`, member: "signal" };
  },
  toWrite: ({ signal, stderr }) => ["exitCode", ...(signal ? ["signal"] : []), "stdout", ...(stderr ? ["stderr"] : [])],
  audited: ({ signal, files }) => [
    signal === null ? "exitCode" : "signal",
    "stdout",
    "stderr",
    ...(Object.keys(files).length > 0 ? ["files"] : []),
  ],
};

const exchange: ExchangeDefinition<Extract<Exchange, { kind: "run" }>> = {
  shown: (whole, cut) => ({ ...cut(whole), kind: "run" }),
  sections(whole) {
    const { command, folder, env, stdin, exitCode, signal } = whole;
    const sections: Section[] = [
      { kind: "command", title: "command", command, folder, env, stdin },
      { kind: "text", title: "folder", summary: folder },
    ];
    if (signal !== null) sections.push({ kind: "text", title: "ended by", summary: signal });
    else if (exitCode !== null) sections.push({ kind: "text", title: "exit code", summary: String(exitCode) });
    for (const stream of ["stdin", "stdout", "stderr"] as const)
      if (whole[stream]) sections.push({ kind: "text", title: stream, body: whole[stream] });
    return sections;
  },
};

function namedFiles(files: Entries): Pick<RunAction, "wantedFiles" | "absentFiles"> {
  for (const [name] of files) checkInsideFolder(name, ["$expect", "files", name]);
  const namesOf = (entries: Entries): string[] => [...new Set(entries.map(([name]) => name))];
  const expectedAbsent = files.filter(([, item]) => item.kind === "matcher" && item.tag === absent.tag);
  return { wantedFiles: namesOf(files), absentFiles: namesOf(expectedAbsent) };
}

export const run: ActionDefinition<RunAction> = {
  kind: "run",
  summary: "Run a command",
  example: "$run: git status, or $run: {args: [sort, -r], stdin: text}",
  schema() {
    const keys = { ...commandSchemas(), files: mapping("Files to write first: name and content") };
    return orTagged({ anyOf: [closedMapping(keys), { type: "array" }] });
  },
  keys: RUN_KEYS,
  read(template, { file, scope, named }) {
    const action = runAction(template, scope, posix.dirname(file), ["$run"]);
    const files = named?.get("files");
    return files ? { ...action, ...namedFiles(files) } : action;
  },
  label: (written) => [isMapping(written) ? (written.args ?? written.shell) : written].flat().join(" "),
  subject({ command }, mask) {
    // In a shell's line, variables may be set before the program.
    const program =
      "args" in command ? mask(command.args[0]) : mask(command.shell).replace(/^\s*(?:\w+=\S*\s+)*|\s.*/gs, "");
    return program.replace(/.*[/\\]/s, "");
  },
  result,
  exchange,
  fixed(command, context) {
    const [args, cwd] = entriesOf(command) ? [memberOf(command, "args"), memberOf(command, "cwd")] : [command];
    return startsWithFixedWord(args) && (!cwd || isFixed(cwd)) ? run.read(command, context) : undefined;
  },
};
