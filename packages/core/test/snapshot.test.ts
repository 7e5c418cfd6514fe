import { expect, test } from "vitest";
import { ExactNumber } from "../src/numbers/exact-number.ts";
import { noteMembers, notesOf } from "../src/values/context.ts";
import { snapshotOf } from "../src/values/snapshot.ts";
import { attempt, returned, row } from "./fake-host.ts";

test.each([
  ["list", "passed"],
  ["push", "failed"],
])("!save keeps a list as it was, before a %s", async (second, outcome) => {
  const list = [1];
  const steps = `$steps: [{$call: a#list, $expect: !save before}, {$call: a#${second}}, {$call: a#list, $expect: !ref before}]`;
  const perform = ({ name }) => returned(name === "push" ? list.push(2) : list);
  expect((await attempt(row(steps), { perform })).outcome).toBe(outcome);
});

test("data is copied with its types, its cycles and its notes", () => {
  const data: any = { bytes: Buffer.from("a"), bare: Object.create(null), list: [2n ** 64n, -0, undefined] };
  data.self = data;
  noteMembers(data, { ignoresCase: true, factsOf: () => undefined });
  const copy = snapshotOf(data);
  expect(copy).toStrictEqual(data);
  expect([copy.self === copy, Object.getPrototypeOf(copy.bare), notesOf(copy)]).toEqual([true, null, notesOf(data)]);
  data.bytes.fill(0);
  data.list.pop();
  expect([String(copy.bytes), copy.list.length]).toEqual(["a", 3]);
});

test("instances, handles and exact numbers stay the same object", () => {
  const kept = [
    new Map(),
    new (class extends Array {})(),
    new ExactNumber("1.0"),
    new Proxy({}, {}),
    { close() {} },
    { [Symbol("state")]: 1 },
    Object.defineProperty({}, "size", { get: () => 1, enumerable: true }),
    Object.defineProperty({}, "hidden", { value: 1 }),
  ];
  expect(snapshotOf(kept).map((each, at) => each === kept[at])).toEqual(kept.map(() => true));
});
