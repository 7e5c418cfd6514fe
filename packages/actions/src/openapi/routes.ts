// Finds the operation that a request is for.
import { percentDecoded } from "@yamlsuite/core/text";
import type { Operation } from "./contract.ts";

const PARAMETER = /\{[^{}]*\}/;

interface Route {
  operation: Operation;
  /** For each segment of the path, the texts around its parameters. */
  segments: string[][];
}

function fits(texts: string[], segment: string): boolean {
  if (texts.length === 1) return segment === texts[0];
  const [first, last] = [texts[0]!, texts.at(-1)!];
  if (!segment.startsWith(first) || !segment.endsWith(last)) return false;
  // Each parameter takes at least one character.
  let end = first.length;
  for (const text of texts.slice(1, -1)) {
    const at = segment.indexOf(text, end + 1);
    if (at === -1) return false;
    end = at + text.length;
  }
  return end < segment.length - last.length;
}

const literalLength = (texts: string[]): number =>
  texts.length === 1 ? Number.MAX_SAFE_INTEGER : texts.join("").length;

/** From the left, a literal segment comes before `{name}.json`, and that before `{name}`. */
function moreLiteralFirst(a: Route, b: Route): number {
  const differences = a.segments.map((texts, at) => literalLength(b.segments[at]!) - literalLength(texts));
  return differences.find((difference) => difference !== 0) ?? 0;
}

export class Routes {
  readonly #routes: Route[];

  constructor(operations: Operation[]) {
    this.#routes = operations.map((operation) => ({
      operation,
      segments: operation.path.split("/").map((segment) => segment.split(PARAMETER).map(percentDecoded)),
    }));
  }

  /** The operations of any method whose path fits, the most literal first. */
  at(path: string): Operation[] {
    const given = path.split("/").map(percentDecoded);
    return this.#routes
      .filter(
        ({ segments }) => segments.length === given.length && segments.every((texts, at) => fits(texts, given[at]!)),
      )
      .toSorted(moreLiteralFirst)
      .map(({ operation }) => operation);
  }

  /** The most literal operation that would fit if a parameter could hold slashes, as it can in many frameworks. */
  acrossSegments(method: string, path: string): Operation | undefined {
    const textsOf = (operation: Operation): string[] => operation.path.split(PARAMETER);
    return this.#routes
      .map(({ operation }) => operation)
      .filter((operation) => operation.method === method && fits(textsOf(operation), path))
      .filter((operation) => operation.path.split("/").length < path.split("/").length)
      .toSorted((a, b) => literalLength(textsOf(b)) - literalLength(textsOf(a)))[0];
  }
}

/** The path of `url` as it counts from `baseUrl`, if it lies under that. Both are spelled as they are sent. */
export function pathUnder(baseUrl: string, url: string): string | undefined {
  const base = baseUrl.replace(/\?.*/s, "").replace(/\/+$/, "");
  const whole = url.replace(/\?.*/s, "");
  if (whole === base) return "/";
  return whole.startsWith(`${base}/`) ? whole.slice(base.length) : undefined;
}
