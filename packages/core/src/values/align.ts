/**
 * How many items at the start, and how many more at the end, two lists have in common. What lies between is where
 * items were added or removed, so the rest keep their matchers and comments.
 */
export function commonEnds<A, B>(
  before: readonly A[],
  after: readonly B[],
  same: (a: A, b: B) => boolean,
): [head: number, tail: number] {
  const most = Math.min(before.length, after.length);
  let [head, tail] = [0, 0];
  while (head < most && same(before[head]!, after[head]!)) head++;
  while (head + tail < most && same(before[before.length - 1 - tail]!, after[after.length - 1 - tail]!)) tail++;
  return [head, tail];
}

/** For each wanted item, the position of an actual item of its own, if any (augmenting paths, since matchers overlap). */
export function pairUp<A, B>(
  wanted: readonly A[],
  actual: readonly B[],
  fits: (a: A, b: B) => boolean,
): (number | undefined)[] {
  const takenBy = new Map<number, number>();
  function place(want: number, tried: Set<number>): boolean {
    const isFree = (item: B, at: number): boolean => !takenBy.has(at) && fits(wanted[want]!, item);
    const canBeFreed = (item: B, at: number): boolean => {
      if (!takenBy.has(at) || tried.has(at) || !fits(wanted[want]!, item)) return false;
      tried.add(at);
      return place(takenBy.get(at)!, tried);
    };
    let at = actual.findIndex(isFree);
    if (at === -1) at = actual.findIndex(canBeFreed);
    if (at !== -1) takenBy.set(at, want);
    return at !== -1;
  }
  for (const want of wanted.keys()) place(want, new Set());
  const partners: (number | undefined)[] = wanted.map(() => undefined);
  for (const [at, want] of takenBy) partners[want] = at;
  return partners;
}
