import { join } from "node:path";
import { expect, test } from "vitest";
import { expectFault, project, resultOf } from "./support.ts";

const FILES = {
  "tests/src/esm.mjs": `export const slugify = async (text) => text.toLowerCase();
    export class Shop { static open() { return this.name; } total() { return this.sum; } sum = 7; }
    export const shop = new Shop(), limit = 3;
    export const fail = async () => { throw new RangeError("mine"); };
    export const hang = (start) => new Promise(start);
    export default () => "esm";`,
  "tests/named.mjs": "export const one = 1;",
  "tests/whole.cjs": 'module.exports = () => "whole";',
  "tests/compiled.cjs": 'exports.__esModule = true; exports.default = () => "compiled";',
  "tests/broken.cjs": 'throw new RangeError("at load");',
  "node_modules/pack/index.js": 'module.exports = { word: "own", render() { return this.word; } };',
};

function callAction(text, ...args) {
  const [module, name] = text.split("#");
  return { kind: "call", module, name, importer: "tests/a.yml", args };
}

test.each([
  ["./src/esm.mjs#slugify", "a"],
  ["src/esm.mjs#default", "esm"],
  ["src/esm.mjs#shop.total", 7],
  ["src/esm.mjs#Shop.open", "Shop"],
  ["./whole.cjs#default", "whole"],
  ["./compiled.cjs#default", "compiled"],
  ["pack#default.render", "own"],
  ["pack#render", "own"],
  ["node:path#posix.basename", "A"],
])("%s is called", async (text, expected) => {
  const { perform, actions } = project(FILES);
  expect(await actions.checkAhead(callAction(text))).toBeUndefined();
  expect(await resultOf(perform(callAction(text, "A")))).toBe(expected);
});

test("what the function throws is handed on, and the host hears of its file", async () => {
  const { perform, host, root } = project(FILES);
  expect(await perform(callAction("./src/esm.mjs#fail"))).toEqual({ kind: "thrown", error: new RangeError("mine") });
  expect(host.filesSeen).toEqual([join(root, "tests/src/esm.mjs")]);
});

test.each([
  ["./gone.ts#a", 'Cannot find "./gone.ts".'],
  ["./broken.cjs#a", 'Cannot import "./broken.cjs": at load'],
  ["./src/esm.mjs#slugfy", './src/esm.mjs has no export "slugfy". Did you mean "slugify"?'],
  ["./src/esm.mjs#shop.totl", './src/esm.mjs#shop has no member "totl". Did you mean "total"?'],
  ["./named.mjs#default", 'has no export "default". It has "one".'],
  ["pack#toString", 'has no export "toString"'],
  ["./src/esm.mjs#limit", "is not a function. It is 3."],
  ["./src/esm.mjs#Shop", "is a class"],
])("%s is a mistake, and nothing that $throws could expect", async (text, message) => {
  const { perform, actions } = project(FILES);
  await expectFault(perform(callAction(text)), message, true);
  expect(await actions.checkAhead(callAction(text))).toMatch(message);
});

test("an abort ends the wait for a function", async () => {
  const controller = new AbortController();
  const action = callAction("./src/esm.mjs#hang", () => controller.abort());
  await expectFault(project(FILES).perform(action, controller.signal), "had not returned", false);
});
