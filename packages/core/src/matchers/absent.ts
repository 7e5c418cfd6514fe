import { matcherOf } from "../model/expectation.ts";
import { ABSENT } from "../values/value-type.ts";
import { misuse, type MatcherDefinition } from "./definition.ts";

export const absent: MatcherDefinition<""> = {
  tag: "absent",
  summary: "A key, header or file that is not there, or a query with no match",
  example: "!absent alone",
  appliesTo: () => "all",
  read({ text }) {
    if (text !== "") throw misuse(absent);
    return matcherOf("absent", "");
  },
  judge: (_matcher, value, { context }) => (context.isMatchList ? (value as unknown[]).length === 0 : value === ABSENT),
  describe: () => "!absent",
};
