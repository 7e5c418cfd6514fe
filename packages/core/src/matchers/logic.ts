// `!allOf`, `!anyOf` and `!noneOf`, in three-valued logic: an answer that rests on a part which does not apply is
// "does not apply" too.
import { itemsUnder, matcherOf, type Matcher } from "../model/expectation.ts";
import { isPresent } from "../values/value-type.ts";
import { misuse, refuseEmpty, type MatcherDefinition, type Trial, type Walk, type Written } from "./definition.ts";

/** Reads a matcher whose parts stand in a list that is not empty. */
export function ofParts(tag: string): { tag: string; example: string; read(written: Written): Matcher<null> } {
  const example = `!${tag} [first, second]`;
  function read(written: Written): Matcher<null> {
    const inner = written.expectation();
    if (inner.kind !== "list") throw misuse({ tag, example });
    refuseEmpty(inner, { tag, example });
    return matcherOf(tag, null, inner);
  }
  return { tag, example, read };
}

/** The first part that holds. Without one, the first that does not apply. */
function decidingPart(matcher: Matcher, value: unknown, walk: Walk): Trial | undefined {
  let undecided: Trial | undefined;
  for (const part of itemsUnder(matcher)) {
    const trial = walk.ask(part, value);
    if (trial.answer === "holds") return trial;
    if (trial.answer === "does-not-apply") undecided ??= trial;
  }
  return undecided;
}

const OF_ANY_VALUE = { appliesTo: () => "all" as const, seesInstances: true };

export const allOf: MatcherDefinition<null> = {
  ...ofParts("allOf"),
  ...OF_ANY_VALUE,
  summary: "A value for which all of these hold",
  combines: "all",
  judge(matcher, value, walk) {
    for (const part of itemsUnder(matcher)) walk.check(part, value);
  },
  diff(matcher, value, differ) {
    const broken = itemsUnder(matcher).find((part) => !differ.holds(part, value));
    return broken && differ.sides(broken, value);
  },
  revise: (matcher, value, reviser) => itemsUnder(matcher).map((part) => reviser.revise(part, value)),
};

export const anyOf: MatcherDefinition<null> = {
  ...ofParts("anyOf"),
  ...OF_ANY_VALUE,
  summary: "A value for which at least one of these holds",
  combines: "any",
  judge(matcher, value, walk) {
    const trial = decidingPart(matcher, value, walk);
    if (!trial) walk.differs();
    else if (trial.answer === "holds") walk.save(trial.saves);
    else walk.restsOn(trial);
  },
};

export const noneOf: MatcherDefinition<null> = {
  ...ofParts("noneOf"),
  ...OF_ANY_VALUE,
  summary: "A value that is there, to which all of these apply, and for which none holds",
  combines: "none",
  judge(matcher, value, walk) {
    if (!isPresent(value)) return walk.differs();
    const trial = decidingPart(matcher, value, walk);
    if (trial?.answer === "does-not-apply") return walk.restsOn(trial);
    return trial === undefined;
  },
};
