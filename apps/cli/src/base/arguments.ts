// The one place that knows cac. Left to itself it turns `--on 007` into 7, gives the path after `--skip-all` to that
// flag, and refuses `-n2` and `-k -slow`. So every argument is first resolved against the declared options, and
// reaches cac in a form that it cannot misread.
import { existsSync } from "node:fs";
import { cac } from "cac";
import { UsageError, nearest } from "@yamlsuite/core/internal";
import { BUILT_IN_OPTIONS, type CommandLine, type DeclaredOption } from "@yamlsuite/project/options";
import type { ArgumentParser } from "@yamlsuite/runner";

export const COMMANDS = {
  run: ["[...paths]", "Run once, with plain output"],
  check: ["[...paths]", "Report what is wrong, without running any test"],
  init: ["[folder]", "Write a small project to start from; with --openapi FILE, one for that API"],
  schema: ["", "Print a JSON Schema for editors"],
  "cache-show": ["[glob]", "Show what is in the cache"],
  "cache-clear": ["", "Empty the cache"],
  "merge-reports": ["<...reports>", "Join the JSON reports of shards"],
  worker: ["", "Run tests that --queue hands out"],
  genscript: ["<file>", "Write one script that runs suites with bare node"],
} as const;

export type Command = keyof typeof COMMANDS;

type Token =
  | { kind: "option"; option: DeclaredOption; text: string }
  | { kind: "path"; text: string; at: number; doubtful: boolean }
  | { kind: "fault"; error: UsageError };

function unknownOption(flag: string, typed: string, options: readonly DeclaredOption[]): Token {
  const flags = options.flatMap((option) => option.flags);
  const long = `--${typed.replace(/^-+|=.*/g, "")}`;
  const meant =
    flags.find((known) => known === long) ??
    (long.length > 3 ? (nearest(long, flags) ?? flags.find((known) => known.startsWith(long))) : undefined);
  const hint = meant ? `Did you mean ${meant}?` : "yamlsuite --help lists the options.";
  return {
    kind: "fault",
    error: new UsageError(`Unknown option ${meant ? typed.replace(/=.*/s, "") : flag}.`, { hint }),
  };
}

function tokenize(args: readonly string[], options: readonly DeclaredOption[]): Token[] {
  const tokens: Token[] = [];
  const find = (flag: string): DeclaredOption | undefined => options.find((option) => option.flags.includes(flag));
  let at = 0;
  let mayBeValue = false;

  function take(option: DeclaredOption, flag: string, attached: string | undefined): void {
    if (option.type === "boolean" || attached !== undefined)
      return void tokens.push({ kind: "option", option, text: attached ?? "true" });
    // A value may start with a dash, as in `-k -slow`, unless it is exactly another option.
    const next = args[at + 1];
    // A project may have a flag of this name that takes no value, and the option after that one must not be lost.
    const mayBeOption = option.yields && /^-./.test(next ?? "");
    if (next !== undefined && next !== "--" && !find(next) && !mayBeOption)
      return void tokens.push({ kind: "option", option, text: args[++at]! });
    const hint = `Write ${flag} ${option.valueName ?? "VALUE"}, or ${flag}=VALUE if the value starts with a dash.`;
    tokens.push({ kind: "fault", error: new UsageError(`${flag} needs a value.`, { hint }) });
  }

  function takeShort(arg: string): void {
    for (let letter = 1; letter < arg.length; letter++) {
      const [flag, rest] = [`-${arg[letter]}`, arg.slice(letter + 1)];
      const option = find(flag);
      mayBeValue = !option && rest === "";
      if (!option) return void tokens.push(unknownOption(flag, arg, options));
      if (option.type !== "boolean") return take(option, flag, rest ? rest.replace(/^=/, "") : undefined);
      take(option, flag, undefined);
    }
  }

  for (let onlyPaths = false; at < args.length; at++) {
    const arg = args[at]!;
    const doubtful = mayBeValue;
    mayBeValue = false;
    if (onlyPaths || arg === "-" || !arg.startsWith("-")) tokens.push({ kind: "path", text: arg, at, doubtful });
    else if (arg === "--") onlyPaths = true;
    else if (!arg.startsWith("--")) takeShort(arg);
    else {
      const [flag, attached] = arg.split(/=(.*)/s) as [string, string?];
      const option = find(flag);
      mayBeValue = !option && attached === undefined;
      if (option) take(option, flag, attached);
      else tokens.push(unknownOption(flag, arg, options));
    }
  }
  return tokens;
}

/** Options go by their position, and texts behind a colon, so that cac neither renames nor converts anything. */
function gather(tokens: Token[], options: readonly DeclaredOption[]): CommandLine {
  const words = tokens.flatMap((token) => {
    if (token.kind === "fault") return [];
    return token.kind === "path" ? `:${token.text}` : `--o${options.indexOf(token.option)}=:${token.text}`;
  });
  const parsed = cac().parse(["node", "yamlsuite", ...words], { run: false });
  const texts = (given: string | readonly string[]): string[] => [given].flat().map((text) => text.slice(1));
  const values = options.flatMap(({ flags }, at) =>
    `o${at}` in parsed.options ? [[flags[0], texts(parsed.options[`o${at}`])]] : [],
  );
  return { paths: texts(parsed.args), values: Object.fromEntries(values) };
}

export function parse(args: readonly string[], options: readonly DeclaredOption[] = BUILT_IN_OPTIONS): CommandLine {
  const tokens = tokenize(args, options);
  for (const token of tokens) if (token.kind === "fault") throw token.error;
  return gather(tokens, options);
}

export function skim(
  args: readonly string[],
  options: readonly DeclaredOption[] = BUILT_IN_OPTIONS,
): ReturnType<ArgumentParser["skim"]> {
  const tokens = tokenize(args, options);
  const doubtful = tokens.filter((token) => token.kind === "path").filter((token) => token.doubtful);
  const certain = tokens.filter((token) => token.kind !== "path" || !token.doubtful);
  return { ...gather(certain, options), doubtful: doubtful.map(({ text }) => text) };
}

export const parser: ArgumentParser = { parse, skim };

/** The first word names a command. After options, it does so only if no file has that name. */
export function splitCommand(args: readonly string[]): { command: Command | undefined; args: readonly string[] } {
  const word = tokenize(args, BUILT_IN_OPTIONS)
    .filter((token) => token.kind === "path")
    .find((token) => !token.doubtful);
  if (!word || !Object.hasOwn(COMMANDS, word.text) || (word.at > 0 && existsSync(word.text)))
    return { command: undefined, args };
  return { command: word.text as Command, args: args.toSpliced(word.at, 1) };
}

export function builtInOption(flag: string): DeclaredOption {
  return BUILT_IN_OPTIONS.find(({ flags }) => flags[0] === flag)!;
}

/** `--json -`: standard output holds only the JSON. */
export function printsJson(values: CommandLine["values"]): boolean {
  return values["--json"]?.at(-1) === "-";
}

/** `--tap -`: standard output holds only the TAP, unless the project has a `--tap` of its own. */
export function printsTap(values: CommandLine["values"]): boolean {
  return values["--tap"]?.at(-1) === "-";
}

/** `-n 0`. */
export function runsInline(values: CommandLine["values"]): boolean {
  return values["--workers"]?.at(-1) === "0";
}

/** Adds options so that they win over those already there. */
export function withOptions(args: readonly string[], options: readonly string[]): string[] {
  return args.toSpliced(args.includes("--") ? args.indexOf("--") : args.length, 0, ...options);
}

/** Prints the help, with cac's list of commands followed by these sections. */
export function printHelp(version: string, sections: { title: string; body: string }[]): void {
  const cli = cac("yamlsuite");
  cli.command("[...paths]", "Open the interactive app; the same as run when piped or in CI");
  for (const [name, [usage, description]] of Object.entries(COMMANDS))
    cli.command(`${name} ${usage}`.trim(), description);
  cli.usage("[command] [paths or ids] [options]");
  cli.help((standard) => [
    { body: `yamlsuite ${version}` },
    ...standard.filter(({ title }) => title === "Usage" || title === "Commands"),
    ...sections,
  ]);
  cli.outputHelp();
}
