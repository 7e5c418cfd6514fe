import { button, element } from "./dom.ts";
import type { Outcome, PageRun } from "./model.ts";
import { OUTCOMES, outcomeSign, showCount } from "./wording.ts";

function countsOf({ cases }: PageRun): [Outcome, number][] {
  const counts = new Map(Object.keys(OUTCOMES).map((outcome) => [outcome as Outcome, 0]));
  for (const { outcome } of cases) counts.set(outcome, counts.get(outcome)! + 1);
  return [...counts].filter(([, count]) => count > 0);
}

function barPart([outcome, count]: [Outcome, number]): HTMLElement {
  const part = element("span", { class: outcome });
  part.style.flexGrow = String(count);
  return part;
}

function countButton([outcome, count]: [Outcome, number], toggle: (outcome: Outcome) => boolean): HTMLElement {
  const made = button(
    { class: "count", "aria-pressed": "false" },
    () => made.setAttribute("aria-pressed", String(toggle(outcome))),
    outcomeSign(outcome),
    element("strong", {}, showCount(count)),
    ` ${outcome === "error" && count > 1 ? "errors" : OUTCOMES[outcome].word}`,
  );
  return made;
}

/** The verdict, the bar, the counts, which also filter by outcome, and links to the sections. */
export function headerView(run: PageRun, sections: HTMLElement[], toggle: (outcome: Outcome) => boolean): HTMLElement {
  const counts = countsOf(run);
  const buttons = counts.map((count) => countButton(count, toggle));
  const links = sections.map((each) => element("a", { href: `#${each.id}` }, each.getAttribute("aria-label")!));
  return element(
    "header",
    {},
    element("h1", {}, outcomeSign(run.hasPassed ? "passed" : "failed"), run.verdict),
    element("p", { class: "facts" }, run.facts.join(" · ")),
    counts.length > 0 && element("div", { class: "bar", "aria-hidden": "true" }, ...counts.map(barPart)),
    element(
      "div",
      { class: "overview" },
      element("div", { class: "counts", role: "group", "aria-label": "Filter by outcome" }, ...buttons),
      links.length > 1 && element("nav", {}, ...links),
    ),
  );
}
