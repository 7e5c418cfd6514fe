import assert from "node:assert";
import { expect, test } from "vitest";
import { compile } from "../src/loader/compile.ts";
import { instantiate } from "../src/loader/instantiate.ts";
import { asNamespace } from "../src/loader/native-modules.ts";

async function run(body, other = {}) {
  const source = `import assert, { ok } from "node:assert";\n${body}`;
  const compiled = compile(source, "/a.ts");
  expect(compiled.code.split("\n")).toHaveLength(source.split("\n").length);
  const instance = instantiate("/a.ts", compiled, {} as any);
  for (const { specifier } of compiled.imports)
    instance.imports.push(asNamespace(specifier === "node:assert" ? assert : other));
  await instance.run();
  return instance.exports as any;
}

test.each([
  [
    "const a = { x: 1, y: 2 }; assert(a.x + a.y === 4)",
    ["assert(a.x + a.y === 4)", "a.x + a.y = 3", "a.x = 1", "a.y = 2"],
  ],
  ["const list = [1]; assert.ok(\n  list.includes(2),\n)", ["list = [ 1 ]"]],
  ['const n: number = 3; ok(n < 2, "too big")', ["too big", "n = 3"]],
  ["const f = async () => 1; assert((await f()) > 1)", ["await f() = 1"]],
  ["const a: any = undefined; assert(a?.b.c)", ["a?.b.c = undefined", "a = undefined"]],
  ['assert(typeof missing === "string")', ["typeof missing = 'undefined'"]],
])("%s explains itself", async (body, parts) => {
  const error = await run(body).then(
    () => undefined,
    (thrown) => thrown,
  );
  expect(error).toBeInstanceOf(assert.AssertionError);
  for (const part of parts) expect(error.message).toContain(part);
});

test("the environment is not printed", async () => {
  await expect(run("assert(process.env.NO_SUCH_NAME === 1)")).rejects.toThrow(
    /=== 1\)\n {2}process.env.NO_SUCH_NAME = undefined$/,
  );
});

test("each part is evaluated once, in order, with its this", async () => {
  const { calls } = await run(`export const calls = [];
    const o = { n: 1, f(name) { calls.push(name); return this.n; }, get g() { calls.push("g"); return 0; } };
    assert(o.f("a") + o.g === o.f("b") || o.f("never"));
    [1].forEach((n) => assert(n && [n].every((m) => (assert(m), true))));
    function* generator() { assert(yield 1); }
    { const assert = (...args) => calls.push(args.length); assert(0); }`);
  expect(calls).toEqual(["a", "g", "b", 1]);
});

test("an error from inside the expression is left as it is", async () => {
  await expect(run("const f = () => assert.fail('inner'); assert(f() === 1)")).rejects.toThrow(/^inner$/);
});

test("imports and exports keep their meaning", async () => {
  const other = {
    n: 1,
    bump: () => other.n++,
    self() {
      return this;
    },
    "a-b": 5,
  };
  const exports = await run(
    `export const early = n, list = [n], { deep: [picked] } = { deep: [odd] }
    import all, {
      n, bump, self, "a-b" as odd,
    } from "other"
    bump()
    export let later = 0
    const shadow = (n) => n, o = { n, self }
    export const seen = [n, shadow(7), o.n, self(), self\`\`, all.n]
    export function raise() { later++ }
    export { n as again }
    export * as space from "other"
    export * from "other"
    export default (class {})`,
    other,
  );
  exports.raise();
  expect(exports).toMatchObject({
    early: 1,
    list: [1],
    picked: 5,
    later: 1,
    seen: [2, 7, 2, undefined, undefined, 2],
    again: 2,
    n: 2,
    space: { n: 2 },
    default: expect.any(Function),
  });
});

test("enums and parameter properties work", async () => {
  const { value } = await run(
    "enum E {\n A = 2,\n B }\nclass C { constructor(public n: E) {} }\nexport const value = new C(E.B).n;",
  );
  expect(value).toBe(3);
});

test.each([
  ["const a = 1;\nconst b = ;", /Unexpected token/, 2],
  ["\nnamespace N {\n  export const a = 1;\n}", /namespace/, 2],
])("%j is a syntax error at its line", (source, message, line) => {
  expect(() => compile(source, "/a.ts")).toThrow(
    expect.objectContaining({
      message: expect.stringMatching(message),
      stack: expect.stringContaining(`/a.ts:${line}:`),
    }),
  );
});
