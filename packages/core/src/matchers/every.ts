import { itemsUnder } from "../model/expectation.ts";
import type { MatcherDefinition, Sides } from "./definition.ts";
import { ofParts } from "./logic.ts";

export const every: MatcherDefinition<null> = {
  ...ofParts("every"),
  summary: "A list that is not empty, and for each of whose items all of these hold",
  appliesTo: () => ["array"],
  judge(matcher, list, walk) {
    const items = list as unknown[];
    for (const [at, item] of items.entries()) for (const part of itemsUnder(matcher)) walk.check(part, item, at);
    return items.length > 0;
  },
  diff(matcher, list, differ) {
    const pairs = Array.from(list as unknown[], (item, at): Sides => {
      const broken = itemsUnder(matcher).find((part) => !differ.holds(part, item, at));
      return broken ? differ.sides(broken, item, at) : [item, item];
    });
    return pairs.length > 0 ? [pairs.map(([wanted]) => wanted), pairs.map(([, got]) => got)] : undefined;
  },
};
