import assert from "node:assert";
import { createRequire } from "node:module";
import { describeError } from "@yamlsuite/core/judging";
import { expect, test } from "vitest";
import { compile, readFacts } from "../src/compiler/compiler-bundle.ts";
import { AssertParts } from "../src/runtime/assert-parts.ts";

const compiled = (source, path = "/a.ts", format = "commonjs") =>
  compile(source, path, readFacts(source, path), { format, types: [], importsByRequire: false });

async function run(body) {
  const { code } = compiled(`import assert, { ok } from "node:assert";\nexport default async () => {\n${body}\n}`);
  const exports: any = {};
  const runtime = { parts: (callee, source) => new AssertParts(callee, source) };
  new Function("exports", "require", "__yamlsuite", code)(exports, createRequire(import.meta.url), runtime);
  return exports.default();
}

const thrownBy = (body) => run(body).catch((error) => error);

test.each([
  [
    "const a = { x: 1, y: 2 }; assert(a.x + a.y === 4)",
    ["assert(a.x + a.y === 4)", "a.x + a.y = 3", "a.x = 1", "a.y = 2"],
  ],
  ["const list = [1]; assert.ok(\n  list.includes(2),\n)", ["list = [ 1 ]"]],
  ['const n: number = 3; ok((n as number)! < 2, "too big")', ["too big", "n = 3"]],
  ["const f = async () => 1; assert((await f()) > 1)", ["await f() = 1"]],
  ["const a: any = undefined; assert(a?.b.c)", ["a?.b.c = undefined", "a = undefined"]],
  ['assert(typeof missing === "string")', ["typeof missing = 'undefined'"]],
  ["[0].forEach((n) => assert.strict.ok(n))", ["n = 0"]],
  ["const n = 0; if (n) ok(1); else ok(n)", ["n = 0"]],
])("%s explains itself", async (body, parts) => {
  const error = await thrownBy(body);
  expect(error).toBeInstanceOf(assert.AssertionError);
  for (const part of parts) expect(describeError(error).message).toContain(part);
});

test("the code under test sees the error that it would see in production", async () => {
  expect(await thrownBy('const n = 0; assert(n, "positive")')).toMatchObject({
    message: "positive",
    generatedMessage: false,
  });
  expect(await thrownBy("const n = 0; assert.ok(n)")).toMatchObject({
    message: "The expression evaluated to a falsy value:\n\n  assert.ok(n)\n",
    generatedMessage: true,
    actual: 0,
  });
  expect(await thrownBy('assert(0, new RangeError("own"))')).toEqual(new RangeError("own"));
});

test("the environment is not printed", async () => {
  expect(describeError(await thrownBy("assert(process.env.NO_SUCH_NAME === 1)")).message).toMatch(
    /=== 1\)\n {2}process.env.NO_SUCH_NAME = undefined$/,
  );
});

test("each part is evaluated once, in order, with its this", async () => {
  const calls = await run(`const calls = [];
    const o = { n: 1, f(name) { calls.push(name); return this.n; }, get g() { calls.push("g"); return 0; } };
    assert(o.f("a") + o.g === (o.f as any)("b") || o.f("never"));
    [1].forEach((n) => assert(n && [n].every((m) => (assert(m), true))));
    function* generator() { assert(yield 1); }
    assert(++o.n === 2 && (o.n = 5) && delete o.n);
    class P { #p = 1; static has(p) { assert(#p in p); } }
    P.has(new P());
    { const assert = (...args) => calls.push(args.length); assert(0); }
    return calls;`);
  expect(calls).toEqual(["a", "g", "b", 1]);
});

test("an error from inside the expression is left as it is", async () => {
  expect(describeError(await thrownBy("const f = () => assert.fail('inner'); assert(f() === 1)")).message).toBe(
    "inner",
  );
});

test("JavaScript that needs no change is not changed", () => {
  expect(compiled('import assert from "node:assert";\nassert.equal(1, 1);', "/a.js", "module")).toEqual({});
});

test.each([
  ["/a.ts", "const a = 1;\nconst b: = 2;", "Type expected. (a.ts:2:10)\nconst b: = 2;\n         ^"],
  ["/a.ts", 'import assert from "assert";\nassert(a.b); let c = ;', "(a.ts:2:22)"],
  ["/a.ts", "type T = 1;\n\nlet a: T;\nlet b: T, a: T;", "Identifier 'a' has already been declared (a.ts:4:11)"],
  ["/a.js", "export {};\n\tlet a = ];", "(a.js:2:10)\n\tlet a = ];\n\t        ^"],
])("a syntax error in %s has its place: %j", (path, source, message) => {
  expect(() => compiled(source, path, "module")).toThrow(message);
});

test.each([
  ["import { A } from 'a'; let a: A;", "unused"],
  ["import { A } from 'a'; function f(A) { return A; }", "unused"],
  ["import { A } from 'a'; class B implements A {}", "unused"],
  ["import { A } from 'a'; const o = { A: 1 }; o.A;", "unused"],
  ["import { A } from 'a'; @d class B { a: A }", "annotation"],
  ["import { A } from 'a'; export { A as B };", "exported"],
  ["import { A } from 'a'; class B extends A<1> {}", "value"],
  ["import { A } from 'a'; { let A; } const o = { A };", "value"],
])("in %j the import is %s", (source, usage) => {
  expect(readFacts(source, "/a.ts").imports[0].names).toEqual([{ name: "A", usage }]);
});

test.each([
  ["for await (const a of b);", true],
  ["{ await using a = b; }", true],
  ["class A { async [await b]() {} }", true],
  ["const f = async () => await 1;", false],
])("top-level await in %j: %s", (source, expected) => {
  expect(readFacts(`export {};\n${source}`, "/a.ts").hasTopLevelAwait).toBe(expected);
});
