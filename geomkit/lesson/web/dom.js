// Building elements. Text only ever enters the page as text nodes and attribute values.

/** @typedef {Record<string, string | number | null | undefined>} Attributes */

export const SVG = "http://www.w3.org/2000/svg";
/** @type {WeakMap<Element, Attributes>} Asking the element itself is several times slower. */
const ASSIGNED = new WeakMap();

/**
 * @template {keyof HTMLElementTagNameMap} Tag
 * @param {Tag} tag
 * @param {Attributes} attributes
 * @param {(Node | string)[]} children
 */
export function html(tag, attributes = {}, ...children) {
  const element = assign(document.createElement(tag), attributes);
  element.append(...children);
  return element;
}

/**
 * @template {keyof SVGElementTagNameMap} Tag
 * @param {Tag} tag
 * @param {Attributes} attributes
 * @param {(Node | string)[]} children
 */
export function svg(tag, attributes = {}, ...children) {
  const element = assign(document.createElementNS(SVG, tag), attributes);
  element.append(...children);
  return element;
}

/**
 * Sets the attributes that have changed, and removes those given as null.
 * @template {Element} Target
 * @param {Target} element
 * @param {Attributes} attributes
 */
export function assign(element, attributes) {
  let known = ASSIGNED.get(element);
  if (!known) {
    known = {};
    ASSIGNED.set(element, known);
  }
  for (const name in attributes) {
    const value = attributes[name] ?? null;
    if (value === (known[name] ?? null)) continue;
    known[name] = value;
    if (value === null) element.removeAttribute(name);
    else element.setAttribute(name, String(value));
  }
  return element;
}

/**
 * @param {Node} node
 * @param {string} text
 */
export function setText(node, text) {
  if (!(node.firstChild instanceof Text)) node.textContent = text;
  else if (node.firstChild.data !== text) node.firstChild.data = text;
}

/** @param {string} id */
export function byId(id) {
  return /** @type {HTMLElement} */ (document.getElementById(id));
}

/**
 * @param {number} value
 * @param {number} least
 * @param {number} most
 */
export function clamp(value, least, most) {
  return Math.min(Math.max(value, least), most);
}

/**
 * Keeps a screen reader from hearing the same words again.
 * @param {HTMLElement} element
 * @param {HTMLElement[]} children
 */
export function replaceIfChanged(element, children) {
  /** @param {Element} part The same words may name other objects in another step. */
  const key = (part) =>
    [
      part.textContent,
      ...[...part.querySelectorAll("object-name")].map((name) => name.dataset.objects),
    ].join();
  if ([...element.children].map(key).join() !== children.map(key).join())
    element.replaceChildren(...children);
}

/** @type {(attributes: Attributes, action: () => void, ...words: (Node | string)[]) => HTMLElement} */
export function pushButton(attributes, action, ...words) {
  const button = html("button", { type: "button", ...attributes }, ...words);
  button.addEventListener("click", () => button.ariaDisabled === "true" || action());
  return button;
}

/** @type {(name: string, text: string, type: string) => void} */
export function download(name, text, type) {
  const href = URL.createObjectURL(new Blob([text], { type }));
  html("a", { href, download: name }).click();
  setTimeout(() => URL.revokeObjectURL(href), 10_000);
}
