// What a plugin or the root's conftest lists in its `definitions` export.
import type { PluginDefinitionKind } from "@yamlsuite/core/definitions";
import type { TestContext } from "../api/public-types.ts";

/** By `Symbol.for`, because a plugin may hold another copy of this module. */
export const DEFINITION_KIND = Symbol.for("yamlsuite.definition");

/** What `defineMatcher`, `defineTag`, `defineAction` and `defineAuth` return. */
export interface Definition {
  /** One line, for editors. */
  readonly summary: string;
  /** How it is written in a test file. */
  readonly example?: string;
}

interface ValueTypes {
  string: string;
  /** An integer above 2^53 is a bigint, although this type does not say so. */
  number: number;
  boolean: boolean;
  null: null;
  array: unknown[];
  object: Record<string, unknown>;
  bytes: Uint8Array;
}

/** Nothing checks a YAML argument, so a plugin may give it whichever type it expects. */
// oxlint-disable-next-line no-explicit-any
type Unchecked = any;

interface MatcherSpec<Argument, Type extends keyof ValueTypes> extends Definition {
  /** Without the `!`. */
  tag: string;
  /** For a value of any other type, neither the matcher nor its negation holds. By default, it applies to all. */
  appliesTo?: readonly Type[];
  test(value: ValueTypes[Type], argument: Argument): boolean;
}

interface TagSpec<Argument> extends Definition {
  /** Without the `!`. */
  tag: string;
  value(argument: Argument): unknown;
}

interface ActionSpec<Argument> extends Definition {
  key: `$${string}`;
  /** It takes fixtures by destructuring its second parameter. What it returns is compared with `$expect`. */
  perform(argument: Argument, context: TestContext): unknown;
}

interface AuthSpec<Argument> extends Definition {
  name: string;
  /** `request` is as it will be sent, with header names in lower case. */
  headers(
    argument: Argument,
    request: { method: string; url: string; headers: Record<string, string>; body: Uint8Array | undefined },
  ): Record<string, string> | Promise<Record<string, string>>;
  /** Those of its headers that reports hide. By default, all of them. */
  secretHeaders?: readonly string[];
}

function define(kind: PluginDefinitionKind, spec: Definition): Definition {
  return Object.assign({ [DEFINITION_KIND]: kind }, spec);
}

/** A tag for `$expect`, such as `!multipleOf 5`. */
export function defineMatcher<Argument = Unchecked, Type extends keyof ValueTypes = keyof ValueTypes>(
  spec: MatcherSpec<Argument, Type>,
): Definition {
  return define("matcher", spec);
}

/** A tag that computes a value in each attempt, such as `!base64 text`. */
export function defineTag<Argument = Unchecked>(spec: TagSpec<Argument>): Definition {
  return define("tag", spec);
}

/** A key that a row or a step can have in the place of `$http`, such as `$sql`. */
export function defineAction<Argument = Unchecked>(spec: ActionSpec<Argument>): Definition {
  return define("action", spec);
}

/** A scheme for a request's `auth`, such as `auth: {signed: key}`. */
export function defineAuth<Argument = Unchecked>(spec: AuthSpec<Argument>): Definition {
  return define("auth", spec);
}
