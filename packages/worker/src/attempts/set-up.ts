// All that comes before a test is called: the setupItem hooks, its fixtures, and its module's and class's set-up.
import type { Data } from "@yamlsuite/core/model";
import type { Item } from "@yamlsuite/project/api";
import { instanceKey, runAs, type Plan, type Scope, type Step } from "@yamlsuite/project/fixtures";
import type { PluginSet } from "@yamlsuite/project/plugins";
import type { Attempt } from "./attempt.ts";
import type { Context } from "./context.ts";
import { settingUp, type Runnable } from "./runnable.ts";
import type { SharedScopes } from "./shared-scopes.ts";

export interface Work {
  runnable: Runnable;
  plan: Plan;
}

export class SetUp {
  readonly #plugins: PluginSet;
  readonly #scopes: SharedScopes;
  readonly #hasItemHooks: boolean;

  constructor(plugins: PluginSet, scopes: SharedScopes) {
    this.#plugins = plugins;
    this.#scopes = scopes;
    this.#hasItemHooks = plugins.with("setupItem").length + plugins.with("teardownItem").length > 0;
  }

  isNeeded({ runnable, plan }: Work): boolean {
    return this.#hasItemHooks || plan.steps.length > 0 || runnable.setUp !== undefined;
  }

  /** Adds the fixtures to the context, and resolves to the test's subject. It stops early if the attempt is over. */
  async run(attempt: Attempt, { runnable, plan }: Work, scope: Scope, context: Context): Promise<unknown> {
    if (this.#hasItemHooks) await this.#itemHooks(context.item, scope);
    await this.fixtures(attempt, plan, scope, context);
    if (attempt.verdict) return undefined;
    const shared = this.#scopes;
    return runnable.setUp?.(
      { case: scope, shared: (key) => shared.get(key), ofDocument: (job) => shared.ofDocument(job) },
      attempt,
    );
  }

  async #itemHooks(item: Item, scope: Scope): Promise<void> {
    for (const { name, hooks } of this.#plugins.at(item.path, "teardownItem").toReversed()) {
      scope.defer(`the teardownItem hook of ${name}`, () => hooks.teardownItem!(item));
    }
    for (const { name, hooks } of this.#plugins.at(item.path, "setupItem")) {
      await settingUp(`the setupItem hook of ${name}`, () => hooks.setupItem!(item));
    }
  }

  /** Adds them to the context. */
  async fixtures(attempt: Attempt, plan: Plan, caseScope: Scope, context: Context): Promise<void> {
    const { job } = attempt;
    const values = new Map<Step, unknown>();
    const named = (steps: Step[]): Data =>
      Object.fromEntries(steps.map((step) => [step.fixture.name, values.get(step)]));
    for (const step of plan.steps) {
      if (attempt.verdict) return;
      const { fixture } = step;
      const key = instanceKey(step, job.params);
      if (fixture.scope === "run") {
        values.set(step, structuredClone(job.runValues![key]));
        continue;
      }
      const isShared = fixture.scope !== "case";
      const scope = isShared ? this.#scopes.get(fixture.scope === "file" ? job.file : undefined) : caseScope;
      const param = fixture.params?.[job.params?.[fixture.key] ?? 0];
      const own = { ...(isShared ? { config: context.config } : context), ...named(step.needs), param };
      const make = (): Promise<unknown> => runAs(isShared ? undefined : attempt, () => scope.setUp(fixture, own));
      values.set(step, await settingUp(`the set-up of the fixture "${fixture.name}"`, () => scope.once(key, make)));
    }
    Object.assign(context, named(plan.requested));
  }
}
