import { existsSync, realpathSync } from "node:fs";
import { describeError } from "@yamlsuite/core/judging";
import { EXIT, UsageError, isUsageError, problemOf } from "@yamlsuite/core/model";
import { messageOf, nearest } from "@yamlsuite/core/text";
import { isOn, type CommandLine } from "@yamlsuite/project/options";
import { adoptEarlyWorker, dropEarlyWorker, type EarlyWorker } from "@yamlsuite/runner/spawn";
import { printsJson, printsTap, runsInline, skim, splitCommand } from "../base/arguments.ts";
import { version } from "../base/bundle.ts";
import { live } from "../base/lifetime.ts";
import { printProblem, stdout } from "../base/output.ts";
import { DEFAULT_COMMAND, commandNames, declareCommands, runCommand } from "./commands.ts";

/** Options that only make sense with plain output. */
const PLAIN_FLAGS = [
  "--quiet",
  "--verbose",
  "--tb",
  "-r",
  "--durations",
  "--nocapture",
  "--collect-only",
  "--trace-config",
  "--inspect",
  "--inspect-brk",
];

function wantsApp({ values }: CommandLine): boolean {
  const { CI, CONTINUOUS_INTEGRATION, TERM } = process.env;
  const inCi = [CI, CONTINUOUS_INTEGRATION].some((value) => value && value !== "false" && value !== "0");
  const plain =
    PLAIN_FLAGS.some((flag) => values[flag]) || printsJson(values) || printsTap(values) || runsInline(values);
  return process.stdin.isTTY === true && process.stdout.isTTY === true && !inCi && TERM !== "dumb" && !plain;
}

function refuseMistypedCommand(word: string, names: string[]): void {
  const meant = /^[a-z][a-z-]+$/.test(word) && !existsSync(word) && nearest(word, names);
  if (meant)
    throw new UsageError(`"${word}" is not a command, file or folder.`, { hint: `Did you mean yamlsuite ${meant}?` });
}

/** The name of the command to run, or a flag that does something else in place of a command. */
function chooseAction(command: string | undefined, line: CommandLine, interactive: boolean): string {
  if (isOn(line, "--version")) return "--version";
  if (isOn(line, "--help")) return "--help";
  if (command !== undefined && command !== "run") return command;
  if (isOn(line, "--cache-show")) return "cache-show";
  if (isOn(line, "--fixtures")) return "--fixtures";
  if (isOn(line, "--looponfail")) return "--looponfail";
  return command === undefined && interactive && wantsApp(line) ? DEFAULT_COMMAND : "run";
}

async function dispatch(argv: readonly string[], interactive: boolean, interrupted: AbortSignal): Promise<number> {
  // On Windows, `process.cwd()` keeps the letter case and short names that the user typed. Paths are compared as
  // strings later on, so the directory needs its real name.
  const cwd = realpathSync.native(".");
  const cli = declareCommands(cwd, interrupted);
  const names = commandNames(cli);
  const { command, args } = splitCommand(argv, names);
  if (command === undefined) refuseMistypedCommand(args[0] ?? "", names);
  const action = chooseAction(command, skim(args), interactive);
  if (action !== "run" && action !== "check") dropEarlyWorker();
  switch (action) {
    case "--version":
      // cac's version line has another form, `name/version platform`, and scripts may read ours.
      stdout.write(`yamlsuite ${version}\n`);
      return EXIT.passed;
    case "--help":
      return (await import("../commands/help.ts")).help(cli, args, cwd);
    case "--fixtures":
      return (await import("../commands/fixtures.ts")).listFixtures(args, cwd);
    case "--looponfail":
      return (await import("../watching/loop.ts")).loopOnFail(args, cwd, interrupted);
    default:
      return runCommand(cli, action, args);
  }
}

/** Does what the command line says, and exits. Without `interactive`, the app never opens. */
export function main(
  argv: readonly string[],
  { interactive, early }: { interactive: boolean; early?: EarlyWorker },
): Promise<never> {
  adoptEarlyWorker(early);
  return live(async (interrupted) => {
    try {
      return await dispatch(argv, interactive, interrupted);
    } catch (error) {
      printProblem(
        isUsageError(error)
          ? problemOf(error)
          : { severity: "error", message: `Internal error: ${messageOf(error)}`, failure: describeError(error) },
      );
      return isUsageError(error) ? EXIT.usage : EXIT.internal;
    }
  });
}
