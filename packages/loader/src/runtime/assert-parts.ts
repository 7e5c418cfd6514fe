// What a rewritten `assert(…)` calls while it runs. See compiler/rewrite-asserts.ts.
import { withExplanation } from "@yamlsuite/core/judging";
import { showValue } from "@yamlsuite/core/text";

/** `assert(process.env.MODE === "ci")` must not print the whole environment into a CI log. */
const holdsSecrets = (value: unknown): boolean => value === process.env || value === process;

const isGlobal = (name: string, value: unknown): boolean =>
  value !== undefined && (globalThis as Record<string, unknown>)[name] === value;

export class AssertParts {
  readonly #callee: string;
  readonly #test: string;
  readonly #values: [source: string, value: unknown][] = [];

  constructor(callee: string, test: string) {
    this.#callee = callee;
    this.#test = test;
  }

  use<T>(work: (parts: AssertParts) => T): T {
    return work(this);
  }

  note<T>(source: string, value: T): T {
    this.#values.push([source, value]);
    return value;
  }

  check(callee: (...args: unknown[]) => unknown, value: unknown, ...rest: unknown[]): unknown {
    // Not imported, since it is slow to load and most processes never get here.
    const assert = process.getBuiltinModule("node:assert");
    // A test may have replaced `assert.ok`.
    if (value || (callee !== assert && callee !== assert.strict)) return callee(value, ...rest);
    // With no message, Node would word one from the text of the call, which has been rewritten.
    const [given, ...more] = rest;
    const hasMessage = given !== undefined && given !== null;
    const usual = `The expression evaluated to a falsy value:\n\n  ${this.#callee}(${this.#test})\n`;
    try {
      return callee(value, hasMessage ? given : usual, ...more);
    } catch (error) {
      if (error === given || !(error instanceof assert.AssertionError)) throw error;
      error.generatedMessage = !hasMessage;
      Error.captureStackTrace(error, this.check);
      const explanation = [hasMessage ? error.message : `assert(${this.#test})`, ...this.#lines()].join("\n  ");
      throw withExplanation(error, explanation);
    }
  }

  #lines(): Set<string> {
    const shown = this.#values.filter(([source, value]) => {
      const isObvious = source === this.#test && value === false;
      return typeof value !== "function" && !holdsSecrets(value) && !isObvious && !isGlobal(source, value);
    });
    return new Set(shown.map(([source, value]) => `${source} = ${showValue(value)}`));
  }
}
