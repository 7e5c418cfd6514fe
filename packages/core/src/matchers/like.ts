import { matcherOf } from "../model/expectation.ts";
import { refuseEmpty, type MatcherDefinition } from "./definition.ts";
import { canBeAsked } from "./named-keys.ts";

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
    const loose = { ...context, isLoose: true };
    if (inner?.kind !== "mapping") return inner && { expected: inner, value, context: loose };
    return canBeAsked(inner, value) ? { expected: { open: "more", ...inner }, value, context: loose } : undefined;
  },
  judge: (_matcher, _value, walk) => walk.doesNotApply("Return plain data, or name one of its getters."),
};
