// Messages, diffs, bodies, commands and YAML rows.
import { button, element, fragment } from "./dom.ts";
import type { Block, Source } from "./model.ts";

const COPIED_MS = 1500;

function diffLine(line: string): HTMLElement {
  if (line.startsWith("-")) return element("span", { class: "line expected" }, line);
  return element("span", { class: line.startsWith("+") ? "line actual" : "line" }, line || " ");
}

function diffView(text: string): HTMLElement {
  const legend = element(
    "div",
    { class: "caption" },
    element("span", { class: "passed" }, "− expected"),
    element("span", { class: "failed" }, "+ actual"),
  );
  // The first line is the terminal's legend.
  const lines = text.split("\n").slice(1).map(diffLine);
  return element("div", { class: "block" }, legend, element("pre", { class: "lines" }, fragment(lines)));
}

/** Where the clipboard is closed to the page, the text is left selected for the reader to copy. */
function copyButton(source: HTMLElement): HTMLElement {
  const made = button({ class: "copy", "aria-live": "polite" }, () => void copy(), "Copy");
  async function copy(): Promise<void> {
    try {
      await navigator.clipboard.writeText(source.textContent!);
      made.textContent = "Copied";
      setTimeout(() => (made.textContent = "Copy"), COPIED_MS);
    } catch {
      getSelection()?.selectAllChildren(source);
    }
  }
  return made;
}

export function blockView({ kind, title, summary, headers, text = "" }: Block): HTMLElement {
  if (kind === "message") return element("pre", { class: "message" }, text);
  if (kind === "diff") return diffView(text);
  const body = element("pre", {}, text);
  const caption = element(
    "div",
    { class: "caption" },
    element("span", { class: "name" }, title),
    summary && element(kind === "command" ? "span" : "code", {}, summary),
    kind === "command" && copyButton(body),
  );
  const head = headers && element("pre", { class: "headers" }, headers);
  return element("div", { class: headers === undefined ? "block" : "block http" }, caption, head, text !== "" && body);
}

export function sourceView({ file, lines, marked }: Source): HTMLElement {
  const width = String(lines.at(-1)?.[0]).length;
  const rows = lines.flatMap(([line, text], at) => {
    const isMarked = line === marked;
    const gutter = element("span", { class: "gutter" }, `${isMarked ? ">" : " "} ${String(line).padStart(width)}  `);
    const row = element("span", { class: isMarked ? "line marked" : "line" }, gutter, text);
    const followsGap = at > 0 && line !== lines[at - 1]![0] + 1;
    return followsGap ? [element("span", { class: "line gutter" }, "…".padStart(width + 2)), row] : [row];
  });
  const caption = element("div", { class: "caption" }, element("code", {}, file));
  return element("div", { class: "block source" }, caption, element("pre", { class: "lines" }, ...rows));
}
