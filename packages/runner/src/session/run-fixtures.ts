import { serialize } from "node:v8";
import { isMapping, type Problem } from "@yamlsuite/core/model";
import { messageOf } from "@yamlsuite/core/text";
import {
  FixtureError,
  Scope,
  instanceKey,
  setUpVerdict,
  teardownProblem,
  withinLimit,
  type Step,
} from "@yamlsuite/project/fixtures";
import { defaultTimeout } from "@yamlsuite/project/options";
import { noteRunning } from "@yamlsuite/project/plugins";
import type { Job } from "@yamlsuite/project/protocol";
import type { Environment } from "@yamlsuite/project/workspace";
import type { CollectedItem } from "../collect/item.ts";

export type FixtureSources = Pick<Environment, "fixtures" | "config" | "describer">;

/** The fixtures that live in the controller. Each is set up before the first test that needs it is handed out. */
export class RunFixtures {
  readonly exist: boolean;
  readonly #environment: FixtureSources;
  readonly #scope = new Scope();

  constructor(environment: FixtureSources) {
    this.#environment = environment;
    this.exist = environment.fixtures.all.some(({ scope }) => scope === "run");
  }

  /** Gives each job its values, or the verdict that their set-up led to. */
  async supplyAll(items: CollectedItem[], jobs: Job[], halted: AbortSignal): Promise<void> {
    for (const [at, job] of jobs.entries()) if (!job.verdict && !halted.aborted) await this.#supply(items[at]!, job);
  }

  async #supply(item: CollectedItem, job: Job): Promise<void> {
    const { fixtures, describer } = this.#environment;
    for (const step of fixtures.stepsOrNone(item.path, item.fixtures ?? [])) {
      if (step.fixture.scope !== "run") continue;
      const key = instanceKey(step, job.params);
      const values = (job.runValues ??= {});
      try {
        values[key] = await this.#scope.once(key, () => this.#setUp(step, job, values));
      } catch (error) {
        job.verdict = describer.polishVerdict(setUpVerdict(error, `the set-up of the fixture "${step.fixture.name}"`));
        return;
      }
    }
  }

  async close(): Promise<Problem[]> {
    const { config, describer } = this.#environment;
    const faults = await this.#scope.close(defaultTimeout(config), noteRunning);
    noteRunning();
    return faults.map((fault) => teardownProblem(fault, describer));
  }

  async #setUp({ fixture, needs }: Step, { params }: Job, values: Record<string, unknown>): Promise<unknown> {
    const { config } = this.#environment;
    const needed = Object.fromEntries(needs.map((need) => [need.fixture.name, values[instanceKey(need, params)]]));
    const context = { config, ...needed, param: fixture.params?.[params?.[fixture.key] ?? 0] };
    noteRunning(`the set-up of the fixture "${fixture.name}"`);
    const setUp = withinLimit(defaultTimeout(config), () => this.#scope.setUp(fixture, context));
    const value = await setUp.finally(noteRunning);
    try {
      serialize(value);
      if (Object.prototype.toString.call(value) === "[object Object]" && !isMapping(value))
        throw new Error("it is an instance of a class, and would lose its methods.");
    } catch (error) {
      const advice = 'Pass plain data such as a URL, or use the scope "worker".';
      throw new FixtureError(
        `The value of the run-scoped fixture "${fixture.name}" must be serialisable: ${messageOf(error).slice(0, 200)} ${advice}`,
      );
    }
    return value;
  }
}
