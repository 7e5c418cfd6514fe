import { serialize } from "node:v8";
import { isMapping, messageOf, type Problem } from "@yamlsuite/core/internal";
import type { CollectedItem } from "../collect/item.ts";
import { setUpVerdict, teardownProblem } from "../fixtures/faults.ts";
import { FixtureError, instanceKey, type Step } from "../fixtures/registry.ts";
import { Scope, withinLimit } from "../fixtures/scope.ts";
import { defaultTimeout } from "../options/config.ts";
import { noteRunning } from "../plugins/plugin.ts";
import type { Job } from "../pool/protocol.ts";
import type { Environment } from "../project/workspace.ts";

/** The fixtures that live in the controller. Each is set up before the first test that needs it is handed out. */
export class RunFixtures {
  readonly exist: boolean;
  readonly #environment: Environment;
  readonly #scope = new Scope();

  constructor(environment: Environment) {
    this.#environment = environment;
    this.exist = environment.fixtures.all.some(({ scope }) => scope === "run");
  }

  /** Gives the job its values, or the verdict that their set-up led to. */
  async supply(item: CollectedItem, job: Job): Promise<void> {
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
