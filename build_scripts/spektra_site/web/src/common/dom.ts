/** Building and finding elements. Text only ever becomes a text node, so it cannot turn into markup. */

export type Child = Node | string | number | null | undefined | false | readonly Child[];

/** Attributes by their HTML names. `true` sets an empty one; `false`, null and undefined set none. */
export type Attributes = Readonly<Record<string, string | number | boolean | null | undefined>>;

/** An HTML element: `el("a", { href, class: "next" }, "text", child)`. */
export function el<K extends keyof HTMLElementTagNameMap>(
  tag: K,
  attributes: Attributes = {},
  ...children: Child[]
): HTMLElementTagNameMap[K] {
  return assemble(document.createElement(tag), attributes, children);
}

/** An SVG element, written like `el`. */
export function svg<K extends keyof SVGElementTagNameMap>(
  tag: K,
  attributes: Attributes = {},
  ...children: Child[]
): SVGElementTagNameMap[K] {
  return assemble(document.createElementNS("http://www.w3.org/2000/svg", tag), attributes, children);
}

/** A button that does something. */
export function button(label: Child, act: () => void, attributes: Attributes = {}): HTMLButtonElement {
  const made = el("button", { type: "button", class: "button", ...attributes }, label);
  made.addEventListener("click", act);
  return made;
}

/** A caution in a box. */
export function warning(...content: Child[]): HTMLElement {
  return el("p", { class: "note note--warning" }, content);
}

/** Replace what an element holds. */
export function fill(parent: Element, ...children: Child[]): void {
  const content = document.createDocumentFragment();
  append(content, children);
  parent.replaceChildren(content);
}

/** An element that the page's template must have. */
export function find<E extends Element = HTMLElement>(selector: string, within: ParentNode = document): E {
  const found = within.querySelector<E>(selector);
  if (!found) throw new Error(`The page has no ${selector}`);
  return found;
}

function assemble<E extends Element>(element: E, attributes: Attributes, children: readonly Child[]): E {
  for (const [name, value] of Object.entries(attributes)) {
    if (value === false || value === null || value === undefined) continue;
    element.setAttribute(name, value === true ? "" : String(value));
  }
  append(element, children);
  return element;
}

function append(parent: ParentNode, child: Child): void {
  if (child === false || child === null || child === undefined) return;
  if (typeof child !== "object") parent.append(String(child));
  else if (child instanceof Node) parent.append(child);
  else for (const item of child) append(parent, item);
}
