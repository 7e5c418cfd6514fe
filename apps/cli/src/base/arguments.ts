// Reads the options of a command line. cac runs the commands and prints the help, but it cannot read the options:
// - It turns whatever looks like a number into one, so `--on 007` and `--on ""` lose their text.
// - It takes `-n2` and `-rfE` for several flags, and the value in `-k -slow` or `--json -` for a flag.
// - It gives the path after a flag with a hyphen in its name, such as `--skip-all`, to that flag.
// - It gives the word after an unknown option to that option. Which options exist depends on the project, and that
//   word may be the path that leads to the project.
import { existsSync } from "node:fs";
import { UsageError } from "@yamlsuite/core/model";
import { nearest } from "@yamlsuite/core/text";
import { BUILT_IN_OPTIONS, type CommandLine, type DeclaredOption } from "@yamlsuite/project/options";
import type { ArgumentParser } from "@yamlsuite/runner";

/** It is not among the built-in options, since `run --openapi FILE` would then seem to check something. */
const OPENAPI_OPTION: DeclaredOption = {
  flags: ["--openapi"],
  type: "string",
  valueName: "FILE",
  help: "",
  group: "init",
};

export const INIT_OPTIONS: readonly DeclaredOption[] = [...BUILT_IN_OPTIONS, OPENAPI_OPTION];

type Token =
  | { kind: "option"; option: DeclaredOption; text: string }
  /** A `doubtful` word follows an unknown option, and so may be its value instead of a path. */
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
    // A project may replace a yielding option with its own flag that takes no value. The next argument would then be
    // an option in its own right, so it is not taken as the value if it starts with a dash.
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

function gather(tokens: Token[]): CommandLine {
  const line: CommandLine = { paths: [], values: {} };
  for (const token of tokens) {
    if (token.kind === "path") line.paths.push(token.text);
    if (token.kind === "option") (line.values[token.option.flags[0]] ??= []).push(token.text);
  }
  return line;
}

export function parse(args: readonly string[], options: readonly DeclaredOption[] = BUILT_IN_OPTIONS): CommandLine {
  const tokens = tokenize(args, options);
  for (const token of tokens) if (token.kind === "fault") throw token.error;
  return gather(tokens);
}

export function skim(
  args: readonly string[],
  options: readonly DeclaredOption[] = BUILT_IN_OPTIONS,
): ReturnType<ArgumentParser["skim"]> {
  const tokens = tokenize(args, options);
  const doubtful = tokens.filter((token) => token.kind === "path").filter((token) => token.doubtful);
  const certain = tokens.filter((token) => token.kind !== "path" || !token.doubtful);
  return { ...gather(certain), doubtful: doubtful.map(({ text }) => text) };
}

export const parser: ArgumentParser = { parse, skim };

/**
 * Takes the command's name out of the arguments. It is the first word that cannot be an option's value. If options
 * come before that word and a file has the same name, the word is a path instead.
 */
export function splitCommand(
  args: readonly string[],
  names: readonly string[],
): { command: string | undefined; args: readonly string[] } {
  const word = tokenize(args, BUILT_IN_OPTIONS)
    .filter((token) => token.kind === "path")
    .find((token) => !token.doubtful);
  if (!word || !names.includes(word.text) || (word.at > 0 && existsSync(word.text)))
    return { command: undefined, args };
  return { command: word.text, args: args.toSpliced(word.at, 1) };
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

/** Adds options after the existing ones, because the last value wins, but before `--`, where they would be paths. */
export function withOptions(args: readonly string[], options: readonly string[]): string[] {
  return args.toSpliced(args.includes("--") ? args.indexOf("--") : args.length, 0, ...options);
}
