// Finds the tests that a module exports.
import { resolve } from "node:path";
import { signalOf, skip } from "@yamlsuite/core/judging";
import { isMapping, mapData, type Marks, type Problem } from "@yamlsuite/core/model";
import { UniqueNames, labelOf } from "@yamlsuite/core/text";
import { parameterNames, type Scope } from "@yamlsuite/project/fixtures";
import { marksOf, unwrap, type MarkOptions } from "@yamlsuite/project/library";
import { problemInUserCode } from "@yamlsuite/project/plugins";
import type { Workspace } from "@yamlsuite/project/workspace";
import { settingUp, type CalledTest, type Scopes } from "../attempts/runnable.ts";

type AnyFunction = (...args: unknown[]) => unknown;
type Members = Record<string, unknown>;
type TestClass = (new () => Members) & Members;

export interface CodeTest extends CalledTest {
  name: string;
  line: number | undefined;
  marks: Marks;
}

/** An exported function, or a method with its class. */
interface Candidate {
  name: string;
  fn: AnyFunction;
  marks: MarkOptions;
  owner?: { name: string; type: TestClass; instance: Members; member: string };
}

const isGenerator = (fn: object): boolean => unwrap(fn).constructor.name.endsWith("GeneratorFunction");

function combine(outer: MarkOptions, inner: MarkOptions): MarkOptions {
  return { ...outer, ...inner, skip: inner.skip || outer.skip, tags: [outer.tags ?? [], inner.tags ?? []].flat() };
}

/** Runs `setupX` if the holder has it, and once that has succeeded, owes `teardownX`. */
async function pair(scope: Scope, holder: Members, suffix: string, label: string, argument?: unknown): Promise<void> {
  const call = (verb: string): unknown => (holder[verb + suffix] as AnyFunction | undefined)?.call(holder, argument);
  await settingUp(`setup${suffix} of ${label}`, () => call("setup"));
  if (holder[`teardown${suffix}`]) scope.defer(`teardown${suffix} of ${label}`, () => call("teardown"));
}

function methodsOf(name: string, type: TestClass): Candidate[] {
  const disabled = type.disabled as string | boolean | undefined;
  const classMarks = combine(marksOf(type), { skip: disabled === true ? `${name} is disabled` : disabled });
  // A disabled class may be one that cannot be constructed here.
  const instance: Members = classMarks.skip ? type.prototype : new type();
  const layers: object[] = [];
  for (let layer = instance; layer && layer !== Object.prototype; layer = Object.getPrototypeOf(layer))
    layers.unshift(layer);
  const members = [...new Set(layers.flatMap((layer) => Object.getOwnPropertyNames(layer)))];
  return members
    .filter((member) => member.startsWith("test") && typeof instance[member] === "function")
    .map((member) => {
      const fn = instance[member] as AnyFunction;
      return {
        name: `${name}::${member}`,
        fn,
        marks: combine(classMarks, marksOf(fn)),
        owner: { name, type, instance, member },
      };
    });
}

class ModuleTests {
  readonly #file: string;
  readonly #exports: Members;

  constructor(file: string, exports: Members) {
    this.#file = file;
    this.#exports = exports;
  }

  async expand(candidate: Candidate, line: number | undefined): Promise<CodeTest[]> {
    const { name, fn, owner } = candidate;
    const { each, tags, ...rest } = candidate.marks;
    const base = { line, marks: { ...rest, tags: [tags ?? []].flat() }, group: owner?.name };
    if (isGenerator(fn) && !rest.skip) {
      const setUp = (scopes: Scopes): Promise<unknown> => this.#setUp(scopes, candidate, owner?.instance);
      const tests: CodeTest[] = [];
      for await (const yielded of fn.call(owner?.instance) as AsyncIterable<unknown>) {
        const parts: unknown[] = Array.isArray(yielded) ? [...yielded] : [yielded];
        const label = typeof parts[0] === "string" ? parts.shift() : tests.length;
        const [test, ...args] = parts;
        if (typeof test !== "function") throw new TypeError("A generator must yield [name?, function, ...arguments].");
        tests.push({
          ...base,
          name: `${name}[${label}]`,
          fixtures: [],
          setUp,
          call: (_context, self) => test.apply(self, args),
        });
      }
      if (tests.length === 0) throw new Error("The generator yields no test.");
      return tests;
    }

    const test = { ...base, fixtures: parameterNames(fn), setUp: (scopes: Scopes) => this.#setUp(scopes, candidate) };
    const invoke = (self: unknown, ...args: unknown[]): unknown =>
      (owner ? ((self as Members)[owner.member] as AnyFunction) : fn).apply(self, args);
    if (!each) return [{ ...test, name, call: (context, self) => invoke(self, context) }];
    return each.map((entry) => {
      const label = isMapping(entry)
        ? Object.entries(entry)
            .map(([key, value]) => `${key}=${labelOf(value)}`)
            .join()
        : labelOf(entry);
      const copy = (): unknown => mapData(entry, (leaf) => leaf);
      return {
        ...test,
        name: `${name}[${label}]`,
        members: () => ({ testInfo: copy() }),
        call: (context, self) => invoke(self, context, copy()),
      };
    });
  }

  /** Module, class, then method. Returns the instance: a new one, unless a generator made the test on its own. */
  async #setUp(scopes: Scopes, { owner }: Candidate, given?: Members): Promise<unknown> {
    const file = scopes.shared(this.#file);
    await file.once("module", () => pair(file, this.#exports, "Module", this.#file, this.#exports));
    if (!owner) return undefined;
    const { name, type, member } = owner;
    const group = scopes.shared(`${this.#file}::${name}`);
    await group.once("class", () =>
      pair(group, "setupClass" in type || "teardownClass" in type ? type : type.prototype, "Class", name),
    );
    const instance = given ?? (await settingUp(`the constructor of ${name}`, () => new type()));
    await pair(scopes.case, instance, "Method", name, member);
    return instance;
  }
}

/** Warnings about what is named like a test and is not one. */
function overlooked(file: string, exports: Members): Problem[] {
  const statics = Object.entries(exports).flatMap(([name, type]) =>
    name.startsWith("Test") && typeof type === "function"
      ? Object.getOwnPropertyNames(type)
          .filter((member) => member.startsWith("test") && typeof (type as TestClass)[member] === "function")
          .map((member) => `The static method ${name}.${member}`)
      : [],
  );
  const isDefault =
    typeof exports.default === "function" && /^test/i.test(exports.default.name) && !(exports.default.name in exports);
  const hint = "Tests are named exports, and methods that are not static.";
  return [...statics, ...(isDefault ? ["The default export"] : [])].map((what) => ({
    severity: "warning",
    file,
    message: `${what} is not run as a test.`,
    hint,
  }));
}

export async function findCodeTests(
  { root, loader, describer }: Workspace,
  file: string,
): Promise<{ tests: CodeTest[]; problems: Problem[] }> {
  const tests: CodeTest[] = [];
  const problems: Problem[] = [];
  async function collecting(what: string, collect: () => Promise<void>): Promise<void> {
    await collect().catch((error: unknown) => {
      if (signalOf(error) !== "skip")
        return problems.push(problemInUserCode(`Cannot collect ${what}`, file, error, describer));
      return tests.push({
        name: what === file ? "(module)" : what,
        line: undefined,
        marks: { skip: (error as Error).message || true },
        fixtures: [],
        call: skip as never,
      });
    });
  }

  await collecting(file, async () => {
    const { exports } = await loader.import(resolve(root, file));
    const lines = loader.linesOf(resolve(root, file));
    problems.push(...overlooked(file, exports));
    const module = new ModuleTests(file, exports);
    const exported = Object.entries(exports).filter(
      ([name, value]) => /^(test|Test)/.test(name) && typeof value === "function",
    );
    for (const [name, value] of exported.toSorted(([a], [b]) => (lines[a] ?? 0) - (lines[b] ?? 0))) {
      await collecting(name, async () => {
        const fn = value as AnyFunction;
        if (name.startsWith("Test") && !fn.prototype) return;
        const candidates = name.startsWith("Test")
          ? methodsOf(name, value as TestClass)
          : [{ name, fn, marks: marksOf(fn) }];
        const lineOf = (candidate: Candidate): number | undefined =>
          lines[candidate.name.replace("::", ".")] ?? lines[name];
        const own = candidates
          .filter((candidate) => lines[candidate.name.replace("::", ".")])
          .toSorted((a, b) => lineOf(a)! - lineOf(b)!);
        for (const candidate of new Set([...candidates.filter((inherited) => !own.includes(inherited)), ...own])) {
          await collecting(candidate.name, async () => {
            for (const test of await module.expand(candidate, lineOf(candidate))) tests.push(test);
          });
        }
      });
    }
  });

  if (tests.length + problems.length === 0) {
    problems.push({
      severity: "warning",
      file,
      message: "The file exports no tests.",
      hint: "Export functions named test*, or classes named Test*.",
    });
  }
  const names = new UniqueNames();
  for (const test of tests) test.name = names.claim(test.name);
  return { tests, problems };
}
