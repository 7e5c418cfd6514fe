import { resolve } from "node:path";
import { caseData, type TestType } from "@yamlsuite/core/internal";
import { FixtureError, parameterNames } from "@yamlsuite/project/fixtures";
import { customItems } from "@yamlsuite/project/plugins";
import type { Job } from "@yamlsuite/project/protocol";
import type { Environment } from "@yamlsuite/project/workspace";
import type { Runnable } from "../attempts/runnable.ts";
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

  constructor(environment: Environment, testTypes: TestType[], handlers: HandlerFunction[]) {
    this.#environment = environment;
    this.#testTypes = testTypes;
    this.#handlers = handlers;
    this.handlerFixtures = handlers.map(parameterNames);
  }

  ofCase({ type, data, title }: Job): Runnable {
    const handler = this.#handlers[type!]!;
    return {
      fixtures: this.handlerFixtures[type!]!,
      members: () => caseData({ data: data!, title }, this.#testTypes[type!]!),
      call: (context) => handler(context),
    };
  }

  /** A code test or a custom item, whose file is collected once more here. */
  async collected({ kind, file, title }: Job): Promise<Runnable> {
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
          call: (context) => item.run(context as never),
          reprFailure: (error) => item.reprFailure?.(error),
        },
      ]),
    );
  }
}
