import { distance } from "fastest-levenshtein";

function swapsTwoLetters(a: string, b: string): boolean {
  let at = 0;
  while (at < a.length && a[at] === b[at]) at++;
  return a[at] === b[at + 1] && a[at + 1] === b[at] && a.slice(at + 2) === b.slice(at + 2);
}

/** The known word within `slips` typing slips of `word`. Letter case is free and swapped letters are one slip. */
export function nearest(word: string, known: Iterable<string>, slips?: number): string | undefined {
  const typed = word.toLowerCase();
  let best: string | undefined;
  let least = (slips ?? Math.max(1, Math.floor(word.length / 3))) + 1;
  for (const candidate of known) {
    const lower = candidate.toLowerCase();
    const away = typed !== lower && swapsTwoLetters(typed, lower) ? 1 : distance(typed, lower);
    if (away < least) [best, least] = [candidate, away];
  }
  return best;
}

/** A sentence that offers the nearest known word, or nothing. */
export function didYouMean(word: string, known: Iterable<string>): string | undefined {
  const match = nearest(word, known);
  return match === undefined ? undefined : `Did you mean "${match}"?`;
}
