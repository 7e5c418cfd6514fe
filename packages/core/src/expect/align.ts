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
