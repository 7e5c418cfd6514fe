// The page is built from elements and text nodes alone. Nothing is ever parsed as HTML.

export type Child = Node | string | false | undefined;

export function element<Tag extends keyof HTMLElementTagNameMap>(
  tag: Tag,
  attributes: Record<string, string>,
  ...children: Child[]
): HTMLElementTagNameMap[Tag] {
  const made = document.createElement(tag);
  for (const [name, value] of Object.entries(attributes)) made.setAttribute(name, value);
  for (const child of children) if (child) made.append(child);
  return made;
}

/** For lists that may be too long to spread into arguments. */
export function fragment(children: Iterable<Node>): DocumentFragment {
  const made = document.createDocumentFragment();
  for (const child of children) made.append(child);
  return made;
}

export function button(attributes: Record<string, string>, onClick: () => void, ...children: Child[]): HTMLElement {
  const made = element("button", { type: "button", ...attributes }, ...children);
  made.addEventListener("click", onClick);
  return made;
}

/** A `<details>` whose content is made when it first opens. */
export function disclosure(
  className: string,
  summary: Child[],
  isOpen: boolean,
  content: () => Node,
): HTMLDetailsElement {
  const details = element("details", { class: className }, element("summary", {}, ...summary));
  function fill(): void {
    if (details.open && details.childElementCount === 1) details.append(content());
  }
  details.open = isOpen;
  fill();
  details.addEventListener("toggle", fill);
  return details;
}

export function section(id: string, title: string, ...children: Child[]): HTMLElement {
  return element("section", { id, "aria-label": title }, element("h2", {}, title), ...children);
}

export function readData<Data>(id: string): Data {
  return JSON.parse(document.getElementById(id)!.textContent!);
}
