import { runInThisContext } from "node:vm";
import { expect, test } from "vitest";
import { parameterNames } from "../src/system/parameter-names.ts";

test.each([
  ["({ a, b }) => {}", ["a", "b"]],
  ["async function named({ a: renamed, b = { c: 1, d: [2, 3] }, ...rest }, { e }) {}", ["a", "b"]],
  ["({ async method({ a /* , x */, // y, }\n 'quoted': q }) {} }).method", ["a", "quoted"]],
  ['({ a = "}, z", b = /,}/, c = `,d`, testInfo: { deep } }) => {}', ["a", "b", "c", "testInfo"]],
  ["({ größe, $x }) => {}", ["größe", "$x"]],
  ["context => f({ a })", []],
  ["(context, { a }) => {}", []],
  ["() => ({ a })", []],
  ["({}, use) => {}", []],
])("%s", (source, names) => {
  expect(parameterNames(runInThisContext(`(${source})`))).toEqual(names);
});

test.each([
  ["(a, { db, signal }) => 0", ["db", "signal"]],
  ["({ x, y } = f(1, 2), { db: renamed }) => 0", ["db"]],
  ["([x, y], context) => 0", []],
  ["({ x }) => ({ y })", []],
])("the second parameter of %s takes %j", (source, names) => {
  expect(parameterNames(Function(`return ${source}`)(), 1)).toEqual(names);
});
