import { resolve } from "node:path";
import { caseData } from "@yamlsuite/core/judging";
import type { TestType } from "@yamlsuite/core/model";
import { FixtureError, parameterNames } from "@yamlsuite/project/fixtures";
import { customItems } from "@yamlsuite/project/plugins";
import type { Job } from "@yamlsuite/project/protocol";
import type { Environment } from "@yamlsuite/project/workspace";
import type { Runnable } from "../attempts/runnable.ts";
import type { StepRunnables, StepTools } from "../steps/step-runnables.ts";
import { findCodeTests } from "./code-tests.ts";
import type { HandlerFunction } from "./handlers.ts";

/** Finds what to run for a job. */
export class RunnableFinder {
  /** For each test type, the names that its handler destructures. */
  readonly handlerFixtures: string[][];
  readonly #environment: Environment;
  readonly #testTypes: TestType[];
  readonly #handlers: HandlerFunction[];
  readonly #files = new Map<string, Promise<Map<string, Runnable>>>();

  readonly #stepTools: Omit<StepTools, "handlerFixtures">;
  #steps: StepRunnables | undefined;

  constructor(tools: Omit<StepTools, "handlerFixtures">) {
    const { environment, setup, handlers } = tools;
    this.#stepTools = tools;
    this.#environment = environment;
    this.#testTypes = setup.testTypes;
    this.#handlers = handlers;
    this.handlerFixtures = handlers.map((handler) => parameterNames(handler));
  }

  /** Whether `ofCase` can serve this job, which spares it a promise. */
  isAtHand({ kind, scenario, setup }: Job): boolean {
    return kind === "yaml" && (this.#steps !== undefined || (!scenario && !setup));
  }

  async loadSteps(): Promise<StepRunnables> {
    const { StepRunnables } = await import("../steps/step-runnables.ts");
    return (this.#steps ??= new StepRunnables({ ...this.#stepTools, handlerFixtures: this.handlerFixtures }));
  }

  close(): void {
    this.#steps?.close();
  }

  ofCase(job: Job): Runnable {
    if (job.scenario || job.setup) return this.#steps!.of(job);
    const { type, data, title } = job;
    const handler = this.#handlers[type!]!;
    return {
      fixtures: this.handlerFixtures[type!]!,
      members: () => caseData({ data: data!, title }, this.#testTypes[type!]!),
      call: (context) => handler(context),
    };
  }

  /** The first case with steps, or a code test or custom item, whose file is collected once more here. */
  async load(job: Job): Promise<Runnable> {
    const { kind, file, title } = job;
    if (kind === "yaml") return (await this.loadSteps()).of(job);
    if (!this.#files.has(file))
      this.#files.set(file, kind === "code" ? this.#codeTests(file) : this.#customItems(file));
    const runnable = (await this.#files.get(file)!).get(title);
    if (runnable) return runnable;
    throw new FixtureError(
      `The worker found no "${title}" in ${file}. A file must give the same names each time it is collected.`,
    );
  }

  async #codeTests(file: string): Promise<Map<string, Runnable>> {
    const { tests, problems } = await findCodeTests(this.#environment, file);
    if (tests.length === 0) throw new FixtureError(problems[0]!.message);
    return new Map(tests.map((test) => [test.name, test]));
  }

  async #customItems(file: string): Promise<Map<string, Runnable>> {
    const items = (await customItems(this.#environment, resolve(this.#environment.root, file))) ?? [];
    return new Map(
      Array.from(items, ([name, item]) => [
        name,
        {
          fixtures: parameterNames(item.run),
          call: (context: object) => item.run(context as never),
          reprFailure: (error: unknown) => item.reprFailure?.(error),
        },
      ]),
    );
  }
}
