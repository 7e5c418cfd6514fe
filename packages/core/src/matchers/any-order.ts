// Finds an item of its own for each wanted one, for `!contains` and `!unordered`.
import type { Expectation } from "../model/expectation.ts";
import { pairUp } from "../values/align.ts";
import type { Differ, Sides, Trial, Walk } from "./definition.ts";

type Partners = (number | undefined)[];

export function partnersOf(wanted: Expectation[], items: unknown[], judge: Pick<Differ, "holds">): Partners {
  return pairUp(wanted, [...items.keys()], (part, at) => judge.holds(part, items[at], at));
}

/** If every wanted item would have a partner but for parts that do not apply, one of those. */
function undecidedPart(wanted: Expectation[], items: unknown[], walk: Walk): Trial | undefined {
  const partners = partnersOf(wanted, items, { holds: (...pair) => walk.ask(...pair).answer !== "does-not-hold" });
  const trials = wanted.flatMap((part, position) => {
    const at = partners[position];
    return at === undefined ? [] : [walk.ask(part, items[at], at)];
  });
  return trials.length < wanted.length ? undefined : trials.find(({ answer }) => answer === "does-not-apply");
}

/** With `isWhole`, no item may be left over. */
export function judgeInAnyOrder(wanted: Expectation[], items: unknown[], isWhole: boolean, walk: Walk): void {
  const holds = (part: Expectation, item: unknown, at?: number): boolean => walk.ask(part, item, at).answer === "holds";
  const partners = partnersOf(wanted, items, { holds });
  const hasRightLength = !isWhole || wanted.length === items.length;
  const undecided = hasRightLength && partners.includes(undefined) ? undecidedPart(wanted, items, walk) : undefined;
  if (undecided) return walk.restsOn(undecided);

  for (const [position, part] of wanted.entries()) {
    const partner = partners[position];
    if (partner === undefined) {
      walk.differs(() => {
        const which = items.some((item, at) => holds(part, item, at)) ? "left for" : "that matches";
        return `has no item ${which} ${walk.describe(part)}; it is ${walk.describeValue(items)}`;
      });
    } else if (hasRightLength) walk.save(walk.ask(part, items[partner], partner).saves);
  }
  if (!isWhole) return;
  const taken = new Set(partners);
  for (const [at, item] of items.entries()) {
    if (!taken.has(at)) walk.differs(() => `is ${walk.describeValue(item)}; expected no such item`, [at]);
  }
}

/** In the order of the actual list, with the items that it lacks at the end. */
export function diffInAnyOrder(wanted: Expectation[], items: unknown[], isWhole: boolean, differ: Differ): Sides {
  const partners = partnersOf(wanted, items, differ);
  const kept = items.filter((_, at) => !isWhole || partners.includes(at));
  const lacking = wanted.filter((_, position) => partners[position] === undefined);
  return [[...kept, ...lacking.map(differ.printable)], items];
}
