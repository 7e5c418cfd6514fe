import type { ListedCase, Outcome } from "./model.ts";
import { idOf, isFailing } from "./wording.ts";

/** What is empty lets every case through. */
export interface Filter {
  search: string;
  outcomes: Set<Outcome>;
  file: string;
  type: string;
  tag: string;
}

const searchTexts = new Map<ListedCase, string>();

function searchTextOf(listed: ListedCase): string {
  let text = searchTexts.get(listed);
  if (text === undefined) {
    text = [idOf(listed), listed.type, listed.tags, listed.headline].join("\n").toLowerCase();
    searchTexts.set(listed, text);
  }
  return text;
}

/** The positions of the cases that the filter lets through: the failures, and then the rest. */
export function matchingCases(cases: ListedCase[], { search, outcomes, file, type, tag }: Filter): number[] {
  const words = search.toLowerCase().split(/\s+/).filter(Boolean);
  const failures: number[] = [];
  const others: number[] = [];
  cases.forEach((listed, position) => {
    if (outcomes.size > 0 && !outcomes.has(listed.outcome)) return;
    if (file && listed.file !== file) return;
    if (type && listed.type !== type) return;
    if (tag && !listed.tags?.includes(tag)) return;
    if (!words.every((word) => searchTextOf(listed).includes(word))) return;
    (isFailing(listed.outcome) ? failures : others).push(position);
  });
  return failures.concat(others);
}
