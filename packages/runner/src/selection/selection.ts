import { dirname } from "node:path";
import type { Item } from "@yamlsuite/project/api";
import { isWithin } from "@yamlsuite/project/files";
import { faultInMarks, type Plugin } from "@yamlsuite/project/plugins";
import type { Environment } from "@yamlsuite/project/workspace";
import type { CollectedItem } from "../collect/item.ts";
import type { BuiltInPlugin } from "./built-in-plugin.ts";
import { Durations } from "./durations.ts";
import { FilterCheck } from "./filter-check.ts";
import { keywordSelectors } from "./keywords.ts";
import { LastFailed } from "./last-failed.ts";
import { NewFirst } from "./new-first.ts";
import { ShardSelector } from "./shard.ts";
import { stepwise } from "./stepwise.ts";

type Sources = Pick<Environment, "root" | "cache" | "config" | "plugins">;

/** Applies every `modifyItems`: the project's, nearest first, so that the tags they add count; then the built-in ones. */
export class Selection {
  readonly builtIns: BuiltInPlugin[];
  readonly lastFailed: LastFailed;
  readonly newFirst: NewFirst;
  readonly durations: Durations;
  readonly filterCheck: FilterCheck;
  readonly sharding: ShardSelector | undefined;
  readonly #project: Sources;
  readonly #modifiers: BuiltInPlugin[];

  constructor(project: Sources) {
    const { config, plugins } = project;
    const shard = config.getOption<{ index: number; total: number } | undefined>("--shard");
    this.#project = project;
    this.lastFailed = new LastFailed(project);
    this.newFirst = new NewFirst(project);
    this.durations = new Durations(project);
    this.filterCheck = new FilterCheck(config);
    this.sharding = shard && new ShardSelector(shard);
    this.builtIns = [
      this.filterCheck,
      ...keywordSelectors(config),
      this.newFirst,
      this.lastFailed,
      ...(config.getOption("--stepwise") ? [stepwise(config)] : []),
      ...(this.sharding ? [this.sharding] : []),
      this.durations,
    ];
    this.#modifiers = [...plugins.all.toReversed(), ...this.builtIns].filter(({ hooks }) => hooks.modifyItems);
  }

  get needsWholeList(): boolean {
    return this.#modifiers.some(({ perItem }) => !perItem);
  }

  /** Whether another selection comes before `--lf`. If it leaves no failure, everything else that it keeps must run. */
  get mayDropFailures(): boolean {
    return this.#modifiers
      .slice(0, this.#modifiers.indexOf(this.lastFailed))
      .some((selector) => selector !== this.newFirst);
  }

  notes(): string[] {
    return this.builtIns.flatMap((selector) => selector.note?.() ?? []);
  }

  async select(items: CollectedItem[]): Promise<CollectedItem[]> {
    let selected = items;
    for (const plugin of this.#modifiers) {
      const { folder, file } = plugin;
      if (file === undefined) {
        selected = (await plugin.hooks.modifyItems!(selected, this.#project.config)) as CollectedItem[];
        continue;
      }
      // A conftest sees only the items below it, and what it returns fills the places that those had.
      const isBelowConftest = (item: Item): boolean => folder === undefined || isWithin(folder, dirname(item.path));
      const returned = (await this.#modify(plugin, selected.filter(isBelowConftest))).values();
      selected = selected.flatMap((item) => (isBelowConftest(item) ? (returned.next().value ?? []) : item));
    }
    return selected;
  }

  /** A hook may return copies. Their marks are taken over, and the originals run. */
  async #modify(plugin: Plugin, items: CollectedItem[]): Promise<CollectedItem[]> {
    const { plugins, config } = this.#project;
    const unclaimed = new Map(items.map((item) => [item.id, item]));
    const returned: unknown = (await plugins.call(plugin, "modifyItems", items, config)) ?? items;
    const refuse = (why: string): unknown => plugins.blame(plugin, "modifyItems", new TypeError(why));
    if (!Array.isArray(returned)) throw refuse("It must return a list of items, or nothing.");
    return returned.map((item: Item | undefined) => {
      const original = item && unclaimed.get(item.id);
      if (!original) throw refuse(`It returned ${item?.id ?? String(item)} twice, or without having been given it.`);
      const fault = faultInMarks(item);
      if (fault) throw refuse(`In ${item.id}, ${fault}`);
      unclaimed.delete(original.id);
      return Object.assign(original, {
        tags: [item.tags ?? []].flat(),
        skip: item.skip,
        xfail: item.xfail,
        timeout: item.timeout,
        retries: item.retries,
      });
    });
  }
}
