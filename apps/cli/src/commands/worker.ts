import { EXIT, UsageError } from "@yamlsuite/core/model";
import { optionValue } from "@yamlsuite/project/options";
import { serveQueue } from "@yamlsuite/remote";
import { safeLine } from "@yamlsuite/reporters";
import { locateFromArguments } from "@yamlsuite/runner";
import { builtInOption, parse, parser } from "../base/arguments.ts";
import { stdout } from "../base/output.ts";
import { runtime } from "./runtime.ts";

export async function queueWorker(args: readonly string[], cwd: string, interrupted: AbortSignal): Promise<number> {
  const line = parse(args);
  const url = line.values["--queue"]?.at(-1);
  if (url === undefined)
    throw new UsageError("worker needs a queue.", { hint: "Write yamlsuite worker --queue redis://HOST:PORT" });
  const processes = Math.max(1, optionValue(builtInOption("--workers"), line) as number);
  const { root } = await locateFromArguments({ args, cwd, parser });
  await serveQueue({ url, root, processes, runtime, interrupted, log: (text) => stdout.write(`${safeLine(text)}\n`) });
  return EXIT.passed;
}
