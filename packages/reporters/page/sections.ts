// The parts of the page beside the list of cases. Each gives nothing if it has nothing to say.
import { disclosure, element, fragment, section } from "./dom.ts";
import type { CoverageRow, ListedCase, PageRun } from "./model.ts";
import { linkTo, outcomeSign, showCount, showDuration } from "./wording.ts";

const SLOWEST = 10;
const MOST_PROBLEMS = 50;

export function meter(share: number): HTMLElement {
  const filled = element("span", {});
  filled.style.width = `${share * 100}%`;
  return element("span", { class: "meter", "aria-hidden": "true" }, filled);
}

export function problemSection(id: "errors" | "warnings", title: string, problems: string[]): HTMLElement | undefined {
  if (problems.length === 0) return undefined;
  const views = (texts: string[]): Node => fragment(texts.map((text) => element("pre", { class: "problem" }, text)));
  const rest = problems.slice(MOST_PROBLEMS);
  const more = rest.length > 0 && disclosure("rest", [`${showCount(rest.length)} more`], false, () => views(rest));
  return section(id, title, views(problems.slice(0, MOST_PROBLEMS)), more);
}

export function slowestSection(cases: ListedCase[]): HTMLElement | undefined {
  const timed = cases.filter(({ duration }) => duration > 0);
  const slowest = timed.sort((a, b) => b.duration - a.duration).slice(0, SLOWEST);
  if (slowest.length < 2) return undefined;
  const rows = slowest.map((listed) =>
    element(
      "li",
      { class: "row" },
      element("a", { class: "title", href: linkTo(listed) }, listed.title),
      element("span", { class: "place" }, listed.file),
      meter(listed.duration / slowest[0]!.duration),
      element("span", { class: "time" }, showDuration(listed)),
    ),
  );
  return section("slowest", "Slowest", element("ol", { class: "panel" }, ...rows));
}

function operationRow(operation: string, isReached: boolean): HTMLElement {
  return element(
    "li",
    { class: "row" },
    outcomeSign(isReached ? "passed" : "skipped"),
    element("code", { class: "title" }, operation),
    element("span", { class: "place" }, isReached ? "reached" : "not reached"),
  );
}

export function openApiSection({ openapi }: PageRun): HTMLElement | undefined {
  if (!openapi) return undefined;
  const rows = [
    ...openapi.missing.map((operation) => operationRow(operation, false)),
    ...openapi.covered.map((operation) => operationRow(operation, true)),
  ];
  const summary = element("p", { class: "facts" }, openapi.summary);
  return section("openapi", "OpenAPI", summary, element("ul", { class: "panel" }, fragment(rows)));
}

function coverageRow({ file, share, percents, uncovered }: CoverageRow): HTMLElement {
  return element(
    "tr",
    {},
    element("th", { scope: "row" }, file),
    ...percents.map((percent, at) => element("td", { class: "number" }, at === 0 && meter(share), percent)),
    element("td", {}, element("code", {}, uncovered)),
  );
}

export function coverageSection({ coverage }: PageRun): HTMLElement | undefined {
  if (!coverage) return undefined;
  const headings = [
    element("th", { scope: "col" }, "File"),
    ...["Lines", "Branches", "Functions"].map((name) => element("th", { scope: "col", class: "number" }, name)),
    element("th", { scope: "col" }, "Uncovered lines"),
  ];
  const table = element(
    "table",
    {},
    element("thead", {}, element("tr", {}, ...headings)),
    element("tbody", {}, fragment(coverage.files.map(coverageRow))),
    element("tfoot", {}, coverageRow(coverage.total)),
  );
  return section("coverage", "Coverage", element("div", { class: "panel scrolls" }, table));
}
