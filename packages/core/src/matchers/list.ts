import type { Matcher } from "../model/expectation.ts";
import { absent } from "./absent.ts";
import { any } from "./any.ts";
import { approx } from "./approx.ts";
import { at } from "./at.ts";
import { contains } from "./contains.ts";
import type { MatcherDefinition } from "./definition.ts";
import { every } from "./every.ts";
import { json } from "./json.ts";
import { length } from "./length.ts";
import { like } from "./like.ts";
import { allOf, anyOf, noneOf } from "./logic.ts";
import { range } from "./range.ts";
import { regex } from "./regex.ts";
import { save, saveSecret } from "./save.ts";
import { schema } from "./schema.ts";
import { unordered } from "./unordered.ts";

export const MATCHERS: readonly MatcherDefinition[] = [
  any,
  approx,
  regex,
  contains,
  save,
  saveSecret,
  like,
  at,
  absent,
  range,
  length,
  allOf,
  anyOf,
  noneOf,
  every,
  unordered,
  json,
  schema,
];

const BY_TAG = new Map(MATCHERS.map((definition) => [definition.tag, definition]));

/** A plugin's matcher is made anew for each try, in the worker that has its definition. */
const OF_PLUGINS = new WeakMap<object, MatcherDefinition>();

export function withDefinition(matcher: Matcher, definition: MatcherDefinition): Matcher {
  OF_PLUGINS.set(matcher, definition);
  return matcher;
}

export function definitionOf(matcher: Pick<Matcher, "tag">): MatcherDefinition {
  const definition = OF_PLUGINS.get(matcher) ?? BY_TAG.get(matcher.tag);
  if (!definition) throw new Error(`There is no matcher !${matcher.tag}.`);
  return definition;
}
