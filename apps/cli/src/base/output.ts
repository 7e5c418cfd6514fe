import type { Problem } from "@yamlsuite/core/model";
import { createView, problemLines } from "@yamlsuite/reporters";

/**
 * A standard stream whose writes are joined until the next turn of the event loop. It keeps the stream's original
 * `write`, because under `-n 0` the worker replaces that method to capture the tests' output.
 */
class Output {
  readonly stream: NodeJS.WriteStream;
  readonly #write: NodeJS.WriteStream["write"];
  #buffer = "";

  constructor(stream: NodeJS.WriteStream) {
    this.stream = stream;
    this.#write = stream.write.bind(stream);
  }

  readonly write = (text: string): void => {
    if (this.#buffer === "") setImmediate(() => this.flush());
    this.#buffer += text;
    if (this.#buffer.length > 64 * 1024) this.flush();
  };

  flush(done?: () => void): void {
    const text = this.#buffer;
    this.#buffer = "";
    if (text || done) this.#write(text, done);
  }

  /** Resolves when all output has been written, or when writing has failed. */
  drained(): Promise<void> {
    return new Promise((resolve) => this.flush(resolve));
  }

  usesColor(choice: string | undefined): boolean {
    if (choice === "yes" || choice === "no") return choice === "yes";
    const { NO_COLOR, FORCE_COLOR, TERM } = process.env;
    if (NO_COLOR) return false;
    return FORCE_COLOR ? FORCE_COLOR !== "0" && FORCE_COLOR !== "false" : this.stream.isTTY === true && TERM !== "dumb";
  }

  get width(): number {
    return Math.max(40, this.stream.columns || Number(process.env.COLUMNS) || 80);
  }
}

export const stdout = new Output(process.stdout);
export const stderr = new Output(process.stderr);

/**
 * Holds back what other code, such as a conftest, prints to standard output, which may turn out to be reserved for a
 * report. Call the returned function with the stream that should get the held output and all later output.
 */
export function holdStrayOutput(): (destination: Output) => void {
  const writeToStdout = process.stdout.write.bind(process.stdout);
  const writeToStderr = process.stderr.write.bind(process.stderr);
  const held: unknown[][] = [];
  let write: typeof writeToStdout | undefined;
  process.stdout.write = (...args: unknown[]): boolean => {
    if (write) return Reflect.apply(write, undefined, args);
    // The callback is called now, because code that waits for it might keep the output from ever being released.
    if (typeof args.at(-1) === "function") process.nextTick(args.pop() as () => void);
    held.push(args);
    return true;
  };
  return (destination) => {
    write = destination === stdout ? writeToStdout : writeToStderr;
    for (const args of held.splice(0)) Reflect.apply(write, undefined, args);
  };
}

/** Prints a problem to standard error. It is for commands that run no tests, and so have no reporter. */
export function printProblem(problem: Problem, root?: string): void {
  const view = createView({ color: stderr.usesColor(undefined), root, cwd: process.cwd() });
  stderr.write(`${problemLines(problem, problem.severity, view).join("\n")}\n`);
}
