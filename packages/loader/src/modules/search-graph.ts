/**
 * Whether a file that is `wanted` can be reached from `start`, which counts too. `known` carries answers from one
 * search to the next, so that asking about every file of a graph does not walk it again each time.
 */
export function reaches(
  start: string,
  next: (path: string) => string[],
  wanted: (path: string) => boolean,
  known = new Map<string, boolean>(),
): boolean {
  const cameFrom = new Map<string, string | undefined>([[start, undefined]]);
  // A map visits what is added to it during the loop.
  for (const path of cameFrom.keys()) {
    if (known.get(path) ?? wanted(path)) {
      for (let step: string | undefined = path; step !== undefined; step = cameFrom.get(step)) known.set(step, true);
      return true;
    }
    if (known.has(path)) continue;
    for (const target of next(path)) if (!cameFrom.has(target)) cameFrom.set(target, path);
  }
  for (const path of cameFrom.keys()) known.set(path, false);
  return false;
}
