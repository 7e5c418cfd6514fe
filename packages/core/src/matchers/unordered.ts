import { itemsUnder, matcherOf } from "../model/expectation.ts";
import { diffInAnyOrder, judgeInAnyOrder, partnersOf } from "./any-order.ts";
import { misuse, type MatcherDefinition } from "./definition.ts";

export const unordered: MatcherDefinition<null> = {
  tag: "unordered",
  summary: "A list of exactly these items, in any order",
  example: "!unordered [first, second]",
  appliesTo: () => ["array"],
  read(written) {
    const inner = written.expectation();
    if (inner.kind !== "list") throw misuse(unordered);
    return matcherOf("unordered", null, inner);
  },
  judge: (matcher, items, walk) => judgeInAnyOrder(itemsUnder(matcher), items as unknown[], true, walk),
  diff: (matcher, items, differ) => diffInAnyOrder(itemsUnder(matcher), items as unknown[], true, differ),
  revise(matcher, list, reviser) {
    const [wanted, items] = [itemsUnder(matcher), list as unknown[]];
    const partners = partnersOf(wanted, items, reviser);
    const spare = [...items.keys()].filter((at) => !partners.includes(at));
    const kept = wanted.flatMap((part, position) => {
      if (partners[position] !== undefined) return [part];
      const at = spare.shift();
      if (at !== undefined) return [reviser.revise(part, items[at], at)];
      reviser.drop(part);
      return [];
    });
    return [...kept, ...spare.map((at) => reviser.revise(undefined, items[at], at))];
  },
};
