import type { Shard } from "@yamlsuite/core/model";
import { stableHash } from "@yamlsuite/core/text";
import type { Item } from "@yamlsuite/project/api";
import type { BuiltInPlugin } from "./built-in-plugin.ts";

/** `--shard`. It comes after every other selection, so that all shards divide the same list. */
export class ShardSelector implements BuiltInPlugin {
  readonly name = "shard";
  readonly perItem = true;
  readonly shard: Shard;
  /** Each kept item's position in that list, by which `merge-reports` restores the order. */
  readonly order = new WeakMap<Item, number>();
  readonly hooks = { modifyItems: (items: Item[]): Item[] => items.filter((item) => this.#keeps(item)) };

  constructor({ index, total }: Pick<Shard, "index" | "total">) {
    this.shard = { index, total, tests: 0 };
  }

  note(): string {
    return `shard ${this.shard.index} of ${this.shard.total}`;
  }

  #keeps(item: Item): boolean {
    this.order.set(item, this.shard.tests++);
    return stableHash(item.id) % this.shard.total === this.shard.index - 1;
  }
}
