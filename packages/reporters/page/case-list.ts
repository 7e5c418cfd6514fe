// The list of cases, with its search and filters. Only a page of it is drawn at a time, however long it is.
import { caseView } from "./case-view.ts";
import { button, element, fragment, section } from "./dom.ts";
import { matchingCases, type Filter } from "./filter.ts";
import type { ListedCase, Outcome } from "./model.ts";
import { idOf, isFailing, showCount } from "./wording.ts";

const PAGE_SIZE = 50;

export class CaseList {
  readonly element: HTMLElement;
  readonly search = element("input", { type: "search", placeholder: "Search  ( / )", "aria-label": "Search cases" });
  readonly #cases: ListedCase[];
  readonly #filter: Filter = { search: "", outcomes: new Set(), file: "", type: "", tag: "" };
  /** Holds a linked case that is not among those drawn. */
  readonly #linked = element("div", { class: "cases" });
  readonly #list = element("div", { class: "cases" });
  readonly #status = element("span", { role: "status" });
  readonly #more = button({}, () => this.#drawMore()?.querySelector("summary")?.focus(), "Show more");
  /** By position. */
  readonly #drawn = new Map<number, HTMLDetailsElement>();
  #matching: number[] = [];

  constructor(cases: ListedCase[]) {
    this.#cases = cases;
    this.search.addEventListener("input", () => this.#narrow("search", this.search.value));
    const tools = element(
      "div",
      { class: "tools", role: "search" },
      this.search,
      this.#chooser("file", ({ file }) => file),
      this.#chooser("type", ({ type }) => type ?? []),
      this.#chooser("tag", ({ tags }) => tags ?? []),
    );
    const foot = element("p", { class: "foot" }, this.#status, this.#more);
    this.element = section("cases", "Cases", tools, this.#linked, this.#list, foot);
    this.#redraw();
  }

  /** Gives whether the outcome is now among those chosen. */
  toggleOutcome(outcome: Outcome): boolean {
    const { outcomes } = this.#filter;
    if (!outcomes.delete(outcome)) outcomes.add(outcome);
    this.#redraw();
    return outcomes.has(outcome);
  }

  reveal(id: string): void {
    const position = this.#cases.findIndex((listed) => idOf(listed) === id);
    if (position === -1) {
      this.#linked.replaceChildren(element("p", { class: "row" }, `This report has no case ${id}`));
      return;
    }
    const view = this.#drawn.get(position) ?? caseView(this.#cases[position]!, position, true);
    this.#linked.replaceChildren(...(view.isConnected ? [] : [view]));
    view.open = true;
    view.scrollIntoView();
    view.querySelector("summary")!.focus();
  }

  /** Nothing, if no case has such a value. */
  #chooser(key: "file" | "type" | "tag", valuesOf: (listed: ListedCase) => string | string[]): HTMLElement | undefined {
    const values = [...new Set(this.#cases.flatMap(valuesOf))].sort();
    if (values.length === 0) return undefined;
    const select = element(
      "select",
      { "aria-label": `Filter by ${key}` },
      element("option", { value: "" }, `All ${key}s`),
      fragment(values.map((value) => element("option", { value }, value))),
    );
    select.addEventListener("change", () => this.#narrow(key, select.value));
    return select;
  }

  #narrow(key: Exclude<keyof Filter, "outcomes">, value: string): void {
    this.#filter[key] = value;
    this.#redraw();
  }

  #redraw(): void {
    this.#matching = matchingCases(this.#cases, this.#filter);
    this.#drawn.clear();
    this.#linked.replaceChildren();
    this.#list.replaceChildren();
    this.#drawMore();
  }

  /** Gives the first of the cases that it has added. */
  #drawMore(): HTMLElement | undefined {
    const positions = this.#matching.slice(this.#drawn.size, this.#drawn.size + PAGE_SIZE);
    const views = positions.map((position) => {
      const listed = this.#cases[position]!;
      const view = caseView(listed, position, isFailing(listed.outcome));
      this.#drawn.set(position, view);
      return view;
    });
    this.#list.append(...views);
    const total = this.#matching.length;
    this.#more.hidden = this.#drawn.size === total;
    this.#status.textContent =
      total === 0 ? "No case matches." : `Showing ${showCount(this.#drawn.size)} of ${showCount(total)}`;
    return views[0];
  }
}
