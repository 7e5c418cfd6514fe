import { expect, test } from "vitest";
import { ShardSelector } from "../src/selection/shard.ts";

const items = Array.from({ length: 300 }, (_, at) => ({ id: `test_a.yml::case ${at}` }));
const keptBy = (index, total, list) => new ShardSelector({ index, total }).hooks.modifyItems(list);

test.each([1, 2, 7])("%d shards hold every test exactly once, in similar numbers", (total) => {
  const shards = Array.from({ length: total }, (_, at) => keptBy(at + 1, total, items));
  expect(shards.flat().toSorted((a, b) => items.indexOf(a) - items.indexOf(b))).toEqual(items);
  for (const shard of shards) expect(shard.length).toBeGreaterThan(items.length / total / 2);
});

test("a test stays in its shard when others are removed or reordered", () => {
  const fewer = items.slice(101).toReversed();
  const before = keptBy(2, 3, items);
  expect(keptBy(2, 3, fewer)).toEqual(fewer.filter((item) => before.includes(item)));
});

test("positions and the total count the whole list, even when it comes file by file", () => {
  const selector = new ShardSelector({ index: 2, total: 3 });
  const kept = [items.slice(0, 100), items.slice(100)].flatMap((part) => selector.hooks.modifyItems(part));
  expect(kept.map((item) => selector.order.get(item))).toEqual(keptBy(2, 3, items).map((item) => items.indexOf(item)));
  expect(selector.shard).toEqual({ index: 2, total: 3, tests: 300 });
});
