import { didYouMean } from "@yamlsuite/core/text";
import type { TestContext } from "../api/public-types.ts";
import { WRAPPED } from "../system/parameter-names.ts";
import { faultInMarks } from "../plugins/marks.ts";

const MARKS = Symbol.for("yamlsuite.marks");

export interface MarkOptions<Entry = unknown> {
  tags?: string | string[];
  /** `true`, or a reason. */
  skip?: boolean | string;
  xfail?: boolean | string;
  /** Seconds; 0 for none. */
  timeout?: number;
  retries?: number;
  /** One test for each entry, which the test gets as `testInfo` and as its second argument. */
  each?: readonly Entry[];
}

type MarkedTest<Entry> = (context: TestContext & { testInfo: Entry }, entry: Entry) => unknown;

const OPTIONS = ["tags", "skip", "xfail", "timeout", "retries", "each"];

type Marked = { [MARKS]?: MarkOptions; [WRAPPED]?: object };

export function marksOf(fn: object): MarkOptions {
  return (fn as Marked)[MARKS] ?? {};
}

export function unwrap(fn: object): object {
  return (fn as Marked)[WRAPPED] ?? fn;
}

/** Gives a code test or a test class its tags, skip, xfail, timeout, retries or table of inputs. */
export function mark<Entry = never>(options: MarkOptions<Entry>, test: MarkedTest<Entry>): MarkedTest<Entry>;
export function mark<Test extends new () => object>(options: MarkOptions, test: Test): Test;
export function mark(options: MarkOptions, test: object): object {
  const fault = faultInMarks(options);
  if (fault) throw new TypeError(`mark: ${fault}`);
  const unknown = Object.keys(options).find((key) => !OPTIONS.includes(key));
  if (unknown)
    throw new TypeError(
      `mark has no option "${unknown}". ${didYouMean(unknown, OPTIONS) ?? `It takes ${OPTIONS.join(", ")}.`}`,
    );
  if (options.each && !(options.each.length > 0))
    throw new TypeError("The each option of mark must be a list with at least one entry.");
  if (typeof test !== "function") throw new TypeError("mark takes options and then a function or a class.");

  // A proxy, so that one function can be marked in several ways and still be called or constructed as before.
  const inner = marksOf(test);
  const marks = { ...inner, ...options, tags: [inner.tags ?? [], options.tags ?? []].flat() };
  return new Proxy(test, {
    get(target, key, receiver) {
      if (key === MARKS) return marks;
      return key === WRAPPED ? unwrap(target) : Reflect.get(target, key, receiver);
    },
  });
}
