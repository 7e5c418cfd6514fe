import { BadValue } from "../model/bad-value.ts";
import { matcherOf, type Matcher } from "../model/expectation.ts";
import { setKey, type Data } from "../model/test-case.ts";
import { messageOf } from "../text/wording.ts";
import { noteMembers, type Facts } from "../values/context.ts";
import { hasKeys, stateOf } from "../values/instances.ts";
import { ABSENT, typeOf } from "../values/value-type.ts";
import { loaded, misuse, refuseEmpty, type MatcherDefinition } from "./definition.ts";

let jsonPath: typeof import("./json-path/select.ts") | undefined;

const queriesOf = ({ inner }: Matcher): string[] =>
  inner?.kind === "mapping" ? inner.entries.map(([key]) => key) : [];

const isAboutWhole = (matcher: Matcher): boolean => queriesOf(matcher).every((query) => query === "$");

const SEGMENT = String.raw`(?:\.([\p{L}_][\p{L}\d_]*)|\[\s*'([^'\\]*)'\s*\]|\[\s*"([^"\\]*)"\s*\])`;
const LEADING_NAMES = new RegExp(String.raw`^\$${SEGMENT}${SEGMENT}?`, "u");

/** The first two names of a query such as `$.files['a.txt']`, as far as it starts with names. */
function leadingNames(query: string): { names: string[]; isExact: boolean } {
  const [start, ...names] = LEADING_NAMES.exec(query) ?? [];
  return { names: names.filter((name) => name !== undefined), isExact: start === query };
}

/** A Map or a Set, whose entries no query could find. */
function isCollection(value: unknown): boolean {
  return typeOf(value) === "object" && !hasKeys(value) && Symbol.iterator in (value as object);
}

export const at: MatcherDefinition<null> = {
  tag: "at",
  summary: "A value in which each JSONPath finds what is expected of it",
  example: '!at {"$.items[0].id": 1}',
  seesInstances: true,
  looksAt: "properties",
  appliesTo: (matcher) => (isAboutWhole(matcher) ? "all" : ["object", "array", "number", "boolean", "date", "other"]),
  read(written) {
    const inner = written.expectation();
    if (inner.kind !== "mapping") throw misuse(at);
    refuseEmpty(inner, at);
    return matcherOf("at", null, inner);
  },
  view(matcher, value, context) {
    if (matcher.inner?.kind !== "mapping" || (isCollection(stateOf(value)) && !isAboutWhole(matcher))) return undefined;
    const found: Data = {};
    const facts = new Map<string, Facts>();
    for (const query of queriesOf(matcher)) {
      const selection = loaded(jsonPath).select(query, value, context);
      if (selection.value !== ABSENT) setKey(found, query, selection.value);
      facts.set(query, selection.facts);
    }
    noteMembers(found, { factsOf: (query) => facts.get(query) });
    return { expected: { ...matcher.inner, open: "named" }, value: found, context };
  },
  judge: (_matcher, _value, walk) => walk.doesNotApply("Return plain data: a list or an object."),
  namesOfKey: leadingNames,
  library: {
    async load() {
      jsonPath ??= await import("./json-path/select.ts");
    },
    check(matcher) {
      const { checkQuery } = loaded(jsonPath);
      for (const [position, query] of queriesOf(matcher).entries()) {
        try {
          checkQuery(query);
        } catch (error) {
          const hint = error instanceof BadValue ? error.hint : 'Write a query such as "$.items[0].id".';
          throw new BadValue(
            `"${query}" is not a valid JSONPath: ${messageOf(error)}.`,
            hint,
            matcher.at?.[position + 1],
          );
        }
      }
    },
  },
};
