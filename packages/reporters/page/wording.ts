import { element } from "./dom.ts";
import type { ListedCase, Outcome } from "./model.ts";

/** In the order of the counts. Each has a sign and a word, so that none is told by its colour alone. */
export const OUTCOMES: Record<Outcome, { sign: string; word: string }> = {
  failed: { sign: "✕", word: "failed" },
  error: { sign: "!", word: "error" },
  passed: { sign: "✓", word: "passed" },
  skipped: { sign: "–", word: "skipped" },
  xfailed: { sign: "x", word: "xfailed" },
  xpassed: { sign: "X", word: "xpassed" },
  "not-run": { sign: "·", word: "not run" },
};

export const isFailing = (outcome: Outcome): boolean => outcome === "failed" || outcome === "error";

export function outcomeSign(outcome: Outcome): HTMLElement {
  return element("span", { class: `sign ${outcome}`, "aria-hidden": "true" }, OUTCOMES[outcome].sign);
}

export function outcomeLabel(outcome: Outcome): HTMLElement {
  return element("span", { class: `outcome ${outcome}` }, outcomeSign(outcome), OUTCOMES[outcome].word);
}

export const showCount = (count: number): string => count.toLocaleString("en");

export function showDuration({ duration, outcome }: ListedCase): string {
  if (outcome === "not-run") return "";
  if (duration < 0.001) return "<1ms";
  return duration < 1 ? `${Math.round(duration * 1000)}ms` : `${duration.toFixed(1)}s`;
}

export const idOf = ({ file, title }: ListedCase): string => `${file}::${title}`;

export const linkTo = (listed: ListedCase): string => `#${new URLSearchParams({ case: idOf(listed) })}`;

/** The id of the case that the address links to, if any. */
export const linkedId = (): string | null => new URLSearchParams(location.hash.slice(1)).get("case");
