// The servers that the config starts for a run. Loaded only by a run that has any.
import { resolve } from "node:path";
import { startService, type Service } from "@yamlsuite/actions/services";
import { UsageError, type Problem, type TestResult } from "@yamlsuite/core/model";
import type { Service as Settings } from "@yamlsuite/core/steps";
import { messageOf } from "@yamlsuite/core/text";
import { isWithin, statOf } from "@yamlsuite/project/files";
import type { Workspace } from "@yamlsuite/project/workspace";

const LONGEST_OUTPUT = 20_000;
const LAST_LINES = 40;

export interface ServiceTools extends Pick<Workspace, "root" | "loader"> {
  /** Where a program that runs with our loader notes the files that it uses, for watching. */
  usedFilesLog: string | undefined;
  report(problem: Problem): void;
}

/** The mark tells the masker that a secret may have been cut here. */
const endOf = (text: string): string => (text.length > LONGEST_OUTPUT ? `…${text.slice(-LONGEST_OUTPUT)}` : text);

export class ServiceGroup {
  readonly #tools: ServiceTools;
  readonly #started: { name: string; service: Service }[] = [];
  #isStopping = false;

  constructor(tools: ServiceTools) {
    this.#tools = tools;
  }

  /** In order, each once the one before is ready. `signal` gives up the waiting. */
  async start(all: Settings[], signal: AbortSignal): Promise<void> {
    for (const settings of all) {
      signal.throwIfAborted();
      await this.#startOne(settings, signal);
    }
  }

  /** What each has printed between two values of `Date.now()`. */
  outputBetween(from: number, until: number): TestResult["services"] {
    const printed = this.#started
      .map(({ name, service }) => ({ name, output: endOf(service.outputBetween(from, until)) }))
      .filter(({ output }) => output !== "");
    return printed.length > 0 ? printed : undefined;
  }

  /** The last one first, since it may depend on those before it. */
  async stop(): Promise<void> {
    this.#isStopping = true;
    for (const { service } of this.#started.toReversed()) await service.stop();
  }

  async #startOne(settings: Settings, signal: AbortSignal): Promise<void> {
    const { root, loader, usedFilesLog, report } = this.#tools;
    const { name, port, url, run, ready, at } = settings;
    this.#watchArguments(settings);
    const host = {
      root,
      launchNode: () => loader.programLaunch({ usedFilesLog }),
      onFile: (path: string) => loader.onFile(path, false),
    };
    const service = startService({ ...run, name, ready: readinessOf(settings), timeout: ready.timeout }, host, signal);
    this.#started.push({ name, service });
    await service.ready.catch((error: unknown) => {
      signal.throwIfAborted();
      const isUnfilled = JSON.stringify([run.command, run.env]).includes(`{${name}.port}`);
      const hint = isUnfilled
        ? `{${name}.port} was passed as it is typed. Put !fill before that text.`
        : `Check its command, and that it listens on the port given to it: !ref ${name}.port.`;
      throw new UsageError(messageOf(error), { ...at, hint });
    });
    if (service.address === "::1" && ready.http === undefined) {
      const message = `The service "${name}" listens only on [::1]:${port}, so ${url} does not reach it.`;
      report({ ...at, severity: "warning", message, hint: "Have it listen on 127.0.0.1." });
    }
    void service.exited.then(({ code, signal: killedBy }) => {
      if (this.#isStopping) return;
      const how = killedBy === null ? `exited with code ${code}` : `was ended by ${killedBy}`;
      const output = endOf(service.outputSince(0).trimEnd().split("\n").slice(-LAST_LINES).join("\n"));
      const message = `The service "${name}" ${how} during the run.${output && `\nIts last output:\n${output}`}`;
      report({ ...at, severity: "error", message });
    });
  }

  /** In `node server.js` or `python app.py`, the source is an argument. */
  #watchArguments({ run: { command } }: Settings): void {
    const { root, loader } = this.#tools;
    const words = "args" in command ? command.args : command.shell.split(/\s+/);
    for (const path of words.map((word) => resolve(root, word)))
      if (isWithin(root, path) && statOf(path)?.isFile()) loader.onFile(path, false);
  }
}

function readinessOf({
  port,
  ready: { http, output },
}: Settings): { http: string } | { output: string } | { port: number } {
  if (http !== undefined) return { http };
  return output === undefined ? { port } : { output };
}
