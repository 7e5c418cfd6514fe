import { matcherOf } from "../model/expectation.ts";
import { hasKeys, stateOf } from "../values/instances.ts";
import { typeOf } from "../values/value-type.ts";
import { refuseEmpty, type MatcherDefinition } from "./definition.ts";

export const like: MatcherDefinition<null> = {
  tag: "like",
  summary: "This value, but its mappings may have more keys, at any depth",
  example: "!like {key: value}",
  seesInstances: true,
  wraps: true,
  looksAt: "properties",
  appliesTo({ inner }) {
    if (inner?.kind === "mapping") return ["object"];
    return inner?.kind === "list" ? ["array"] : "all";
  },
  read(written) {
    const inner = written.text === "" ? { kind: "mapping" as const, entries: [] } : written.expectation();
    refuseEmpty(inner, like);
    return matcherOf("like", null, inner);
  },
  view({ inner }, value, context) {
    // A Map keeps its entries where no key shows them.
    const isOpaque = inner?.kind === "mapping" && typeOf(value) === "object" && !hasKeys(stateOf(value));
    return inner && !isOpaque ? { expected: inner, value, context: { ...context, isLoose: true } } : undefined;
  },
  judge: (_matcher, _value, walk) => walk.doesNotApply("Return plain data, or name its getters in a !contains."),
};
