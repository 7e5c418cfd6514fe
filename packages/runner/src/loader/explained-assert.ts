// The run-time half of explain-asserts.ts.
import assert from "node:assert";
import { showValue } from "@yamlsuite/core/internal";

/** `assert(process.env.MODE === "ci")` must not print the whole environment into a CI log. */
const holdsSecrets = (value: unknown): boolean => value === process.env || value === process;

class Parts {
  readonly #source: string;
  readonly #values: [source: string, value: unknown][] = [];

  constructor(source: string) {
    this.#source = source;
  }

  note<T>(source: string, value: T): T {
    this.#values.push([source, value]);
    return value;
  }

  /** No argument is added for a local function that happens to be named `assert`. */
  message(callee: unknown): string[] {
    return callee === assert || callee === assert.strict ? [`assert(${this.#source})`] : [];
  }

  explain(error: unknown): never {
    const [whole, result] = this.#values.at(-1) ?? [];
    // Otherwise the error came from within the expression, and is not this assert's verdict.
    if (error instanceof assert.AssertionError && whole === this.#source && !result) {
      const lines = this.#values
        .filter(
          ([source, value]) =>
            typeof value !== "function" && !holdsSecrets(value) && !(source === whole && value === false),
        )
        .filter(([source, value]) => (globalThis as Record<string, unknown>)[source] !== value || value === undefined)
        .map(([source, value]) => `\n  ${source} = ${showValue(value)}`);
      error.message += [...new Set(lines)].join("");
    }
    throw error;
  }
}

export function explain(source: string, check: (parts: Parts) => unknown): unknown {
  const parts = new Parts(source);
  try {
    const result = check(parts);
    return result instanceof Promise ? result.catch((error: unknown) => parts.explain(error)) : result;
  } catch (error) {
    return parts.explain(error);
  }
}
