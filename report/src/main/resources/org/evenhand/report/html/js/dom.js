// Builds elements. Strings only ever become text nodes, so a name cannot turn into markup.

/**
 * @template {Element} E
 * @param {E} element @param {Attributes} attributes @param {Content[]} children
 */
function fill(element, attributes, children) {
  for (const [name, value] of Object.entries(attributes)) element.setAttribute(name, String(value));
  for (const child of children) {
    if (Array.isArray(child)) fill(element, {}, child);
    else element.append(child);
  }
  return element;
}

/**
 * @template {keyof HTMLElementTagNameMap} T
 * @param {T} tag @param {Attributes} attributes @param {...Content} children
 */
function html(tag, attributes = {}, ...children) {
  return fill(document.createElement(tag), attributes, children);
}

/** @param {keyof SVGElementTagNameMap} tag @param {Attributes} attributes @param {...Content} children */
function svg(tag, attributes = {}, ...children) {
  return fill(document.createElementNS("http://www.w3.org/2000/svg", tag), attributes, children);
}

/**
 * Returns a part of the page that the templates always give, as what it is.
 * @template {Node} N
 * @param {new () => N} type @param {unknown} node @returns {N}
 */
function the(type, node) {
  if (node instanceof type) return node;
  throw new TypeError(`The report lacks an ${type.name}.`);
}

/**
 * @template {Node} N
 * @param {new () => N} type @param {string} selector @param {ParentNode} within
 */
const every = (type, selector, within = document) => [...within.querySelectorAll(selector)].map((node) => the(type, node));
