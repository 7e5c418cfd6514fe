import { existsSync, realpathSync } from "node:fs";
import { EXIT, UsageError, describeError, isUsageError, messageOf, nearest, problemOf } from "@yamlsuite/core/internal";
import { isOn, type CommandLine } from "@yamlsuite/project/options";
import { adoptEarlyWorker, dropEarlyWorker, type EarlyWorker } from "@yamlsuite/runner/spawn";
import { COMMANDS, printsJson, printsTap, runsInline, skim, splitCommand, type Command } from "../base/arguments.ts";
import { version } from "../base/bundle.ts";
import { live } from "../base/lifetime.ts";
import { printProblem, stdout } from "../base/output.ts";
import { run } from "../commands/run.ts";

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

function refuseMistypedCommand(word = ""): void {
  const meant = /^[a-z][a-z-]+$/.test(word) && !existsSync(word) && nearest(word, Object.keys(COMMANDS));
  if (meant)
    throw new UsageError(`"${word}" is not a command, file or folder.`, { hint: `Did you mean yamlsuite ${meant}?` });
}

type Action = Command | "version" | "help" | "fixtures" | "loop" | "app";

function chooseAction(command: Command | undefined, line: CommandLine, interactive: boolean): Action {
  if (isOn(line, "--version")) return "version";
  if (isOn(line, "--help")) return "help";
  if (command !== undefined && command !== "run") return command;
  if (isOn(line, "--cache-show")) return "cache-show";
  if (isOn(line, "--fixtures")) return "fixtures";
  if (isOn(line, "--looponfail")) return "loop";
  return command === undefined && interactive && wantsApp(line) ? "app" : "run";
}

async function perform(action: Action, args: readonly string[], interrupted: AbortSignal): Promise<number> {
  // On Windows, it is spelled as it was typed.
  const cwd = realpathSync.native(".");
  if (action !== "run" && action !== "check") dropEarlyWorker();
  switch (action) {
    case "run":
    case "check":
      return run({ args, cwd, interrupted, check: action === "check" });
    case "version":
      stdout.write(`yamlsuite ${version}\n`);
      return EXIT.passed;
    case "help":
      return (await import("../commands/help.ts")).help(args, cwd);
    case "fixtures":
      return (await import("../commands/fixtures.ts")).listFixtures(args, cwd);
    case "app":
      return (await import("../watching/app.ts")).openApp(args, cwd, interrupted);
    case "loop":
      return (await import("../watching/loop.ts")).loopOnFail(args, cwd, interrupted);
    case "cache-show":
      return (await import("../commands/cache.ts")).cacheShow(args, cwd);
    case "cache-clear":
      return (await import("../commands/cache.ts")).cacheClear(args, cwd);
    case "init":
      return (await import("../commands/init.ts")).init(args, cwd);
    case "schema":
      return (await import("../commands/schema.ts")).printSchema(args, cwd);
    case "merge-reports":
      return (await import("../commands/merge-reports.ts")).merge(args, cwd);
    case "worker":
      return (await import("../commands/worker.ts")).queueWorker(args, cwd, interrupted);
    case "genscript":
      return (await import("../commands/genscript.ts")).genscript(args, cwd);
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
      const { command, args } = splitCommand(argv);
      if (command === undefined) refuseMistypedCommand(args[0]);
      return await perform(chooseAction(command, skim(args), interactive), args, interrupted);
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
