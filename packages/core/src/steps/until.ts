import type { Template } from "../model/template.ts";
import { isMapping } from "../model/test-case.ts";
import type { NameScope } from "../references/name-scope.ts";
import { filled, mappingAt, optional, secondsAt } from "../definitions/arguments.ts";

const USUAL_PAUSE = 0.2;

/** In seconds. */
export function untilOf(template: Template, scope: NameScope | undefined): { timeout: number; every: number } {
  const [value, path] = [filled(template, scope), ["$until"]];
  if (!isMapping(value)) return { timeout: secondsAt(value, path), every: USUAL_PAUSE };
  const keys = mappingAt(value, path, ["timeout", "every"]);
  return {
    timeout: secondsAt(keys.timeout, [...path, "timeout"]),
    every: optional(keys, "every", path, secondsAt) ?? USUAL_PAUSE,
  };
}
