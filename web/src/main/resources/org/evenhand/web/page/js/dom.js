// Views describe elements with h(), and patch() changes the document to match. Patching in place keeps the focus, the
// scroll position and half-typed text. Strings only ever become text nodes or attribute values, so a name stays text.

/** @type {WeakMap<Node, {identity: string, properties?: Properties, inputs?: unknown[]}>} */
const described = new WeakMap();

/**
 * Describes an element, as in h("li.chip", {key, onclick}, "text"). False and null children are left out.
 * @param {string} selector @param {...(Properties | View)} rest @returns {Described}
 */
export function h(selector, ...rest) {
  const [first] = rest;
  const hasProperties = first?.constructor === Object && !Object.hasOwn(/** @type {object} */ (first), "tag");
  const properties = hasProperties ? { .../** @type {Properties} */ (rest.shift()) } : {};
  const [tag, ...classes] = selector.split(".");
  properties.class = [...classes, properties.class].filter(Boolean).join(" ") || null;
  return { tag, properties, children: /** @type {View[]} */ (rest) };
}

/**
 * Describes an element that is only built and patched when one of the values that it depends on has changed.
 * @param {string} tag @param {string} key @param {unknown[]} inputs @param {() => Described} build
 * @returns {Described}
 */
export const unlessSame = (tag, key, inputs, build) => ({ tag, properties: { key }, inputs, build });

/**
 * Makes an element's children match a description. Children are paired by `key`, or else by their position.
 * @param {Node} parent @param {View[]} children
 */
export function patch(parent, children) {
  const wanted = identified(children);
  /** @type {Map<string, ChildNode>} */
  const present = new Map();
  for (const node of [...parent.childNodes]) {
    const identity = described.get(node)?.identity ?? "";
    if (wanted.has(identity)) present.set(identity, node);
    else node.remove();
  }
  let next = parent.firstChild;
  for (const [identity, child] of wanted) {
    const node = present.get(identity) ?? (typeof child === "string" ? new Text() : document.createElement(child.tag));
    if (node === next) next = node.nextSibling;
    else parent.insertBefore(node, next);
    const before = described.get(node);
    if (typeof child === "string") {
      if (node.nodeValue !== child) node.nodeValue = child;
      described.set(node, { identity });
    } else if (!child.inputs?.every((input, position) => input === before?.inputs?.[position])) {
      const built = child.build?.() ?? child;
      update(/** @type {HTMLElement} */ (node), built, before?.properties ?? {});
      described.set(node, { identity, properties: built.properties, inputs: child.inputs });
    }
  }
}

/** @param {View[]} children @param {string} path @param {Map<string, Described | string>} found */
function identified(children, path = "", found = new Map()) {
  children.forEach((child, position) => {
    if (Array.isArray(child)) identified(child, `${path}${position}.`, found);
    else if (child instanceof Object) found.set(`${child.tag} ${path}${child.properties.key ?? position}`, child);
    else if (child || child === 0) found.set(`#text ${path}${position}`, String(child));
  });
  return found;
}

/** @param {HTMLElement} element @param {Described} described @param {Properties} before */
function update(element, { properties, children = [] }, before) {
  patch(element, children);
  for (const name of new Set([...Object.keys(before), ...Object.keys(properties)])) {
    const value = properties[name];
    if (name === "value") {
      const isBeingTyped = element === document.activeElement && value === before.value;
      const shown = String(value ?? "");
      if (!isBeingTyped && Reflect.get(element, name) !== shown) Reflect.set(element, name, shown);
    } else if (name === "checked" || name.startsWith("on")) {
      Reflect.set(element, name, value ?? null);
    } else if (name !== "key" && value !== before[name]) {
      setAttribute(element, name, value);
    }
  }
}

/** @param {HTMLElement} element @param {string} name @param {unknown} value */
function setAttribute(element, name, value) {
  if (name.startsWith("--")) element.style.setProperty(name, String(value ?? ""));
  else if (name.startsWith("aria-") && value != null) element.setAttribute(name, String(value));
  else if (value == null || value === false) element.removeAttribute(name);
  else element.setAttribute(name, value === true ? "" : String(value));
}
