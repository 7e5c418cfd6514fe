// One case: its line in the list, and what it opens to.
import { blockView, sourceView } from "./blocks.ts";
import { disclosure, element, fragment, readData } from "./dom.ts";
import { GROUP_SIZE, type DetailGroup, type ListedCase, type PageStep } from "./model.ts";
import { isFailing, linkTo, outcomeLabel, showDuration } from "./wording.ts";

const groups = new Map<number, DetailGroup>();

function groupOf(position: number): DetailGroup {
  const number = Math.floor(position / GROUP_SIZE);
  if (!groups.has(number)) groups.set(number, readData<DetailGroup>(`details-${number}`));
  return groups.get(number)!;
}

function stepView({ label, outcome, facts, exchange }: PageStep, isOnlyStep: boolean): HTMLElement {
  const summary = [
    outcomeLabel(outcome),
    element("span", { class: "title" }, label),
    element("span", { class: "place" }, facts),
  ];
  if (exchange.length === 0) return element("li", {}, element("div", { class: "row" }, ...summary));
  const content = (): HTMLElement => element("div", { class: "exchange" }, ...exchange.map(blockView));
  return element("li", {}, disclosure("step", summary, isFailing(outcome) || isOnlyStep, content));
}

function caseContent(listed: ListedCase, position: number): HTMLElement {
  const group = groupOf(position);
  const { facts, failure = [], sources, steps = [], output = [], rerun } = group.cases[position % GROUP_SIZE]!;
  const about = [listed.type && `type: ${listed.type}`, listed.tags && `tags: ${listed.tags.join(", ")}`, facts];
  const stepViews = steps.map((step) => stepView(step, steps.length === 1));
  const views = [...failure.map(blockView), ...sources.map((at) => sourceView(group.sources[at]!))];
  return element(
    "div",
    { class: "content" },
    element("div", { class: "verdict" }, ...views),
    steps.length > 0 && element("ol", { class: "steps", "aria-label": "Steps" }, fragment(stepViews)),
    ...output.map(blockView),
    blockView({ kind: "command", title: "rerun", text: rerun }),
    element(
      "p",
      { class: "about" },
      element("span", {}, about.filter(Boolean).join(" · ")),
      element("a", { href: linkTo(listed) }, "Link to this case"),
    ),
  );
}

/** `position` is the case's place in planned order. */
export function caseView(listed: ListedCase, position: number, isOpen: boolean): HTMLDetailsElement {
  const { outcome, title, badge, file, line, headline } = listed;
  const summary = [
    outcomeLabel(outcome),
    element("span", { class: "title" }, title, badge && element("span", { class: "badge" }, badge)),
    element("span", { class: "place" }, line === undefined ? file : `${file}:${line}`),
    element("span", { class: "time" }, showDuration(listed)),
    headline && element("span", { class: "headline" }, headline),
  ];
  const className = isFailing(outcome) ? "case failing" : "case";
  return disclosure(className, summary, isOpen, () => caseContent(listed, position));
}
