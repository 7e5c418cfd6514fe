// No handler gets the keys beside an action, so one that nothing refers to does nothing. Some of those are slips.
import { refsOf } from "../expect/expectation-parts.ts";
import type { Step } from "../model/scenario.ts";
import type { Ref, Template } from "../model/template.ts";
import type { Data } from "../model/test-case.ts";
import { refsIn } from "../references/syntax.ts";
import { ROW_KEYS } from "./controls.ts";
import type { ReadState } from "./read-state.ts";
import { holdsKey } from "../plugins/step-keys.ts";

export interface UnusedKey {
  key: string;
  /** A check or a step would be lost, so a pass would mean less than it seems to. */
  isError: boolean;
  message: string;
  hint: string;
}

const CHECK_KEYS = ["expect", "throws"];
/** What other tools and data sets call a check. */
const OTHER_CHECK_KEYS = ["expects", "expected", "assert", "asserts", "assertions", "response", "validate"];

type Vocabulary = Pick<ReadState, "definitions" | "stepKeys">;

const lacksDollar = (key: string, { stepKeys }: Vocabulary): boolean =>
  key !== "name" && [...ROW_KEYS, ...stepKeys.yielding].includes(`$${key}`);

export const soundsLikeCheck = (key: string): boolean => CHECK_KEYS.includes(key) || OTHER_CHECK_KEYS.includes(key);

function hintFor(key: string, vocabulary: Vocabulary): string | undefined {
  const { actions } = vocabulary.definitions;
  const isSent = actions.some(({ keys }) => keys?.includes(key));
  const ifSent = "If it is part of the action, indent it under that.";
  if (lacksDollar(key, vocabulary)) return `Did you mean "$${key}"?`;
  if (OTHER_CHECK_KEYS.includes(key)) return `To check it, write $expect in its place, or $expect: !ref ${key}.`;
  if (actions.some(({ result }) => result && Object.hasOwn(result.members, key)))
    return `To check it, put it under $expect.${isSent ? ` ${ifSent}` : ""}`;
  return isSent ? ifSent : undefined;
}

function ifUnused(key: string, value: unknown, vocabulary: Vocabulary): UnusedKey | undefined {
  if (holdsKey(value, [...vocabulary.stepKeys.ofType, "$expect", "$throws"])) {
    const hint = lacksDollar(key, vocabulary)
      ? `Did you mean "$${key}"?`
      : "Check its indent. A row or a step of its own starts with a dash.";
    return { key, isError: true, message: `What stands under "${key}" is only data, and would never run.`, hint };
  }
  const hint = hintFor(key, vocabulary);
  if (hint === undefined) return undefined;
  const message = `"${key}" is only a variable here, and nothing refers to it.`;
  return { key, isError: CHECK_KEYS.includes(key), message, hint };
}

function namesIn({ path, fallback }: Ref): string[] {
  return [path[0], ...refsIn(fallback).flatMap(namesIn)];
}

/** Those of `keys` that look misplaced, and that neither the steps nor the other templates refer to. */
export function unusedKeys(keys: Data, steps: Step[], others: Template[], vocabulary: Vocabulary): UnusedKey[] {
  const suspects = Object.entries(keys).flatMap(([key, value]) => ifUnused(key, value, vocabulary) ?? []);
  if (suspects.length === 0) return [];
  const refs = steps.flatMap((step) => [
    ...[step.action, step.label, step.until].flatMap(refsIn),
    ...(step.variables?.references ?? []).flatMap(([, template]) => refsIn(template)),
    ...refsOf(step.expect ?? step.throws),
  ]);
  const used = new Set([...refs, ...others.flatMap(refsIn)].flatMap(namesIn));
  return suspects.filter(({ key }) => !used.has(key));
}
