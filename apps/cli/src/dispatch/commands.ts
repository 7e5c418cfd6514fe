// The commands. cac holds their names, operands and descriptions, and uses these to run them and to write the help.
import { cac, type CAC, type Command } from "cac";
import { UsageError } from "@yamlsuite/core/model";
import { INIT_OPTIONS, parse } from "../base/arguments.ts";
import { run } from "../commands/run.ts";

/** cac's name for the command that runs when the user names none. */
export const DEFAULT_COMMAND = "";

/** The last argument of each action. It holds the command line as typed, apart from the command's name. */
interface Typed {
  "--": string[];
}

/** Only `run` and `check` are loaded at start-up. Each other command is imported when it is used. */
export function declareCommands(cwd: string, interrupted: AbortSignal): CAC {
  const cli = cac("yamlsuite").usage("[command] [paths or ids] [options]");
  cli
    .command("[...paths]", "Open the interactive app; the same as run when piped or in CI")
    .action(async (_paths: string[], { "--": args }: Typed) => {
      const { openApp } = await import("../watching/app.ts");
      return openApp(args, cwd, interrupted);
    });
  cli
    .command("run [...paths]", "Run once, with plain output")
    .action((_paths: string[], { "--": args }: Typed) => run({ args, cwd, interrupted, check: false }));
  cli
    .command("check [...paths]", "Report what is wrong, without running any test")
    .action((_paths: string[], { "--": args }: Typed) => run({ args, cwd, interrupted, check: true }));
  cli
    .command("init [folder]", "Write a small project to start from; with --openapi FILE, one for that API")
    .action(async (folder: string | undefined, { "--": args }: Typed) => {
      const { init } = await import("../commands/init.ts");
      return init(folder ?? ".", args, cwd);
    });
  cli.command("schema", "Print a JSON Schema for editors").action(async ({ "--": args }: Typed) => {
    const { printSchema } = await import("../commands/schema.ts");
    return printSchema(args, cwd);
  });
  cli
    .command("cache-show [glob]", "Show what is in the cache")
    .action(async (glob: string | undefined, { "--": args }: Typed) => {
      const { cacheShow } = await import("../commands/cache.ts");
      return cacheShow(glob, args, cwd);
    });
  cli.command("cache-clear", "Empty the cache").action(async ({ "--": args }: Typed) => {
    const { cacheClear } = await import("../commands/cache.ts");
    return cacheClear(args, cwd);
  });
  cli
    .command("merge-reports <...reports>", "Join the JSON reports of shards")
    .action(async (reports: string[], { "--": args }: Typed) => {
      const { merge } = await import("../commands/merge-reports.ts");
      return merge(reports, args, cwd);
    });
  cli.command("worker", "Run tests that --queue hands out").action(async ({ "--": args }: Typed) => {
    const { queueWorker } = await import("../commands/worker.ts");
    return queueWorker(args, cwd, interrupted);
  });
  cli.command("genscript <file>", "Write one script that runs suites with bare node").action(async (file: string) => {
    const { genscript } = await import("../commands/genscript.ts");
    return genscript(file, cwd);
  });
  return cli;
}

export function commandNames(cli: CAC): string[] {
  return cli.commands.map(({ name }) => name).filter((name) => name !== DEFAULT_COMMAND);
}

/**
 * The operands that cac checks and passes to the action. A command that takes a project's paths gets none here and
 * reads them itself, because only the project's own options tell a path from an option's value.
 */
function operandsOf(name: string, args: readonly string[]): string[] {
  switch (name) {
    case "init":
      return parse(args, INIT_OPTIONS).paths;
    case "cache-show":
    case "cache-clear":
    case "merge-reports":
    case "genscript":
      return parse(args).paths;
    default:
      return [];
  }
}

/** cac's own error has no hint, and quotes the command's declaration in place of its name. */
function wrongOperands({ name, rawName, args: declared }: Command, operands: readonly string[]): UsageError {
  const extra = operands[declared.length];
  const message = extra === undefined ? `${name} needs an argument.` : `${name} does not take "${extra}".`;
  return new UsageError(message, { hint: `Write yamlsuite ${rawName}` });
}

/** Resolves to the exit code. */
export function runCommand(cli: CAC, name: string, args: readonly string[]): Promise<number> {
  // cac leaves what follows `--` alone. arguments.ts says why cac must not read the options.
  cli.parse(["node", "yamlsuite", name, "--", ...args], { run: false });
  // The operands do not go through `parse` either, which would take a file named `-` or `-x` for an option.
  cli.args = operandsOf(name, args);
  try {
    return cli.runMatchedCommand();
  } catch (error) {
    // cac does not export the class of its errors.
    const isFromCac = error instanceof Error && error.name === "CACError";
    throw isFromCac && cli.matchedCommand ? wrongOperands(cli.matchedCommand, cli.args) : error;
  }
}
