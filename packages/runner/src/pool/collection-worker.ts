// Collection sometimes needs user code: code tests, and the fixtures that handlers name. That code is imported in a
// worker, so a file that exits or hangs on import is an error in that file and not the end of the run.
import type { Problem, Scenario } from "@yamlsuite/core/model";
import type { CodeTestInfo, FromWorker, Target, ToWorker, WorkerSetup } from "@yamlsuite/project/protocol";
import { crashProblem, startUpProblem } from "./crash-reports.ts";
import { SupervisedWorker, type Crash } from "./supervised-worker.ts";

interface CollectionWorkerOptions {
  target: Target;
  setup: WorkerSetup;
  loadTimeout: number;
  onLoaded(file: string): void;
  onProblem(problem: Problem): void;
}

interface Inspection {
  tests: CodeTestInfo[];
  problems: Problem[];
}

type Answer =
  Extract<FromWorker, { type: "ready" | "fatal" | "inspected" | "stopped" }> | { type: "died"; crash: Crash };

/** One request at a time. The worker starts with the first, and is replaced if it dies. */
export class CollectionWorker {
  readonly #options: CollectionWorkerOptions;
  #worker: SupervisedWorker | undefined;
  #answer: (answer: Answer) => void = () => {};

  constructor(options: CollectionWorkerOptions) {
    this.#options = options;
  }

  /** For each test type, the names that its handler destructures; or why the handlers cannot be loaded. */
  async start(): Promise<{ fixtures: string[][] } | { problems: Problem[] }> {
    const { target, setup, loadTimeout, onLoaded, onProblem } = this.#options;
    const worker = new SupervisedWorker(target, setup, {
      loadTimeout,
      timeoutOf: () => loadTimeout,
      onMessage: (message) => {
        if (message.type === "loading") onLoaded(message.file);
        else if (message.type === "problem") onProblem(message.problem);
        else if (message.type === "ready" || message.type === "fatal" || message.type === "inspected")
          this.#answer(message);
      },
      onEnd: (crash) => {
        this.#worker = undefined;
        this.#answer(crash ? { type: "died", crash } : { type: "stopped" });
      },
    });
    this.#worker = worker;
    const answer = await this.#ask();
    if (answer.type === "died") return { problems: [startUpProblem(answer.crash, target.label, worker.loading)] };
    return answer.type === "ready" || answer.type === "fatal" ? answer : { problems: [] };
  }

  codeTests(file: string): Promise<Inspection> {
    return this.#inspect({ type: "inspect", file });
  }

  /** The programs, functions and files that a file's steps name, and that are not there. */
  async findMissing(file: string, scenarios: Scenario[]): Promise<Problem[]> {
    return (await this.#inspect({ type: "find-missing", file, scenarios })).problems;
  }

  async #inspect(request: Extract<ToWorker, { file: string }>): Promise<Inspection> {
    const { file } = request;
    const started = this.#worker ? undefined : await this.start();
    if (started && "problems" in started) {
      await this.stop();
      return { tests: [], problems: started.problems };
    }
    const answer = await this.#ask(request);
    if (answer.type === "inspected") return answer;
    return {
      tests: [],
      problems: answer.type === "died" ? [{ ...crashProblem(answer.crash, `while importing ${file}`), file }] : [],
    };
  }

  async stop(): Promise<void> {
    this.#worker?.send({ type: "cancel" });
    while (this.#worker) await this.#ask({ type: "stop" });
  }

  #ask(message?: ToWorker): Promise<Answer> {
    return new Promise((resolve) => {
      this.#answer = resolve;
      if (message) this.#worker!.send(message);
    });
  }
}
